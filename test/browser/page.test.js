import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import {
  centre,
  drag,
  filePicker,
  frame,
  locate,
  pixels,
  saved,
  snapshot,
  withPage,
} from "./support.js";

/** A red cube that a cycle turns and a translation places, seen straight from the front. */
function turningCube() {
  const scene = new SceneBuilder();
  const cycle = scene.cycle({ LOD: "LightCycle", position: [20, 180] });
  const matrix = scene.operator("MakeEulerY", [cycle], { position: [250, 180] });
  const move = scene.transform("Translation");
  const parent = scene.sequence([move], { position: [250, 10] });
  const turn = scene.sequence([], { parent, matrix, position: [500, 10] });
  const model = scene.model(turn, {
    tint: [1, 0, 0],
    tintStrength: 1,
    showAxes: false,
    position: [720, 10],
  });
  scene.rest.viewport = { views: [{ camera: { orbitCameraRotationY: 0, fov: 40 } }] };
  return { scene: scene.text(), cycle, matrix, move: move.id, parent, model };
}

/** How far right of the Scene View's middle the red cube ends, in focal lengths of a 40° view. */
async function rightEdge(page) {
  await page.addStyleTag({ content: ".pane-overlay { display: none }" });
  const { data, width, height } = await pixels(
    page,
    await page.locator("#scene-view").boundingBox(),
  );
  let edge = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (data[i] > 90 && data[i + 1] < 0.35 * data[i]) edge = Math.max(edge, ((i / 4) % width) + 1);
  }
  return ((edge - width / 2) / (height / 2)) * Math.tan(Math.PI / 9);
}

const differ = (a, b) => !a.data.equals(b.data);

test("the first screen is an example that moves", async () => {
  await withPage({}, async (page) => {
    assert.equal(await page.evaluate(() => window.framewise.scene.warnings), []);
    const [before, picture] = [await snapshot(page), await pixels(page)];
    await frame(page, 0.5);
    assert.not.equal((await snapshot(page)).models, before.models);
    assert.ok(differ(await pixels(page), picture));
  });
});

test("stepping and dragging a cell change the snapshot, the numbers and the 3D picture", async () => {
  const { scene, matrix, move, model } = turningCube();
  await withPage({ scene }, async (page) => {
    // The cube's near face is 11 units from the eye.
    assertClose(await rightEdge(page), 1 / 11, "edge", 0.004);
    const cosine = await locate(page, matrix, "cell:0,0");
    const numberBefore = await pixels(page, cosine);
    await frame(page, Math.PI / 2);
    assertClose((await snapshot(page)).models[model].slice(0, 3), [0, 0, -1]);
    assert.ok(differ(await pixels(page, cosine), numberBefore));

    const cell = centre(await locate(page, move, "cell:0,3"));
    await drag(page, cell, { x: cell.x + 200, y: cell.y + 7 });
    await frame(page);
    assertClose((await snapshot(page)).models[model].slice(12), [3, 0, 0, 1]);
    assertClose(await rightEdge(page), 4 / 11, "edge", 0.004);
  });
});

test("nodes move, the view pans and zooms, and a cycle pauses and plays", async () => {
  const { scene, cycle, parent, move } = turningCube();
  await withPage({ scene }, async (page) => {
    const header = centre(await locate(page, parent, "header"));
    const nested = await locate(page, move);
    await drag(page, header, { x: header.x - 120, y: header.y + 10 });
    assertClose((await saved(page)).workspace.sequences[0].position, [130, 20]);
    assertClose((await locate(page, move)).x, nested.x - 120);

    const before = await locate(page, cycle);
    await drag(page, { x: 900, y: 650 }, { x: 930, y: 630 }, { button: "right" });
    assert.equal(await locate(page, cycle), { ...before, x: before.x + 30, y: before.y - 20 });

    const button = centre(await locate(page, cycle, "control:playPause"));
    await page.mouse.move(Math.round(button.x), Math.round(button.y));
    await page.mouse.wheel(0, -100);
    await page.waitForFunction(
      ([id, width]) => framewise.locate(id).width > width,
      [cycle, before.width],
    );
    await frame(page, 1);
    assertClose((await locate(page, cycle)).width / before.width, 1.22, "zoom", 0.01);
    assertClose(
      Object.values(centre(await locate(page, cycle, "control:playPause"))),
      [button.x, button.y],
      "anchor",
      0.005,
    );

    for (const expected of [1, 2]) {
      await page.mouse.click(button.x, button.y);
      await frame(page, 1);
      assertClose((await snapshot(page)).outputs[cycle][0], expected);
    }
  });
});

async function dropFile(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("#workspace", "drop", { dataTransfer });
}

test("a dropped scene opens, and a bad file is explained and changes nothing", async () => {
  const { scene, model } = turningCube();
  await withPage({}, async (page) => {
    await dropFile(page, "Kostka č. 1.SCENE", scene);
    await page.getByText("Kostka č. 1").waitFor();
    const opened = await snapshot(page);
    assert.equal(Object.keys(opened.models), [String(model)]);

    await dropFile(page, "<b>half</b>.scene", scene.slice(0, 90));
    assert.match(
      await page.getByRole("alert").filter({ hasText: /./ }).innerText(),
      /^<b>half<\/b>\.scene .* cut short/,
    );
    assert.equal(await snapshot(page), opened);
  });
});

test("an address that gives no scene is explained, and the example opens instead", async () => {
  await withPage({ query: "scene=scenes/gone.scene", allowErrors: /404/ }, async (page) => {
    assert.match(
      await page.getByRole("alert").filter({ hasText: /./ }).innerText(),
      /gone\.scene .* answered 404/,
    );
    assert.ok(Object.keys((await snapshot(page)).models).length > 0);
  });
});

test("the Open and Save commands read and write files", async () => {
  const { scene } = turningCube();
  await withPage({}, async (page) => {
    const picker = await filePicker(page, () => page.keyboard.press("Control+o"));
    await picker.setFiles({
      name: "cube.scene",
      mimeType: "text/plain",
      buffer: Buffer.from(scene),
    });
    await page.getByText("cube", { exact: true }).waitFor();
    const download = page.waitForEvent("download");
    await page.keyboard.press("Control+s");
    assert.is((await download).suggestedFilename(), "cube.scene");
    assert.equal(JSON.parse(readFileSync(await (await download).path())), await saved(page));
  });
});

test("the workspace draws a node where it is located, at any pixel ratio and after a lost context", async () => {
  const { scene, parent } = turningCube();
  await withPage({ scene, deviceScaleFactor: 2, width: 900, height: 660 }, async (page) => {
    const header = await locate(page, parent, "header");
    const picture = await pixels(page, header);
    assert.equal(picture.at(picture.width - 12, 24), [0x6f, 0x2b, 0x26, 255]);
    assert.ok(
      picture.data.some((byte, i) => i % 4 === 2 && byte === 255),
      "the title is blurred",
    );

    await page.evaluate(async () => {
      const canvas = document.querySelector("#workspace canvas");
      const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
      const next = (type) =>
        new Promise((done) => canvas.addEventListener(type, () => setTimeout(done)));
      control.loseContext();
      await next("webglcontextlost");
      control.restoreContext();
      await next("webglcontextrestored");
    });
    await frame(page);
    assert.not.ok(differ(await pixels(page, header), picture));
  });
});

test("the page runs no script but its own, and explains a browser without WebGL 2", async () => {
  const allowErrors = /Content Security Policy|WebGL/;
  await withPage({ width: 500, height: 400, allowErrors }, async (page) => {
    await page.evaluate(() => {
      document.head.appendChild(document.createElement("script")).text = "window.smuggled = true";
    });
    assert.is(await page.evaluate(() => window.smuggled), undefined);

    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
        return type === "webgl2" ? null : getContext.call(this, type, ...rest);
      };
    });
    await page.reload();
    assert.match(await page.locator(".failure").textContent(), "It needs WebGL 2.");
  });
});

test.run();
