import { type Message, msg } from "../../../../components/message.ts";
import { messageOf, UserError } from "../../../base/errors.ts";
import { ImageSource, type TextureSource } from "./pixi.ts";

interface Entry {
  /** Null until it is decoded, and for good if it cannot be. */
  texture: TextureSource | null;
  isInUse: boolean;
}

async function decode(source: string): Promise<HTMLImageElement> {
  (await import("../../../core/files/picture-size.ts")).checkEmbeddedImage(source);
  const image = Object.assign(new Image(), { src: source });
  await image.decode().catch(() => {
    throw new UserError(msg("A picture in this scene is damaged, so it is not shown."));
  });
  return image;
}

/** Textures for pasted pictures, kept for as long as they are on screen. */
export class Images {
  /** Counts the pictures that have become ready, so that the view knows to paint again. */
  revision = 0;
  /** Settles when all that have been asked for are ready or have failed. */
  loaded: Promise<unknown> = Promise.resolve();
  readonly #entries = new Map<string, Entry>();

  constructor(readonly warn: (text: Message) => void) {}

  textureOf(source: string): TextureSource | null {
    const entry = this.#entries.get(source) ?? this.#load(source);
    entry.isInUse = true;
    return entry.texture;
  }

  /** Frees the textures that were not asked for since the last sweep. */
  sweep(): void {
    for (const [source, entry] of this.#entries) {
      if (!entry.isInUse) {
        entry.texture?.destroy();
        this.#entries.delete(source);
      }
      entry.isInUse = false;
    }
  }

  #load(source: string): Entry {
    const entry: Entry = { texture: null, isInUse: true };
    this.#entries.set(source, entry);
    const decoding = decode(source).then(
      (image) => {
        if (this.#entries.get(source) !== entry) return;
        entry.texture = new ImageSource({ resource: image, autoGenerateMipmaps: true });
        this.revision++;
      },
      (error) => this.warn(messageOf(error)),
    );
    this.loaded = this.loaded.then(() => decoding);
    return entry;
  }
}
