import axe from "axe-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { frame, withPage } from "./support.js";

async function seriousFindings(page, where) {
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${where}: ${id} at ${target}. ${failureSummary}`),
    );
}

test("axe-core finds nothing serious in the shell", async () => {
  await withPage({}, async (page) => {
    const run = (id) => page.evaluate((id) => void framewise.run(id), id);
    const findings = [];
    async function check(where, shown) {
      await frame(page);
      await page.locator(shown).first().waitFor();
      findings.push(...(await seriousFindings(page, where)));
    }
    await page.evaluate(axe.source);
    await check("main page", ".top-bar");

    await page.getByRole("menuitem", { name: "Edit" }).click();
    await check("menu", "[role=menu]");
    await page.keyboard.press("Escape");
    await page.locator(".scene-tools").getByRole("menuitem", { name: "Settings" }).click();
    await check("menu with a slider", "[role=menu] input");
    await page.keyboard.press("Escape");

    for (const [command, shown] of [
      ["app.palette", ".picker"],
      ["start.show", "dialog img"],
      ["app.preferences", ".preferences"],
      ["file.manageModels", ".manage-models"],
    ]) {
      await run(command);
      await check(command, shown);
      await page.keyboard.press("Escape");
      await page.locator(shown).first().waitFor({ state: "detached" });
    }

    await run("window.outline");
    await page
      .getByRole("treeitem", { name: /sequence/i })
      .first()
      .click();
    await check("outline", "[role=treeitem][aria-selected=true]");
    await run("window.explain");
    await run("tracking.fromRight");
    await check("Explain and the timeline", ".timeline");
    assert.ok(await page.locator(".explain .journey").isVisible());
    assert.is(findings.join("\n"), "");
  });
});

test.run();
