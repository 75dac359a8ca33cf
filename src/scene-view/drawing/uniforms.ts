import { mat4, vec3 } from "gl-matrix";
import { channels, type Theme } from "../../look/theme.ts";
import type { View } from "../view.ts";
import type { Effect } from "./babylon.ts";

/** Directions towards the lights. */
const HEADLIGHT = vec3.normalize(vec3.create(), [0.45, 0.65, 0.8]);
const SUN = vec3.normalize(vec3.create(), [0.73, 0.64, 0.21]);
const UP = vec3.fromValues(0, 1, 0);

const TYPES = {
  clipFromWorld: "mat4",
  /** -1 if the view shows a mirror image, else 1. */
  viewHandedness: "float",
  eye: "vec3",
  toKeyLight: "vec3",
  toSky: "vec3",
  pictureSize: "vec2",
  pixelRatio: "float",
  gridReach: "float",
  gridColor: "vec3",
  axisColors: "mat3",
};

export const UNIFORM_NAMES = Object.keys(TYPES);
export const UNIFORM_DECLARATIONS = Object.entries(TYPES)
  .map(([name, type]) => `uniform ${type} ${name};`)
  .join("\n");

/** What every shader knows about the view being drawn. */
export class Uniforms {
  readonly #clipFromWorld = new Float32Array(16);
  readonly #worldFromView = mat4.create();
  readonly #eye = new Float32Array(3);
  readonly #toKeyLight = new Float32Array(3);
  readonly #toSky = new Float32Array(3);
  readonly #gridColor = new Float32Array(3);
  readonly #axisColors = new Float32Array(9);
  #view: View | null = null;

  setTheme({ colors }: Theme): void {
    const rgb = (color: string): number[] => channels(color).slice(0, 3);
    this.#gridColor.set(rgb(colors.sceneGrid));
    this.#axisColors.set([colors.axisX, colors.axisY, colors.axisZ].flatMap(rgb));
  }

  setView(view: View): void {
    this.#view = view;
    mat4.multiply(this.#clipFromWorld, view.clipFromView, view.viewFromWorld);
    if (!mat4.invert(this.#worldFromView, view.viewFromWorld)) mat4.identity(this.#worldFromView);
    mat4.getTranslation(this.#eye, this.#worldFromView);
    if (view.lightFollowsCamera) {
      this.#directionFromView(this.#toKeyLight, HEADLIGHT);
      this.#directionFromView(this.#toSky, UP);
    } else {
      vec3.copy(this.#toKeyLight, SUN);
      vec3.copy(this.#toSky, UP);
    }
  }

  bind(effect: Effect): void {
    const view = this.#view;
    if (!view) return;
    effect.setMatrices("clipFromWorld", this.#clipFromWorld);
    // An ordinary projection reverses z, so it is a positive determinant that mirrors.
    effect.setFloat("viewHandedness", mat4.determinant(this.#clipFromWorld) > 0 ? -1 : 1);
    effect.setFloatArray3("eye", this.#eye);
    effect.setFloatArray3("toKeyLight", this.#toKeyLight);
    effect.setFloatArray3("toSky", this.#toSky);
    effect.setFloat2("pictureSize", view.width, view.height);
    effect.setFloat("pixelRatio", view.pixelRatio);
    effect.setFloat("gridReach", view.gridReach);
    effect.setFloatArray3("gridColor", this.#gridColor);
    effect.setMatrix3x3("axisColors", this.#axisColors);
  }

  #directionFromView(out: vec3, direction: vec3): void {
    vec3.transformMat4(out, direction, this.#worldFromView);
    vec3.normalize(out, vec3.subtract(out, out, this.#eye));
  }
}
