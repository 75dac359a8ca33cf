import { mat4, vec3 } from "gl-matrix";
import { SceneBuilder } from "../support/scenes.js";
import { frame, pixels, withPage } from "./support.js";

export const PAGE = { width: 640, height: 560 };
export const RADIUS = 8;
const FOV = 60;
export const CAMERA = {
  orbitCameraRotationX: -30,
  orbitCameraRotationY: 0,
  iorbitCameraRadius: RADIUS,
  fov: FOV,
};
export const EYE = [RADIUS * Math.cos(Math.PI / 6), 0, RADIUS * Math.sin(Math.PI / 6)];

export const move = (...by) => mat4.fromTranslation([], by);
export const scale = (...by) => mat4.fromScaling([], by);
export const turnY = (angle) => mat4.fromYRotation([], angle);
export const turnZ = (angle) => mat4.fromZRotation([], angle);
export const product = (...matrices) => matrices.reduce((a, b) => mat4.multiply([], a, b));

export function emptyScene(lightFollowsCamera = true) {
  const scene = new SceneBuilder();
  scene.rest.viewport = { scene: { lightFollowsCamera }, views: [{ camera: CAMERA }] };
  return scene;
}

export function place(scene, model, matrix, fields) {
  scene.model(scene.sequence([scene.free(matrix)]), { model, showAxes: false, ...fields });
  return scene;
}

export const sceneOf = (model, matrix, fields) => place(emptyScene(), model, matrix, fields);
export const viewBox = (page) => page.locator("#scene-view").boundingBox();

/** The Scene View as it is. `of` gives the colour where gl-matrix projects a point of the world. */
export async function picture(page) {
  const shot = await pixels(page, await viewBox(page));
  const clipFromWorld = product(
    mat4.perspective([], (FOV * Math.PI) / 180, shot.width / shot.height, 0.2, 270),
    mat4.lookAt([], EYE, [0, 0, 0], [0, 1, 0]),
  );
  function of(...point) {
    const [x, y] = vec3.transformMat4([], point, clipFromWorld);
    return shot.at(((1 + x) * shot.width) / 2, ((1 - y) * shot.height) / 2).slice(0, 3);
  }
  return { ...shot, of };
}

export async function show(page, scene) {
  await page.evaluate((text) => window.framewise.open(text), scene.text());
  await frame(page);
  return picture(page);
}

export const isAlike = (a, b) => a.every((value, i) => Math.abs(value - b[i]) <= 3);
export const strongest = (rgb) => ["red", "green", "blue"][rgb.indexOf(Math.max(...rgb))];

export function differingPixels(a, b) {
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    if (!isAlike(a.data.subarray(i, i + 3), b.data.subarray(i, i + 3))) count++;
  }
  return count;
}

/** Runs in the page. It counts the draw calls on each canvas, hidden ones included. */
function watchCanvases() {
  window.callsByCanvas = new Map();
  const { prototype } = WebGL2RenderingContext;
  for (const name of [
    "drawArrays",
    "drawElements",
    "drawArraysInstanced",
    "drawElementsInstanced",
  ]) {
    const draw = prototype[name];
    prototype[name] = function (...args) {
      window.callsByCanvas.set(this.canvas, (window.callsByCanvas.get(this.canvas) ?? 0) + 1);
      draw.apply(this, args);
    };
  }
}

/** Like `withPage`, without the controls and hints around the canvases. */
export function withCanvases(options, body) {
  return withPage({ ...PAGE, ...options }, async (page) => {
    await page.$$eval(".pane-overlay, .hint, .notices", (controls) => {
      for (const control of controls) control.style.display = "none";
    });
    await page.evaluate(watchCanvases);
    await frame(page);
    return body(page);
  });
}

/** Runs a frame, and counts the draw calls of the Scene View, the workspace and the pictures. */
export function drawCalls(page, seconds = 0) {
  return page.evaluate((seconds) => {
    const before = new Map(window.callsByCanvas);
    window.framewise.frame(seconds);
    const calls = { "scene-view": 0, workspace: 0, pictures: 0 };
    for (const [canvas, count] of window.callsByCanvas) {
      const owner = canvas.closest("#scene-view, #workspace")?.id ?? "pictures";
      calls[owner] += count - (before.get(canvas) ?? 0);
    }
    return calls;
  }, seconds);
}

/** Loses and restores the context of the first canvas that matches, or else of the hidden one. */
export function interruptContext(page, selector) {
  return page.evaluate(async (selector) => {
    const canvas = selector
      ? document.querySelector(selector)
      : [...window.callsByCanvas.keys()].find(({ isConnected }) => !isConnected);
    const next = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve));
    const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    control.loseContext();
    window.framewise.frame(0.1);
    await next("webglcontextlost");
    window.framewise.frame(0);
    setTimeout(() => control.restoreContext());
    await next("webglcontextrestored");
  }, selector);
}

/** Runs commands, each an id or `[id, value]`, and gives the Scene View after them. */
export async function after(page, ...commands) {
  for (const command of commands) {
    await page.evaluate((command) => window.framewise.run(...command), [command].flat());
  }
  await frame(page);
  return picture(page);
}
