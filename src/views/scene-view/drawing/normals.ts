/** The normals of models, as arrows. */

import { FIGURE_COLORS } from "../../../../systems/nodes/figures/declare.ts";
import { channels } from "../../../base/themes/theme.ts";
import { PLACE_STROKE, STROKE } from "../figures/programs.ts";
import { type NormalSample, sampleNormals } from "../normal-samples.ts";
import type { Shape } from "../shapes/shape.ts";
import { Batch, type Placement, poseAll } from "./batch.ts";
import { type GpuContext, type Program, quadIndices, setVector } from "./gpu-context.ts";
import { INSTANCE_ATTRIBUTES } from "./instancing.ts";
import { MOVE_NORMALS } from "./normal-maths.ts";
import { spanOf } from "./surface-variants.ts";

const VERTEX = `
attribute vec3 position;
attribute vec3 normal;
attribute vec2 corner;
attribute float gap;
${INSTANCE_ATTRIBUTES}
${MOVE_NORMALS}
${PLACE_STROKE}
uniform float modelSize;
uniform bool isWrong;
uniform vec3 arrowColor;

// As a share of the model's size.
const float ARROW_LENGTH = 0.22;

// How many CSS pixels a unit of the world is across, about a point.
float pixelsPerUnit(vec4 point) {
  mat4 rows = transpose(clipFromFrame * frameFromWorld);
  return 0.5 * pictureSize.y / pixelRatio * length(rows[1].xyz) / abs(dot(rows[3], point));
}

// The middle one of the three scales, which stretching or flattening along one axis leaves alone.
float typicalScale(mat3 m) {
  vec3 s = vec3(length(m[0]), length(m[1]), length(m[2]));
  return max(min(s.x, s.y), min(max(s.x, s.y), s.z));
}

void main() {
  mat4 model = worldFromInstance();
  vec4 local = vec4(position, 1.0);
  vec4 foot = model * local;
  vec3 outwards = transformNormal(model, normal, local);
  vec3 direction = isWrong ? unitOrZero(mat3(model) * normal) : outwards;
  float size = modelSize * typicalScale(mat3(model));
  vec4 tip = foot + vec4(ARROW_LENGTH * size * direction, 0.0);
  // Those that peep out from behind are faint, or they would crowd the silhouette.
  vec4 inFrame = frameFromWorld * foot;
  vec3 toEye = unitOrZero(eye * inFrame.w - inFrame.xyz);
  float facing = dot(transformNormal(frameFromWorld, outwards, foot), toEye);
  vColor = vec4(arrowColor, dot(direction, direction) * mix(0.3, 1.0, smoothstep(-0.3, -0.1, facing)));
  // A model that is small in the picture keeps only those that are far enough apart.
  vColor.a *= smoothstep(12.0, 15.0, gap * size * pixelsPerUnit(foot));
  placeStroke(foot, tip, vec3(2.0, 9.0, 0.0), corner);
}
`;

const NORMALS: Program = {
  name: "normals",
  vertex: VERTEX,
  fragment: STROKE.fragment,
  attributes: ["position", "normal", "corner", "gap"],
  uniforms: ["modelSize", "isWrong", "arrowColor"],
};

const CORNERS = [-1, -1, 1, -1, 1, 1, -1, 1];
const WHITE = [1, 1, 1];

function createArrows(gpu: GpuContext, shapes: readonly Shape[], isWrong: boolean): Batch {
  const size = spanOf(...shapes.map(({ positions }) => positions)) || 1;
  const samples = sampleNormals(shapes, size);
  const atCorners = (key: keyof NormalSample): Float32Array =>
    Float32Array.from(samples.flatMap((sample) => Array(4).fill(sample[key]).flat()));
  const corner = Float32Array.from(samples.flatMap(() => CORNERS));
  const vertices = {
    position: atCorners("position"),
    normal: atCorners("normal"),
    gap: atCorners("gap"),
    corner,
  };
  const { dark, light } = FIGURE_COLORS[isWrong ? "red" : "blue"];
  const colors = { dark: channels(dark), light: channels(light) };
  return new Batch(gpu, { indices: quadIndices(samples.length), vertices }, NORMALS, (effect) => {
    effect.setFloat("modelSize", size);
    effect.setBool("isWrong", isWrong);
    setVector(effect, "arrowColor", colors[gpu.uniforms.theme.mode]);
  });
}

/** One batch for all the right normals of a model, and one for the wrong. Clear, add, then pose. */
export class Normals {
  batches: Batch[] = [];
  readonly #right = new Map<readonly Shape[], Batch>();
  readonly #wrong = new Map<readonly Shape[], Batch>();
  #wasCleared = false;

  constructor(private readonly gpu: GpuContext) {}

  clear(): void {
    for (const batch of this.batches) batch.clear();
    this.#wasCleared = true;
  }

  add(shapes: readonly Shape[], placement: Placement, areWrong: boolean): void {
    const byModel = areWrong ? this.#wrong : this.#right;
    let batch = byModel.get(shapes);
    if (!batch) {
      batch = createArrows(this.gpu, shapes, areWrong);
      byModel.set(shapes, batch);
      this.batches.push(batch);
    }
    if (batch.geometry.indices.length > 0) batch.add(placement, WHITE, 1);
  }

  /** Frees the arrows that were not added again, and tells whether anything looks different. */
  pose(values: Float64Array): boolean {
    const changed = poseAll(this.batches, values);
    if (this.#wasCleared) this.#sweep();
    return changed;
  }

  #sweep(): void {
    this.#wasCleared = false;
    for (const byModel of [this.#right, this.#wrong]) {
      for (const [shapes, batch] of byModel) {
        if (!batch.isEmpty) continue;
        batch.dispose();
        byModel.delete(shapes);
      }
    }
    this.batches = [...this.#right.values(), ...this.#wrong.values()];
  }
}
