import { createWorld } from "../../components/world.ts";
import { sceneOf } from "../../src/core/api/scene.ts";
import { Editor } from "../../src/core/editing/editor.ts";

/** An empty scene with its editor. With `simd`, even two copies use the kernels; without, none do. */
export function editedScene({ simd = true } = {}) {
  const editor = new Editor();
  const world = createWorld();
  world.copies.leastLanesForSimd = simd ? 1 : Infinity;
  editor.open({ world, warnings: [] }, "test");
  const scene = sceneOf(editor, editor);
  /** Adds a node, and wires `inputs` in order. Each is an id, `[id, output]`, or null. */
  const add = (keyword, settings = {}, ...inputs) => {
    const id = scene.add(keyword, { position: [0, 0], ...settings });
    inputs.forEach((source, input) => {
      if (source !== null) scene.connect(Array.isArray(source) ? source : [source, 0], [id, input]);
    });
    return id;
  };
  return { editor, world, scene, add, node: (id) => world.nodeById.get(id) };
}

/** A row of cubes, 3 apart, where copy i turns at i + 1 radians a second. */
export function turningRow({ scene, add }, copies) {
  const copy = add("Copy");
  const speed = add("Formula", { text: "i + 1" }, copy);
  const cycle = add("Cycle", { to: 100, stepDuration: 1, isRunning: true }, null, null, speed);
  const place = add("Formula", { text: "vec3(3*i, 0, 0)" }, copy);
  const move = add("MakeTranslation", {}, place);
  const turn = add("MakeEulerY", {}, cycle);
  const parent = add("Sequence", {}, null, move);
  const child = add("Sequence", {}, parent, turn);
  const model = add("Model", {}, child);
  const group = scene.group([copy, speed, cycle, place, move, turn, parent, child, model], {
    copies,
  });
  return { copy, speed, cycle, place, parent, child, model, group };
}

export const poseOf = (scene, model, lane) =>
  Array.from(scene.poses(model).subarray(16 * lane, 16 * lane + 16));
