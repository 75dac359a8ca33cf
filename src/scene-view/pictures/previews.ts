import { mat4, vec3 } from "gl-matrix";
import type { ModelSettings } from "../../../components/settings.ts";
import type { Editor } from "../../editing/editor.ts";
import type { Preview } from "../../look/pictures.ts";
import { channels } from "../../look/theme.ts";
import { shapesOf } from "../shapes/lookup.ts";
import type { Shape } from "../shapes/shape.ts";
import { createView, type View } from "../view.ts";
import { createPictureContext, type Studio } from "./studio.ts";

/** Previews come in few sizes, so that zooming seldom draws new ones. */
const SIZES = [64, 128, 256, 512];
/** The pixels kept for all previews together. Those unused for the longest go first. */
const PIXEL_BUDGET = 4_000_000;
const TO_EYE = vec3.normalize(vec3.create(), [0.8, 0.55, 1]);
/** In radii of the model. */
const EYE_DISTANCE = 4;
const MARGIN = 1.1;

function forPoints(shapes: readonly Shape[], visit: (point: vec3) => void): void {
  const point = vec3.create();
  for (const { positions: p } of shapes) {
    for (let i = 0; i < p.length; i += 3) visit(vec3.set(point, p[i], p[i + 1], p[i + 2]));
  }
}

/** Looks at a model of any size from the upper right, so that it fills the picture. */
function frameModel({ viewFromWorld, clipFromView }: View, shapes: readonly Shape[]): void {
  const min = vec3.fromValues(Infinity, Infinity, Infinity);
  const max = vec3.negate(vec3.create(), min);
  forPoints(shapes, (point) => {
    vec3.min(min, min, point);
    vec3.max(max, max, point);
  });
  const centre = vec3.lerp(vec3.create(), min, max, 0.5);
  const distance = EYE_DISTANCE * (vec3.distance(centre, max) || 1);
  const eye = vec3.scaleAndAdd(vec3.create(), centre, TO_EYE, distance);
  mat4.lookAt(viewFromWorld, eye, centre, [0, 1, 0]);

  let slope = 1e-3;
  forPoints(shapes, (point) => {
    vec3.transformMat4(point, point, viewFromWorld);
    slope = Math.max(slope, Math.abs(point[0] / point[2]), Math.abs(point[1] / point[2]));
  });
  mat4.perspective(clipFromView, 2 * Math.atan(MARGIN * slope), 1, distance / 2, 2 * distance);
}

/** A canvas that WebGL was copied to pulls any canvas that it is drawn on, an atlas too, to the GPU. */
function inMainMemory(source: CanvasRenderingContext2D): HTMLCanvasElement {
  const { width, height } = source.canvas;
  const copy = createPictureContext({ willReadFrequently: true });
  Object.assign(copy.canvas, { width, height });
  copy.putImageData(source.getImageData(0, 0, width, height), 0, 0);
  return copy.canvas;
}

/** Still pictures of tinted models, one for all the nodes that look alike. */
export class Previews {
  readonly #editor: Editor;
  readonly #kept = new Map<string, Preview>();
  /** For each model, a number for keys and the view that frames it. */
  readonly #sittings = new WeakMap<readonly Shape[], { id: number; view: View }>();
  #lastId = 0;
  #pixels = 0;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  of(studio: Studio, { model, tint, tintStrength }: ModelSettings, pixels: number): Preview {
    const { world, theme } = this.#editor;
    const shapes = shapesOf(world, model);
    const { id, view } = this.#sitting(shapes);
    const size = SIZES.find((size) => size >= pixels) ?? Math.max(...SIZES);
    const key = `${id} ${tint} ${tintStrength} ${theme.colors.nodeWell} ${size}`;
    let preview = this.#kept.get(key);
    if (!preview) {
      const context = createPictureContext();
      context.canvas.width = context.canvas.height = view.width = view.height = size;
      view.background = channels(theme.colors.nodeWell);
      const look = { tint, tintStrength, opaque: true, opacity: 1, cullBackFaces: false };
      studio.drawModel(shapes, look, view, context);
      preview = { key, canvas: inMainMemory(context) };
      this.#makeRoom(size * size);
    }
    // A map keeps its keys in the order that they were added.
    this.#kept.delete(key);
    this.#kept.set(key, preview);
    return preview;
  }

  clear(): void {
    this.#kept.clear();
    this.#pixels = 0;
  }

  #sitting(shapes: readonly Shape[]): { id: number; view: View } {
    const known = this.#sittings.get(shapes);
    if (known) return known;
    const sitting = { id: ++this.#lastId, view: createView() };
    frameModel(sitting.view, shapes);
    this.#sittings.set(shapes, sitting);
    return sitting;
  }

  #makeRoom(pixels: number): void {
    this.#pixels += pixels;
    for (const [key, { canvas }] of this.#kept) {
      if (this.#pixels <= PIXEL_BUDGET) return;
      this.#kept.delete(key);
      this.#pixels -= canvas.width * canvas.height;
    }
  }
}
