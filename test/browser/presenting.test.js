import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import { centre, drag, frame, saved, snapshot, withPage } from "./support.js";
import { typeValue } from "./workspace-support.js";

test("stops are made in the panel, presented by keys, and leave the scene as it was", async () => {
  const scene = new SceneBuilder();
  const move = scene.transform("Translation", { translation: [0, 0, 0] });
  const model = scene.model(scene.sequence([move], { position: [20, 20] }));
  const cycle = scene.cycle({ position: [20, 20], render: false });
  await withPage({ scene: scene.text(), width: 900, height: 640 }, async (page) => {
    const run = (id, value) => page.evaluate((args) => framewise.run(...args), [id, value]);
    const x = async () => (await snapshot(page)).models[model][12];
    const time = async () => (await snapshot(page)).outputs[cycle][0];
    const press = async (key, seconds = 2) => {
      await page.keyboard.press(key);
      await frame(page, seconds);
    };
    const titles = () => page.locator(".stop-title").allTextContents();
    const caption = () => page.locator(".present-caption").textContent();

    await press("p");
    assert.is(await time(), 0);
    await press("n");
    assertClose(await time(), 1 / 30);
    await press("Shift+P", 0);
    await run("transport.speed", 2);
    await press("p", 1);
    assertClose(await time(), 2);

    await run("present.addStop");
    await page.getByLabel("Caption").fill("At the <origin>");
    await frame(page);
    await typeValue(page, move.id, "cell:0,3", "4");
    await page.getByRole("button", { name: "Add stop" }).click();
    await page.getByText("2. Stop 2").click();
    const update = page.getByRole("button", { name: "Update from the screen" });
    const aimedAt = await update.boundingBox();
    await page.getByLabel("Caption").fill("$x$");
    await page.getByLabel("Caption").blur();
    await page.getByLabel("Typeset maths").waitFor();
    assert.equal(await update.boundingBox(), aimedAt);
    await page.getByLabel("Caption").fill("Four along");
    await page.getByText("2. Stop 2").click();
    await page.keyboard.press("Alt+ArrowUp");
    assert.equal(await titles(), ["1. Stop 2", "2. Stop 1"]);
    const grip = async (row) => centre(await page.locator(".stop-grip").nth(row).boundingBox());
    await drag(page, await grip(0), await grip(1));
    assert.equal(await titles(), ["1. Stop 1", "2. Stop 2"]);
    const before = await saved(page);

    await press("F5", 0);
    await page.waitForFunction(() => document.fullscreenElement, undefined, { polling: 20 });
    assert.not.ok(await page.locator(".top-bar").isVisible());
    assert.equal([await x(), await caption()], [0, "At the <origin>"]);
    await press("Space", 0.6);
    assertClose(await x(), 2);
    await press("PageDown");
    assert.equal([await x(), await caption()], [4, "Four along"]);
    await typeValue(page, move.id, "cell:0,3", "9");
    assert.is(await x(), 9);
    await press("r");
    assert.is(await x(), 4);
    for (const [key, expected] of Object.entries({ PageUp: 0, End: 4, ArrowLeft: 0 })) {
      await press(key);
      assert.is(await x(), expected, key);
    }
    await press("Escape", 0);
    assert.equal(await saved(page), before);
    assertClose(await time(), 2);
    assert.ok(await page.locator(".stop-list").isVisible());
    await page.waitForFunction(() => !document.fullscreenElement, undefined, { polling: 20 });
    await run("edit.undo");
    await page.getByText("1. Stop 2").waitFor();
    await run("edit.redo");

    await press("F5", 0);
    await page.waitForFunction(() => document.fullscreenElement, undefined, { polling: 20 });
    await page.evaluate(() => document.exitFullscreen());
    await page.locator(".top-bar").waitFor();

    // The draft is of the scene, even if the page goes in mid-presentation.
    await press("F5", 0);
    assert.is(await x(), 0);
    await page.reload();
    await page.evaluate(() => framewise.ready);
    assert.is(await x(), 4);
    assert.equal((await saved(page)).framewise.stops, before.framewise.stops);
  });
});

test("the keys go on from stop to stop after a number was typed into a card", () =>
  withPage({ width: 800, height: 500 }, async (page) => {
    const move = await page.evaluate(async () => {
      await framewise.run("file.new");
      const move = framewise.scene.add("Translation");
      framewise.scene.pin(move, { show: "numbers", setting: "translation" });
      for (let stop = 0; stop < 3; stop++) framewise.scene.addStop();
      await framewise.run("present.start");
      framewise.frame(0);
      return move;
    });
    const x = () => page.evaluate((id) => framewise.scene.get(id).translation[0], move);
    const cell = page.getByRole("spinbutton").first();
    const count = page.locator(".present-count");

    await cell.click();
    await page.keyboard.type("2\n");
    assert.is(await x(), 2);
    await page.keyboard.press("Space");
    await frame(page, 2);
    assert.is(await count.textContent(), "2 / 3");

    await cell.click();
    await page.keyboard.type("7");
    await page.keyboard.press("PageDown");
    await frame(page, 2);
    assert.equal([await count.textContent(), Number(await cell.inputValue())], ["3 / 3", 0]);
  }));

test.run();
