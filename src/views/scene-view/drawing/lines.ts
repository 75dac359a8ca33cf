/** Lines as ribbons that face the viewer, since WebGL's own are one pixel wide. */

import type { Numbers } from "../../../../components/settings.ts";
import { Batch } from "./batch.ts";
import { IS_CUT_AWAY, PREPARE_CUT } from "./cutting.ts";
import { type Geometry, type GpuContext, type Program, quadIndices } from "./gpu-context.ts";
import { INSTANCE_ATTRIBUTES } from "./instancing.ts";

export type Segment = readonly [from: Numbers, to: Numbers];

const VERTEX = `
// This end of the line, the other end, and which edge of the ribbon (-1 or 1) this is.
attribute vec3 position;
attribute vec3 otherEnd;
attribute float edge;
${INSTANCE_ATTRIBUTES}
${PREPARE_CUT}
uniform float lineWidth;
uniform bool isAxis;
varying vec4 vColor;

const float DEPTH_BIAS = 4e-6;

void main() {
  mat4 clipFromModel = clipFromFrame * frameFromInstance();
  vec4 end = clipFromModel * vec4(position, 1.0);
  vec4 other = clipFromModel * vec4(otherEnd, 1.0);

  // An end behind the eye has no place in the picture, so cut the line at the near plane.
  float depth = end.z + end.w;
  float otherDepth = other.z + other.w;
  float shortening = 0.0;
  if (depth < 0.0 && otherDepth > 0.0) {
    shortening = depth / (depth - otherDepth);
    end = mix(end, other, shortening);
  } else if (otherDepth < 0.0 && depth > 0.0) {
    other = mix(other, end, otherDepth / (otherDepth - depth));
  }

  vec2 along = (other.xy * end.w - end.xy * other.w) * pictureSize;
  along = dot(along, along) > 0.0 ? normalize(along) : along;
  // Reaching a little past the end closes the corners where lines meet.
  vec2 offset = vec2(-along.y, along.x) * edge - 0.5 * along;
  end.xy += offset * lineWidth * lineWeight * pixelRatio / pictureSize * end.w;
  end.z -= DEPTH_BIAS * end.w;
  vColor = isAxis ? vec4(axisColors * normalize(position + otherEnd), 1.0) : colorOfInstance();
  prepareCut(mix(position, otherEnd, shortening));
  gl_Position = end;
}
`;

const FRAGMENT = `
varying vec4 vColor;
${IS_CUT_AWAY}

void main() {
  if (isCutAway()) discard;
  gl_FragColor = vColor;
}
`;

const LINES: Program = {
  name: "lines",
  vertex: VERTEX,
  fragment: FRAGMENT,
  attributes: ["position", "otherEnd", "edge"],
  uniforms: ["lineWidth", "isAxis"],
};

function ribbons(segments: readonly Segment[]): Geometry {
  const corners = (a: Numbers, b: Numbers): number[] => [...a, ...a, ...b, ...b];
  return {
    indices: quadIndices(segments.length),
    vertices: {
      position: new Float32Array(segments.flatMap(([from, to]) => corners(from, to))),
      otherEnd: new Float32Array(segments.flatMap(([from, to]) => corners(to, from))),
      edge: new Float32Array(segments.flatMap(() => [1, -1, 1, -1])),
    },
  };
}

/** A figure in each instance's colour. `width` is in CSS pixels. */
export function createLines(
  gpu: GpuContext,
  segments: readonly Segment[],
  { width, isAxis = false }: { width: number; isAxis?: boolean },
): Batch {
  return new Batch(gpu, ribbons(segments), LINES, (effect) => {
    effect.setFloat("lineWidth", width);
    effect.setBool("isAxis", isAxis);
  });
}

const ORIGIN = [0, 0, 0];
const AXIS_LENGTH = 2;
const AXES = [0, 1, 2].map((axis): Segment => [ORIGIN, ORIGIN.with(axis, AXIS_LENGTH)]);

/** The local axes of models or cameras, in the theme's colours. */
export function createAxes(gpu: GpuContext): Batch {
  return createLines(gpu, AXES, { width: 2.5, isAxis: true });
}
