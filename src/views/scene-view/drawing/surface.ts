/** The lit surface of a model, under any 4x4 matrix. */

import { IS_CUT_AWAY, PREPARE_CUT } from "./cutting.ts";
import type { Program } from "./gpu-context.ts";
import { INSTANCE_ATTRIBUTES } from "./instancing.ts";
import { MOVE_NORMALS } from "./normal-maths.ts";
import { CHEQUER, Variant, WITH_EDGES } from "./surface-variants.ts";
import { Pass } from "./uniforms.ts";
import { OUTPUT_FOR_PASS } from "./weighting.ts";

/** GLSL that only some looks need. */
const only = (variant: number, wanted: number, glsl: string, otherwise = ""): string =>
  variant & wanted ? glsl : otherwise;

const varyings = (variant: number): string => `
varying vec4 vPoint;
varying vec3 vNormal;
varying vec4 vWeightedColor;
varying vec2 vWeightedUv;
varying float vHandedness;
${only(variant, Variant.Wireframe, "varying vec3 vCorners;")}
${only(variant, Variant.Chequer, "varying vec3 vCell;")}
`;

const RIGHT_NORMAL = "transformNormal(litFromWorld * model, normal, local)";
// Only the model matrix is misused. A reference frame still treats the result as a normal.
const WRONG_NORMAL = "transformNormal(litFromWorld, mat3(model) * normal, model * local)";
// The shift keeps a face that lies between two layers of cells from flickering.
const CELL = "position * chequerScales.x + vec3(uv * chequerScales.y, 0.0) + 2e-3";

const vertexShader = (variant: number): string => `
attribute vec3 position;
attribute vec3 normal;
attribute vec3 paint;
attribute vec2 uv;
uniform vec3 materialColor;
uniform vec2 chequerScales;
${INSTANCE_ATTRIBUTES}
${PREPARE_CUT}
${varyings(variant)}
${MOVE_NORMALS}

// The layers of a flattened model would fight over one depth. Sliding each a little towards the
// eye, by its height before flattening, keeps their order and their place in the picture.
vec4 separateLayers(mat4 m, vec4 point) {
  vec3 modelUp = (eye * point.w - point.xyz) * cofactors(mat3(m));
  float height = dot(modelUp, modelUp) > 0.0 ? dot(normalize(modelUp), position) : 0.0;
  return mix(point, vec4(eye, 1.0) * point.w, 1e-3 * (height + 1.0));
}

void main() {
  mat4 model = worldFromInstance();
  mat4 frameFromModel = frameFromInstance();
  vec4 local = vec4(position, 1.0);
  vHandedness = handedness(frameFromModel);
  vPoint = frameFromModel * local;
  prepareCut(position);
  vec4 drawn = vHandedness == 0.0 ? separateLayers(frameFromModel, vPoint) : vPoint;
  gl_Position = clipFromFrame * drawn;

  // WebGL always divides by w before it interpolates. Multiplying by w first cancels that.
  float weight = interpolatesAffinely ? gl_Position.w : 1.0;
  vec4 color = pass == ${Pass.Mask} ? colorOfInstance() : vec4(paint * materialColor, 1.0) * colorOfInstance();
  vWeightedColor = weight * color;
  vWeightedUv = weight * uv;
  vNormal = weight * ${only(variant, Variant.WrongNormals, WRONG_NORMAL, RIGHT_NORMAL)};
  ${only(variant, Variant.Wireframe, "vCorners = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));")}
  ${only(variant, Variant.Chequer, `vCell = weight * (${CELL});`)}
}
`;

const fragmentShader = (variant: number): string => `
uniform sampler2D picture;
uniform sampler2D normalMap;
uniform bool hidesPicture;
uniform bool hasNormalMap;
uniform bool isTwoSided;
uniform bool blendsByPicture;
uniform float alphaCutoff;
uniform float specular;
uniform float shininess;
${varyings(variant)}
${OUTPUT_FOR_PASS}
${IS_CUT_AWAY}
${only(variant, Variant.Wireframe, WITH_EDGES)}
${only(variant, Variant.Chequer, CHEQUER)}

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
vec3 mappedNormal(vec3 n, vec2 uv) {
  vec3 point = vPoint.xyz / vPoint.w;
  vec3 acrossX = cross(dFdy(point), n);
  vec3 acrossY = cross(n, dFdx(point));
  float turn = sign(dot(dFdx(point), acrossX));
  vec3 alongU = turn * (acrossX * dFdx(uv.x) + acrossY * dFdy(uv.x));
  vec3 alongV = turn * (acrossX * dFdx(uv.y) + acrossY * dFdy(uv.y));
  vec3 bump = 2.0 * texture2D(normalMap, uv).xyz - 1.0;
  if (min(dot(alongU, alongU), dot(alongV, alongV)) < 1e-30) return n;
  return normalize(mat3(normalize(alongU), -normalize(alongV), n) * bump);
}

void main() {
  float unweight = interpolatesAffinely ? gl_FragCoord.w : 1.0;
  vec4 tint = unweight * vWeightedColor;
  vec2 uv = unweight * vWeightedUv;
  vec4 texel = hidesPicture ? vec4(1.0) : texture2D(picture, uv);
  ${only(variant, Variant.Chequer, "texel.rgb = chequer(unweight * vCell);")}
  ${only(variant, Variant.Wireframe, "float edge = edgeCoverage(vCorners);")}
  vec3 toEye = normalize(eye * vPoint.w - vPoint.xyz);
  vec3 n = dot(vNormal, vNormal) > 1e-12 ? normalize(vNormal) : toEye;
  if (hasNormalMap) n = mappedNormal(n, uv);

  bool isBack = gl_FrontFacing == ((vHandedness < 0.0) != (viewHandedness < 0.0));
  if ((isBack && !isTwoSided) || texel.a < alphaCutoff || isCutAway()) discard;
  if (pass >= ${Pass.Mask}) {
    float depth = reversesDepth ? 1.0 - gl_FragCoord.z : gl_FragCoord.z;
    gl_FragColor = pass == ${Pass.Mask} ? tint : vec4(vec3(depth), 1.0);
    return;
  }

  // In a flattened model, the normals of both sides meet within one triangle.
  if (vHandedness == 0.0 ? dot(n, toEye) < 0.0 : isBack) n = -n;
  vec3 albedo = pow(max(tint.rgb * texel.rgb, 0.0), vec3(GAMMA));
  vec3 lit = min(pow(shade(albedo, n, toEye), vec3(1.0 / GAMMA)), 1.0);
  vec4 color = vec4(lit, tint.a * (blendsByPicture ? texel.a : 1.0));
  ${only(variant, Variant.Wireframe, "color = withEdges(color, tint.rgb, edge);")}
  gl_FragColor = outputForPass(color, vPoint);
}
`;

const programs = new Map<string, Program>();

export function surfaceProgram(variant: number, yields: boolean): Program {
  const name = `${yields ? "yielding " : ""}surface ${variant}`;
  const program = programs.get(name) ?? {
    name,
    yields,
    vertex: vertexShader(variant),
    fragment: fragmentShader(variant),
    attributes: ["position", "normal", "paint", "uv"],
    uniforms: [
      ...["materialColor", "specular", "shininess", "alphaCutoff", "chequerScales"],
      ...["hidesPicture", "hasNormalMap", "isTwoSided", "blendsByPicture"],
    ],
    samplers: ["picture", "normalMap"],
  };
  programs.set(name, program);
  return program;
}
