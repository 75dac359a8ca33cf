import type { TrackingResult } from "../../../../components/tracking.ts";
import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "../../../base/preferences.ts";
import type { Theme } from "../../../base/themes/theme.ts";
import type { View } from "../view.ts";
import type { Batch } from "./batch.ts";
import { Cameras } from "./cameras.ts";
import { Compositor } from "./compositor.ts";
import { Grids } from "./grid.ts";
import { Highlights } from "./highlights.ts";
import { createAxes } from "./lines.ts";
import { forVisibleModels, Models } from "./models.ts";
import { News } from "./news.ts";
import { Outline } from "./outline.ts";
import { Stage } from "./stage.ts";
import { TrackedCamera } from "./tracked-camera.ts";
import { TrackedModels } from "./tracked-models.ts";
import { TrackingGuides } from "./tracking-guides.ts";

const NO_CAMERAS = { cameras: false, frustums: false };

/** Draws a Scene View on one canvas. It lasts no longer than that canvas's WebGL context. */
export class Renderer {
  readonly #stage: Stage;
  readonly #compositor: Compositor;
  readonly #outline: Outline;
  readonly #grids: Grids;
  readonly #models: Models;
  readonly #modelAxes: Batch;
  readonly #cameras: Cameras;
  readonly #highlights: Highlights;
  readonly #tracked: TrackedModels;
  readonly #trackedCamera: TrackedCamera;
  readonly #guides: TrackingGuides;
  readonly #news = new News();
  #tracking: TrackingResult | null = null;
  #theme: Theme | null = null;
  #preferences = DEFAULT_PREFERENCES;

  constructor(canvas: HTMLCanvasElement) {
    const stage = new Stage(canvas);
    this.#stage = stage;
    this.#compositor = new Compositor(stage);
    this.#outline = new Outline(stage, this.#compositor.device);
    this.#grids = new Grids(stage);
    this.#models = new Models(stage);
    this.#modelAxes = createAxes(stage);
    this.#cameras = new Cameras(stage);
    this.#highlights = new Highlights(stage, this.#cameras);
    this.#tracked = new TrackedModels(stage);
    this.#trackedCamera = new TrackedCamera(stage);
    this.#guides = new TrackingGuides(stage);
  }

  /** The values of `preferences.msaa` that this device has. Any other draws like a neighbour. */
  get supportedSamples(): readonly Preferences["msaa"][] {
    return this.#compositor.device.msaa;
  }

  /** Once a frame, before any `draw`. Tells whether the pictures drawn so far are out of date. */
  follow(world: World, theme: Theme, preferences: Preferences): boolean {
    if (this.#stage.gl.isContextLost()) return false;
    const restyled = this.#followLook(theme, preferences);
    const { edited, moved, selected } = this.#news.read(world);
    const [tracking, before] = [world.tracking.result, this.#tracking];
    this.#tracking = tracking;
    const regrouped = edited || tracking?.below !== before?.below;
    if (regrouped) this.#gather(world);
    if (selected) this.#highlights.gather(world);

    let changed = restyled || regrouped || tracking !== before;
    if (changed) this.#guides.show(world, theme, preferences.trackingTrail);
    if (changed || moved) changed = this.#tracked.pose(world) || changed;
    if (moved || regrouped) {
      changed = this.#models.pose(world.arena.values) || changed;
      changed = this.#modelAxes.pose(world.arena.values) || changed;
      changed = this.#cameras.pose(world) || changed;
    }
    if (moved || regrouped || selected) changed = this.#highlights.pose(world) || changed;
    return changed;
  }

  draw(view: View): void {
    const theme = this.#theme;
    if (!theme || this.#stage.gl.isContextLost()) return;
    const { space } = view;
    const hasBands = space !== null && this.#preferences.depthBands;
    this.#trackedCamera.show(space, view.layers, theme, hasBands);
    // A projection would tear cameras apart, so only the tracked one is left, drawn in its own way.
    const layers = space?.isProjected ? { ...view.layers, ...NO_CAMERAS } : view.layers;
    const contents = {
      opaque: this.#opaque(layers),
      guides: () => {
        this.#grids.draw(view);
        if (layers.frustums) this.#cameras.rays.draw();
        if (!space?.isProjected) this.#guides.drawLines();
      },
      translucent: this.#translucent(view, layers, hasBands),
    };
    this.#compositor.draw(view, contents, this.#preferences);
    this.#outline.draw(view, this.#silhouettes(layers), this.#preferences, theme);
  }

  dispose(): void {
    this.#stage.dispose();
  }

  #followLook(theme: Theme, preferences: Preferences): boolean {
    if (theme === this.#theme && preferences === this.#preferences) return false;
    this.#theme = theme;
    this.#preferences = preferences;
    this.#stage.uniforms.setLook(theme, preferences);
    this.#grids.setLook(theme, preferences);
    return true;
  }

  #gather(world: World): void {
    const tracked = this.#tracked.gather(world);
    this.#models.gather(world, tracked);
    this.#cameras.gather(world);
    const axes = this.#modelAxes.instances;
    axes.clear();
    forVisibleModels(
      world,
      ({ showAxes, tint }, address) => {
        if (showAxes) axes.add(address, tint, 1);
      },
      tracked,
    );
  }

  #opaque({ objects, axes, cameras, frustums }: Layers): Batch[] {
    const { copies } = this.#tracked;
    const batches = [...this.#guides.sketch.opaque.batches, ...this.#trackedCamera.opaque];
    if (objects) batches.push(...this.#models.opaque.batches, ...copies.opaque.batches);
    if (axes) batches.push(this.#modelAxes, this.#tracked.axes);
    if (cameras) batches.push(...this.#cameras.glyphs.batches);
    if (cameras && axes) batches.push(this.#cameras.axes);
    if (frustums) batches.push(this.#cameras.edges);
    return batches;
  }

  #translucent({ space }: View, { objects, frustums }: Layers, hasBands: boolean): Batch[] {
    const { fills } = this.#cameras;
    const { copies, finalPoses } = this.#tracked;
    const batches = this.#trackedCamera.translucent;
    if (objects) batches.push(...this.#models.translucent.batches, ...copies.translucent.batches);
    if (objects && !space?.isProjected) {
      batches.push(...finalPoses.batches, ...this.#guides.sketch.translucent.batches);
    }
    if (frustums && !hasBands && !fills.instances.isEmpty) batches.push(fills);
    return batches;
  }

  #silhouettes({ objects, cameras }: Layers): Batch[] {
    const { models, glyphs } = this.#highlights;
    const copies = this.#preferences.highlightTracked ? this.#tracked.silhouettes.batches : [];
    return [...(objects ? [...models.batches, ...copies] : []), ...(cameras ? glyphs.batches : [])];
  }
}
