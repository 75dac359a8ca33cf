import type { TrackingResult } from "../../../../components/tracking.ts";
import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "../../../base/preferences.ts";
import type { Theme } from "../../../base/themes/theme.ts";
import { typesetRevision } from "../../../ui/typeset/index.ts";
import { Drawables } from "../appearances/all.ts";
import type { Marks } from "../figures/marks.ts";
import { Labels } from "../labels/labels.ts";
import type { View } from "../view.ts";
import { type Batch, drawAll } from "./batch.ts";
import { Compositor } from "./compositor.ts";
import { GpuContext } from "./gpu-context.ts";
import { Grids } from "./grid.ts";
import { Outline } from "./outline.ts";
import { TrackedCamera } from "./tracked-camera.ts";
import { TrackedModels } from "./tracked-models.ts";
import { TrackingGuides } from "./tracking-guides.ts";
import { WorldChanges } from "./world-changes.ts";

const NO_CAMERAS = { cameras: false, frustums: false };

/** Draws a Scene View on one canvas. It lasts no longer than that canvas's WebGL context. */
export class Renderer {
  readonly #gpu: GpuContext;
  readonly #compositor: Compositor;
  readonly #outline: Outline;
  readonly #grids: Grids;
  readonly #drawables: Drawables;
  readonly #tracked: TrackedModels;
  readonly #trackedCamera: TrackedCamera;
  readonly #guides: TrackingGuides;
  readonly #labels: Labels;
  readonly #changes = new WorldChanges();
  #tracking: TrackingResult | null = null;
  #theme: Theme | null = null;
  #typesetting = typesetRevision();
  #preferences = DEFAULT_PREFERENCES;

  constructor(canvas: HTMLCanvasElement) {
    const gpu = new GpuContext(canvas);
    this.#gpu = gpu;
    this.#compositor = new Compositor(gpu);
    this.#outline = new Outline(gpu, this.#compositor.device);
    this.#grids = new Grids(gpu);
    this.#drawables = new Drawables(gpu, "view");
    this.#tracked = new TrackedModels(gpu);
    this.#trackedCamera = new TrackedCamera(gpu);
    this.#labels = new Labels(gpu);
    this.#guides = new TrackingGuides(gpu);
  }

  /** The values of `preferences.msaa` that this device has. Any other draws like a neighbour. */
  get supportedSamples(): readonly Preferences["msaa"][] {
    return this.#compositor.device.msaa;
  }

  /** Once a frame, before any `draw`. Tells whether the pictures drawn so far are out of date. */
  follow(world: World, theme: Theme, preferences: Preferences): boolean {
    if (this.#gpu.gl.isContextLost()) return false;
    const restyled = this.#followStyle(theme, preferences);
    const { edited, moved, selected } = this.#changes.read(world);
    const [tracking, before] = [world.tracking.result, this.#tracking];
    this.#tracking = tracking;
    const regrouped = edited || tracking?.below !== before?.below;
    if (regrouped) this.#drawables.gather(world, this.#tracked.gather(world));
    if (regrouped || selected) this.#drawables.outlineSelection(world);

    const isNewlyTypeset = this.#typesetting !== typesetRevision();
    this.#typesetting = typesetRevision();
    let changed = restyled || isNewlyTypeset || regrouped || tracking !== before;
    if (changed) this.#guides.show(world, theme, preferences.trackingTrail);
    if (changed || moved) changed = this.#tracked.pose(world) || changed;
    if (moved || regrouped || selected || tracking !== before)
      changed = this.#drawables.pose(world) || changed;
    return changed;
  }

  draw(view: View): void {
    const theme = this.#theme;
    if (!theme || this.#gpu.gl.isContextLost()) return;
    const { space } = view;
    const hasBands = space !== null && this.#preferences.depthBands;
    this.#trackedCamera.show(space, view.layers, theme, hasBands);
    // A projection would tear cameras apart, so only the tracked one is left, drawn in its own way.
    const layers = space?.isProjected ? { ...view.layers, ...NO_CAMERAS } : view.layers;
    let marks: Marks | null = null;
    const contents = {
      opaque: this.#opaque(layers),
      guides: () => {
        this.#grids.draw(view);
        drawAll(this.#drawables.batches("guides", layers));
        if (layers.objects) drawAll(this.#tracked.copies.normals.batches);
        marks = this.#drawables.drawMarks(view);
        if (!space?.isProjected) this.#guides.drawLines();
      },
      translucent: this.#translucent(view, layers, hasBands),
    };
    this.#compositor.draw(view, contents, this.#preferences);
    this.#outline.draw(view, this.#silhouettes(layers), this.#preferences, theme);
    this.#labels.draw(view, marks, theme, this.#preferences.uiScale);
  }

  dispose(): void {
    this.#gpu.dispose();
  }

  #followStyle(theme: Theme, preferences: Preferences): boolean {
    if (theme === this.#theme && preferences === this.#preferences) return false;
    this.#theme = theme;
    this.#preferences = preferences;
    this.#gpu.uniforms.setStyle(theme, preferences);
    this.#grids.setStyle(theme, preferences);
    return true;
  }

  #opaque(layers: Layers): Batch[] {
    return [
      ...this.#guides.sketch.opaque.batches,
      ...this.#trackedCamera.opaque,
      ...this.#drawables.batches("opaque", layers),
      ...(layers.objects ? this.#tracked.copies.opaque.batches : []),
      ...(layers.axes ? [this.#tracked.axes] : []),
    ];
  }

  #translucent({ space }: View, layers: Layers, hasBands: boolean): Batch[] {
    const { copies, finalPoses } = this.#tracked;
    const batches = this.#trackedCamera.translucent;
    // Depth bands take the place of the frustums' fills.
    batches.push(
      ...this.#drawables.batches("translucent", hasBands ? { ...layers, frustums: false } : layers),
    );
    if (layers.objects) batches.push(...copies.translucent.batches);
    if (layers.objects && !space?.isProjected) {
      batches.push(...finalPoses.batches, ...this.#guides.sketch.translucent.batches);
    }
    return batches;
  }

  #silhouettes(layers: Layers): Batch[] {
    const hasCopies = layers.objects && this.#preferences.highlightTracked;
    const copies = hasCopies ? this.#tracked.silhouettes.batches : [];
    return [...this.#drawables.batches("silhouettes", layers), ...copies];
  }
}
