import { isSameMessage, type Message } from "../../../../components/message.ts";
import type { LivePicture } from "../../../ui/pictures.ts";
import { CanvasSource, type TextureSource } from "./pixi.ts";

interface Entry {
  readonly picture: LivePicture;
  texture: CanvasSource | null;
  width: number;
  height: number;
  /** The problem that the workspace was painted with. */
  problem: Message | null;
  isInUse: boolean;
}

/** Textures for Screens and turning previews, kept up to date for as long as they are in view. */
export class LivePictures {
  readonly #entries = new Map<number | string, Entry>();

  /** Whether showing `key` would keep the pictures shown since the last sweep to at most `most`. */
  hasRoomFor(key: string, most: number): boolean {
    if (this.#entries.get(key)?.isInUse) return true;
    return [...this.#entries.values()].filter(({ isInUse }) => isInUse).length < most;
  }

  /** The picture at a size in device pixels, or a sentence that says why there is none. */
  show(
    key: number | string,
    create: () => LivePicture,
    width: number,
    height: number,
  ): TextureSource | Message {
    const entry = this.#entries.get(key) ?? this.#add(key, create());
    Object.assign(entry, { width, height, isInUse: true });
    update(entry);
    entry.problem = entry.picture.problem;
    if (entry.problem !== null) return entry.problem;
    entry.texture ??= new CanvasSource({ resource: entry.picture.canvas });
    return entry.texture;
  }

  /** Redraws the pictures that have changed since they were shown, and tells if there were any. */
  refresh(): boolean {
    let changed = false;
    for (const entry of this.#entries.values()) changed = update(entry) || changed;
    return changed;
  }

  /** Whether `refresh` found that a picture has come or gone. */
  get needRepaint(): boolean {
    for (const { picture, problem } of this.#entries.values()) {
      if (!isSameMessage(picture.problem, problem)) return true;
    }
    return false;
  }

  /** Drops the pictures that were not shown since the last sweep. */
  sweep(): void {
    for (const [key, entry] of this.#entries) {
      if (!entry.isInUse) {
        entry.texture?.destroy();
        this.#entries.delete(key);
      }
      entry.isInUse = false;
    }
  }

  #add(key: number | string, picture: LivePicture): Entry {
    const entry = { picture, texture: null, width: 0, height: 0, problem: null, isInUse: true };
    this.#entries.set(key, entry);
    return entry;
  }
}

function update({ picture, texture, width, height }: Entry): boolean {
  const changed = picture.update(width, height);
  if (changed) texture?.update();
  return changed;
}
