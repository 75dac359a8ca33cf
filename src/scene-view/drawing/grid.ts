/** The XZ grid and the world's X and Z axes, computed per pixel on a square under the eye. */

import type { Mesh } from "./babylon.ts";
import type { Geometry, Program, Stage } from "./stage.ts";

const VERTEX = `
attribute vec3 position;
varying vec2 vPlace;

void main() {
  vPlace = eye.xz + position.xz * gridReach;
  gl_Position = clipFromWorld * vec4(vPlace.x, 0.0, vPlace.y, 1.0);
}
`;

const FRAGMENT = `
varying vec2 vPlace;

// How much of this pixel is covered by a line that far away, both in device pixels.
vec2 coverage(vec2 away, float width) {
  return clamp(0.5 * width + 0.5 - away, 0.0, 1.0);
}

// Lines fade before they come close enough together to shimmer.
float lines(float spacing, vec2 unitsPerPixel) {
  vec2 pixelsApart = spacing / unitsPerPixel;
  vec2 away = abs(fract(vPlace / spacing + 0.5) - 0.5) * pixelsApart;
  vec2 shown = coverage(away, pixelRatio) * smoothstep(2.0, 14.0, pixelsApart / pixelRatio);
  return max(shown.x, shown.y);
}

vec4 over(vec4 below, vec3 color, float alpha) {
  return mix(below, vec4(color, 1.0), alpha);
}

void main() {
  vec2 dx = dFdx(vPlace);
  vec2 dy = dFdy(vPlace);
  vec2 unitsPerPixel = max(sqrt(dx * dx + dy * dy), 1e-9);
  float grid = max(0.24 * lines(1.0, unitsPerPixel), 0.45 * lines(10.0, unitsPerPixel));
  vec2 axes = 0.9 * coverage(abs(vPlace) / unitsPerPixel, 1.75 * pixelRatio);
  float remoteness = distance(vec3(vPlace.x, 0.0, vPlace.y), eye) / gridReach;

  vec4 color = over(vec4(0.0), gridColor, grid * (1.0 - smoothstep(0.1, 0.9, remoteness)));
  axes *= 1.0 - smoothstep(0.4, 1.0, remoteness);
  color = over(color, axisColors[0], axes.y);
  color = over(color, axisColors[2], axes.x);
  gl_FragColor = vec4(color.rgb / max(color.a, 1e-4), color.a);
}
`;

const GRID: Program = {
  name: "grid",
  vertex: VERTEX,
  fragment: FRAGMENT,
  attributes: ["position"],
};

const SQUARE: Geometry = {
  indices: new Uint32Array([0, 1, 2, 0, 2, 3]),
  vertices: { position: new Float32Array([-1, 0, -1, -1, 0, 1, 1, 0, 1, 1, 0, -1]) },
};

export function createGrid(stage: Stage): Mesh {
  const material = stage.createMaterial(GRID);
  // A model flattened onto the ground covers the grid instead of flickering with it.
  material.zOffset = 1;
  material.zOffsetUnits = 16;
  return stage.createMesh(SQUARE, material);
}
