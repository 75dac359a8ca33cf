import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { frame, saved, snapshot, withPage } from "./support.js";
import { at, chooseFromMenu, click } from "./workspace-support.js";

const openLua = (page, source) =>
  page.evaluate(
    (source) => framewise.open(new File([source], "made.lua")).catch(({ message }) => message),
    source,
  );

test("a script node is added and edited, the console runs, and a scene goes out and in as Lua", async () => {
  await withPage({ scene: new SceneBuilder().text(), width: 900, height: 640 }, async (page) => {
    const hasLua = () =>
      page.evaluate(() =>
        performance.getEntriesByType("resource").some(({ name }) => /glue.*wasm/.test(name)),
      );
    assert.is(await hasLua(), false);
    await page.evaluate(() => framewise.run("add.Script"));
    await frame(page);
    const [{ id }] = (await saved(page)).workspace.scriptingNodes;
    await click(page, await at(page, id, "control:editScript"));
    await page.locator(".cm-focused .tok-keyword").first().waitFor();
    assert.is(await hasLua(), true);
    await page.keyboard.press("Control+End");
    await page.keyboard.type("oops()");
    await page.getByRole("button", { name: "Save and close" }).click();
    assert.is(await page.locator(".error-line").textContent(), "oops()");
    assert.match(await page.locator(".script-error").textContent(), "oops");
    await page.locator(".error-line").click();
    await page.keyboard.press("Shift+Home");
    await page.keyboard.press("Backspace");
    await page.getByRole("button", { name: "Save and close" }).click();
    await page.locator("dialog").waitFor({ state: "detached" });
    assert.equal((await snapshot(page)).outputs[id], [[1, 0, 0]]);

    await page.evaluate(() => framewise.run("window.console"));
    const input = page.getByLabel("Lua command");
    await input.click();
    for (const line of ["I3T.set_timeout(1, Model.new)", "nope()"]) {
      await page.keyboard.type(line);
      await page.keyboard.press("Enter");
    }
    assert.match(await page.locator(".console-error").textContent(), "nope");
    await page.keyboard.press("ArrowUp");
    assert.is(await input.inputValue(), "nope()");
    await frame(page, 1);
    const before = await snapshot(page);
    assert.is(Object.keys(before.models).length, 1);

    await page.getByRole("menuitem", { name: "File" }).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      chooseFromMenu(page, "Export as Lua script"),
    ]);
    assert.is(await openLua(page, "Model.new()\nerror('no')"), "Line 2: no");
    assert.equal(await snapshot(page), before);
    await openLua(page, "Cycle.new()");
    assert.equal((await snapshot(page)).models, {});
    await openLua(page, readFileSync(await download.path(), "utf8"));
    assert.equal(await snapshot(page), before);
  });
});

test.run();
