import { test } from "uvu";
import * as assert from "uvu/assert";
import { PRESETS } from "../../components/convention.ts";
import { framed } from "../support/surface-demonstrations.js";
import { differingPixels, drawCalls, isAlike, viewBox, withCanvases } from "./drawing-support.js";
import { centre, frame, locate, pixels, withPage } from "./support.js";
import { at, chooseFromMenu, click, selectedIds } from "./workspace-support.js";

const FACE_ON = { radius: 6, elevation: 0, grid: false, worldAxes: false };
const SIDE = 120;

/** Opens what `build` makes, and returns what it returns. The nodes far above the others are in view. */
async function open(page, build, options) {
  let built;
  const buildAndLook = (builder) => {
    built = build(builder);
    return FACE_ON;
  };
  const { file } = await framed(buildAndLook, options);
  Object.assign(file.workspace, { zoom: 1, workArea: { Min: [0, -1000], Max: [640, -760] } });
  await page.evaluate((text) => window.framewise.open(text), JSON.stringify(file));
  await frame(page);
  return built;
}

const screenOf = (add, camera, place, settings) =>
  add("Screen", { screenSize: [SIDE, SIDE], position: [210 * place, -990], ...settings }, camera);
const screenShot = async (page, screen) => pixels(page, await locate(page, screen, "picture"));
const viewShot = async (page) => pixels(page, await viewBox(page));
const middleOf = (shot, right = 0, down = 0) =>
  shot.at(shot.width / 2 + right, shot.height / 2 + down).slice(0, 3);

async function set(page, id, settings) {
  await page.evaluate(([id, settings]) => window.framewise.scene.set(id, settings), [id, settings]);
  await frame(page);
}

test("a Screen shows affine interpolation, and the depth that its camera stores", () =>
  withCanvases({}, async (page) => {
    // The floor runs from 2 to 6 units ahead of the eye, 1.5 below it. A cube's face is 3 ahead.
    const screens = await open(page, ({ add, sequence, move, turn, scale, camera }) => {
      const floor = sequence(null, move(0.25, -1.5, -4), scale(2, 1, 2), turn("Z", 90));
      add("Model", { model: "Plane", chequer: true }, floor);
      add("Model", {}, sequence(null, move(0, 0, -4)));
      const lens = { fovy: Math.PI / 2, aspect: 1, near: 1.5, far: 8 };
      const view = { eye: [0, 0, 0], center: [0, 0, -1] };
      const [eye, reversed] = [camera(lens, view), camera({ ...lens, reversed: true }, view)];
      return [screenOf(add, eye, 0), screenOf(add, reversed, 1, { showDepth: true })];
    });
    const [top, bottom] = [1.5 / 6, 1.5 / 2].map((y) => ((1 + y) * SIDE) / 2);
    /** Of the pixel at a share of the way up the floor's picture. */
    const grey = async (screen, share) =>
      (await screenShot(page, screen)).at(SIDE / 2, bottom + share * (top - bottom))[0];
    // The nearest of eight rows of cells takes 30 % of the picture, or else an eighth.
    const hasSecondRowAt20 = async () =>
      Math.abs((await grey(screens[0], 0.04)) - (await grey(screens[0], 0.2))) > 40;
    assert.not.ok(await hasSecondRowAt20());
    await set(page, screens[0], { affineInterpolation: true });
    assert.ok(await hasSecondRowAt20());

    await set(page, screens[0], { showDepth: true });
    const depth = (255 * (1 / 1.5 - 1 / 3)) / (1 / 1.5 - 1 / 8);
    const greys = [];
    for (const screen of screens) greys.push(await grey(screen, 1.5), await grey(screen, 3));
    assert.ok(isAlike(greys, [depth, 255, 255 - depth, 0]), `${greys}`);
  }));

test("in every convention a sphere shows its outside, lit alike", () =>
  withCanvases({}, async (page) => {
    let expected;
    for (const convention of Object.keys(PRESETS)) {
      const build = ({ add, sequence, scale, camera }) => {
        add("Model", { model: "Sphere", showAxes: false }, sequence(null, scale(3, 3, 3)));
        // It lies inside, and would show if the near half were culled.
        add("Model", { model: "Sphere", showAxes: false, tint: [1, 0, 0], tintStrength: 1 });
        return screenOf(add, camera({ aspect: 1, far: 20 }, {}), 0);
      };
      const screen = await open(page, build, { convention });
      await page.evaluate(() => window.framewise.scene.show({ cameras: false, frustums: false }));
      await frame(page);
      const colors = [await screenShot(page, screen), await viewShot(page)].flatMap((shot) =>
        [-12, 12].map((offset) => middleOf(shot, offset, -offset)),
      );
      for (const [red, green] of colors) assert.ok(green > 90 && red - green < 20, convention);
      expected ??= colors.flat();
      assert.ok(isAlike(colors.flat(), expected), `${convention}: ${colors} against ${expected}`);
    }
  }));

test("wrong normals show only under an uneven scale, and switches cost no call for each model", () =>
  withCanvases({}, async (page) => {
    const look = { model: "Sphere", showAxes: false };
    const [model, stretch] = await open(page, ({ add, sequence, scale, turn }) => {
      const stretch = scale(-1.5, 1.5, 1.5);
      return [add("Model", look, sequence(null, turn("Z", 30), stretch)), stretch];
    });
    async function effectOf(name) {
      const before = await viewShot(page);
      await set(page, model, { [name]: true });
      const count = differingPixels(before, await viewShot(page));
      await set(page, model, { [name]: false });
      return count;
    }
    assert.is(await effectOf("wrongNormals"), 0);
    await set(page, stretch, { scale: [3, 1, 1] });
    for (const name of ["wrongNormals", "showNormals", "wireframe"]) {
      assert.ok((await effectOf(name)) > 500, name);
    }

    const all = { ...look, showNormals: true, wrongNormals: true, wireframe: true, chequer: true };
    const calls = [];
    for (const count of [1, 5]) {
      await page.evaluate(
        ([count, all]) =>
          Array.from({ length: count }, () => window.framewise.scene.add("Model", all)),
        [count, all],
      );
      calls.push((await drawCalls(page))["scene-view"]);
    }
    assert.ok(calls[0] > 0 && calls[0] === calls[1], `${calls}`);
  }));

test("a twisted skin is picked in the scene, and its menu takes the pinch away", () =>
  withPage({ width: 700, height: 800 }, async (page) => {
    const [skin, screen] = await open(page, ({ add, sequence, move, turn, camera }) => {
      const upper = sequence(null, move(-2, 0, 0));
      const lower = sequence(upper, move(2, 0, 0), turn("X", 175));
      const look = { position: [300, -990], radius: 1, chequer: false };
      const eye = camera({ aspect: 1, far: 20 }, {});
      return [add("Skin", look, upper, lower), screenOf(add, eye, 0)];
    });
    await page.evaluate(() => window.framewise.scene.show({ cameras: false, frustums: false }));
    const { x, y } = centre(await viewBox(page));
    await click(page, { x, y: y - 35 });
    assert.equal(await selectedIds(page), []);
    await click(page, { x: x + 90, y: y - 35 });
    assert.equal(await selectedIds(page), [skin]);

    const showsJoint = async () => [
      middleOf(await viewShot(page), 0, -35)[0] > 150,
      middleOf(await screenShot(page, screen), 0, -6)[0] > 150,
    ];
    assert.equal(await showsJoint(), [false, false]);
    await click(page, await at(page, skin, "header"), { button: "right" });
    await chooseFromMenu(page, "Method", "Dual quaternions");
    await frame(page);
    assert.equal(await showsJoint(), [true, true]);
  }));

test.run();
