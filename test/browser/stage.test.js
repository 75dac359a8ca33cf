import { readFileSync } from "node:fs";
import axe from "axe-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { drag, frame, withPage } from "./support.js";

const example = (id) => readFileSync(`assets/examples/${id}.scene`, "utf8");
const run = (page, id) => page.evaluate((id) => framewise.run(id), id);
const settings = (page, label) =>
  page.evaluate((label) => framewise.scene.get(framewise.scene.find(label)), label);

async function present(page, id, stop) {
  await page.evaluate((text) => framewise.open(text), example(id));
  await run(page, "present.start");
  await run(page, `present.goTo.${stop}`);
  await frame(page, 2);
}

/** What axe finds, and targets that are too small for a finger. */
function findings(page) {
  return page.evaluate(async () => {
    const { violations } = await axe.run(".stage", { resultTypes: ["violations"] });
    const small = [...document.querySelectorAll(".stage :is(button, input)")].filter(
      (each) => each.offsetWidth > 0 && Math.min(each.offsetWidth, each.offsetHeight) < 44,
    );
    return [
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ...small.map(({ outerHTML }) => outerHTML),
    ];
  });
}

async function tapAlong(slider, share) {
  const { width, height } = await slider.boundingBox();
  await slider.tap({ position: { x: share * width, y: height / 2 } });
}

test("the examples' cards work by touch and by keyboard, and the pen's marks go with the stop", async () => {
  await withPage({ width: 390, height: 700, touch: true, query: "edit" }, async (page) => {
    const { keyboard } = page;
    const count = page.locator(".present-count");
    await page.evaluate(axe.source);

    await present(page, "order", 4);
    const { children } = await settings(page, "M");
    await page.locator(".card-swap").tap();
    assert.equal((await settings(page, "M")).children, children.toReversed());
    await keyboard.press("Tab");
    await keyboard.press("Shift+ArrowLeft");
    assert.equal((await settings(page, "M")).children, children);
    await frame(page);
    assert.equal(await findings(page), []);

    await present(page, "gimbal-lock", 3);
    const yaw = () => page.evaluate(() => framewise.scene.get(1).angle);
    await tapAlong(page.getByRole("slider").first(), 0.75);
    const tapped = await yaw();
    assert.ok(tapped > 1 && tapped < 2, `a yaw of ${tapped}`);
    await frame(page);
    await page.getByRole("slider").first().focus();
    await keyboard.press("Tab");
    await keyboard.press("Shift+Tab");
    await keyboard.press("ArrowRight");
    assertClose(await yaw(), tapped + Math.PI / 180);
    assert.equal(await findings(page), []);
    await keyboard.press("PageDown");
    assert.is(await count.textContent(), "4 / 5");

    await present(page, "projections", 4);
    await tapAlong(page.getByRole("slider"), 0.5);
    assert.ok((await settings(page, "distance")).value > 15);
    await page.getByRole("slider").focus();
    await keyboard.press("Tab");
    await keyboard.press("Shift+Tab");
    await keyboard.press("End");
    assert.is((await settings(page, "distance")).value, 40);
    await frame(page);
    assert.equal(await findings(page), []);

    const marks = () => page.locator(".ink path").getAttribute("d");
    await keyboard.press("d");
    await drag(page, { x: 50, y: 50 }, { x: 200, y: 120 });
    assert.match(await marks(), /^M50 50.*L200 120$/);
    await page.getByRole("button", { name: "Next stop" }).tap();
    assert.is(await marks(), "");

    await run(page, "present.leave");
    await frame(page);
    assert.is(await page.locator(".stage, .ink").count(), 0);
    assert.ok(await page.locator(".dock .pane canvas").isVisible());
  });
});

test.run();
