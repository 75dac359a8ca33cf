/** The two shaders that the whole workspace is drawn with. Both work in device pixels. */

import type { BatchProgram } from "./batch.ts";

const TO_CLIP = /* glsl */ `
  uniform vec2 uSize;
  vec4 toClip(vec2 pixel) { return vec4((2.0 * pixel / uSize - 1.0) * vec2(1.0, -1.0), 0.0, 1.0); }
  vec4 premultiplied(vec4 color) { return vec4(color.rgb * color.a, color.a); }
`;

/** A quad's fourth detail says what it is. Zero or more makes the details a part of the texture. */
export const QuadStyle = { Box: -1, Dots: -2, Squares: -3, Segment: -4 } as const;

export const QUAD_WORDS = 10;

export const QUADS: BatchProgram = {
  name: "quads",
  corners: [0, 0, 1, 0, 0, 1, 1, 1],
  attributes: { aRect: "float32x4", aDetails: "float32x4", aFill: "unorm8x4", aBorder: "unorm8x4" },
  vertex: /* glsl */ `#version 300 es
    in vec2 aPosition;
    in vec4 aRect, aDetails, aFill, aBorder;
    out vec2 vLocal;
    out vec2 vSize;
    out vec4 vDetails, vFill, vBorder;
    ${TO_CLIP}
    void main() {
      vDetails = aDetails;
      vFill = premultiplied(aFill);
      vBorder = premultiplied(aBorder);
      if (aDetails.w == ${QuadStyle.Segment}.0) {
        // The rectangle holds the two ends, and the quad is turned to lie along them.
        vec2 span = aRect.zw - aRect.xy;
        vSize = vec2(length(span), 0.0);
        vec2 along = vSize.x > 0.0 ? span / vSize.x : vec2(1.0, 0.0);
        vLocal = aPosition * vSize + (2.0 * aPosition - 1.0) * (0.5 * aDetails.x + 1.0);
        gl_Position = toClip(aRect.xy + along * vLocal.x + vec2(-along.y, along.x) * vLocal.y);
      } else {
        vLocal = aPosition * aRect.zw;
        vSize = aRect.zw;
        gl_Position = toClip(aRect.xy + vLocal);
      }
    }`,
  fragment: /* glsl */ `#version 300 es
    precision highp float;
    in vec2 vLocal;
    in vec2 vSize;
    in vec4 vDetails, vFill, vBorder;
    uniform sampler2D uTexture;
    out vec4 color;

    // Details: the radius of the top corners, of the bottom corners, and the border's width.
    vec4 box() {
      vec2 fromCentre = vLocal - 0.5 * vSize;
      float radius = fromCentre.y < 0.0 ? vDetails.x : vDetails.y;
      vec2 corner = abs(fromCentre) - 0.5 * vSize + radius;
      float outside = length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - radius;
      float inBorder = vDetails.z > 0.0 ? clamp(outside + vDetails.z + 0.5, 0.0, 1.0) : 0.0;
      return mix(vFill, vBorder, inBorder) * clamp(0.5 - outside, 0.0, 1.0);
    }

    // Details: where a crossing lies, and the spacing. The border's alpha holds the thickness.
    vec4 grid(bool isDotted) {
      vec2 crossing = floor(round((vLocal - vDetails.xy) / vDetails.z) * vDetails.z + vDetails.xy);
      vec2 away = abs(vLocal - crossing - 0.5);
      float thickness = 16.0 * vBorder.a;
      float outside = isDotted ? length(away) - thickness : min(away.x, away.y) - 0.5 * thickness;
      return vFill * clamp(0.5 - outside, 0.0, 1.0);
    }

    // Details: the width. The ends are round.
    vec4 segment() {
      float away = distance(vLocal, vec2(clamp(vLocal.x, 0.0, vSize.x), 0.0));
      return vFill * clamp(0.5 * vDetails.x + 0.5 - away, 0.0, 1.0);
    }

    void main() {
      if (vDetails.w >= 0.0) {
        vec2 texel = vDetails.xy + vDetails.zw * vLocal / vSize;
        float level = log2(vDetails.z / vSize.x) - 0.3;
        color = vFill * textureLod(uTexture, texel / vec2(textureSize(uTexture, 0)), max(level, 0.0));
      } else if (vDetails.w < ${QuadStyle.Segment}.0 + 0.5) {
        color = segment();
      } else {
        color = vDetails.w == ${QuadStyle.Box}.0 ? box() : grid(vDetails.w == ${QuadStyle.Dots}.0);
      }
    }`,
};

const WIRE_SEGMENTS = 24;

export const WIRES: BatchProgram = {
  name: "wires",
  corners: Array.from({ length: WIRE_SEGMENTS + 1 }, (_, i) => {
    const along = i / WIRE_SEGMENTS;
    return [along, -1, along, 1];
  }).flat(),
  attributes: { aEnds: "float32x4", aReachAndWidth: "float32x2", aFill: "unorm8x4" },
  vertex: /* glsl */ `#version 300 es
    in vec2 aPosition, aReachAndWidth;
    in vec4 aEnds, aFill;
    out float vAcross;
    out float vHalfWidth;
    out vec4 vFill;
    ${TO_CLIP}
    void main() {
      // Segments are shorter towards the ends, where the curve bends most.
      float t = mix(aPosition.x, smoothstep(0.0, 1.0, aPosition.x), 0.6);
      vec2 span = aEnds.zw - aEnds.xy;
      vec2 handle = vec2(aReachAndWidth.x, 0.0);
      vec2 point = aEnds.xy + span * t * t * (3.0 - 2.0 * t)
        + handle * 3.0 * t * (1.0 - t) * (1.0 - 2.0 * t);
      vec2 tangent = span * 6.0 * t * (1.0 - t) + handle * (3.0 - 18.0 * t * (1.0 - t));
      tangent = normalize(tangent + vec2(1e-4, 0.0));
      vHalfWidth = 0.5 * aReachAndWidth.y;
      vAcross = aPosition.y * (vHalfWidth + 1.0);
      vFill = premultiplied(aFill);
      gl_Position = toClip(point + vAcross * vec2(-tangent.y, tangent.x));
    }`,
  fragment: /* glsl */ `#version 300 es
    precision highp float;
    in float vAcross;
    in float vHalfWidth;
    in vec4 vFill;
    out vec4 color;
    void main() { color = vFill * clamp(vHalfWidth + 0.5 - abs(vAcross), 0.0, 1.0); }`,
};
