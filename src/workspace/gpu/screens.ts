import type { Pictures, ScreenPicture } from "../../look/pictures.ts";
import { CanvasSource, type TextureSource } from "./pixi.ts";

interface Entry {
  readonly picture: ScreenPicture;
  texture: CanvasSource | null;
  width: number;
  height: number;
  /** The problem that the workspace was painted with. */
  problem: string | null;
  isInUse: boolean;
}

/** Textures for the pictures of Screens, kept up to date for as long as they are in view. */
export class Screens {
  readonly #pictures: Pictures;
  readonly #entries = new Map<number, Entry>();

  constructor(pictures: Pictures) {
    this.#pictures = pictures;
  }

  /** The picture at a size in device pixels, or a sentence that says why there is none. */
  show(node: number, width: number, height: number): TextureSource | string {
    const entry = this.#entries.get(node) ?? this.#add(node);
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

  /** Whether `refresh` found that a Screen has gained or lost its picture. */
  get needRepaint(): boolean {
    for (const { picture, problem } of this.#entries.values()) {
      if (picture.problem !== problem) return true;
    }
    return false;
  }

  /** Drops the pictures that were not shown since the last sweep. */
  sweep(): void {
    for (const [node, entry] of this.#entries) {
      if (!entry.isInUse) {
        entry.texture?.destroy();
        this.#entries.delete(node);
      }
      entry.isInUse = false;
    }
  }

  #add(node: number): Entry {
    const picture = this.#pictures.screen(node);
    const entry = { picture, texture: null, width: 0, height: 0, problem: null, isInUse: true };
    this.#entries.set(node, entry);
    return entry;
  }
}

function update({ picture, texture, width, height }: Entry): boolean {
  const changed = picture.update(width, height);
  if (changed) texture?.update();
  return changed;
}
