/** A model's own axes: ribbons that face the viewer, since WebGL lines are one pixel wide. */

import { Batch, INSTANCE_ATTRIBUTES } from "./batch.ts";
import type { Geometry, Program, Stage } from "./stage.ts";

const LENGTH = 2;

const VERTEX = `
// The tip of the axis; then which end (0 or 1) and which edge (-1 or 1) of its ribbon this is.
attribute vec3 position;
attribute vec2 corner;
${INSTANCE_ATTRIBUTES}
varying vec3 vColor;

const float WIDTH = 2.5;
const float DEPTH_BIAS = 4e-6;

void main() {
  mat4 clipFromModel = clipFromWorld * mat4(world0, world1, world2, world3);
  vec4 origin = clipFromModel[3];
  vec4 tip = clipFromModel * vec4(position, 1.0);

  // An end behind the eye has no place in the picture, so cut the line at the near plane.
  float originDepth = origin.z + origin.w;
  float tipDepth = tip.z + tip.w;
  if (originDepth < 0.0 && tipDepth > 0.0) {
    origin = mix(origin, tip, originDepth / (originDepth - tipDepth));
  } else if (tipDepth < 0.0 && originDepth > 0.0) {
    tip = mix(tip, origin, tipDepth / (tipDepth - originDepth));
  }

  vec2 along = (tip.xy * origin.w - origin.xy * tip.w) * pictureSize;
  vec2 across = dot(along, along) > 0.0 ? normalize(vec2(-along.y, along.x)) : vec2(0.0);
  vec4 end = corner.x == 0.0 ? origin : tip;
  end.xy += across * corner.y * WIDTH * pixelRatio / pictureSize * end.w;
  end.z -= DEPTH_BIAS * end.w;
  vColor = axisColors * normalize(position);
  gl_Position = end;
}
`;

const FRAGMENT = `
varying vec3 vColor;

void main() {
  gl_FragColor = vec4(vColor, 1.0);
}
`;

const LOCAL_AXES: Program = {
  name: "local axes",
  vertex: VERTEX,
  fragment: FRAGMENT,
  attributes: ["position", "corner"],
};

function ribbons(): Geometry {
  const tips = [
    [LENGTH, 0, 0],
    [0, LENGTH, 0],
    [0, 0, LENGTH],
  ];
  return {
    indices: new Uint32Array(
      tips.flatMap((_, axis) => [0, 1, 2, 0, 2, 3].map((i) => 4 * axis + i)),
    ),
    vertices: {
      position: new Float32Array(tips.flatMap((tip) => [...tip, ...tip, ...tip, ...tip])),
      corner: new Float32Array(tips.flatMap(() => [0, -1, 1, -1, 1, 1, 0, 1])),
    },
  };
}

export function createLocalAxes(stage: Stage): Batch {
  return new Batch(stage, ribbons(), stage.createMaterial(LOCAL_AXES));
}
