import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import { centre, drag, frame, locate, pixels, saved, snapshot, withPage } from "./support.js";
import {
  at,
  chooseFromMenu,
  click,
  makeRoom,
  nodesOf,
  pickByName,
  ROOMY,
  savedEdges,
  savedNode,
  selectedIds,
  typeValue,
} from "./workspace-support.js";

function sample() {
  const scene = new SceneBuilder();
  const a = scene.value(1, "float", { position: [40, 40] });
  const b = scene.value(2, "float", { position: [40, 140] });
  const sum = scene.operator("FloatAddFloat", [a], { position: [260, 60] });
  const [move, turn, size] = [
    scene.transform("Translation"),
    scene.transform("EulerY", { angle: 0 }, { LOD: "SetValues" }),
    scene.transform("Scale"),
  ];
  const sequence = scene.sequence([move, turn, size], { position: [480, 30] });
  const camera = scene.camera({ position: [480, 200] });
  return {
    text: scene.text(),
    a,
    b,
    sum,
    sequence,
    camera,
    move: move.id,
    turn: turn.id,
    size: size.id,
  };
}

const SAMPLE = sample();
const { a, b, sum, sequence, camera, move, turn, size } = SAMPLE;
const withSample = (body) =>
  withPage({ ...ROOMY, scene: SAMPLE.text }, async (page) => body(page, await makeRoom(page)));
const outputOf = async (page, id) => (await snapshot(page)).outputs[id][0];
const orderIn = async (page, id) => (await savedNode(page, id)).transforms.map((node) => node.id);

test("selecting by click, Shift+click, box and keys", () =>
  withSample(async (page, spot) => {
    await click(page, await at(page, a, "header"));
    await click(page, await at(page, b, "header"), { modifiers: ["Shift"] });
    assert.equal(await selectedIds(page), [a, b]);
    await frame(page);
    const box = await locate(page, a);
    assert.equal((await pixels(page)).at(box.x + 30, box.y - 1), [0xff, 0x9f, 0x2e, 255]);
    await page.keyboard.press("Control+i");
    assert.equal(await selectedIds(page), [sum, sequence, camera.id]);

    await drag(page, spot(10, 10), spot(300, 120));
    assert.equal(await selectedIds(page), [a]);
    await drag(page, spot(300, 150), spot(10, 10));
    assert.equal(await selectedIds(page), [a, b, sum]);
    await click(page, spot(200, 400));
    assert.equal(await selectedIds(page), []);
    await page.keyboard.press("Control+z");
    await page.keyboard.press("Delete");
    assert.equal((await saved(page)).workspace.operators, []);
  }));

test("wires are drawn, refused with a reason, moved, dropped and deleted", () =>
  withSample(async (page, spot) => {
    await drag(page, await at(page, sum, "in:1"), await at(page, b, "out:0"));
    assert.is(await outputOf(page, sum), 3);
    const pin = await at(page, sum, "out:0");
    await page.mouse.move(pin.x, pin.y);
    assert.match(await page.getByRole("tooltip").innerText(), /float\s+3\.000/);

    const unfit = await locate(page, sequence, "in:1");
    await frame(page);
    const bright = await pixels(page, unfit);
    const loop = await at(page, a, "in:0");
    await page.mouse.down();
    await page.mouse.move(loop.x, loop.y, { steps: 3 });
    await frame(page);
    assert.match(await page.getByRole("tooltip").innerText(), "loop");
    const light = ({ data }) => data.reduce((total, byte) => total + byte, 0);
    assert.ok(light(await pixels(page, unfit)) < light(bright));
    await page.mouse.up();
    assert.is((await savedEdges(page)).length, 2);

    await drag(page, await at(page, sum, "in:0"), await at(page, b, "in:0"));
    assert.equal([await outputOf(page, b), await outputOf(page, sum)], [1, 1]);
    await drag(page, await at(page, b, "in:0"), spot(200, 400));
    assert.equal(await savedEdges(page), [[b, 0, sum, 1]]);
    const [from, to] = [await at(page, b, "out:0"), await at(page, sum, "in:1")];
    await click(page, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, { button: "right" });
    await chooseFromMenu(page, "Delete");
    assert.equal(await savedEdges(page), []);

    await drag(page, pin, spot(200, 400));
    const offered = await page.getByRole("option").allInnerTexts();
    assert.ok(offered.some((text) => text.startsWith("sin & cos")));
    assert.not.ok(offered.some((text) => /inversion|Cube/.test(text)));
    await page.keyboard.press("Escape");
    await click(page, await at(page, sequence, "in:1"), { modifiers: ["Control"] });
    const [added] = await selectedIds(page);
    assert.is((await savedNode(page, added)).type, "MatrixToMatrix");
    assert.equal(await savedEdges(page), [[added, 0, sequence, 1]]);

    await drag(page, pin, { x: ROOMY.width - 100, y: ROOMY.height - 60 });
    const plot = await pickByName(page, "plot");
    await frame(page, 1);
    const { x, y, width, height } = await locate(page, plot);
    assert.ok(x + width < ROOMY.width && y + height < ROOMY.height, "the new node is cut off");
  }));

test("transformations are reordered, taken out and put into a camera, and Esc takes it back", () =>
  withSample(async (page, spot) => {
    const [first, last] = [await locate(page, move), await at(page, size, "header")];
    await page.mouse.move(last.x, last.y);
    await page.mouse.down();
    await page.mouse.move(first.x + 10, first.y + 60, { steps: 4 });
    assert.ok((await locate(page, move)).x > first.x + 150, "no gap opened");
    await page.keyboard.press("Escape");
    await page.mouse.up();
    assert.equal(await orderIn(page, sequence), [move, turn, size]);

    await drag(page, last, { x: first.x + 10, y: first.y + 60 });
    assert.equal(await orderIn(page, sequence), [size, move, turn]);
    await drag(page, await at(page, move, "header"), spot(200, 400));
    assert.equal(
      (await saved(page)).workspace.transforms.map(({ id }) => id),
      [move],
    );
    // On its way it crosses the projection, whose gap pushes the view aside.
    const [carried, view] = [await at(page, move, "header"), await at(page, camera.view)];
    const crossed = await at(page, camera.projection);
    await page.mouse.move(carried.x, carried.y);
    await page.mouse.down();
    await page.mouse.move(crossed.x, crossed.y, { steps: 2 });
    assert.ok((await at(page, camera.view)).x > view.x);
    await page.mouse.move(view.x - 60, view.y);
    await page.mouse.up();
    assert.equal(await orderIn(page, camera.view), [move]);
    for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
    assert.equal(await orderIn(page, sequence), [move, turn, size]);
  }));

test("values are dragged, typed, refused and chosen, each in one undo step", () =>
  withSample(async (page) => {
    const cell = await at(page, a, "cell:0,0");
    for (const [key, expected] of [
      ["Shift", 16],
      ["Alt", 16.15],
    ]) {
      await page.keyboard.down(key);
      await drag(page, cell, { x: cell.x + 100, y: cell.y });
      await page.keyboard.up(key);
      assertClose(await outputOf(page, a), expected);
    }
    const before = await saved(page);
    await typeValue(page, a, "cell:0,0", "two");
    assert.match(await page.getByRole("alert").filter({ hasText: /./ }).innerText(), '"two"');
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Delete");
    assert.equal(await saved(page), before);
    await page.keyboard.type("sqrt(2)/2\n");
    assertClose(await outputOf(page, a), Math.SQRT1_2);
    await page.keyboard.press("Control+z");
    assert.equal(await saved(page), before);

    const angle = async () => (await savedNode(page, turn)).defaultValues.angle;
    await click(page, await at(page, turn, "cell:0,0"), { button: "right" });
    await page.getByRole("button", { name: "−π/3" }).click();
    assertClose(await angle(), -Math.PI / 3);
    await page.evaluate(() => framewise.run("preferences.angleUnit.degrees"));
    await typeValue(page, turn, "cell:0,0", "30");
    assertClose(await angle(), Math.PI / 6);
  }));

test("a node's menu unlocks, stores, resets, restores, renames and hides", () =>
  withSample(async (page) => {
    const menu = async (...labels) => {
      await click(page, await at(page, move, "header"), { button: "right" });
      await chooseFromMenu(page, ...labels);
    };
    const shear = async () => (await outputOf(page, sequence))[4];
    await menu("Locked");
    await typeValue(page, move, "cell:0,1", "0.5");
    const title = await at(page, move, "header");
    await page.mouse.move(title.x, title.y);
    assert.match(await page.getByRole("tooltip").innerText(), "Row 1, column 2");
    await menu("Value", "Store");
    await menu("Value", "Reset");
    assert.is(await shear(), 0);
    await menu("Value", "Restore");
    assert.is(await shear(), 0.5);

    await menu("Decimal digits", "3");
    await menu("Rename or edit text");
    await page.keyboard.type("<i>zkosení</i>\n");
    const { label, numberOfDecimals } = await savedNode(page, move);
    assert.equal([label, numberOfDecimals], ["<i>zkosení</i>", 3]);
    await menu("Hide");
    assert.equal([await locate(page, move), await shear()], [null, 0.5]);
    await page.keyboard.press("Shift+H");
    assert.ok(await locate(page, move));
  }));

test("nodes are copied to another tab, and shortcuts work on a Russian layout", () =>
  withSample(async (page, spot) => {
    await drag(page, spot(10, 10), spot(440, 130));
    await page.keyboard.press("Control+x");
    assert.equal(
      (await saved(page)).workspace.operators.map(({ id }) => id),
      [b],
    );
    const keys = await page.context().newCDPSession(page);
    await keys.send("Input.dispatchKeyEvent", {
      type: "keyDown",
      key: "я",
      code: "KeyZ",
      modifiers: 2,
    });
    assert.is((await saved(page)).workspace.operators.length, 3);
    await drag(page, spot(600, 420), spot(620, 420), { button: "middle" });
    assert.is(
      (await saved(page)).workspace.operators.length,
      3,
      "a pan is no paste, even on Linux",
    );

    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.evaluate(() => framewise.ready.then(() => framewise.run("edit.deleteAll")));
    await other.keyboard.press("Control+v");
    const { operators, edges } = (await saved(other)).workspace;
    assert.equal(
      operators.map(({ type }) => type),
      ["FloatToFloat", "FloatAddFloat"],
    );
    assert.equal(edges, [[operators[0].id, 0, operators[1].id, 0]]);
  }));

test("notes, frames and pictures are added, moved together and saved", () =>
  withSample(async (page, spot) => {
    await page.mouse.dblclick(spot(40, 300).x, spot(40, 300).y);
    const note = await pickByName(page, "note");
    await page.keyboard.type("Two lines,\n<b>as text</b>");
    await drag(page, spot(10, 130), spot(300, 450));
    assert.is((await savedNode(page, note)).text, "Two lines,\n<b>as text</b>");
    await page.keyboard.press("Control+g");
    const [group] = await selectedIds(page);
    const title = await at(page, group, "title");
    await drag(page, title, { x: title.x + 30, y: title.y + 50 });
    assert.equal(
      [(await savedNode(page, note)).position, (await savedNode(page, b)).position],
      [
        [70, 350],
        [70, 190],
      ],
    );
    assert.equal((await savedNode(page, a)).position, [40, 40]);

    const green = new PNG({ width: 80, height: 40 });
    for (let i = 0; i < green.data.length; i += 4) green.data.set([0, 255, 0, 255], i);
    await page.evaluate(
      async (bytes) => {
        const blob = new Blob([new Uint8Array(bytes)], { type: "image/png" });
        await navigator.clipboard.write([new ClipboardItem({ "image/png": blob })]);
      },
      [...PNG.sync.write(green)],
    );
    await page.mouse.move(spot(600, 420).x, spot(600, 420).y);
    await page.keyboard.press("Control+v");
    await page.waitForFunction(() => framewise.scene.save().includes("data:image"));

    const file = await saved(page);
    await page.evaluate((text) => framewise.open(text), JSON.stringify(file));
    assert.equal((await saved(page)).framewise, file.framewise);
    const picture = nodesOf(file).find(({ type }) => type === "Picture").id;
    await frame(page);
    const spotOfPicture = { ...(await at(page, picture)), width: 1, height: 1 };
    // It is checked and decoded in the background, and drawn in the first frame after that.
    let isDrawn = false;
    for (let tries = 0; tries < 100 && !isDrawn; tries++) {
      await frame(page);
      const [red, level] = (await pixels(page, spotOfPicture)).at(0, 0);
      isDrawn = red < 20 && level > 235;
    }
    assert.ok(isDrawn, "the picture is not drawn");
  }));

test("zooming to a selection glides, far out nodes are boxes, and the minimap leads back", () =>
  withSample(async (page) => {
    const view = await page.locator("#workspace").boundingBox();
    const offCentre = async (id) => Math.abs((await at(page, id)).x - centre(view).x);
    await click(page, await at(page, a, "header"));
    await page.keyboard.press("Control+Alt+s");
    assert.ok((await offCentre(a)) > 50);
    await frame(page, 1);
    assert.ok((await offCentre(a)) < 1);

    const map = await page.locator(".minimap").boundingBox();
    await click(page, { x: map.x + map.width * 0.73, y: map.y + map.height / 2 });
    await frame(page, 1);
    assert.ok((await offCentre(sequence)) < 60);

    for (let step = 0; step < 8; step++) await page.keyboard.press("-");
    await frame(page, 1);
    assert.is(await locate(page, a, "cell:0,0"), null);
    await page.keyboard.press("0");
    await frame(page, 1);
    assert.is((await locate(page, move)).width, 163);
  }));

test.run();
