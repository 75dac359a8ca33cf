/** GLSL that cuts the scene to a tracked camera's frustum, or to what lies before its eye. */

import { Cut } from "./uniforms.ts";

const VARYINGS = `
varying vec4 vInVolume;
varying float vWorldW;
`;

/** For a vertex shader, after the instance attributes. */
export const PREPARE_CUT = `
${VARYINGS}

void prepareCut(vec3 position) {
  vec4 point = worldFromInstance() * vec4(position, 1.0);
  vInVolume = volumeFromWorld * point;
  vWorldW = point.w;
}
`;

export const IS_CUT_AWAY = `
${VARYINGS}

bool isCutAway() {
  if (cut == ${Cut.Nothing}) return false;
  // An instance may have been negated to be drawn.
  vec4 point = vInVolume * sign(vWorldW);
  if (point.w <= 0.0) return true;
  return cut == ${Cut.Outside} && any(greaterThan(abs(point.xyz), vec3(1.0001 * point.w)));
}
`;
