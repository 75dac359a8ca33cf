/** The scenes that speed is measured on. */

import { KINDS } from "../../systems/nodes/catalogue.ts";
import { SceneBuilder } from "../support/scenes.js";
import { FULL_TURN, groupOf } from "./grid.js";

function lookFrom(scene, radius) {
  const camera = { orbitCameraRotationY: 40, iorbitCameraRadius: radius, zFar: 270 + 3 * radius };
  scene.rest.viewport = { views: [{ camera }] };
  scene.workspace.workArea = { Min: [-20, -20], Max: [1580, 320] };
  return scene;
}

const CUBE = { model: "Cube", showAxes: false };

/** Independent groups of five nodes: a cycle turns a cube that stands on its own spot. */
export function cyclesScene(count, { running = count } = {}) {
  const scene = new SceneBuilder();
  const every = Math.floor(count / running);
  for (let index = 0; index < count; index++) {
    const { row, column, speed, offset } = groupOf(index, count);
    const at = (x, y) => ({ position: [1500 * column + x, 340 * row + y] });
    const isRunning = running > 0 && index % every === 0;
    const cycle = scene.cycle({ to: FULL_TURN, step: speed, isRunning, ...at(0, 0) });
    const matrix = scene.operator("MakeEulerY", [cycle], at(640, 180));
    const move = scene.transform("Translation", { translation: offset });
    const parent = scene.sequence([move], at(640, 0));
    scene.model(scene.sequence([], { parent, matrix, ...at(980, 0) }), { ...CUBE, ...at(1280, 0) });
  }
  return lookFrom(scene, Math.max(8, 3 * Math.sqrt(count)));
}

/** The same as one group with copies, built on a scene of the public API. Returns some of its ids. */
export function buildCopies(scene, count) {
  const side = Math.ceil(Math.sqrt(count));
  const group = scene.add("Group", { copies: count });
  const add = (keyword, settings, ...sources) => {
    const id = scene.add(keyword, { ...settings, group });
    for (const [input, source] of sources.entries())
      if (source) scene.connect([source, 0], [id, input]);
    return id;
  };
  const copy = add("Copy");
  const speed = add("Formula", { text: "0.5 + 0.1*mod(i, 10)" }, copy);
  const cycle = add(
    "Cycle",
    { to: FULL_TURN, stepDuration: 1, isRunning: true },
    null,
    null,
    speed,
  );
  const turn = add("MakeEulerY", {}, cycle);
  const middle = (side - 1) / 2;
  const place = add(
    "Formula",
    { text: `3*vec3(mod(i, ${side}) - ${middle}, 0, floor(i/${side}) - ${middle})` },
    copy,
  );
  const parent = add("Sequence", {}, null, add("MakeTranslation", {}, place));
  const model = add("Model", CUBE, add("Sequence", {}, parent, turn));
  return { group, cycle, turn, model };
}

/** One turning root, then `length` sequences in a row, with a model on every tenth. */
export function chainScene(length) {
  const scene = new SceneBuilder();
  const cycle = scene.cycle({ to: FULL_TURN, step: 0.5, position: [0, 0] });
  const matrix = scene.operator("MakeEulerY", [cycle], { position: [640, 0] });
  let parent = scene.sequence([], { matrix, position: [940, 0] });
  for (let i = 1; i <= length; i++) {
    const transform =
      i % 2
        ? scene.transform("Translation", { translation: [0.6, 0.03, 0] })
        : scene.transform("EulerY", { angle: 0.06 });
    parent = scene.sequence([transform], { parent, position: [940 + 300 * i, 0] });
    if (i % 10 === 0) scene.model(parent, { ...CUBE, position: [1240 + 300 * i, 220] });
  }
  return lookFrom(scene, 35);
}

/** Layers of x·½ + x·½, so that 2^layers paths lead from the cycle to the model. */
export function diamondScene(layers) {
  const scene = new SceneBuilder();
  let last = scene.cycle({ to: FULL_TURN, step: 0.5, position: [0, 0] });
  const half = scene.value(0.5, "float", { position: [200, 320] });
  for (let i = 0; i < layers; i++) {
    const x = 640 + 300 * i;
    const halves = [0, 160].map((y) =>
      scene.operator("FloatMulFloat", [last, half], { position: [x, y] }),
    );
    last = scene.operator("FloatAddFloat", halves, { position: [x + 150, 80] });
  }
  const x = 640 + 300 * layers;
  const matrix = scene.operator("MakeEulerY", [last], { position: [x, 0] });
  const sequence = scene.sequence([], { matrix, position: [x + 320, 0] });
  scene.model(sequence, { ...CUBE, position: [x + 650, 0] });
  return lookFrom(scene, 8);
}

export const WALL = { columns: 14, width: 220, height: 100, zoom: 0.6 };

/** A wall of matrices in which every number changes on every frame. */
export function wallScene(count) {
  const scene = new SceneBuilder();
  const factor = scene.cycle({ from: 1, to: 9, step: 7, position: [-900, 0] });
  const matrix = scene.value(Array(16).fill(1), "matrix", { position: [-900, 300] });
  for (let i = 0; i < count; i++) {
    const [row, column] = [Math.floor(i / WALL.columns), i % WALL.columns];
    const position = [10 + WALL.width * column, 35 + WALL.height * row];
    scene.operator("MatrixMulFloat", [factor, matrix], { position });
  }
  scene.workspace.zoom = WALL.zoom;
  return scene;
}

/** To run first: an engine that has only ever seen five kinds of node would flatter us. */
export function everyKindScene() {
  const scene = new SceneBuilder();
  const float = scene.cycle({ from: 0.1, to: 0.9 });
  const vec3 = scene.operator("FloatsToVector3", [float]);
  const sources = {
    float,
    vec3,
    vec4: scene.operator("Vector3ToVector", [vec3, float]),
    quat: scene.operator("EulerToQuat", [float]),
    matrix: scene.operator("MakeEulerX", [float]),
  };
  for (const { keyword, menu, inputs } of KINDS) {
    if (menu?.[0] === "Operator") scene.operator(keyword, [sources[inputs[0].type]]);
    if (menu?.[0] === "Transformation") scene.sequence([scene.transform(keyword)]);
  }
  const camera = scene.camera();
  scene.wire(sources.matrix, [camera.view, 1]);
  scene.screen(camera.id);
  return scene;
}
