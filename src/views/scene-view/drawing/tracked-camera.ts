import type { Layers } from "../../../../components/view.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { product } from "../../../../systems/tracking/motion.ts";
import { channels, type Theme } from "../../../base/themes/theme.ts";
import { GLYPH_TINT } from "../appearances/camera.ts";
import { cameraGlyph } from "../shapes/lookup.ts";
import { BLOCK, monitorParts, PANEL } from "../tracking/props.ts";
import type { TrackedSpace } from "../tracking/space.ts";
import type { Batch } from "./batch.ts";
import { createFrustumEdges, createFrustumFill, createFrustumWalls } from "./frustum.ts";
import type { GpuContext } from "./gpu-context.ts";
import { Sketch } from "./sketch.ts";

/** From near to far. */
const BAND_COLORS = "#3fd45a #f5e63c #ff9626 #f5382f #2fdfe6 #3466ff #f542d7 #8f4dff"
  .split(" ")
  .map(channels);
const BAND_OPACITY = 0.4;
const CASING = [0.62, 0.64, 0.69];

/** The tracked camera's depth bands and, once its projection has begun, all the rest of it. */
export class TrackedCamera {
  readonly #edges: Batch;
  readonly #fill: Batch;
  readonly #bands: Batch;
  readonly #sketch: Sketch;

  constructor(gpu: GpuContext) {
    this.#edges = createFrustumEdges(gpu);
    this.#fill = createFrustumFill(gpu);
    this.#bands = createFrustumWalls(gpu);
    this.#sketch = new Sketch(gpu, [this.#edges, this.#fill, this.#bands], true);
  }

  get opaque(): Batch[] {
    return [...this.#sketch.opaque.batches, this.#edges];
  }

  get translucent(): Batch[] {
    const fills = [this.#fill, this.#bands].filter(({ instances }) => !instances.isEmpty);
    return [...this.#sketch.translucent.batches, ...fills];
  }

  show(space: TrackedSpace | null, layers: Layers, theme: Theme, hasBands: boolean): void {
    this.#sketch.redo(() => {
      if (!space) return;
      if (hasBands) this.#addBands(space);
      if (!space.isProjected) return;
      if (layers.frustums) this.#addFrustum(space, hasBands);
      if (layers.cameras && space.settings.showCamera) {
        this.#sketch.addShape(cameraGlyph(), space.frameFromGlyph, GLYPH_TINT, space.opacity.glyph);
      }
      this.#addMonitors(space, theme);
    });
  }

  /** Shown even if the camera hides it otherwise, since it becomes the cube that all is about. */
  #addFrustum({ frameFromVolume, settings, opacity }: TrackedSpace, hasBands: boolean): void {
    const { outlineColor, fillColor, fillFrustum } = settings;
    this.#sketch.addFigure(this.#edges, frameFromVolume, outlineColor);
    if (!fillFrustum || hasBands) return;
    // It clears, so as not to tint the finished picture.
    const alpha = fillColor[3] * (1 - opacity.monitors);
    this.#sketch.addFigure(this.#fill, frameFromVolume, fillColor, alpha);
  }

  #addBands({ frameFromVolume }: TrackedSpace): void {
    const half = 1 / BAND_COLORS.length;
    BAND_COLORS.forEach((color, i) => {
      const slab = IDENTITY.with(10, half).with(14, (2 * i + 1) * half - 1);
      this.#sketch.addFigure(this.#bands, product(frameFromVolume, slab), color, BAND_OPACITY);
    });
  }

  #addMonitors({ monitors, opacity }: TrackedSpace, { colors }: Theme): void {
    for (const { panel, casing } of monitors.map(monitorParts)) {
      this.#sketch.addShape(PANEL, panel, channels(colors.screenBackground), opacity.monitors);
      for (const block of casing) this.#sketch.addShape(BLOCK, block, CASING, opacity.monitors);
    }
  }
}
