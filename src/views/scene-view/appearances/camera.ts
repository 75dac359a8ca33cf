import { mat4 } from "gl-matrix";
import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import { isSelected } from "../../../../systems/graph/selection.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { type Batch, poseAll } from "../drawing/batch.ts";
import { createEyeRays, createFrustumEdges, createFrustumFill } from "../drawing/frustum.ts";
import type { GpuContext } from "../drawing/gpu-context.ts";
import { createAxes } from "../drawing/lines.ts";
import { MARKS } from "../drawing/outline.ts";
import { Surfaces } from "../drawing/surfaces.ts";
import { type CameraPose, poseCamera, readView } from "../optics.ts";
import { cameraGlyph } from "../shapes/lookup.ts";
import type { AppearanceView, Drawer, Pass } from "./appearance.ts";

/** Where the matrices of a `CameraPose` lie within a camera's block. */
const GLYPH = 0;
const FRUSTUM = 16;
const PYRAMID = 32;
const AXES = 48;
const BLOCK = 64;

const WHITE = [1, 1, 1];
/** The glyph is nearly black, and has to show against a dark background. */
export const GLYPH_TINT = [1.6, 1.6, 1.6];
const RAY_OPACITY = 0.45;

export const CAMERA_VIEW: AppearanceView = {
  bodiesOf(world, node, layers) {
    if (!layers.cameras || !settingsOf(world, node, "camera").showCamera) return [];
    const view = readView([], world, node);
    const inverse = !Number.isNaN(view[0]) && mat4.invert([], view);
    return inverse ? [{ node, parts: [cameraGlyph()], worldFromLocal: Array.from(inverse) }] : [];
  },
  createDrawer: (gpu, purpose) => (purpose === "view" ? new CameraDrawer(gpu) : null),
};

class CameraDrawer implements Drawer {
  readonly #glyphs: Surfaces;
  readonly #silhouettes: Surfaces;
  readonly #axes: Batch;
  readonly #edges: Batch;
  readonly #rays: Batch;
  readonly #fills: Batch;
  readonly #figures: readonly Batch[];
  /** An arena of their own, since the world's holds no inverses. */
  #values = new Float64Array(0);
  readonly #placed = new Map<number, { address: number; pose: CameraPose }>();

  constructor(gpu: GpuContext) {
    this.#glyphs = new Surfaces(gpu);
    this.#silhouettes = new Surfaces(gpu);
    this.#axes = createAxes(gpu);
    this.#edges = createFrustumEdges(gpu);
    this.#rays = createEyeRays(gpu);
    this.#fills = createFrustumFill(gpu);
    this.#figures = [this.#axes, this.#edges, this.#rays, this.#fills];
  }

  gather(world: World, cameras: readonly number[]): void {
    this.#values = new Float64Array(BLOCK * cameras.length);
    this.#placed.clear();
    this.#glyphs.clear();
    for (const batch of this.#figures) batch.instances.clear();
    for (const camera of cameras) this.#add(world, camera, BLOCK * this.#placed.size);
  }

  /** A camera is outlined only while it is selected itself. */
  outline(world: World, cameras: readonly number[]): void {
    this.#silhouettes.clear();
    for (const camera of cameras) {
      const placed = this.#placed.get(camera);
      if (placed && isSelected(world, camera) && settingsOf(world, camera, "camera").showCamera) {
        this.#silhouettes.add(cameraGlyph(), placed.address + GLYPH, MARKS.selected, 1, true);
      }
    }
  }

  pose(world: World): boolean {
    for (const [camera, { pose }] of this.#placed) poseCamera(pose, world, camera);
    const glyphsChanged = this.#glyphs.pose(this.#values);
    const silhouettesChanged = this.#silhouettes.pose(this.#values);
    return poseAll(this.#figures, this.#values) || glyphsChanged || silhouettesChanged;
  }

  batches(pass: Pass, { cameras, axes, frustums }: Layers): readonly Batch[] {
    switch (pass) {
      case "opaque":
        return [
          ...(cameras ? this.#glyphs.batches : []),
          ...(cameras && axes ? [this.#axes] : []),
          ...(frustums ? [this.#edges] : []),
        ];
      case "guides":
        return frustums ? [this.#rays] : [];
      case "translucent":
        return frustums && !this.#fills.instances.isEmpty ? [this.#fills] : [];
      case "silhouettes":
        return cameras ? this.#silhouettes.batches : [];
    }
  }

  #add(world: World, camera: number, address: number): void {
    const matrixAt = (at: number) => this.#values.subarray(address + at, address + at + 16);
    const pose = {
      worldFromView: matrixAt(AXES),
      worldFromEye: matrixAt(GLYPH),
      worldFromClip: matrixAt(FRUSTUM),
      worldFromPyramid: matrixAt(PYRAMID),
    };
    this.#placed.set(camera, { address, pose });

    const settings = settingsOf(world, camera, "camera");
    if (settings.showCamera) this.#glyphs.add(cameraGlyph(), address + GLYPH, GLYPH_TINT, 1, true);
    if (settings.showAxes) this.#axes.instances.add(address + AXES, WHITE, 1);
    if (!settings.showFrustum) return;
    const { outlineColor, fillColor } = settings;
    this.#edges.instances.add(address + FRUSTUM, outlineColor, 1);
    this.#rays.instances.add(address + PYRAMID, outlineColor, RAY_OPACITY);
    if (settings.fillFrustum) this.#fills.instances.add(address + FRUSTUM, fillColor, fillColor[3]);
  }
}
