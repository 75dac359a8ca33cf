import axe from "axe-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene } from "../../src/index.ts";
import { pinnable } from "../support/cards.js";
import { assertClose } from "../support/numbers.js";
import { centre, frame, locate, snapshot, withPage } from "./support.js";

const get = (page, id) => page.evaluate((id) => framewise.scene.get(id), id);
const run = (page, id) => page.evaluate((id) => framewise.run(id), id);

async function findings(page, selector) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((within) => axe.run(within), selector);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Presents a scene with a card of each type. */
async function onStage(options, body) {
  const scene = await createScene();
  const ids = pinnable(scene);
  for (const name of ["slider", "sequence", "cycle", "duck"]) scene.pin(ids[name]);
  scene.pin(ids.move, { setting: "translation", label: "t" });
  scene.pin(ids.sequence, { show: "tracking", label: "steps" });
  for (const name of ["screen", "plot", "note"]) scene.pin(ids[name]);
  ids.link = scene.add("DH", { a: 1 });
  scene.pin(scene.add("Sequence", { children: [ids.link] }), { show: "table", label: "arm" });
  scene.addStop();
  scene.addStop();
  await withPage({ scene: scene.save(), width: 900, height: 600, ...options }, async (page) => {
    await run(page, "present.start");
    await frame(page, 2);
    await page.locator(".stage-card").first().waitFor();
    const control = (role, name) => page.getByRole(role, { name, exact: true });
    await body(page, ids, control);
  });
}

test("cards are worked by touch", () =>
  onStage({ touch: true }, async (page, ids, control) => {
    const session = await page.context().newCDPSession(page);
    const touch = (type, timestamp, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, timestamp, touchPoints });
    async function swipe(target, share, by) {
      await target.scrollIntoViewIfNeeded();
      const box = await target.boundingBox();
      const [x, y] = [box.x + share * box.width, centre(box).y];
      const now = Date.now() / 1000;
      await touch("touchStart", now, { x, y });
      for (const part of [0.5, 1])
        await touch("touchMove", now + part / 20, { x: x + part * by, y });
      // The finger rests before it lifts. After a fling, the next tap would only stop that.
      await touch("touchEnd", now + 0.2);
      await frame(page);
    }

    await swipe(control("slider", "speed"), 0.22, 250);
    assert.is((await get(page, ids.slider)).value, 10);
    await run(page, "edit.undo");
    assert.is((await get(page, ids.slider)).value, 2);

    await swipe(control("button", "T (translate)"), 0.5, 90);
    assert.equal((await get(page, ids.sequence)).children, [ids.turn, ids.move, ids.grow]);
    assertClose((await snapshot(page)).models[ids.duck].slice(12, 15), [0, 2, 0]);
    await control("button", "Rz (eulerAngleZ)").tap();
    assertClose((await snapshot(page)).models[ids.duck].slice(12, 15), [2, 0, 0]);

    await swipe(control("spinbutton", "t y"), 0.5, 60);
    assert.ok((await get(page, ids.move)).translation[1] > 0.5);
    assert.not(await page.evaluate(() => document.activeElement.matches("[type=text]")));

    await swipe(page.locator(".card-table input").nth(2), 0.2, 40);
    assert.ok((await get(page, ids.link)).a > 1.2);

    await control("button", "Play time").tap();
    await frame(page, 0.1);
    assertClose((await snapshot(page)).outputs[ids.cycle].slice(0, 1), [0.1]);
    await control("switch", "Duck").tap();
    assert.is((await get(page, ids.duck)).visible, false);

    const small = await page
      .locator(".stage-card :is(button, input)")
      .evaluateAll((all) =>
        all
          .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 44)
          .map((element) => element.outerHTML),
      );
    assert.equal(small, []);
    assert.equal(await findings(page, ".stage-card"), []);
  }));

test("cards are worked by keyboard, and a steady frame leaves them alone", () =>
  onStage({ query: "theme=projector" }, async (page, ids, control) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await control("slider", "speed").focus();
    await press("ArrowRight", "ArrowUp");
    assert.is((await get(page, ids.slider)).value, 3);
    await press("Tab", "Shift+ArrowRight", "Space");
    assert.equal((await get(page, ids.sequence)).children, [ids.turn, ids.move, ids.grow]);
    assert.is((await get(page, ids.move)).off, true);
    await press("Tab", "Enter");
    assert.equal((await get(page, ids.sequence)).children, [ids.turn, ids.grow, ids.move]);

    await control("slider", "time").focus();
    await press("End", "Tab", "Space");
    assert.is((await snapshot(page)).outputs[ids.cycle][0], 4);
    assert.is((await get(page, ids.duck)).visible, false);

    await press("Tab", "q", "Enter");
    await page.locator(".stage-card [role=alert]").waitFor();
    await press("Control+A", "1", "/", "2", "Enter", "ArrowUp");
    assert.equal((await get(page, ids.move)).translation, [0.6, 0, 0]);

    await page.locator(".card-table input").first().focus();
    await press("Control+A", "9", "0", "Enter");
    assertClose([(await get(page, ids.link)).theta], [Math.PI / 2]);

    await control("slider", "steps").focus();
    await press("End");
    assert.ok((await snapshot(page)).tracked);
    assert.equal(await findings(page, ".stage-card"), []);

    const changes = await page.evaluate(() => {
      framewise.frame(0);
      const observer = new MutationObserver(() => {});
      const all = { subtree: true, attributes: true, childList: true, characterData: true };
      for (const card of document.querySelectorAll(".stage-card")) observer.observe(card, all);
      framewise.frame(0.1);
      return observer.takeRecords().length;
    });
    assert.is(changes, 0);

    await press("PageDown");
    await frame(page, 2);
    assert.equal((await get(page, ids.sequence)).children, [ids.move, ids.turn, ids.grow]);
    assert.is((await get(page, ids.move)).off, false);
  }));

test("an author pins from a node's menu, and arranges the cards in the list", async () => {
  const scene = await createScene();
  const turn = scene.add("EulerX", { position: [40, 40] });
  const first = scene.pin(scene.add("Slider"));
  scene.addStop();
  await withPage({ scene: scene.save() }, async (page) => {
    const { x, y } = centre(await locate(page, turn, "header"));
    await page.mouse.click(x, y, { button: "right" });
    await page.getByRole("menuitem", { name: "Pin to the stage" }).click();
    await page.getByRole("menuitemcheckbox", { name: "Slider: angle" }).click();
    await page.getByRole("button", { name: "Show the stage" }).click();
    const list = page.locator(".card-list");
    await list.getByLabel("Move up: eulerAngleX").click();
    await list.getByLabel("Options: eulerAngleX").click();
    await list.getByLabel("max").fill("90");
    await list.getByLabel("Label of eulerAngleX").fill("pitch");
    await page.keyboard.press("Enter");
    await page.getByLabel("Stop to preview").selectOption("0");
    await list.getByRole("checkbox", { name: "pitch" }).uncheck();
    const { cards, stops } = JSON.parse(
      await page.evaluate(() => framewise.scene.save()),
    ).framewise;
    assert.equal([cards[0].node, cards[0].label, cards[0].max], [turn, "pitch", Math.PI / 2]);
    assert.equal(stops[0].cards, [first]);
    assert.equal(await findings(page, ".card-list"), []);

    const noticesAfter = (...ids) =>
      page.evaluate(async (ids) => {
        for (const id of ids) await framewise.run(id);
        await new Promise(requestAnimationFrame);
        return document.querySelectorAll(".notice").length;
      }, ids);
    const pin = "stage.pin.numbers.matrix";
    assert.is(await noticesAfter(pin), 0, "beside the panel");
    assert.is(await noticesAfter(pin, "window.stage", pin), 1, "without the panel");
    assert.is(await noticesAfter("window.stage"), 0, "once it is open again");
    assert.is(await noticesAfter(pin, "window.stage", pin), 1);
    assert.is(await noticesAfter("present.start"), 0);
  });
});

test.run();
