import type { World } from "../../../../components/world.ts";
import { levelsRevision } from "../copies/levels.ts";

/** Which kinds of change a world has had between the last two calls of `read`. */
export class WorldChanges {
  edited = false;
  /** Also true after an edit, as is `selected`. */
  moved = false;
  selected = false;
  #world: World | null = null;
  #scene = 0;
  #poses = 0;
  #selection = 0;

  read(world: World): this {
    const { poses, selection } = world.revisions;
    const scene = world.revisions.scene + world.revisions.copies + levelsRevision();
    this.edited = world !== this.#world || scene !== this.#scene;
    this.moved = this.edited || poses !== this.#poses;
    this.selected = this.edited || selection !== this.#selection;
    this.#world = world;
    this.#scene = scene;
    this.#poses = poses;
    this.#selection = selection;
    return this;
  }

  /** The next `read` reports every kind of change, as for a world not seen before. */
  forget(): void {
    this.#world = null;
  }
}
