import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import { drag, frame, locate, saved, snapshot, withPage } from "./support.js";
import {
  at,
  chooseFromMenu,
  click,
  fingers,
  makeRoom,
  pickByName,
  ROOMY,
  savedEdges,
  savedNode,
  selectedIds,
  typeValue,
} from "./workspace-support.js";

const EMPTY = new SceneBuilder().text();

test("a sun, a planet and a moon are built from nothing with the mouse and keys", async () => {
  await withPage({ ...ROOMY, scene: EMPTY }, async (page) => {
    const spot = await makeRoom(page);
    const wire = async (from, output, to, input) =>
      drag(page, await at(page, from, `out:${output}`), await at(page, to, `in:${input}`));
    const pullOut = async (from, output, point, name) => {
      await drag(page, await at(page, from, `out:${output}`), point);
      return pickByName(page, name);
    };
    const addByTab = async (point, name) => {
      await page.mouse.move(point.x, point.y);
      await page.keyboard.press("Tab");
      return pickByName(page, name);
    };
    const dropInto = async (transform, sequence) => {
      const box = await locate(page, sequence);
      await drag(page, await at(page, transform, "header"), {
        x: box.x + box.width - 20,
        y: box.y + 60,
      });
    };

    await click(page, spot(20, 20), { button: "right" });
    await chooseFromMenu(page, "Animate", "Cycle");
    const [cycle] = await selectedIds(page);
    await page.mouse.dblclick(spot(20, 260).x, spot(20, 260).y);
    const sun = await pickByName(page, "sphere");

    const turn = await pullOut(cycle, 0, spot(360, 60), "eulerAngleY");
    const year = await pullOut(turn, 0, spot(630, 60), "sequence");
    const planetPlace = await pullOut(year, 0, spot(860, 100), "sequence");
    const planetOffset = await addByTab(spot(860, 420), "translate");
    await dropInto(planetOffset, planetPlace);
    await typeValue(page, planetOffset, "cell:0,3", "4");
    const planet = await pullOut(planetPlace, 0, spot(1080, 100), "sphere");

    const month = await addByTab(spot(300, 260), "sequence");
    await wire(planetPlace, 0, month, 0);
    await wire(turn, 0, month, 1);
    const moonPlace = await pullOut(month, 0, spot(530, 340), "sequence");
    const moonOffset = await addByTab(spot(300, 450), "translate");
    await dropInto(moonOffset, moonPlace);
    const moonSize = await addByTab(spot(300, 450), "scale");
    await dropInto(moonSize, moonPlace);
    await typeValue(page, moonOffset, "cell:0,3", "1,5");
    await typeValue(page, moonSize, "cell:1,1", "1/4");
    const moon = await pullOut(moonPlace, 0, spot(930, 340), "sphere");

    await typeValue(page, cycle, "cell:1,0", "2pi");
    await click(page, await at(page, cycle, "control:playPause"));
    await frame(page, 2);

    const rotation = mat4.fromYRotation([], 0.8);
    const planetMatrix = mat4.translate([], rotation, [4, 0, 0]);
    const moonFrame = mat4.translate([], mat4.multiply([], planetMatrix, rotation), [1.5, 0, 0]);
    const { models } = await snapshot(page);
    assert.is(Object.keys(models).length, 3);
    assertClose(models[sun], mat4.identity([]));
    assertClose(models[planet], planetMatrix);
    assertClose(models[moon], mat4.scale([], moonFrame, [0.25, 0.25, 0.25]));

    for (let step = 0; step < 25; step++) await page.keyboard.press("Control+z");
    assert.equal((await snapshot(page)).outputs, {});
  });
});

test("a scene is built with the keyboard alone", async () => {
  await withPage({ ...ROOMY, scene: EMPTY }, async (page) => {
    const command = async (name) => {
      await page.keyboard.press("Control+k");
      return pickByName(page, name);
    };
    const model = await command("add duck");
    await command("add matrix sequence");
    await page.keyboard.press("w");
    await pickByName(page, "children");
    await pickByName(page, "model");
    await command("add transformation translate");
    await page.keyboard.press("m");
    await pickByName(page, "sequence");
    await command("type a value");
    for (const key of ["1", "Tab", "2", "Tab", "3", "Enter"]) await page.keyboard.press(key);
    assert.equal((await snapshot(page)).models[model].slice(12), [1, 2, 3, 1]);

    await page.keyboard.press("Control+f");
    assert.is(await pickByName(page, "duck"), model);
    await command("open the context menu");
    for (const key of ["t", "ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    assert.equal((await savedNode(page, model)).tint, [1, 0, 0]);
  });
});

test("the core gestures work by touch", async () => {
  const scene = new SceneBuilder();
  const sequence = scene.sequence([], { position: [40, 30] });
  const model = scene.model(null, { position: [420, 30] });
  const move = scene.loose(scene.transform("Translation"), [40, 170]);
  await withPage({ ...ROOMY, scene: scene.text(), touch: true }, async (page) => {
    const spot = await makeRoom(page);
    const touch = await fingers(page);
    const near = ({ x, y }) => ({ x: x + 14, y: y + 12 });

    await touch.tap(await at(page, model, "header"));
    assert.equal(await selectedIds(page), [model]);
    await touch.drag(await at(page, move, "header"), await at(page, sequence));
    assert.is((await savedNode(page, sequence)).transforms[0].id, move);
    await touch.drag(near(await at(page, sequence, "out:0")), near(await at(page, model, "in:0")));
    assert.equal(await savedEdges(page), [[sequence, 0, model, 0]]);

    const cell = await at(page, move, "cell:1,3");
    await touch.drag(cell, { x: cell.x + 100, y: cell.y });
    await touch.tap(await at(page, move, "cell:0,3"));
    await page.keyboard.type("2\n");
    assertClose((await snapshot(page)).models[model].slice(12), [2, 1.5, 0, 1]);

    // A second finger takes back the drag in progress, and starts a pinch.
    const [before, header] = [
      (await saved(page)).workspace.models,
      await at(page, model, "header"),
    ];
    const width = (await locate(page, model)).width;
    const first = { x: header.x + 60, y: header.y + 200 };
    await Promise.all([touch.down(header), touch.move(first)]);
    await touch.down(first, { x: first.x + 100, y: first.y });
    await touch.move({ x: first.x - 25, y: first.y }, { x: first.x + 125, y: first.y });
    await touch.up();
    assert.equal((await saved(page)).workspace.models, before);
    assertClose((await locate(page, model)).width / width, 1.5, "zoom", 0.01);

    const corner = await locate(page, model);
    await touch.drag(spot(900, 300), spot(960, 450));
    assertClose((await locate(page, model)).y, corner.y + 150, "pan", 0.01);

    await touch.down(spot(800, 100));
    await page.getByRole("menu").waitFor();
    await touch.up();
    await page.getByRole("menuitem", { name: "Camera" }).tap();
    assert.is((await saved(page)).workspace.cameras.length, 1);
  });
});

test.run();
