/** The lit surface of a model, under any 4x4 matrix. */

import type { Shape } from "../shapes/shape.ts";
import { RawTexture } from "./babylon.ts";
import { Batch, INSTANCE_ATTRIBUTES } from "./batch.ts";
import type { Program, Stage } from "./stage.ts";

const TEXTURE_SIZE = 1024;

const VARYINGS = `
varying vec4 vPoint;
varying vec3 vNormal;
varying vec4 vColor;
varying vec2 vUv;
flat varying float vHandedness;
`;

const VERTEX = `
attribute vec3 position;
attribute vec3 normal;
attribute vec3 paint;
attribute vec2 uv;
${INSTANCE_ATTRIBUTES}
${VARYINGS}

// 1 for a matrix that keeps handedness, -1 for a mirror, 0 for one that flattens.
float handedness(mat4 m) {
  float rounding = 1e-6 * length(m[0].xyz) * length(m[1].xyz) * length(m[2].xyz) * abs(m[3].w);
  float volume = determinant(m);
  return abs(volume) <= rounding ? 0.0 : sign(volume);
}

mat3 cofactors(mat3 a) {
  return mat3(cross(a[1], a[2]), cross(a[2], a[0]), cross(a[0], a[1]));
}

// The cross product of two transformed tangents. Unlike the inverse transpose, it exists for a
// singular matrix, and its second term follows the division by w.
vec3 transformNormal(mat4 m, vec3 n, vec4 point) {
  mat3 a = mat3(m);
  vec3 bottomRow = vec3(m[0].w, m[1].w, m[2].w);
  vec3 result = point.w * (cofactors(a) * n) + cross(a * cross(n, bottomRow), point.xyz);
  float largest = max(abs(result.x), max(abs(result.y), abs(result.z)));
  return largest > 0.0 ? normalize(result / largest) : result;
}

// The layers of a flattened model would fight over one depth. Sliding each a little towards the
// eye, by its height before flattening, keeps their order and their place in the picture.
vec4 separateLayers(mat4 m, vec4 point) {
  vec3 modelUp = (eye * point.w - point.xyz) * cofactors(mat3(m));
  float height = dot(modelUp, modelUp) > 0.0 ? dot(normalize(modelUp), position) : 0.0;
  return mix(point, vec4(eye, 1.0) * point.w, 1e-3 * (height + 1.0));
}

void main() {
  mat4 worldFromModel = mat4(world0, world1, world2, world3);
  vHandedness = handedness(worldFromModel);
  vPoint = worldFromModel * vec4(position, 1.0);
  vNormal = transformNormal(worldFromModel, normal, vPoint) * (vHandedness < 0.0 ? -1.0 : 1.0);
  vColor = vec4(paint, 1.0) * instanceColor;
  vUv = uv;
  gl_Position = clipFromWorld * (vHandedness == 0.0 ? separateLayers(worldFromModel, vPoint) : vPoint);
}
`;

const FRAGMENT = `
uniform sampler2D picture;
${VARYINGS}

const float GAMMA = 2.2;
const vec3 SKY = vec3(0.33, 0.35, 0.39);
const vec3 GROUND = vec3(0.16, 0.15, 0.14);
const vec3 KEY = vec3(0.80, 0.77, 0.71);
const vec3 FILL = vec3(0.10, 0.11, 0.13);

vec3 shade(vec3 albedo, vec3 n, vec3 toEye) {
  float facingKey = dot(n, toKeyLight);
  vec3 light = mix(GROUND, SKY, 0.5 + 0.5 * dot(n, toSky));
  light += KEY * max(facingKey, 0.0) + FILL * max(-facingKey, 0.0);
  float highlight = pow(max(dot(n, normalize(toKeyLight + toEye)), 0.0), 48.0);
  // A sheen at grazing angles parts dark models from a dark background.
  float sheen = pow(1.0 - min(abs(dot(n, toEye)), 1.0), 4.0);
  return albedo * light + 0.12 * highlight * max(facingKey, 0.0) + 0.035 * sheen + 0.004;
}

void main() {
  vec3 albedo = pow(max(vColor.rgb * texture2D(picture, vUv).rgb, 0.0), vec3(GAMMA));
  bool mirrored = (vHandedness < 0.0) != (viewHandedness < 0.0);
  if (gl_FrontFacing == mirrored) discard;

  vec3 toEye = normalize(eye * vPoint.w - vPoint.xyz);
  vec3 n = dot(vNormal, vNormal) > 1e-12 ? normalize(vNormal) : toEye;
  // In a flattened model, the normals of both sides meet within one triangle.
  if (vHandedness == 0.0 && dot(n, toEye) < 0.0) n = -n;
  gl_FragColor = vec4(pow(shade(albedo, n, toEye), vec3(1.0 / GAMMA)), vColor.a);
}
`;

const SURFACE: Program = {
  name: "surface",
  vertex: VERTEX,
  fragment: FRAGMENT,
  attributes: ["position", "normal", "paint", "uv"],
  samplers: ["picture"],
};

/** A shape's opaque and translucent copies, which are drawn in different passes. */
export interface Surface {
  readonly opaque: Batch;
  readonly translucent: Batch;
}

export function createSurface(stage: Stage, shape: Shape): Surface {
  const material = stage.createMaterial(SURFACE);
  material.setTexture("picture", createTexture(stage, shape));
  const vertices = {
    position: shape.positions,
    normal: shape.normals,
    paint: shape.colors,
    uv: shape.uvs ?? new Float32Array((2 * shape.positions.length) / 3),
  };
  const geometry = { indices: shape.indices, vertices };
  return {
    opaque: new Batch(stage, geometry, material),
    translucent: new Batch(stage, geometry, material),
  };
}

/** A shape without a picture gets a white pixel, so that one shader serves all. */
function createTexture({ scene }: Stage, { paint }: Shape): RawTexture {
  if (!paint) return RawTexture.CreateRGBATexture(new Uint8Array(4).fill(255), 1, 1, scene);
  const size = TEXTURE_SIZE;
  const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser gave no 2D canvas to paint a model's texture on.");
  paint(context, size);
  const pixels = new Uint8Array(context.getImageData(0, 0, size, size).data.buffer);
  return RawTexture.CreateRGBATexture(pixels, size, size, scene);
}
