/** Shaders for marks. Widths, dashes and arrowheads are worked out in pixels, so nothing shears. */

import { IS_CUT_AWAY } from "../drawing/cutting.ts";
import type { Geometry, Program } from "../drawing/gpu-context.ts";
import { Cut } from "../drawing/uniforms.ts";

const INSTANCE = `
attribute vec3 position;
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
attribute vec4 world3;
attribute vec4 instanceColor;
`;

const STROKE_VARYINGS = `
varying vec4 vColor;
// Along the stroke from its start, and across it.
varying vec2 vPixel;
// Its length, half its width, the length of its arrowhead, and the period of its dashes.
varying vec4 vShape;
`;

/** GLSL for a vertex shader that goes with `STROKE`'s fragment shader. */
export const PLACE_STROKE = `
${STROKE_VARYINGS}

// The part of the stroke that is kept, from 0 to 1.
vec2 kept = vec2(0.0, 1.0);

// Keeps the part where something that is linear along the stroke is not negative.
void keep(float atStart, float atEnd) {
  if (atStart < 0.0 && atEnd < 0.0) kept = vec2(1.0, 0.0);
  else if (atStart < 0.0) kept.x = max(kept.x, atStart / (atStart - atEnd));
  else if (atEnd < 0.0) kept.y = min(kept.y, atStart / (atStart - atEnd));
}

void keepWithin(vec4 start, vec4 end, int axis, float reach) {
  keep(reach * start.w - start[axis], reach * end.w - end[axis]);
  keep(reach * start.w + start[axis], reach * end.w + end[axis]);
}

// Places a corner of the quad around a stroke between two points of the world. The style is its
// width, the length of its arrowhead, and 1 for dashes.
void placeStroke(vec4 tail, vec4 tip, vec3 style, vec2 corner) {
  mat4 clipFromWorld = clipFromFrame * frameFromWorld;
  vec4 start = clipFromWorld * tail;
  vec4 end = clipFromWorld * tip;
  // An end may lie at infinity, or beyond it, or behind the eye.
  keep(tail.w, tip.w);
  keep(start.w - 1e-6, end.w - 1e-6);
  keep(start.z + start.w, end.z + end.w);
  keepWithin(start, end, 0, 1.5);
  keepWithin(start, end, 1, 1.5);
  if (cut != ${Cut.Nothing}) {
    vec4 first = volumeFromWorld * tail;
    vec4 last = volumeFromWorld * tip;
    keep(first.w, last.w);
    if (cut == ${Cut.Outside}) for (int axis = 0; axis < 3; axis++) keepWithin(first, last, axis, 1.0001);
  }
  if (!(kept.x <= kept.y)) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    return;
  }

  vec4 near = mix(start, end, kept.x);
  vec4 far = mix(start, end, kept.y);
  vec3 from = near.xyz / near.w;
  vec3 to = far.xyz / far.w;
  vec2 travel = 0.5 * (to.xy - from.xy) * pictureSize;
  float span = length(travel);
  vec2 along = span > 1e-3 ? travel / span : vec2(1.0, 0.0);
  float scale = pixelRatio * sqrt(lineWeight);
  float halfWidth = 0.5 * style.x * scale;
  float head = kept.y < 1.0 ? 0.0 : min(style.y * scale, 0.7 * span);
  float margin = max(halfWidth, 0.4 * head) + 1.0;

  bool isEnd = corner.x > 0.0;
  vec2 offset = corner * margin;
  vPixel = offset + vec2(isEnd ? span : 0.0, 0.0);
  vShape = vec4(span, halfWidth, head, style.z * 11.0 * scale);
  vec3 point = isEnd ? to : from;
  point.xy += 2.0 * (along * offset.x + vec2(-along.y, along.x) * offset.y) / pictureSize;
  // A little nearer, to show on a surface that it lies in. A line does not end at the far plane.
  gl_Position = vec4(point.xy, clamp(point.z - 2e-5, -1.0, 0.999999), 1.0);
}
`;

const STROKE_VERTEX = `
${INSTANCE}
${PLACE_STROKE}
uniform float fading;

void main() {
  vColor = vec4(instanceColor.rgb, instanceColor.a * fading);
  placeStroke(world0, world1, world2.xyz, position.xy);
}
`;

const STROKE_FRAGMENT = `
${STROKE_VARYINGS}

void main() {
  float head = vShape.z;
  float period = vShape.w;
  float shaft = vShape.x - 0.7 * head;
  float beyond = max(max(-vPixel.x, vPixel.x - shaft), 0.0);
  float gap = length(vec2(beyond, vPixel.y)) - vShape.y;
  if (period > 0.0) gap = max(gap, abs(mod(vPixel.x + 0.2 * period, period) - 0.5 * period) - 0.3 * period);
  if (head > 0.0) {
    // From the tip backwards. The back of the head is swept a little.
    vec2 point = vec2(vShape.x - vPixel.x, abs(vPixel.y));
    float side = dot(point, normalize(vec2(-0.4, 1.0)));
    float back = dot(point - vec2(0.82 * head, 0.0), normalize(vec2(1.0, -0.45)));
    gap = min(gap, max(side, back));
  }
  gl_FragColor = vec4(vColor.rgb, vColor.a * clamp(0.5 - gap, 0.0, 1.0));
}
`;

export const STROKE: Program = {
  name: "figure strokes",
  attributes: ["position"],
  uniforms: ["fading"],
  vertex: STROKE_VERTEX,
  fragment: STROKE_FRAGMENT,
};

/** Each vertex says which corner it is. */
export const TRIANGLE: Geometry = {
  indices: Uint32Array.of(0, 1, 2),
  vertices: { position: Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1) },
};

const FILL_VARYINGS = `
varying vec4 vColor;
varying vec4 vInVolume;
varying float vWorldW;
`;

export const FILL: Program = {
  name: "figure fills",
  attributes: ["position"],
  vertex: `
${INSTANCE}
${FILL_VARYINGS}

void main() {
  vec4 point = mat4(world0, world1, world2, world3) * vec4(position, 0.0);
  vColor = instanceColor;
  vInVolume = volumeFromWorld * point;
  vWorldW = point.w;
  gl_Position = clipFromFrame * frameFromWorld * point;
  gl_Position.z -= 1e-5 * gl_Position.w;
}
`,
  fragment: `
varying vec4 vColor;
${IS_CUT_AWAY}

void main() {
  if (vWorldW <= 0.0 || isCutAway()) discard;
  gl_FragColor = vColor;
}
`,
};

/** `world0` is the label's box in the picture and `world1` its corner in the atlas, in pixels. */
export const LABEL: Program = {
  name: "labels",
  attributes: ["position"],
  samplers: ["atlas"],
  vertex: `
${INSTANCE}
varying vec2 vTexel;

void main() {
  vec2 within = (0.5 * position.xy + 0.5) * world0.zw;
  vec2 share = (world0.xy + within) / pictureSize;
  vTexel = world1.xy + within;
  gl_Position = vec4(2.0 * share.x - 1.0, 1.0 - 2.0 * share.y, 0.0, 1.0);
}
`,
  fragment: `
uniform sampler2D atlas;
varying vec2 vTexel;

void main() {
  gl_FragColor = texelFetch(atlas, ivec2(vTexel), 0);
}
`,
};
