import { arrow, arrowX, arrowY, arrowZ, axes } from "./arrows.ts";
import { camera } from "./camera.ts";
import { cube, paintCube } from "./cube.ts";
import { type Mesh, toShape } from "./kit/mesh.ts";
import { plane, sphere } from "./primitives.ts";
import type { Shape } from "./shape.ts";

const MODELS = new Map<string, { build: () => Mesh; paint?: Shape["paint"] }>([
  ["Cube", { build: cube, paint: paintCube }],
  ["Sphere", { build: sphere }],
  ["Plane", { build: plane }],
  ["Arrow X", { build: arrowX }],
  ["Arrow Y", { build: arrowY }],
  ["Arrow Z", { build: arrowZ }],
  ["Arrow", { build: arrow }],
  ["Axes", { build: axes }],
]);

/** Builds the named model afresh, or gives `undefined` if no built-in model has that name. */
export function builtInShape(name: string): Shape | undefined {
  const model = MODELS.get(name);
  return model && toShape(model.build(), model.paint);
}

/** The glyph that stands for a camera in the scene. It looks along -Z. */
export function cameraShape(): Shape {
  return toShape(camera());
}
