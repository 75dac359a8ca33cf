/** Grids and the axes in them, computed per pixel on a square under the eye. */

import { mat4, vec3, vec4 } from "gl-matrix";
import { planeIn } from "../../../../components/view.ts";
import type { Preferences } from "../../../base/preferences.ts";
import { channels, type Theme } from "../../../base/themes/theme.ts";
import type { View } from "../view.ts";
import { FlatGrid, type GridStyle } from "./flat-grid.ts";
import { type GpuContext, type Program, SQUARE, setVector } from "./gpu-context.ts";
import type { Mesh } from "./mesh.ts";

const SHARED = `
// The eye in the grid's own space, and the distance from it at which the grid has faded away.
uniform vec3 gridEye;
uniform float reach;
// The two axes that span the plane.
uniform vec3 first;
uniform vec3 second;
varying vec2 vPlace;

vec3 inSpace(vec2 place) {
  return place.x * first + place.y * second;
}
`;

const VERTEX = `
attribute vec3 position;
uniform mat4 frameFromGrid;
${SHARED}

void main() {
  vPlace = vec2(dot(gridEye, first), dot(gridEye, second)) + position.xy * reach;
  gl_Position = clipFromFrame * frameFromGrid * vec4(inSpace(vPlace), 1.0);
}
`;

const FRAGMENT = `
uniform vec3 gridColor;
uniform float strength;
uniform float cell;
uniform float lineWidth;
uniform float axisOpacity;
uniform bool isLocal;
${SHARED}

// How much of this pixel is covered by a line that far away, both in device pixels.
vec2 coverage(vec2 away, float width) {
  return clamp(0.5 * width + 0.5 - away, 0.0, 1.0);
}

// Lines fade before they come close enough together to shimmer.
float lines(float spacing, vec2 unitsPerPixel) {
  float width = lineWidth * pixelRatio;
  vec2 pixelsApart = spacing / unitsPerPixel;
  vec2 away = abs(fract(vPlace / spacing + 0.5) - 0.5) * pixelsApart;
  vec2 shown = coverage(away, width) * smoothstep(2.0, 14.0, pixelsApart / max(width, pixelRatio));
  return max(shown.x, shown.y);
}

vec4 over(vec4 below, vec3 color, float alpha) {
  return mix(below, vec4(color, 1.0), alpha);
}

void main() {
  vec2 dx = dFdx(vPlace);
  vec2 dy = dFdy(vPlace);
  vec2 unitsPerPixel = max(sqrt(dx * dx + dy * dy), 1e-9);
  float minor = 0.48 * lines(cell, unitsPerPixel);
  float major = 0.9 * lines(10.0 * cell, unitsPerPixel);
  float grid = strength * max(minor, major);
  vec2 axes = axisOpacity * coverage(abs(vPlace) / unitsPerPixel, 1.75 * lineWeight * pixelRatio);
  float remoteness = distance(inSpace(vPlace), gridEye) / reach;

  vec4 color = over(vec4(0.0), gridColor, grid * (1.0 - smoothstep(0.1, 0.9, remoteness)));
  axes *= 1.0 - smoothstep(0.4, 1.0, remoteness);
  color = over(color, isLocal ? gridColor : axisColors * first, axes.y);
  color = over(color, isLocal ? gridColor : axisColors * second, axes.x);
  gl_FragColor = vec4(color.rgb / max(color.a, 1e-4), color.a);
}
`;

const GRID: Program = {
  name: "grid",
  vertex: VERTEX,
  fragment: FRAGMENT,
  attributes: ["position"],
  uniforms: [
    "frameFromGrid",
    "gridEye",
    "reach",
    "first",
    "second",
    "gridColor",
    "strength",
    "cell",
    "lineWidth",
    "axisOpacity",
    "isLocal",
  ],
  yields: true,
};

const [X, Y, Z] = [vec3.fromValues(1, 0, 0), vec3.fromValues(0, 1, 0), vec3.fromValues(0, 0, 1)];
const PLANES = [
  { layer: "planeXZ", first: X, second: Z },
  { layer: "planeXY", first: X, second: Y },
  { layer: "planeYZ", first: Y, second: Z },
] as const;
const AXIS_OPACITY = 0.9;

/** The world's grid, which goes wherever the view's frame takes it, and the frame's own. */
export class Grids {
  readonly #gpu: GpuContext;
  readonly #mesh: Mesh;
  readonly #flat: FlatGrid;
  readonly #frameFromGrid = new Float32Array(16);
  readonly #gridFromFrame = mat4.create();
  readonly #eye = vec3.create();
  #reach = 0;
  #style = {
    strength: 0,
    cell: 1,
    lineWidth: 1,
    worldColor: vec4.create(),
    localColor: vec4.create(),
  };

  constructor(gpu: GpuContext) {
    this.#gpu = gpu;
    this.#mesh = gpu.createMesh(SQUARE, GRID);
    this.#flat = new FlatGrid(gpu);
  }

  setStyle({ colors }: Theme, { gridStrength, gridCell, gridLineWidth }: Preferences): void {
    this.#style = {
      strength: gridStrength,
      cell: gridCell,
      lineWidth: gridLineWidth,
      worldColor: channels(colors.sceneGrid),
      localColor: channels(colors.sceneLocalGrid),
    };
  }

  draw(view: View): void {
    const { layers, space } = view;
    const m = this.#frameFromGrid;
    if ((layers.grid || layers.worldAxes) && space?.opacity.worldGrid !== 0) {
      if (view.hasFrame) m.set(space?.unprojectedFromWorld ?? view.frameFromWorld);
      else mat4.identity(m);
      this.#drawGrid(view, false);
    }
    if (view.hasFrame && layers.localGrid) {
      // It lies as the viewer's ground does, also while a tracked camera turns another axis up.
      if (layers.flat) mat4.identity(m);
      else mat4.transpose(m, view.uprightFromFrame);
      this.#drawGrid(view, true);
    }
  }

  #drawGrid(view: View, isLocal: boolean): void {
    const m = this.#frameFromGrid;
    const style = this.#styleOf(view, isLocal);
    if (view.layers.flat) {
      this.#flat.draw(view, m, style);
      return;
    }
    const isProjective = m[3] !== 0 || m[7] !== 0 || m[11] !== 0;
    this.#centre(view, isProjective);
    // As with models, what has w < 0 is drawn by the negated matrix.
    if (isProjective || m[15] > 0) this.#drawPlanes(view, style, isLocal);
    mat4.multiplyScalar(m, m, -1);
    if (isProjective || m[15] > 0) this.#drawPlanes(view, style, isLocal);
  }

  #styleOf({ layers, space }: View, isLocal: boolean): GridStyle {
    const opacity = space?.opacity[isLocal ? "localGrid" : "worldGrid"] ?? 1;
    const { strength, lineWidth, worldColor, localColor } = this.#style;
    return {
      color: isLocal ? localColor : worldColor,
      strength: isLocal || layers.grid ? strength * opacity : 0,
      lineWidth,
      axisOpacity: isLocal || layers.worldAxes ? AXIS_OPACITY * opacity : 0,
    };
  }

  /** Under the eye if that has a place in the grid's space, and otherwise at the origin. */
  #centre({ gridReach }: View, isProjective: boolean): void {
    const inverse = isProjective ? null : mat4.invert(this.#gridFromFrame, this.#frameFromGrid);
    if (inverse) {
      vec3.transformMat4(this.#eye, this.#gpu.uniforms.eye, inverse);
      this.#reach = gridReach * Math.cbrt(Math.abs(mat4.determinant(inverse) / inverse[15] ** 4));
    } else {
      vec3.zero(this.#eye);
      this.#reach = gridReach;
    }
  }

  #drawPlanes({ layers, up }: View, style: GridStyle, isLocal: boolean): void {
    for (const { layer, first, second } of PLANES) {
      if (!layers[isLocal ? layer : planeIn(up, layer)]) continue;
      this.#gpu.draw(this.#mesh, (effect) => {
        effect.setMatrices("frameFromGrid", this.#frameFromGrid);
        setVector(effect, "gridEye", this.#eye);
        setVector(effect, "first", first);
        setVector(effect, "second", second);
        setVector(effect, "gridColor", style.color);
        effect.setFloat("cell", this.#style.cell);
        effect.setFloat("lineWidth", style.lineWidth);
        effect.setFloat("reach", this.#reach);
        effect.setFloat("strength", style.strength);
        effect.setFloat("axisOpacity", style.axisOpacity);
        effect.setBool("isLocal", isLocal);
      });
    }
  }
}
