import { query } from "bitecs";
import type { World } from "../../../../components/world.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { type CameraPose, poseCamera } from "../optics.ts";
import { cameraGlyph } from "../shapes/lookup.ts";
import { type Batch, poseAll } from "./batch.ts";
import { createEyeRays, createFrustumEdges, createFrustumFill } from "./frustum.ts";
import { createAxes } from "./lines.ts";
import type { Stage } from "./stage.ts";
import { Surfaces } from "./surfaces.ts";

/** Where the matrices of a `CameraPose` lie within a camera's block. */
const GLYPH = 0;
const FRUSTUM = 16;
const PYRAMID = 32;
const BLOCK = 48;

const WHITE = [1, 1, 1];
/** The glyph is nearly black, and has to show against a dark background. */
export const GLYPH_TINT = [1.6, 1.6, 1.6];
const RAY_OPACITY = 0.45;

/** The Camera nodes of a world, as things in the scene. */
export class Cameras {
  readonly glyphs: Surfaces;
  readonly axes: Batch;
  readonly edges: Batch;
  readonly rays: Batch;
  readonly fills: Batch;
  /** An arena of their own, since the world's holds no inverses. */
  values = new Float64Array(0);
  readonly #figures: readonly Batch[];
  readonly #placed = new Map<number, { address: number; pose: CameraPose }>();

  constructor(stage: Stage) {
    this.glyphs = new Surfaces(stage);
    this.axes = createAxes(stage);
    this.edges = createFrustumEdges(stage);
    this.rays = createEyeRays(stage);
    this.fills = createFrustumFill(stage);
    this.#figures = [this.axes, this.edges, this.rays, this.fills];
  }

  /** Where in `values` the matrix of a camera's glyph lies. */
  glyphAddress(camera: number): number {
    return (this.#placed.get(camera)?.address ?? 0) + GLYPH;
  }

  gather(world: World): void {
    const cameras = query(world, [world.Camera]);
    this.values = new Float64Array(BLOCK * cameras.length);
    this.#placed.clear();
    this.glyphs.clear();
    for (const batch of this.#figures) batch.instances.clear();
    for (const camera of cameras) this.#add(world, camera, BLOCK * this.#placed.size);
  }

  /** Tells whether anything looks different. */
  pose(world: World): boolean {
    for (const [camera, { pose }] of this.#placed) poseCamera(pose, world, camera);
    const glyphsChanged = this.glyphs.pose(this.values);
    return poseAll(this.#figures, this.values) || glyphsChanged;
  }

  #add(world: World, camera: number, address: number): void {
    const matrixAt = (at: number) => this.values.subarray(address + at, address + at + 16);
    const pose = {
      worldFromView: matrixAt(GLYPH),
      worldFromClip: matrixAt(FRUSTUM),
      worldFromPyramid: matrixAt(PYRAMID),
    };
    this.#placed.set(camera, { address, pose });

    const settings = settingsOf(world, camera, "camera");
    if (settings.showCamera) this.glyphs.add(cameraGlyph(), address + GLYPH, GLYPH_TINT, 1, true);
    if (settings.showAxes) this.axes.instances.add(address + GLYPH, WHITE, 1);
    if (!settings.showFrustum) return;
    const { outlineColor, fillColor } = settings;
    this.edges.instances.add(address + FRUSTUM, outlineColor, 1);
    this.rays.instances.add(address + PYRAMID, outlineColor, RAY_OPACITY);
    if (settings.fillFrustum) this.fills.instances.add(address + FRUSTUM, fillColor, fillColor[3]);
  }
}
