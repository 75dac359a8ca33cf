import { OPENGL } from "../../../../components/convention.ts";
import type { Axes } from "../upright.ts";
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
import { block, cylinder, plane, sphere } from "./primitives.ts";
import type { Shape } from "./shape.ts";
import { standing } from "./standing.ts";
import { teapot } from "./teapot.ts";

interface BuiltInModel {
  readonly build: (axes: Axes) => Mesh;
  readonly paint?: Shape["paint"];
  readonly doubleSided?: true;
  /** It has the same coordinates in every space, where others are turned to stand upright. */
  readonly followsAxes?: true;
}

const MODELS = new Map<string, BuiltInModel>([
  ["Cube", { build: cube, paint: paintCube }],
  ["Sphere", { build: sphere }],
  ["Block", { build: block }],
  ["Cylinder", { build: cylinder }],
  ["Plane", { build: plane }],
  ["Arrow X", { build: arrowX, followsAxes: true }],
  ["Arrow Y", { build: arrowY, followsAxes: true }],
  ["Arrow Z", { build: arrowZ, followsAxes: true }],
  ["Arrow", { build: () => arrow(), followsAxes: true }],
  ["Axes", { build: axes, followsAxes: true }],
  ["Bunny", { build: bunny }],
  ["Duck", { build: duck }],
  ["Teapot", { build: teapot }],
  ["Suzanne", { build: monkey }],
  ["House", { build: house, doubleSided: true, followsAxes: true }],
  ["Letter F", { build: letterF, doubleSided: true, followsAxes: true }],
  ["Flag", { build: flag, doubleSided: true, followsAxes: true }],
  ["Metal Box", { build: metalCrate, paint: paintMetalCrate }],
  ["Wooden Box", { build: woodenCrate, paint: paintWoodenCrate }],
]);

/** Builds the named model afresh, or gives `undefined` if no built-in model has that name. */
export function builtInShape(name: string, space: Axes = OPENGL): Shape | undefined {
  const model = MODELS.get(name);
  if (!model) return undefined;
  const shape = { ...toShape(model.build(space), model.paint), doubleSided: model.doubleSided };
  return model.followsAxes ? shape : standing([shape], space)[0];
}

/** The glyph that stands for a camera in the scene. It looks along -Z. */
export function cameraShape(): Shape {
  return toShape(camera());
}
