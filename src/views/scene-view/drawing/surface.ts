/** The lit surface of a model, under any 4x4 matrix. */

import { DEFAULT_HIGHLIGHT } from "../../../../components/materials.ts";
import type { Shape } from "../shapes/shape.ts";
import { Batch, INSTANCE_ATTRIBUTES } from "./batch.ts";
import { IS_CUT_AWAY, PREPARE_CUT } from "./cutting.ts";
import { type Geometry, type GpuContext, type Program, setVector } from "./gpu-context.ts";
import { Pass } from "./uniforms.ts";
import { OUTPUT_FOR_PASS } from "./weighting.ts";

const VARYINGS = `
varying vec4 vPoint;
varying vec3 vNormal;
varying vec4 vColor;
varying vec2 vUv;
varying float vHandedness;
`;

const VERTEX = `
attribute vec3 position;
attribute vec3 normal;
attribute vec3 paint;
attribute vec2 uv;
uniform vec3 materialColor;
${INSTANCE_ATTRIBUTES}
${PREPARE_CUT}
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
  mat4 frameFromModel = frameFromInstance();
  vHandedness = handedness(frameFromModel);
  vPoint = frameFromModel * vec4(position, 1.0);
  mat4 litFromModel = litFromWorld * mat4(world0, world1, world2, world3);
  vNormal = transformNormal(litFromModel, normal, litFromModel * vec4(position, 1.0));
  if (handedness(litFromModel) < 0.0) vNormal = -vNormal;
  prepareCut(position);
  vColor = pass == ${Pass.Mask} ? instanceColor : vec4(paint * materialColor, 1.0) * instanceColor;
  vUv = uv;
  vec4 drawn = vHandedness == 0.0 ? separateLayers(frameFromModel, vPoint) : vPoint;
  gl_Position = clipFromFrame * drawn;
}
`;

const FRAGMENT = `
uniform sampler2D picture;
uniform sampler2D normalMap;
uniform bool hidesPicture;
uniform bool hasNormalMap;
uniform bool isTwoSided;
uniform bool blendsByPicture;
uniform float alphaCutoff;
uniform float specular;
uniform float shininess;
${VARYINGS}
${OUTPUT_FOR_PASS}
${IS_CUT_AWAY}

const float GAMMA = 2.2;
const vec3 SKY = vec3(0.33, 0.35, 0.39);
const vec3 GROUND = vec3(0.16, 0.15, 0.14);
const vec3 KEY = vec3(0.80, 0.77, 0.71);
const vec3 FILL = vec3(0.10, 0.11, 0.13);

vec3 shade(vec3 albedo, vec3 n, vec3 toEye) {
  float facingKey = dot(n, toKeyLight);
  vec3 light = mix(GROUND, SKY, 0.5 + 0.5 * dot(n, toSky));
  light += KEY * max(facingKey, 0.0) + FILL * max(-facingKey, 0.0);
  float highlight = pow(max(dot(n, normalize(toKeyLight + toEye)), 0.0), shininess);
  // A sheen at grazing angles parts dark models from a dark background.
  float sheen = pow(1.0 - min(abs(dot(n, toEye)), 1.0), 4.0);
  return albedo * light + specular * highlight * max(facingKey, 0.0) + 0.035 * sheen + 0.004;
}

// The tangents come from how the point and its uv change across the picture, so they follow any
// matrix. The map's green points up the image, against v.
vec3 mappedNormal(vec3 n) {
  vec3 point = vPoint.xyz / vPoint.w;
  vec3 acrossX = cross(dFdy(point), n);
  vec3 acrossY = cross(n, dFdx(point));
  float turn = sign(dot(dFdx(point), acrossX));
  vec3 alongU = turn * (acrossX * dFdx(vUv.x) + acrossY * dFdy(vUv.x));
  vec3 alongV = turn * (acrossX * dFdx(vUv.y) + acrossY * dFdy(vUv.y));
  vec3 bump = 2.0 * texture2D(normalMap, vUv).xyz - 1.0;
  if (min(dot(alongU, alongU), dot(alongV, alongV)) < 1e-30) return n;
  return normalize(mat3(normalize(alongU), -normalize(alongV), n) * bump);
}

void main() {
  vec4 texel = hidesPicture ? vec4(1.0) : texture2D(picture, vUv);
  vec3 toEye = normalize(eye * vPoint.w - vPoint.xyz);
  vec3 n = dot(vNormal, vNormal) > 1e-12 ? normalize(vNormal) : toEye;
  if (hasNormalMap) n = mappedNormal(n);

  bool isBack = gl_FrontFacing == ((vHandedness < 0.0) != (viewHandedness < 0.0));
  if ((isBack && !isTwoSided) || texel.a < alphaCutoff || isCutAway()) discard;
  if (pass == ${Pass.Mask}) {
    gl_FragColor = vColor;
    return;
  }

  // In a flattened model, the normals of both sides meet within one triangle.
  if (vHandedness == 0.0 ? dot(n, toEye) < 0.0 : isBack) n = -n;
  vec3 albedo = pow(max(vColor.rgb * texel.rgb, 0.0), vec3(GAMMA));
  vec3 color = min(pow(shade(albedo, n, toEye), vec3(1.0 / GAMMA)), 1.0);
  gl_FragColor = outputForPass(vec4(color, vColor.a * (blendsByPicture ? texel.a : 1.0)), vPoint);
}
`;

const SURFACE: Program = {
  name: "surface",
  vertex: VERTEX,
  fragment: FRAGMENT,
  attributes: ["position", "normal", "paint", "uv"],
  uniforms: [
    ...["materialColor", "specular", "shininess", "alphaCutoff"],
    ...["hidesPicture", "hasNormalMap", "isTwoSided", "blendsByPicture"],
  ],
  samplers: ["picture", "normalMap"],
};

const WHITE = [1, 1, 1];

const YIELDING_SURFACE: Program = { ...SURFACE, name: "yielding surface", yields: true };

function geometryOf({ indices, positions, normals, colors, uvs }: Shape): Geometry {
  const uv = uvs ?? new Float32Array((2 * positions.length) / 3);
  return { indices, vertices: { position: positions, normal: normals, paint: colors, uv } };
}

/** The copies of one shape. */
export class SurfaceBatch extends Batch {
  /** May give way to a shape with the same vertices and pictures, and another finish. */
  shape: Shape;

  constructor(gpu: GpuContext, shape: Shape, isTwoSided: boolean, yields = false) {
    const picture = gpu.textures.acquire(shape.image ?? shape.paint);
    const normalMap = gpu.textures.acquire(shape.normalImage);
    super(gpu, geometryOf(shape), yields ? YIELDING_SURFACE : SURFACE, (effect) => {
      const { shape } = this;
      effect.setTexture("picture", picture);
      effect.setTexture("normalMap", normalMap);
      setVector(effect, "materialColor", shape.color ?? WHITE);
      effect.setFloat("specular", shape.specular ?? DEFAULT_HIGHLIGHT.specular);
      effect.setFloat("shininess", shape.shininess ?? DEFAULT_HIGHLIGHT.shininess);
      effect.setBool("hidesPicture", shape.hidesImage === true);
      effect.setBool("hasNormalMap", shape.normalImage !== undefined && !shape.hidesNormalImage);
      effect.setBool("isTwoSided", isTwoSided);
      effect.setBool("blendsByPicture", shape.blendsByImage === true || (shape.opacity ?? 1) < 1);
      effect.setFloat("alphaCutoff", shape.alphaCutoff ?? 0);
    });
    this.shape = shape;
  }

  override dispose(): void {
    super.dispose();
    this.gpu.textures.release(this.shape.image ?? this.shape.paint);
    this.gpu.textures.release(this.shape.normalImage);
  }
}
