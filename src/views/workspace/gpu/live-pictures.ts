import { isSameMessage, type Message } from "../../../../components/message.ts";
import type { LivePicture } from "../../../ui/pictures.ts";
import { TextureSource } from "./pixi.ts";
import type { Surface } from "./surface.ts";

interface Entry {
  readonly create: () => LivePicture;
  picture: LivePicture;
  readonly texture: TextureSource;
  width: number;
  height: number;
  /** The problem that the workspace was painted with. */
  problem: Message | null;
  isInUse: boolean;
}

/** Textures for Screens and turning previews, kept up to date for as long as they are in view. */
export class LivePictures {
  readonly #entries = new Map<number | string, Entry>();

  constructor(readonly surface: Surface) {}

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
    const entry = this.#entries.get(key) ?? this.#add(key, create);
    Object.assign(entry, { width, height, isInUse: true });
    this.#update(entry);
    entry.problem = entry.picture.problem;
    return entry.problem ?? entry.texture;
  }

  /** Redraws the pictures that have changed since they were shown, and tells if there were any. */
  refresh(): boolean {
    let changed = false;
    for (const entry of this.#entries.values()) changed = this.#update(entry) || changed;
    return changed;
  }

  /** Whether `refresh` found that a picture has come or gone. */
  get needRepaint(): boolean {
    for (const { picture, problem } of this.#entries.values()) {
      if (!isSameMessage(picture.problem, problem)) return true;
    }
    return false;
  }

  /** Has every picture drawn again, as after the textures were lost. */
  restart(): void {
    for (const entry of this.#entries.values()) entry.picture = entry.create();
  }

  /** Drops the pictures that were not shown since the last sweep. */
  sweep(): void {
    for (const [key, entry] of this.#entries) {
      if (!entry.isInUse) {
        entry.texture.destroy();
        this.#entries.delete(key);
      }
      entry.isInUse = false;
    }
  }

  #add(key: number | string, create: () => LivePicture): Entry {
    const texture = new TextureSource({ format: "rgba8unorm" });
    const entry = {
      create,
      picture: create(),
      texture,
      width: 0,
      height: 0,
      problem: null,
      isInUse: true,
    };
    this.#entries.set(key, entry);
    return entry;
  }

  #update({ picture, texture, width, height }: Entry): boolean {
    const drawn = picture.update(width, height);
    if (drawn) this.surface.copy(drawn, texture);
    return drawn !== null;
  }
}
