import type { Message } from "../../components/message.ts";
import type { ModelSettings } from "../../components/settings.ts";

/** A picture in the lower left corner of a WebGL canvas. Copy it at once: the next one replaces it. */
export interface DrawnPicture {
  readonly canvas: HTMLCanvasElement;
  readonly width: number;
  readonly height: number;
}

/** What a Screen node or a turning preview shows. */
export interface LivePicture {
  /** Why there is no picture, as a sentence for the user. */
  readonly problem: Message | null;
  /**
   * Catches up with the evaluated world, at up to this size in device pixels. Draws only if the
   * picture would differ, and is null otherwise. Labels suit text that is `textSize` of those
   * pixels high, or else the node's text.
   */
  update(width: number, height: number, textSize?: number): DrawnPicture | null;
}

export interface Preview {
  /** Equal for previews that look alike. */
  readonly key: string;
  /** Square, and on the theme's `nodeWell`. */
  readonly canvas: HTMLCanvasElement;
}

/** The 3D pictures inside nodes: made by the Scene View's code, shown by the workspace. */
export interface Pictures {
  /** Moves when the previews handed out so far, or their absence, no longer hold. */
  readonly revision: number;
  /** Holds nothing that has to be freed. */
  screen(node: number): LivePicture;
  /** At least `pixels` across, within reason. Null while 3D graphics are unavailable. */
  preview(model: ModelSettings, pixels: number): Preview | null;
  /** Square, and likewise holds nothing that has to be freed. */
  turningPreview(model: ModelSettings): LivePicture;
  /** Lets time pass for the turning previews. */
  advance(seconds: number): void;
}
