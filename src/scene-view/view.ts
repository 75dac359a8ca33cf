import { mat4 } from "gl-matrix";
import type { Numbers } from "../../components/settings.ts";

/** One picture of the scene. It holds no GPU resources, so any number can share a renderer. */
export interface View {
  readonly viewFromWorld: mat4;
  readonly clipFromView: mat4;
  /** In device pixels. The picture goes to the lower left corner of the renderer's canvas. */
  width: number;
  height: number;
  /** Device pixels to a CSS pixel, which line widths are given in. */
  pixelRatio: number;
  /** RGB, 0 to 1. */
  background: Numbers;
  lightFollowsCamera: boolean;
  /** The distance from the eye at which the grid has faded away. */
  gridReach: number;
}

export function createView(): View {
  return {
    viewFromWorld: mat4.create(),
    clipFromView: mat4.create(),
    width: 0,
    height: 0,
    pixelRatio: 1,
    background: [0, 0, 0],
    lightFollowsCamera: true,
    gridReach: 0,
  };
}
