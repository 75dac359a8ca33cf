import { arrow, arrowX, arrowY, arrowZ, axes } from "./arrows.ts";
import { bunny } from "./bunny.ts";
import { camera } from "./camera.ts";
import { paintMetalCrate, paintWoodenCrate } from "./crate-textures.ts";
import { metalCrate, woodenCrate } from "./crates.ts";
import { cube, paintCube } from "./cube.ts";
import { flag, house, letterF } from "./cutouts.ts";
import { duck } from "./duck.ts";
import { type Mesh, toShape } from "./kit/mesh.ts";
import { monkey } from "./monkey.ts";
import { plane, sphere } from "./primitives.ts";
import type { Shape } from "./shape.ts";
import { teapot } from "./teapot.ts";

const MODELS = new Map<string, { build: () => Mesh; paint?: Shape["paint"]; doubleSided?: true }>([
  ["Cube", { build: cube, paint: paintCube }],
  ["Sphere", { build: sphere }],
  ["Plane", { build: plane }],
  ["Arrow X", { build: arrowX }],
  ["Arrow Y", { build: arrowY }],
  ["Arrow Z", { build: arrowZ }],
  ["Arrow", { build: arrow }],
  ["Axes", { build: axes }],
  ["Bunny", { build: bunny }],
  ["Duck", { build: duck }],
  ["Teapot", { build: teapot }],
  ["Suzanne", { build: monkey }],
  ["House", { build: house, doubleSided: true }],
  ["Letter F", { build: letterF, doubleSided: true }],
  ["Flag", { build: flag, doubleSided: true }],
  ["Metal Box", { build: metalCrate, paint: paintMetalCrate }],
  ["Wooden Box", { build: woodenCrate, paint: paintWoodenCrate }],
]);

/** Builds the named model afresh, or gives `undefined` if no built-in model has that name. */
export function builtInShape(name: string): Shape | undefined {
  const model = MODELS.get(name);
  return model && { ...toShape(model.build(), model.paint), doubleSided: model.doubleSided };
}

/** The glyph that stands for a camera in the scene. It looks along -Z. */
export function cameraShape(): Shape {
  return toShape(camera());
}
