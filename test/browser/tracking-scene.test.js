import { mat4, vec3 } from "gl-matrix";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  after,
  differingPixels,
  drawCalls,
  emptyScene,
  isAlike,
  move,
  picture,
  place,
  product,
  scale,
  show,
  strongest,
  viewBox,
  withCanvases,
} from "./drawing-support.js";
import { centre, frame, saved, snapshot } from "./support.js";

const RED = { tint: [1, 0, 0], tintStrength: 1 };
const VIEW = move(0, 0, -1);
const PROJECTION = mat4.frustum([], -0.5, 0.7, -0.5, 0.5, 1, 6);
const SMALL = scale(0.3, 0.3, 0.3);

const brightness = ([red, green, blue]) => red + green + blue;
const isRed = ([red, green, blue]) => red > 2 * green && red > 2 * blue;

function count({ data }, matches) {
  let found = 0;
  for (let i = 0; i < data.length; i += 4) if (matches(data.subarray(i, i + 3))) found++;
  return found;
}

const countPurple = (shot) => count(shot, (rgb) => isAlike(rgb, [0xc5, 0x66, 0xff]));

async function track(page, options) {
  await page.evaluate((options) => window.framewise.scene.track(options), options);
  await frame(page);
  return picture(page);
}

test("a copy is drawn where the snapshot has it, with its outline, final pose, trail and frame", () =>
  withCanvases({}, async (page) => {
    const scene = emptyScene();
    const node = scene.sequence([scene.free(move(0, 3, 0)), scene.free(move(0, 0, 4))]);
    const half = scene.sequence([scene.free(scale(0.5, 0.5, 0.5))], { parent: node });
    const model = scene.model(half, { model: "Sphere", showAxes: false });
    const bare = scene.sequence([scene.free(move(0, -2, 0))]);
    const plain = await show(page, scene);
    const background = brightness(plain.of(0, 1.2, 4));

    const moving = await track(page, { node, progress: 0.7 });
    const origin = (await snapshot(page)).tracked[model].slice(12, 15);
    assert.ok(brightness(moving.of(...origin)) > 3 * background, "the copy");
    const final = brightness(moving.of(0, 3, 4));
    assert.ok(final > background + 15 && final < 0.7 * brightness(plain.of(0, 3, 4)), "dimmed");
    assert.ok(countPurple(moving) > 30);
    assert.is(countPurple(await after(page, "preferences.highlightTracked")), 0);
    assert.is((await drawCalls(page, 0.1))["scene-view"], 0);

    const trail = await after(page, "preferences.trackingTrail");
    assert.ok(isAlike(trail.of(0, 0, 2), [0xff, 0xe1, 0x4d]), "the path");
    assert.not(isAlike(trail.of(0, 0.3, 0), moving.of(0, 0.3, 0)), "a ghost");
    await after(page, "preferences.trackingTrail");

    await track(page, { node, progress: 0 });
    const { x, y } = centre(await viewBox(page));
    await page.mouse.click(x, y);
    assert.ok((await saved(page)).workspace.models[0].selected, "a click on the copy selects");
    await page.mouse.click(x + 200, y);

    const framed = await track(page, { node: bare, from: "left", progress: 0.5 });
    assert.is(strongest(framed.of(0, 1.1, 0)), "green");
    const fromRight = await track(page, { node: bare, from: "right", progress: 0.5 });
    assert.is(differingPixels(fromRight, framed), 0, "with no model, the frame moves either way");
    assert.is(differingPixels(await track(page, null), plain), 0);
  }));

test("draw calls do not grow with the number of tracked models", () =>
  withCanvases({}, async (page) => {
    await after(page, "preferences.trackingTrail");
    const calls = [];
    for (const models of [1, 40]) {
      const scene = emptyScene();
      const node = scene.sequence([scene.free(move(0, 2, 0))]);
      for (let i = 0; i < models; i++) scene.model(node);
      await show(page, scene);
      await page.evaluate((node) => window.framewise.scene.track({ node, progress: 0.5 }), node);
      calls.push((await drawCalls(page))["scene-view"]);
    }
    assert.ok(calls[0] > 0);
    assert.is(calls[1], calls[0]);
  }));

test("a projection takes a point to its NDC position, cuts the scene and paints bands", () =>
  withCanvases({}, async (page) => {
    // Points are looked for from a camera that stands still.
    await page.evaluate(() => window.framewise.run("preferences.followSpace"));
    const [inside, outside, behind] = [
      [0.2, 0.3, -1],
      [0, 2, -1],
      [0, 1, 3],
    ];
    const scene = emptyScene();
    const { id: node } = scene.camera({
      view: [scene.free(VIEW)],
      projection: [scene.free(PROJECTION)],
      frustum: { show: true, fill: false, outlineColor: [1, 1, 1] },
    });
    for (const point of [inside, outside])
      place(scene, "Sphere", product(move(...point), SMALL), RED);
    place(scene, "Sphere", product(move(...behind), SMALL), { tint: [0, 1, 0], tintStrength: 1 });
    const isGreen = ([red, green, blue]) => green > 2 * red && green > 2 * blue;
    const inNdc = (point) =>
      vec3.transformMat4([], point, product(scale(-1, 1, 1), PROJECTION, VIEW));
    assert.ok(count(await show(page, scene), isGreen) > 0);

    for (const decomposition of ["plain", "brown", "shirley"]) {
      const clipped = await track(page, { node, progress: 1, decomposition });
      assert.ok(isRed(clipped.of(...inNdc(inside))), decomposition);
      assert.not(isRed(clipped.of(...inNdc(outside))), decomposition);
    }
    assert.is(await page.locator(".space-caption").textContent(), "NDC space left-handed");
    assert.is((await drawCalls(page, 0.1))["scene-view"], 0);

    const whole = await after(page, "preferences.frustumClipping");
    assert.ok(isRed(whole.of(...inNdc(outside))));
    assert.is(count(whole, isGreen), 0, "nothing from behind the eye");
    assert.is(count(await track(page, { node, progress: 0.35 }), isGreen), 0);

    await track(page, { node, progress: 1 });
    const banded = await after(page, "scene.show.objects", "preferences.depthBands");
    const band = (n) => banded.of(1, -0.5, (2 * n + 1) / 8 - 1);
    assert.equal([0, 3, 5].map(band).map(strongest), ["green", "red", "blue"]);
    assert.is(new Set([0, 1, 2, 3, 4, 5, 6, 7].map((n) => band(n).join())).size, 8);
  }));

test("a glTF material that blends does so by its texture's alpha, even with a factor of 1", () =>
  withCanvases({}, async (page) => {
    const address = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
    const texel = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([0, 255, 0, 80]) });
    const numbers = new Float32Array([0, -1, 1, 0, -1, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0]);
    const accessor = { bufferView: 0, componentType: 5126, count: 3 };
    const greens = [];
    for (const alphaMode of ["OPAQUE", "BLEND"]) {
      const file = JSON.stringify({
        asset: { version: "2.0" },
        scenes: [{ nodes: [0] }],
        nodes: [{ mesh: 0 }],
        meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
        materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } }, alphaMode }],
        textures: [{ source: 0 }],
        images: [{ uri: address("image/png", texel) }],
        accessors: [
          { ...accessor, type: "VEC3", min: [0, -1, -1], max: [0, 1, 1] },
          { ...accessor, type: "VEC2", byteOffset: 36 },
        ],
        bufferViews: [{ buffer: 0, byteLength: numbers.byteLength }],
        buffers: [
          {
            byteLength: numbers.byteLength,
            uri: address("application/octet-stream", numbers.buffer),
          },
        ],
      });
      await show(page, emptyScene());
      await page.evaluate(
        (file) => window.framewise.importModel([new File([file], "pane.gltf")]),
        file,
      );
      await frame(page);
      greens.push((await picture(page)).of(0, -0.25, -0.12)[1]);
    }
    assert.ok(greens[1] > 55 && greens[1] < 0.65 * greens[0], `${greens}`);
  }));

test.run();
