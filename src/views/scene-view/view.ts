import { mat4, type vec3 } from "gl-matrix";
import type { Space } from "../../../components/convention.ts";
import type { Numbers } from "../../../components/settings.ts";
import { DEFAULT_LAYERS, type Layers } from "../../../components/view.ts";
import type { TrackedSpace } from "./tracking/space.ts";

/** One picture of the scene. It holds no GPU resources, so any number can share a renderer. */
export interface View {
  /**
   * Applied to the whole scene before the camera sees it: the inverse of a reference frame, or
   * any matrix at all, projective ones too. `viewFromWorld` looks at the result.
   */
  readonly frameFromWorld: mat4;
  /** Whether that matrix is in use, in which case the frame has a grid of its own. */
  hasFrame: boolean;
  /** Set while camera tracking decides that matrix. */
  space: TrackedSpace | null;
  layers: Layers;
  /** Takes the frame to the viewer's own axes, in which the sky is +y. */
  readonly uprightFromFrame: mat4;
  /** The world's up axis, which decides the plane of its ground. */
  up: Space["up"];
  /** To the eye's axes in every space: x to the right, y up, and looking along -z. */
  readonly viewFromWorld: mat4;
  readonly clipFromView: mat4;
  /** In device pixels. The picture goes to the lower left corner of the renderer's canvas. */
  width: number;
  height: number;
  /** The parallelogram that the image is cut to, in clip space, and the colour around it. */
  viewport: { readonly corners: readonly vec3[]; readonly outside: Numbers } | null;
  /** As in `Staging`. */
  leastAspect: number;
  /** Device pixels to the pixel that line widths are given in: a CSS pixel, which a stage magnifies. */
  pixelRatio: number;
  /** RGB, 0 to 1. */
  background: Numbers;
  lightFollowsCamera: boolean;
  /** The distance from the eye at which the grid has faded away. */
  gridReach: number;
}

export function createView(): View {
  return {
    frameFromWorld: mat4.create(),
    hasFrame: false,
    space: null,
    layers: DEFAULT_LAYERS,
    uprightFromFrame: mat4.create(),
    up: "y",
    viewFromWorld: mat4.create(),
    clipFromView: mat4.create(),
    width: 0,
    height: 0,
    viewport: null,
    leastAspect: 0,
    pixelRatio: 1,
    background: [0, 0, 0],
    lightFollowsCamera: true,
    gridReach: 0,
  };
}
