import type { Editor } from "../core/editing/editor.ts";

/** A scene, and the theme and preferences to draw it with. */
export type Subject = Pick<Editor, "world" | "theme" | "preferences">;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A view drawn off the page, for export. */
export interface OffscreenView {
  /** Read it right after `draw`, before the browser has had a turn. */
  readonly canvas: HTMLCanvasElement;
  /** `background` is `#rrggbb`, in place of the theme's. */
  draw(background?: string): void;
  dispose(): void;
}
