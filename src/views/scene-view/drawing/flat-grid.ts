/** The squared paper of a flat view: the XY plane, behind everything, in steps that suit the zoom. */

import { mat3, mat4 } from "gl-matrix";
import type { View } from "../view.ts";
import { type GpuContext, type Program, SQUARE, setVector } from "./gpu-context.ts";
import type { Mesh } from "./mesh.ts";

/** Main lines are at least this many CSS pixels apart, which leaves room for their numbers. */
const LEAST_SPACING = 40;

/** The distance between the main lines of a flat view's grid: 1, 2 or 5 times a power of ten. */
export function flatGridStep(view: Pick<View, "clipFromView" | "height" | "pixelRatio">): number {
  const least = (2 * LEAST_SPACING * view.pixelRatio) / (view.clipFromView[5] * view.height);
  const exponent = Math.floor(Math.log10(least));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= least) ?? steps[3];
}

const VERTEX = `
attribute vec3 position;

void main() {
  gl_Position = vec4(position.xy, 0.9999, 1.0);
}
`;

const FRAGMENT = `
uniform mat3 placeFromPixel;
uniform vec3 gridColor;
// Between the main lines, and between the fine ones.
uniform vec2 spacings;
uniform float strength;
uniform float lineWidth;
uniform float axisOpacity;
uniform bool isUpright;

// Upright lines take whole pixels, so that all of them look alike and sharp. The small shift
// decides for a line that lies exactly between two.
float coverage(vec2 away, float cssWidth) {
  float width = max(floor(cssWidth * pixelRatio + 0.5), 1.0);
  vec2 inside = 0.5 * width - abs(away + 0.013);
  vec2 covered = isUpright ? step(0.0, inside) : clamp(inside + 0.5, 0.0, 1.0);
  return max(covered.x, covered.y);
}

float lines(vec2 place, float spacing, vec2 unitsPerPixel) {
  vec2 apart = spacing / unitsPerPixel;
  float room = smoothstep(4.0, 14.0, min(apart.x, apart.y) / pixelRatio);
  return room * coverage((fract(place / spacing + 0.5) - 0.5) * apart, lineWidth);
}

void main() {
  vec3 point = placeFromPixel * vec3(gl_FragCoord.xy, 1.0);
  vec2 place = point.xy / point.z;
  vec2 dx = (placeFromPixel[0].xy - place * placeFromPixel[0].z) / point.z;
  vec2 dy = (placeFromPixel[1].xy - place * placeFromPixel[1].z) / point.z;
  vec2 unitsPerPixel = max(sqrt(dx * dx + dy * dy), 1e-12);
  float fine = 0.17 * lines(place, spacings.y, unitsPerPixel);
  float coarse = 0.6 * lines(place, spacings.x, unitsPerPixel);
  float axes = axisOpacity * coverage(place / unitsPerPixel, 1.5 * lineWeight);
  gl_FragColor = vec4(gridColor, max(strength * max(fine, coarse), axes));
}
`;

const FLAT_GRID: Program = {
  name: "flat grid",
  vertex: VERTEX,
  fragment: FRAGMENT,
  attributes: ["position"],
  uniforms: [
    ...["placeFromPixel", "gridColor", "spacings"],
    ...["strength", "lineWidth", "axisOpacity", "isUpright"],
  ],
};

export interface GridStyle {
  readonly color: ArrayLike<number>;
  readonly strength: number;
  readonly lineWidth: number;
  readonly axisOpacity: number;
}

/** The cells of a 4x4 that take x, y and w to x, y and w. */
const WITHOUT_Z = [0, 1, 3, 4, 5, 7, 12, 13, 15];

export class FlatGrid {
  readonly #gpu: GpuContext;
  readonly #mesh: Mesh;

  constructor(gpu: GpuContext) {
    this.#gpu = gpu;
    this.#mesh = gpu.createMesh(SQUARE, FLAT_GRID);
  }

  /** A plane that is seen edge-on has no grid. */
  draw(view: View, frameFromGrid: mat4, style: GridStyle): void {
    const [x, y] = [view.width / 2, view.height / 2];
    const m: mat4 = [x, 0, 0, 0, 0, y, 0, 0, 0, 0, 1, 0, x, y, 0, 1];
    for (const factor of [view.clipFromView, view.viewFromWorld, frameFromGrid]) {
      mat4.multiply(m, m, factor);
    }
    const pixelFromPlace = WITHOUT_Z.map((cell) => m[cell]);
    const placeFromPixel = mat3.invert([], pixelFromPlace);
    if (!placeFromPixel) return;
    const step = flatGridStep(view);
    const parts = step.toExponential().startsWith("2") ? 4 : 5;
    const isUpright = [1, 3, 4, 7].every((cell) => m[cell] === 0);
    this.#gpu.draw(this.#mesh, (effect) => {
      effect.setMatrix3x3("placeFromPixel", Float32Array.from(placeFromPixel));
      setVector(effect, "gridColor", style.color);
      effect.setFloat2("spacings", step, step / parts);
      effect.setFloat("strength", style.strength);
      effect.setFloat("lineWidth", style.lineWidth);
      effect.setFloat("axisOpacity", style.axisOpacity);
      effect.setBool("isUpright", isUpright);
    });
  }
}
