import { query } from "bitecs";
import type { World } from "../../../components/world.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import type { History } from "./history.ts";

/** The content of a scene at one moment, to tell later whether it has changed. */
export class SavedState {
  readonly #version: object;
  /** Play and pause are saved but are no steps of history, so they are compared by value. */
  readonly #autoplay = new Map<number, boolean>();

  constructor(
    readonly world: World,
    readonly history: History,
  ) {
    this.#version = history.version;
    for (const node of query(world, [world.Cycle])) {
      this.#autoplay.set(world.Node.id[node], settingsOf(world, node, "cycle").autoplay);
    }
  }

  get isCurrent(): boolean {
    const { world } = this;
    if (this.history.version !== this.#version) return false;
    for (const [id, autoplay] of this.#autoplay) {
      const node = world.nodeById.get(id);
      if (node === undefined || settingsOf(world, node, "cycle").autoplay !== autoplay) {
        return false;
      }
    }
    return true;
  }
}
