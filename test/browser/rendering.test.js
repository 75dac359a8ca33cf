import { mat4, vec3 } from "gl-matrix";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { IDENTITY } from "../support/scenes.js";
import {
  after,
  differingPixels,
  drawCalls,
  emptyScene,
  interruptContext,
  isAlike,
  move,
  picture,
  place,
  product,
  scale,
  sceneOf,
  show,
  strongest,
  turnY,
  withCanvases,
} from "./drawing-support.js";
import { frame, locate, pixels } from "./support.js";

const RED = { tint: [1, 0, 0], tintStrength: 1 };
const BLUE = { tint: [0, 0, 1], tintStrength: 1 };
const GLASS = { opaque: false, opacity: 0.5 };
const FAR_AWAY = { position: [5000, 5000] };
const SCREEN = [160, 120];
const VIEW = mat4.lookAt([], [6, 1, 2], [0, 0, 0], [0, 1, 0]);
const PROJECTION = mat4.frustum([], -0.6, 0.4, -0.3, 0.45, 1, 20);

function useVulkan(scene, camera) {
  scene.rest.framewise = { version: 1, nodes: { [camera.id]: { vulkan: true } } };
}

/** Adds a camera out of sight, and a Screen at the top of the workspace. Returns the Screen. */
function addScreen(scene, { x = 20, view = VIEW, viewport, ...fields } = {}) {
  const camera = scene.camera({
    view: [scene.free(view)],
    projection: [scene.free(fields.projection ?? PROJECTION)],
    viewport: viewport ? [scene.free(viewport)] : [],
    showViewport: Boolean(viewport),
    ...FAR_AWAY,
  });
  if (fields.vulkan) useVulkan(scene, camera);
  return scene.screen(camera.id, { screenSize: SCREEN, position: [x, 20] });
}

/** Opens a scene with its top left corner in view, and without nodes other than Screens there. */
function showScreens(page, scene) {
  const { models, sequences, operators, cycles } = scene.workspace;
  for (const node of [...models, ...sequences, ...operators, ...cycles]) {
    node.position = [node.position[0], 400];
  }
  scene.workspace.workArea = { Min: [0, 0], Max: [640, 240] };
  scene.workspace.zoom = 1;
  return show(page, scene);
}

const screenShot = async (page, screen) => pixels(page, await locate(page, screen, "picture"));

function pixelsWhere({ width, data }, matches) {
  const found = [];
  for (let i = 0; i < data.length / 4; i++) {
    if (matches(data.subarray(4 * i, 4 * i + 3)))
      found.push([(i % width) + 0.5, Math.floor(i / width) + 0.5]);
  }
  return found;
}

const countOf = (shot, color) => pixelsWhere(shot, (rgb) => isAlike(color, rgb)).length;

test("a Screen puts a point where gl-matrix projects it, with any viewport and convention", () =>
  withCanvases({ deviceScaleFactor: 2 }, async (page) => {
    const point = [0.5, 1, -1];
    const whole = product(move(80, 60, 0), scale(80, 60, 1));
    const part = product(move(100, 40, 0), scale(50, 30, 1));
    const vulkan = {
      vulkan: true,
      projection: product(move(0, 0, 0.5), scale(1, 1, 0.5), PROJECTION),
    };
    const cases = [
      [{}, whole],
      [{ viewport: part }, part],
      [{ viewport: part, ...vulkan }, product(move(0, 40, 0), part)],
    ];
    for (const [camera, fromBottom] of cases) {
      const scene = sceneOf("Sphere", product(move(...point), scale(0.2, 0.2, 0.2)), RED);
      const screen = addScreen(scene, camera);
      await showScreens(page, scene);
      const shot = await screenShot(page, screen);
      const red = pixelsWhere(shot, ([r, g]) => r > 1.5 * g);
      const mean = (axis) => red.reduce((sum, pixel) => sum + pixel[axis], 0) / red.length / 2;
      const [x, y] = vec3.transformMat4([], point, product(fromBottom, PROJECTION, VIEW));
      const error = Math.hypot(mean(0) - x, SCREEN[1] - mean(1) - y);
      assert.ok(error < 0.6, `${error} pixels off`);
      const background = countOf(shot, [0x4d, 0x4d, 0x59]) / 4;
      const area = 4 * fromBottom[0] * fromBottom[5];
      assert.ok(background <= area && background > 0.97 * area, `${background} of ${area}`);
    }
  }));

test("only Screens that are in view and have changed are drawn, and they survive a lost context", () =>
  withCanvases({}, async (page) => {
    function sceneWith(...spinningScreens) {
      const scene = sceneOf("Cube", IDENTITY);
      const still = addScreen(scene);
      const matrix = scene.operator("MakeEulerY", [scene.cycle()]);
      const spinning = spinningScreens.map((x) => {
        const screen = addScreen(scene, { x, projection: product(PROJECTION, VIEW) });
        scene.wire(matrix, [scene.workspace.cameras.at(-1).sequences[0].id, 1]);
        return screen;
      });
      return { scene, still, spinning };
    }
    await showScreens(page, sceneWith(9000).scene);
    assert.is((await drawCalls(page, 0.5)).pictures, 0);

    const { scene, still, spinning } = sceneWith(320, 9000);
    await showScreens(page, scene);
    const before = [await screenShot(page, still), await screenShot(page, spinning[0])];
    assert.is((await drawCalls(page, 0.5)).pictures, 2, "one cube, and one copy to the canvas");
    assert.ok(differingPixels(await screenShot(page, spinning[0]), before[1]) > 200);
    assert.is((await drawCalls(page)).pictures, 0);

    for (const canvas of [null, "#workspace canvas"]) {
      await interruptContext(page, canvas);
      await frame(page);
      assert.is(differingPixels(await screenShot(page, still), before[0]), 0);
    }
  }));

test("Model nodes preview their tinted model, at no cost for each node", () =>
  withCanvases({}, async (page) => {
    const calls = [];
    for (const count of [2, 4]) {
      const scene = emptyScene();
      const models = Array.from({ length: count }, (_, i) =>
        scene.model(null, { model: "Sphere", ...[RED, BLUE][i % 2], position: [150 * i, 20] }),
      );
      await page.evaluate((text) => window.framewise.open(text), scene.text());
      calls.push(await drawCalls(page));
      for (const [i, model] of models.entries()) {
        const shot = await screenShot(page, model);
        const color = shot.at(shot.width / 2, shot.height / 2).slice(0, 3);
        assert.ok(Math.max(...color) > 120);
        assert.is(strongest(color), ["red", "blue"][i % 2]);
      }
    }
    assert.is(calls[1].workspace, calls[0].workspace);
    assert.is(calls[1].pictures, 0);
  }));

test("the order of translucent models changes nothing, in the Scene View or in a Screen", () =>
  withCanvases({}, async (page) => {
    const panes = [
      [product(move(1, 0, 0), scale(2, 2, 2)), { ...RED, ...GLASS }],
      [product(move(-1, 0, 0), scale(2, 2, 2)), { ...BLUE, ...GLASS }],
    ];
    async function shots(order) {
      const scene = emptyScene();
      for (const [matrix, fields] of order) place(scene, "Plane", matrix, fields);
      const screen = addScreen(scene);
      return [await showScreens(page, scene), await screenShot(page, screen)];
    }
    async function overlapInEitherOrder() {
      const [first, second] = [await shots(panes), await shots(panes.toReversed())];
      assert.equal(
        [0, 1].map((i) => differingPixels(first[i], second[i])),
        [0, 0],
      );
      const [red, , blue] = first[1].at(96, 72);
      assert.ok(red > blue && blue > 50, `${red} of the near red, ${blue} of the far blue`);
      return first[0];
    }
    const weighted = await overlapInEitherOrder();
    const even = await after(page, ["preferences.transparencyDepthWeight", 0]);
    assert.ok(even.of(0, 0.5, 0)[2] > weighted.of(0, 0.5, 0)[2] + 5, "the far one counts more");
    await after(page, "preferences.weightedTransparency");
    await overlapInEitherOrder();
  }));

test("selected models have one outline and affected ones another, at no cost without them", () =>
  withCanvases({}, async (page) => {
    const scene = place(emptyScene(), "Sphere", move(0, 2, 2), { selected: true });
    scene.model(
      scene.sequence([], {
        parent: scene.sequence([scene.free(move(0, 2, -2), { selected: true })]),
      }),
      { model: "Sphere", showAxes: false },
    );
    place(scene, "Sphere", move(0, -2, 0));
    scene.rest.viewport.views[0].manipulator_enabled = false;
    const shot = await show(page, scene);
    for (const [color, isLeft] of [
      [[0xff, 0x9f, 0x2e], true],
      [[0x4d, 0xb8, 0xff], false],
    ]) {
      const outline = pixelsWhere(shot, (rgb) => isAlike(color, rgb));
      assert.ok(outline.length > 150, `${outline.length} pixels of ${color}`);
      assert.ok(outline.every(([x, y]) => x < shot.width / 2 === isLeft && y < shot.height / 2));
    }
    assert.ok(
      differingPixels(await after(page, "preferences.highlightQuality.lowest"), shot) > 100,
    );

    await page.evaluate(() => window.framewise.run("edit.deselect"));
    assert.is((await drawCalls(page))["scene-view"], 3, "the spheres, the grid and the copy");
    assert.is(countOf(await picture(page), [0xff, 0x9f, 0x2e]), 0);
  }));

test("a frustum lies where its matrices put it, and each layer and setting has its effect", () =>
  withCanvases({}, async (page) => {
    function withCamera(projection, { vulkan } = {}) {
      const scene = sceneOf("Sphere", move(0, -2, 0));
      const view = [scene.free(move(0, -2, -3))];
      const camera = scene.camera({ view, projection: [scene.free(projection)] });
      if (vulkan) useVulkan(scene, camera);
      return scene;
    }
    const isRed = ([r, g]) => r > 180 && g < 60;
    const edgeAt = (shot, distances) =>
      distances.map((d) => isRed(shot.of(d / 4, 2 + d / 4, 3 - d)));
    const frustum = (far) => mat4.perspective([], 2 * Math.atan(0.25), 1, 2, far);
    const endless = await show(page, withCamera(frustum(Infinity)));
    assert.equal(edgeAt(endless, [1.5, 3, 5.5]), [false, true, true]);
    const singular = await show(page, withCamera(scale(1, 1, 0)));
    assert.is(pixelsWhere(singular, isRed).length, 0);
    const inVulkan = product(move(0, 0, 0.5), scale(1, 1, 0.5), frustum(4));
    const vulkan = await show(page, withCamera(inVulkan, { vulkan: true }));
    let shot = await show(page, withCamera(frustum(4)));
    assert.equal(edgeAt(shot, [1.5, 3, 5.5]), [false, true, false]);
    assert.ok(differingPixels(vulkan, shot) < 10);
    assert.is(differingPixels(await after(page, "scene.reloadShaders"), shot), 0);

    const layers = ["objects", "frustums", "axes", "cameras", "grid", "worldAxes"];
    for (const command of [
      "preferences.msaa.0",
      "scene.plane.XY",
      "scene.plane.YZ",
      ...layers.map((layer) => `scene.show.${layer}`),
    ]) {
      const next = await after(page, command);
      assert.ok(differingPixels(next, shot) > 50, command);
      shot = next;
    }
    assert.is(countOf(shot, shot.of(0, 0, 0)), shot.width * shot.height);
  }));

test("in a reference frame the scene is multiplied by its inverse, projective or not", () =>
  withCanvases({}, async (page) => {
    const layers = { grid: false, worldAxes: false, localGrid: false, planeXY: true };
    const duck = scale(2, 2, 2);
    for (const matrix of [
      product(move(1, 2, 3), turnY(1)),
      scale(1, -1, 1).with(7, 0.2).with(15, -1),
    ]) {
      const plain = sceneOf("Duck", duck);
      plain.rest.framewise = { version: 1, views: [layers] };
      const framed = sceneOf("Duck", product(matrix, duck));
      const referenceFrame = framed.sequence([framed.free(matrix)]);
      framed.rest.framewise = { version: 1, views: [{ ...layers, referenceFrame }] };
      const expected = await show(page, plain);
      assert.ok(differingPixels(await show(page, framed), expected) < 30);
      assert.ok(differingPixels(await after(page, "scene.show.localGrid"), expected) > 300);
    }
  }));

/** A square that faces -X, away from the viewer. Its images have four columns and one row. */
function squareFile({ picture, normals }) {
  const address = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;
  const png = (texels) => PNG.sync.write({ width: 4, height: 1, data: Buffer.from(texels.flat()) });
  const corners = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [-1, -1],
    [1, 1],
    [1, -1],
  ];
  const numbers = new Float32Array(
    corners.flatMap(([y, z]) => [0, y, z, (1 - z) / 2, (1 - y) / 2]),
  );
  const accessor = { bufferView: 0, componentType: 5126, count: 6 };
  return JSON.stringify({
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [
      {
        pbrMetallicRoughness: { baseColorTexture: { index: 0 } },
        normalTexture: { index: 1 },
        alphaMode: "MASK",
        doubleSided: true,
      },
    ],
    textures: [{ source: 0 }, { source: 1 }],
    images: [picture, normals].map((texels) => ({ uri: address("image/png", png(texels)) })),
    accessors: [
      { ...accessor, type: "VEC3", min: [0, -1, -1], max: [0, 1, 1] },
      { ...accessor, type: "VEC2", byteOffset: 12 },
    ],
    bufferViews: [{ buffer: 0, byteLength: numbers.byteLength, byteStride: 20 }],
    buffers: [
      { byteLength: numbers.byteLength, uri: address("application/octet-stream", numbers.buffer) },
    ],
  });
}

test("a material's picture, cut-outs, normal map and back are drawn, and freed with it", () =>
  withCanvases({}, async (page) => {
    const empty = await show(page, emptyScene());
    const green = [0, 255, 0, 255];
    const [up, down] = [
      [128, 218, 218, 255],
      [128, 38, 218, 255],
    ];
    const file = squareFile({
      picture: [green, green, green, [0, 255, 0, 0]],
      normals: [up, down, up, up],
    });
    await show(page, sceneOf("square", scale(3, 3, 3)));
    await page.evaluate(
      (text) => window.framewise.importModel([new File([text], "square.gltf")]),
      file,
    );
    const shot = await after(page, "edit.deselect");
    // From behind, the whole normal is reversed: what leans up in front leans down.
    const [shaded, lit, , hole] = [3, 1, -1, -3].map((column) => shot.of(0, 1, (3 * column) / 4));
    assert.is(strongest(lit), "green");
    assert.ok(lit[1] > shaded[1] + 40, `${lit} faces the light, and ${shaded} faces away`);
    assert.ok(isAlike(hole, empty.of(0, 1, -2.25)), `${hole}`);

    const freed = await page.$eval(
      "#scene-view canvas",
      async (canvas, text) => {
        const gl = canvas.getContext("webgl2");
        let count = 0;
        gl.deleteTexture = (texture) => {
          count++;
          WebGL2RenderingContext.prototype.deleteTexture.call(gl, texture);
        };
        await window.framewise.open(text);
        window.framewise.frame(0);
        return count;
      },
      emptyScene().text(),
    );
    assert.is(freed, 2);
  }));

test.run();
