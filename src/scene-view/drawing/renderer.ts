import type { Layers } from "../../../components/document.ts";
import type { World } from "../../../components/world.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "../../editing/preferences.ts";
import type { Theme } from "../../look/theme.ts";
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
  readonly #news = new News();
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
  }

  /** The values of `preferences.msaa` that this device has. Any other draws like a neighbour. */
  get supportedSamples(): readonly Preferences["msaa"][] {
    return this.#compositor.device.msaa;
  }

  /** Once a frame, before any `draw`. Tells whether the pictures drawn so far are out of date. */
  follow(world: World, theme: Theme, preferences = DEFAULT_PREFERENCES): boolean {
    if (this.#stage.gl.isContextLost()) return false;
    const restyled = this.#followLook(theme, preferences);
    const { edited, moved, selected } = this.#news.read(world);
    if (edited) this.#gather(world);
    if (selected) this.#highlights.gather(world);

    let changed = restyled || edited;
    if (moved) {
      changed = this.#models.pose(world.arena.values) || changed;
      changed = this.#modelAxes.pose(world.arena.values) || changed;
      changed = this.#cameras.pose(world) || changed;
    }
    if (moved || selected) changed = this.#highlights.pose(world) || changed;
    return changed;
  }

  draw(view: View): void {
    if (this.#stage.gl.isContextLost()) return;
    const { layers } = view;
    const contents = {
      opaque: this.#opaque(layers),
      guides: () => {
        this.#grids.draw(view);
        if (layers.frustums) this.#cameras.rays.draw();
      },
      translucent: this.#translucent(layers),
    };
    this.#compositor.draw(view, contents, this.#preferences);
    this.#outline.draw(view, this.#silhouettes(layers), this.#preferences);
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
    this.#models.gather(world);
    this.#cameras.gather(world);
    const axes = this.#modelAxes.instances;
    axes.clear();
    forVisibleModels(world, ({ showAxes, tint }, address) => {
      if (showAxes) axes.add(address, tint, 1);
    });
  }

  #opaque({ objects, axes, cameras, frustums }: Layers): Batch[] {
    const batches: Batch[] = [];
    if (objects) batches.push(...this.#models.opaque.batches);
    if (axes) batches.push(this.#modelAxes);
    if (cameras) batches.push(...this.#cameras.glyphs.batches);
    if (cameras && axes) batches.push(this.#cameras.axes);
    if (frustums) batches.push(this.#cameras.edges);
    return batches;
  }

  #translucent({ objects, frustums }: Layers): Batch[] {
    const { fills } = this.#cameras;
    const batches = objects ? [...this.#models.translucent.batches] : [];
    if (frustums && !fills.instances.isEmpty) batches.push(fills);
    return batches;
  }

  #silhouettes({ objects, cameras }: Layers): Batch[] {
    const { models, glyphs } = this.#highlights;
    return [...(objects ? models.batches : []), ...(cameras ? glyphs.batches : [])];
  }
}
