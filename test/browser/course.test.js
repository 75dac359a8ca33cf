import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { loadExamples } from "../../scripts/examples.mjs";
import { startServer } from "../../src/cli/server.ts";
import { builtSite } from "../support/built.js";
import { skipRasterising } from "../support/no-rasterising.js";
import { afterAllTests } from "../support/suites.js";
import { exhibitName } from "./site-support.js";
import { withPage } from "./support.js";

const PHONE = { width: 390, height: 844, touch: true };
const sceneOf = (id) => readFileSync(`assets/examples/${id}.scene`, "utf8");

/** In the page. Goes through the stops, and lists what does not fit at each. */
async function playStops(count) {
  const rendered = () => new Promise((resume) => setTimeout(resume));
  const overflows = [];
  for (let stop = 1; stop <= count; stop++) {
    for (const seconds of [0, 1.5, 0]) {
      window.framewise.frame(seconds);
      await rendered();
    }
    for (const part of document.querySelectorAll(".stage-cards, .stage-caption")) {
      const excess = part.scrollHeight - part.clientHeight;
      if (excess > 2) overflows.push(`${part.className} by ${excess} px at stop ${stop}`);
    }
    await window.framewise.run("player.nextStop");
  }
  return overflows;
}

test("a kiosk plays every stop of the course, and on a phone none has to be scrolled", async () => {
  // A server without scenes of its own, or the kiosk would play those.
  const server = await startServer({ site: await builtSite(), host: "127.0.0.1", port: 0 });
  afterAllTests(() => server.close());
  await withPage(
    { ...PHONE, address: server.address(), query: "kiosk&idle=86400" },
    async (page) => {
      await page.evaluate(skipRasterising);
      await page.waitForFunction(() => {
        window.framewise.frame();
        return document.querySelector(".stage svg[role=img] path");
      });
      const overflows = [];
      for (const { id, title } of await loadExamples()) {
        // A kiosk with a visitor stays where it is.
        await page.keyboard.press("Shift");
        const { stops } = JSON.parse(sceneOf(id)).framewise;
        const found = await page.evaluate(playStops, stops.length);
        overflows.push(...found.map((overflow) => `${id}: ${overflow}`));
        assert.is(await exhibitName(page), inEnglish(title));
        assert.ok(await page.getByRole("button", { name: "Next stop" }).isDisabled(), id);
        await page.evaluate(() => window.framewise.run("player.nextExhibit"));
      }
      assert.is(await page.evaluate(() => localStorage.getItem("framewise.kioskLog.1")), null);
      assert.equal(overflows, []);
    },
  );
});

test("an embed begins a lesson that a program opens, and tracks without the workspace", () =>
  withPage({ ...PHONE, query: "embed=scene" }, async (page) => {
    await page.evaluate(skipRasterising);
    const run = (id) => page.evaluate((id) => window.framewise.run(id), id);
    const tracking = () => page.evaluate(() => window.framewise.scene.snapshot().trackedSpace);
    await page.evaluate((text) => window.framewise.open(text), sceneOf("to-the-pixel"));
    await page.evaluate(() => window.framewise.frame());
    assert.ok(await page.locator(".stage-caption").isVisible());

    await page.evaluate(playStops, 3);
    assert.ok(await tracking());
    await run("view.zoomToAll");
    await run("tracking.stop");
    assert.not(await tracking());
  }));

test.run();
