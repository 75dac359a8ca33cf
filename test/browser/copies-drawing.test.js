import { test } from "uvu";
import * as assert from "uvu/assert";
import { openScene } from "../../src/index.ts";
import {
  after,
  differingPixels,
  drawCalls,
  emptyScene,
  interruptContext,
  picture,
  viewBox,
  withCanvases,
} from "./drawing-support.js";
import { centre, frame } from "./support.js";
import { selectedIds } from "./workspace-support.js";

/** Copy i is a ball of radius 1 at this height, so the second is in the middle of the picture. */
const heightOf = (copy) => 2.5 * (copy - 1);
const MATRIX = "mat4(vec4(1,0,0,0), vec4(0,1,0,0), vec4(0,0,1,0), vec4(0, 2.5*(i - 1), 0, 1))";
const TINT = "vec3(max(1 - i, 0), max(1 - abs(i - 1), 0), max(i - 1, 0))";

async function openColumn(page) {
  const scene = await openScene(emptyScene().text());
  const group = scene.add("Group", { copies: 3 });
  const add = (keyword, settings, ...sources) => {
    const id = scene.add(keyword, { ...settings, group });
    for (const [input, source] of sources.entries()) {
      if (source) scene.connect([source, 0], [id, input]);
    }
    return id;
  };
  const copy = add("Copy");
  const [matrix, tint] = [MATRIX, TINT].map((text) => add("Formula", { text }, copy));
  const look = { model: "Sphere", tintStrength: 1, showAxes: false };
  const sequence = add("Sequence", {}, null, matrix);
  const model = add("Model", look, sequence, tint);
  await page.evaluate((text) => window.framewise.open(text), scene.save());
  await frame(page);
  return { group, model, matrix, sequence };
}

async function set(page, id, settings) {
  await page.evaluate(([id, settings]) => window.framewise.scene.set(id, settings), [id, settings]);
  return drawCalls(page);
}

/** The channel that outweighs the others, at each of the three places. */
async function hues(page) {
  const shot = await picture(page);
  return [0, 1, 2].map((copy) => {
    const rgb = shot.of(0.2, heightOf(copy) + 0.2, -0.4);
    return rgb.findIndex((value) => 2 * value > rgb[0] + rgb[1] + rgb[2] + 30);
  });
}

test("copies have their own places and tints under any matrix, in a fixed number of calls", () =>
  withCanvases({}, async (page) => {
    const { group, model, matrix } = await openColumn(page);
    assert.equal(await hues(page), [0, 1, 2]);
    const plain = await picture(page);

    await set(page, matrix, { text: `(1 - 2*mod(i, 2)) * ${MATRIX}` });
    assert.ok(differingPixels(plain, await picture(page)) < 20, "-M is M");
    await set(page, matrix, { text: `(i - 2)/(i - 2) * ${MATRIX}` });
    assert.equal(await hues(page), [0, 1, -1], "a missing copy");
    await set(page, matrix, { text: MATRIX });

    await interruptContext(page, "#scene-view canvas");
    assert.is(differingPixels(plain, await after(page)), 0);

    await set(page, model, { opaque: false, opacity: 0.7 });
    assert.equal(await hues(page), [0, 1, 2]);
    await after(page, "preferences.weightedTransparency");
    assert.equal(await hues(page), [0, 1, 2], "sorted");
    const few = await set(page, model, { model: "Cube" });
    const many = await set(page, group, { copies: 2000 });
    assert.is(many["scene-view"], few["scene-view"]);
  }));

test("a click chooses a copy, which alone is outlined and tracked", () =>
  withCanvases({}, async (page) => {
    const { model, sequence } = await openColumn(page);
    const [box, before] = [await viewBox(page), await picture(page)];
    const { x, y } = centre(box);
    await page.mouse.click(x, y);
    const clicked = await after(page);
    assert.equal(await selectedIds(page), [model]);

    const band = ({ data, width, height }, from, to) => ({
      data: data.subarray(...[from, to].map((share) => 4 * width * Math.round(share * height))),
    });
    const changesIn = (...rows) => differingPixels(band(before, ...rows), band(clicked, ...rows));
    assert.ok(changesIn(0.35, 0.65) > 100);
    assert.equal([changesIn(0, 0.35), changesIn(0.65, 1)], [0, 0]);

    await page.evaluate((node) => window.framewise.scene.track({ node, progress: 0 }), sequence);
    await frame(page);
    assert.equal(await hues(page), [0, -1, 2], "the moving copy has no tint");
  }));

test.run();
