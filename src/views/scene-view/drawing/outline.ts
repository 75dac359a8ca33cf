/** Outlines: silhouettes go into a mask, a channel for each colour, and its edges are traced. */

import type { Numbers } from "../../../../components/settings.ts";
import type { Preferences } from "../../../base/preferences.ts";
import { channels, type Theme } from "../../../base/themes/theme.ts";
import type { View } from "../view.ts";
import { type Batch, drawAll } from "./batch.ts";
import { type Device, samplesFor } from "./device.ts";
import { type GpuContext, type Program, SQUARE, setVector } from "./gpu-context.ts";
import type { Mesh } from "./mesh.ts";
import { bindCanvas, COVER_PICTURE, Target, TRANSPARENT } from "./target.ts";
import { Pass } from "./uniforms.ts";

/** The instance colours of silhouettes. */
export const MARKS = {
  selected: [1, 0, 0],
  affected: [0, 1, 0],
  tracked: [0, 0, 1],
} satisfies Record<string, Numbers>;

/** The mask's size against the picture's, its samples, and how often it is read for a pixel. */
const QUALITIES = {
  ultra: { scale: 1, samples: 8, taps: 32 },
  high: { scale: 1, samples: 4, taps: 16 },
  medium: { scale: 1, samples: 1, taps: 12 },
  low: { scale: 1 / 2, samples: 1, taps: 8 },
  lowest: { scale: 1 / 3, samples: 1, taps: 6 },
};

const FRAGMENT = `
uniform sampler2D mask;
uniform int taps;
uniform vec3 selectedColor;
uniform vec3 affectedColor;
uniform vec3 trackedColor;

const float WIDTH = 2.5;

vec3 marksAt(vec2 offset) {
  return textureLod(mask, (gl_FragCoord.xy + offset) / pictureSize, 0.0).rgb;
}

void main() {
  float turn = 6.2831853 / float(taps);
  mat2 onward = mat2(cos(turn), sin(turn), -sin(turn), cos(turn));
  vec2 offset = vec2(WIDTH * pixelRatio, 0.0);
  vec3 around = vec3(0.0);
  for (int tap = 0; tap < taps; tap++) {
    around = max(around, marksAt(offset));
    offset = onward * offset;
  }
  vec3 edge = max(around - marksAt(vec2(0.0)), 0.0);
  vec4 color = vec4(affectedColor, 1.0) * edge.g;
  color = mix(color, vec4(trackedColor, 1.0), edge.b);
  color = mix(color, vec4(selectedColor, 1.0), edge.r);
  gl_FragColor = vec4(color.rgb / max(color.a, 1e-4), color.a);
}
`;

const OUTLINE: Program = {
  name: "outline",
  vertex: COVER_PICTURE,
  fragment: FRAGMENT,
  attributes: ["position"],
  uniforms: ["taps", "selectedColor", "affectedColor", "trackedColor"],
  samplers: ["mask"],
};

export class Outline {
  readonly #gpu: GpuContext;
  readonly #device: Device;
  readonly #square: Mesh;
  #mask: Target | null = null;

  constructor(gpu: GpuContext, device: Device) {
    this.#gpu = gpu;
    this.#device = device;
    this.#square = gpu.createMesh(SQUARE, OUTLINE);
  }

  /** Over the finished picture, so a hidden model is outlined too. Free without silhouettes. */
  draw(view: View, silhouettes: readonly Batch[], preferences: Preferences, theme: Theme): void {
    if (silhouettes.length === 0) return;
    const gpu = this.#gpu;
    const { scale, samples, taps } = QUALITIES[preferences.highlightQuality];
    const width = Math.ceil(view.width * scale);
    const height = Math.ceil(view.height * scale);
    const mask = this.#maskTarget(width, height, samplesFor(this.#device, samples));

    mask.bind(width, height);
    gpu.engine.clear(TRANSPARENT, true, false);
    gpu.setBlending("add");
    gpu.uniforms.pass = Pass.Mask;
    drawAll(silhouettes);
    gpu.uniforms.pass = Pass.Color;

    bindCanvas(gpu, view.width, view.height);
    gpu.setBlending("over");
    gpu.draw(this.#square, (effect) => {
      effect.setTexture("mask", mask.texture);
      effect.setInt("taps", taps);
      setVector(effect, "selectedColor", channels(preferences.selectedColor));
      setVector(effect, "affectedColor", channels(preferences.affectedColor));
      setVector(effect, "trackedColor", channels(theme.colors.tracking));
    });
  }

  #maskTarget(width: number, height: number, samples: number): Target {
    if (this.#mask?.matches(width, height, samples)) return this.#mask;
    this.#mask?.dispose();
    this.#mask = new Target(this.#gpu, { width, height, samples });
    return this.#mask;
  }
}
