import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { frame, saved, snapshot, withPage } from "./support.js";
import { at, click, makeRoom, nodesOf, ROOMY, savedNode } from "./workspace-support.js";

function sceneWithVector() {
  const scene = new SceneBuilder();
  return { id: scene.value([0, 0, 0]), scene: scene.text() };
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+v");
}

async function openField(page, id, part) {
  const { x, y } = await at(page, id, part);
  await page.mouse.dblclick(x, y);
  return page.locator(".field");
}

async function savedByKeys(page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.keyboard.press("Control+s"),
  ]);
  return JSON.parse(readFileSync(await file.path(), "utf8"));
}

test("a row is pasted into a vector, and a matrix into the workspace", async () => {
  const { id, scene } = sceneWithVector();
  await withPage({ ...ROOMY, scene }, async (page) => {
    const point = await makeRoom(page);
    await openField(page, id, "cell:0,0");
    await paste(page, "2\t-1\t-3");
    assert.equal((await snapshot(page)).outputs[id], [[2, -1, -3]]);

    // A spreadsheet puts a picture of its cells beside their text.
    await click(page, point(600, 200));
    await page.evaluate(async () => {
      const canvas = document.createElement("canvas");
      const picture = await new Promise((resolve) => canvas.toBlob(resolve));
      const text = new Blob(["1\t0\t0\t2\n0\t1\t0\t3\n0\t0\t1\t4\n0\t0\t0\t1"], {
        type: "text/plain",
      });
      await navigator.clipboard.write([
        new ClipboardItem({ "image/png": picture, "text/plain": text }),
      ]);
    });
    await page.keyboard.press("Control+v");
    await page.getByText("read row by row").waitFor();
    const free = async () => (await saved(page)).workspace.transforms[0].value;
    assert.equal((await free())[3], [2, 3, 4, 1]);
    await page.getByRole("button", { name: "Transpose" }).click();
    assert.equal((await free())[0], [1, 0, 0, 2]);
  });
});

test("Ctrl+S accepts what is being typed, and saves it", async () => {
  const { id, scene } = sceneWithVector();
  await withPage({ ...ROOMY, scene }, async (page) => {
    await openField(page, id, "cell:1,0");
    await page.keyboard.type("7");
    assert.equal((await savedByKeys(page)).workspace.operators[0].value, [0, 7, 0]);

    await page.evaluate(() => framewise.run("add.Note"));
    await page.keyboard.type("Unfinished");
    assert.ok(nodesOf(await savedByKeys(page)).some(({ text }) => text === "Unfinished"));

    await page.evaluate(() => framewise.run("present.addStop"));
    await page.getByLabel("Caption").click();
    await page.keyboard.type("Look here");
    assert.is((await savedByKeys(page)).framewise.stops[0].caption, "Look here");

    await page.evaluate(() => framewise.run("add.Script"));
    await page.evaluate(() => framewise.run("script.edit"));
    await page.locator(".cm-focused").waitFor();
    await page.keyboard.press("Control+End");
    await page.keyboard.type("-- typed");
    assert.match((await savedByKeys(page)).workspace.scriptingNodes[0].script, /-- typed$/);
  });
});

test("Esc during an input method's composition leaves the field open", async () => {
  const { id, scene } = sceneWithVector();
  await withPage({ ...ROOMY, scene }, async (page) => {
    const field = await openField(page, id, "title");
    const device = await page.context().newCDPSession(page);
    await device.send("Input.imeSetComposition", {
      text: "にほ",
      selectionStart: 2,
      selectionEnd: 2,
    });
    await page.keyboard.press("Escape");
    assert.ok(await field.isVisible());
    assert.is((await savedNode(page, id)).label, undefined);
  });
});

test("a pen taps to type, and rests for the menu", async () => {
  const { id, scene } = sceneWithVector();
  await withPage({ ...ROOMY, scene }, async (page) => {
    const device = await page.context().newCDPSession(page);
    const pen = (type, point) =>
      device.send("Input.dispatchMouseEvent", {
        type,
        ...point,
        button: "left",
        clickCount: 1,
        pointerType: "pen",
      });
    const cell = await at(page, id, "cell:0,0");
    await pen("mousePressed", cell);
    await pen("mouseReleased", cell);
    await page.locator(".field").waitFor();
    await page.keyboard.press("Escape");
    await pen("mousePressed", await at(page, id, "header"));
    await page.getByRole("menu").waitFor();
  });
});

test("an endless script can be stopped, and an endless node offers more time", () =>
  withPage({ scene: { workspace: {} } }, async (page) => {
    await page.evaluate(() => {
      const file = new File(["Model.new() while true do end"], "loop.lua");
      window.opening = framewise.open(file).catch(({ message }) => message);
    });
    await page.getByRole("button", { name: "Stop the script" }).click();
    assert.match(await page.evaluate(() => window.opening), "The script was stopped.");
    assert.equal((await snapshot(page)).models, {});

    await page.evaluate(() => framewise.scene.add("Script", { script: "while true do end" }));
    await frame(page);
    await page.getByRole("button", { name: "Allow more time" }).waitFor();
  }));

test.run();
