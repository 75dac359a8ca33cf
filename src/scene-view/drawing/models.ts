import { query } from "bitecs";
import type { World } from "../../../components/world.ts";
import { inputAddress } from "../../../systems/evaluation/addresses.ts";
import { tintColor } from "../../../systems/math/tint.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { builtInShape } from "../shapes/built-in.ts";
import type { Batch } from "./batch.ts";
import { createLocalAxes } from "./local-axes.ts";
import type { Stage } from "./stage.ts";
import { createSurface, type Surface } from "./surface.ts";

const STAND_IN = "Cube";

/** The models of a world, sorted into batches that all views share. */
export class Models {
  readonly axes: Batch;
  readonly opaque: Batch[] = [];
  readonly translucent: Batch[] = [];
  readonly #stage: Stage;
  readonly #batches: Batch[];
  readonly #surfaces = new Map<string, Surface>();
  #world: World | null = null;
  #scene = 0;
  #poses = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.axes = createLocalAxes(stage);
    this.#batches = [this.axes];
  }

  /** Catches up with an evaluated world, and tells whether there was anything to catch up with. */
  follow(world: World): boolean {
    const { scene, poses } = world.revisions;
    const edited = world !== this.#world || scene !== this.#scene;
    if (!edited && poses === this.#poses) return false;
    if (edited) this.#sort(world);
    for (const batch of this.#batches) batch.pose(world.arena.values);
    this.#world = world;
    this.#scene = scene;
    this.#poses = poses;
    return true;
  }

  #sort(world: World): void {
    for (const batch of this.#batches) batch.instances.clear();
    for (const model of query(world, [world.Model])) {
      const settings = settingsOf(world, model, "model");
      if (!settings.visible) continue;
      const address = inputAddress(world, model, 0);
      const tint = tintColor(settings.tint, settings.tintStrength);
      const opacity = settings.opaque ? 1 : settings.opacity;
      const { opaque, translucent } = this.#surface(settings.model);
      (opacity < 1 ? translucent : opaque).instances.add(address, tint, opacity);
      if (settings.showAxes) this.axes.instances.add(address, tint, 1);
    }
  }

  #surface(name: string): Surface {
    const known = this.#surfaces.get(name);
    if (known) return known;
    const shape = builtInShape(name);
    if (!shape) return this.#surface(STAND_IN);
    const surface = createSurface(this.#stage, shape);
    this.#surfaces.set(name, surface);
    this.opaque.push(surface.opaque);
    this.translucent.push(surface.translucent);
    this.#batches.push(surface.opaque, surface.translucent);
    return surface;
  }
}
