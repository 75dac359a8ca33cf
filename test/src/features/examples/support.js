import { loadExamples } from "../../../../scripts/examples.mjs";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { capture } from "../../../../src/core/editing/capture.ts";
import { loadWorld, sceneData } from "../../../../src/core/files/scene/world-codec.ts";
import { moveScene, moveValues } from "../../../../src/features/presenting/glide.ts";

export const EXAMPLES = await loadExamples();

/** Opens an example, whose nodes are then found by label. */
export async function open(id) {
  const text = await EXAMPLES.find((example) => example.id === id).load();
  const loaded = loadWorld(text);
  const scene = sceneOf(loaded);
  const { nodes } = sceneData(loaded.world);
  const idOf = (label, family) =>
    nodes.find((node) => node.label === label && node.settings.family === family).id;
  return {
    text,
    scene,
    nodes,
    world: loaded.world,
    model: (label) => scene.snapshot().models[idOf(label, "model")],
    output: (label, family, pin = 0) => scene.snapshot().outputs[idOf(label, family)][pin],
    /** Puts the scene as it is at the stop with this index. */
    goTo(index) {
      const { world } = loaded;
      const stop = world.document.stops[index];
      const moves = [
        ...moveValues(world, capture(world, null, []).values, stop.values),
        ...moveScene(world, stop),
      ];
      for (const move of moves) move(1);
      scene.advance(0);
    },
    /** Calls `measure` after each of `count` waits, and lists its results. */
    sample(count, seconds, measure) {
      return Array.from({ length: count }, () => {
        scene.advance(seconds);
        return measure();
      });
    },
  };
}

export const column = (matrix, index) => matrix.slice(4 * index, 4 * index + 3);
export const origin = (matrix) => column(matrix, 3);
export const distance = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));
export const spread = (values) => Math.max(...values) - Math.min(...values);

export function project(m, [x, y, z]) {
  const row = (i) => m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i];
  return [0, 1, 2].map((i) => row(i) / row(3));
}

/** The place of every copy of the model with this label. */
export function placesOf(scene, label) {
  const poses = scene.poses(scene.find(label));
  return Array.from({ length: poses.length / 16 }, (_, i) => [
    ...poses.subarray(16 * i + 12, 16 * i + 15),
  ]);
}
