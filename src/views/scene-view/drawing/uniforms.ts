import { mat4, vec3 } from "gl-matrix";
import type { Preferences } from "../../../base/preferences.ts";
import { channels, DARK_THEME, type Theme } from "../../../base/themes/theme.ts";
import type { View } from "../view.ts";
import type { Effect } from "./babylon.ts";

/** Directions towards the lights. */
const HEADLIGHT = vec3.normalize(vec3.create(), [0.45, 0.65, 0.8]);
const SUN = vec3.normalize(vec3.create(), [0.73, 0.64, 0.21]);
const UP = vec3.fromValues(0, 1, 0);
const IDENTITY = mat4.create();

/** What a fragment shader writes: its colour, its share of a weighted sum, an outline's mark, or its depth. */
export const Pass = { Color: 0, Weighted: 1, Mask: 2, Depth: 3 } as const;
export type Pass = (typeof Pass)[keyof typeof Pass];

/** What is left out of a scene that a tracked camera projects. */
export const Cut = { Nothing: 0, BehindEye: 1, Outside: 2 } as const;

/** The eye and the lights lie in the frame, which is the world unless the view has its own. */
const TYPES = {
  frameFromWorld: "mat4",
  /** To where normals are taken for lighting: the frame, except in camera tracking. */
  litFromWorld: "mat4",
  /** To the clip space of a tracked camera, in which `cut` applies. */
  volumeFromWorld: "mat4",
  cut: "int",
  clipFromFrame: "mat4",
  /** -1 if the view shows a mirror image, else 1. */
  viewHandedness: "float",
  eye: "vec3",
  toKeyLight: "vec3",
  toSky: "vec3",
  pictureSize: "vec2",
  pixelRatio: "float",
  lineWeight: "float",
  axisColors: "mat3",
  pass: "int",
  /** How much depth and opacity count in the weighted pass, each from 0 to 1. */
  weighting: "vec2",
  isDarkTheme: "bool",
  interpolatesAffinely: "bool",
  /** The depth pass shows 1 at the near plane, and 0 at the far one. */
  reversesDepth: "bool",
};

export const UNIFORM_NAMES = Object.keys(TYPES);
export const SHADER_PRELUDE = [
  "precision highp float;",
  "precision highp int;",
  ...Object.entries(TYPES).map(([name, type]) => `uniform ${type} ${name};`),
  "",
].join("\n");

/** What every shader knows about the view being drawn. */
export class Uniforms {
  pass: Pass = Pass.Color;
  theme = DARK_THEME;
  interpolatesAffinely = false;
  reversesDepth = false;
  readonly frameFromWorld = new Float32Array(16);
  /** The bottom row of `frameFromWorld`, and the row that gives a point's depth before the eye. */
  readonly frameRow = new Float64Array(4);
  readonly depthRow = new Float64Array(4);
  readonly eye = new Float32Array(3);
  readonly #clipFromFrame = new Float32Array(16);
  readonly clipFromWorld = new Float64Array(16);
  readonly #frameFromView = mat4.create();
  readonly #frameFromUpright = mat4.create();
  readonly #toKeyLight = new Float32Array(3);
  readonly #toSky = new Float32Array(3);
  readonly #axisColors = new Float32Array(9);
  readonly #weighting = new Float32Array(2);
  readonly #litFromWorld = new Float32Array(16);
  readonly #volumeFromWorld = new Float32Array(16);
  #cut: number = Cut.Nothing;
  #projectedCut: number = Cut.Outside;
  /** What `place` was last told, since the view was set. */
  #isFixed: boolean | null = null;
  #handedness = 1;
  #lineWeight = 1;
  #view: View | null = null;

  get width(): number {
    return this.#view?.width ?? 0;
  }

  get height(): number {
    return this.#view?.height ?? 0;
  }

  setStyle(theme: Theme, preferences: Preferences): void {
    const { colors, lineWeight } = theme;
    this.theme = theme;
    const rgb = (color: string): number[] => channels(color).slice(0, 3);
    this.#axisColors.set([colors.axisX, colors.axisY, colors.axisZ].flatMap(rgb));
    this.#lineWeight = lineWeight;
    this.#projectedCut = preferences.frustumClipping ? Cut.Outside : Cut.BehindEye;
    this.#weighting.set([preferences.transparencyDepthWeight, preferences.transparencyAlphaWeight]);
  }

  setView(view: View): void {
    this.#view = view;
    mat4.multiply(this.#clipFromFrame, view.clipFromView, view.viewFromWorld);
    this.#isFixed = null;
    this.place(false);
    // An ordinary projection reverses z, so it is a positive determinant that mirrors.
    const volume = mat4.determinant(view.clipFromView) * mat4.determinant(view.viewFromWorld);
    this.#handedness = volume > 0 ? -1 : 1;

    if (!mat4.invert(this.#frameFromView, view.viewFromWorld)) mat4.identity(this.#frameFromView);
    vec3.transformMat4(this.eye, vec3.zero(this.eye), this.#frameFromView);
    if (view.lightFollowsCamera) {
      this.#directionFromView(this.#toKeyLight, HEADLIGHT);
      this.#directionFromView(this.#toSky, UP);
    } else {
      mat4.transpose(this.#frameFromUpright, view.uprightFromFrame);
      vec3.transformMat4(this.#toKeyLight, SUN, this.#frameFromUpright);
      vec3.transformMat4(this.#toSky, UP, this.#frameFromUpright);
    }
  }

  /** Whether what is drawn next is fixed in the frame, or lies in the world and goes with it. */
  place(isFixed: boolean): void {
    if (isFixed === this.#isFixed) return;
    this.#isFixed = isFixed;
    const view = isFixed ? null : this.#view;
    const space = view?.space?.isProjected ? view.space : null;
    mat4.copy(this.frameFromWorld, view?.hasFrame ? view.frameFromWorld : IDENTITY);
    mat4.copy(this.#litFromWorld, space?.litFromWorld ?? this.frameFromWorld);
    mat4.copy(this.#volumeFromWorld, space?.volumeFromWorld ?? IDENTITY);
    this.#cut = space ? this.#projectedCut : Cut.Nothing;
    mat4.multiply(this.clipFromWorld, this.#clipFromFrame, this.frameFromWorld);
    for (let column = 0; column < 4; column++) {
      this.frameRow[column] = this.frameFromWorld[4 * column + 3];
      this.depthRow[column] = this.clipFromWorld[4 * column + 2];
    }
  }

  bind(effect: Effect): void {
    const view = this.#view;
    if (!view) return;
    effect.setMatrices("frameFromWorld", this.frameFromWorld);
    effect.setMatrices("litFromWorld", this.#litFromWorld);
    effect.setMatrices("volumeFromWorld", this.#volumeFromWorld);
    effect.setInt("cut", this.#cut);
    effect.setMatrices("clipFromFrame", this.#clipFromFrame);
    effect.setFloat("viewHandedness", this.#handedness);
    effect.setFloatArray3("eye", this.eye);
    effect.setFloatArray3("toKeyLight", this.#toKeyLight);
    effect.setFloatArray3("toSky", this.#toSky);
    effect.setFloat2("pictureSize", view.width, view.height);
    effect.setFloat("pixelRatio", view.pixelRatio);
    effect.setFloat("lineWeight", this.#lineWeight);
    effect.setMatrix3x3("axisColors", this.#axisColors);
    effect.setInt("pass", this.pass);
    effect.setFloatArray2("weighting", this.#weighting);
    effect.setBool("isDarkTheme", this.theme.mode === "dark");
    effect.setBool("interpolatesAffinely", this.interpolatesAffinely);
    effect.setBool("reversesDepth", this.reversesDepth);
  }

  #directionFromView(out: vec3, direction: vec3): void {
    vec3.transformMat4(out, direction, this.#frameFromView);
    vec3.normalize(out, vec3.subtract(out, out, this.eye));
  }
}
