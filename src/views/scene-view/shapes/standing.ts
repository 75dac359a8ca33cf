/** Models are made in the viewer's axes. In a scene's space they stand as they do there. */

import { mat4, type ReadonlyMat4 } from "gl-matrix";
import { type Axes, uprightFromScene } from "../upright.ts";
import type { Shape } from "./shape.ts";

const IDENTITY = mat4.create();
const stood = new WeakMap<readonly Shape[], Map<ReadonlyMat4, readonly Shape[]>>();

/** Upright and unmirrored to the eye. The same arguments give the same array. */
export function standing(shapes: readonly Shape[], axes: Axes): readonly Shape[] {
  const upright = uprightFromScene(axes);
  if (mat4.exactEquals(upright, IDENTITY)) return shapes;
  const byAxes = stood.get(shapes) ?? new Map<ReadonlyMat4, readonly Shape[]>();
  const result =
    byAxes.get(upright) ??
    shapes.map((shape) => ({
      ...shape,
      positions: inScene(shape.positions, upright),
      normals: inScene(shape.normals, upright),
      // A mirror turns triangles inside out, and reversing their corners turns them back.
      indices: axes.handedness === "left" ? reversedCorners(shape.indices) : shape.indices,
    }));
  stood.set(shapes, byAxes.set(upright, result));
  return result;
}

function inScene(vectors: Float32Array, m: ReadonlyMat4): Float32Array {
  return vectors.map((_, i) => {
    const [at, column] = [i - (i % 3), 4 * (i % 3)];
    return (
      m[column] * vectors[at] + m[column + 1] * vectors[at + 1] + m[column + 2] * vectors[at + 2]
    );
  });
}

function reversedCorners(indices: Uint32Array): Uint32Array {
  return indices.map((_, i) => indices[i + 2 - 2 * (i % 3)]);
}
