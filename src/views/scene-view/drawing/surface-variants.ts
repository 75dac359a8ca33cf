/** The switches that show how a surface is drawn. Each combination is a shader of its own. */

import type { Shape } from "../shapes/shape.ts";

export const Variant = { Plain: 0, WrongNormals: 1, Wireframe: 2, Chequer: 4 } as const;

export interface Switches {
  readonly wrongNormals?: boolean;
  readonly wireframe?: boolean;
  readonly chequer?: boolean;
}

/** A sum of members of `Variant`. */
export function variantOf({ wrongNormals, wireframe, chequer }: Switches): number {
  return (
    (wrongNormals ? Variant.WrongNormals : 0) |
    (wireframe ? Variant.Wireframe : 0) |
    (chequer ? Variant.Chequer : 0)
  );
}

/** GLSL for a fragment shader. The mesh must give each triangle three vertices of its own. */
export const WITH_EDGES = `
// How much of this pixel an edge covers. \`corners\` are its barycentric coordinates.
float edgeCoverage(vec3 corners) {
  vec3 dx = dFdx(corners);
  vec3 dy = dFdy(corners);
  vec3 heights = inversesqrt(max(dx * dx + dy * dy, 1e-12));
  vec3 pixels = corners * heights;
  // Small triangles get thinner edges, or nothing but ink would be left of them.
  float least = min(heights.x, min(heights.y, heights.z));
  float greatest = max(heights.x, max(heights.y, heights.z));
  float halfWidth = min(0.7 * pixelRatio * sqrt(lineWeight), 0.03 * (least + greatest));
  float gap = min(pixels.x, min(pixels.y, pixels.z));
  return clamp(halfWidth + 0.5 - gap, 0.0, min(2.0 * halfWidth + 0.1, 1.0));
}

// Edges stay while the faces fade. They stand out against the faces, or else the background.
vec4 withEdges(vec4 face, vec3 tint, float edge) {
  vec3 onBackground = mix(face.rgb, vec3(isDarkTheme), 0.55);
  vec3 onFace = vec3(dot(tint, vec3(0.3, 0.6, 0.1)) < 0.15 ? 0.8 : 0.04);
  vec3 ink = mix(onBackground, onFace, smoothstep(0.4, 0.7, face.a));
  float alpha = mix(face.a, 1.0, edge);
  return vec4(mix(face.rgb, ink, edge / max(alpha, 1e-4)), alpha);
}
`;

/** GLSL for a fragment shader. Cells are one unit wide, and a pixel gets the mean of those in it. */
export const CHEQUER = `
vec3 chequer(vec3 cell) {
  vec3 width = max(fwidth(cell), 1e-3);
  vec3 before = abs(fract(0.5 * (cell - 0.5 * width)) - 0.5);
  vec3 after = abs(fract(0.5 * (cell + 0.5 * width)) - 0.5);
  vec3 signs = 2.0 * (before - after) / width;
  return vec3(0.78 + 0.32 * signs.x * signs.y * signs.z);
}
`;

const CELLS_ACROSS = 8;

/** The longest side of the box around some points. */
export function spanOf(...lists: Float32Array[]): number {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const positions of lists) {
    for (let i = 0; i < positions.length; i++) {
      low[i % 3] = Math.min(low[i % 3], positions[i]);
      high[i % 3] = Math.max(high[i % 3], positions[i]);
    }
  }
  return Math.max(...high.map((value, axis) => value - low[axis]));
}

/**
 * How many cells of the chequer go to a unit of position, and to a unit of uv. One is 0: without
 * texture coordinates, or with those of a painted atlas, the shape is carved from a block of cubes.
 */
export function chequerScales({ positions, uvs, paint }: Shape): [number, number] {
  if (uvs && !paint) return [0, CELLS_ACROSS];
  // A power of two, so that cells meet whole coordinates.
  return [2 ** Math.round(Math.log2(CELLS_ACROSS / (spanOf(positions) || 1))), 0];
}
