/** How a vertex shader learns its instance's matrix and colour. */

import type { Program } from "./gpu-context.ts";

const FRAME_FROM_INSTANCE = `
mat4 frameFromInstance() {
  return frameFromWorld * worldFromInstance();
}
`;

/** GLSL for the vertex shader of a batch. */
export const INSTANCE_ATTRIBUTES = `
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
attribute vec4 world3;
attribute vec4 instanceColor;

mat4 worldFromInstance() {
  return mat4(world0, world1, world2, world3);
}

vec4 colorOfInstance() {
  return instanceColor;
}
${FRAME_FROM_INSTANCE}`;

export const LANE_COLUMNS = ["laneColumn0", "laneColumn1", "laneColumn2", "laneColumn3"];
export const LANE_TINT = "laneTint";

/** The same functions for lanes, whose arrays nobody has prepared for drawing. */
const LANE_ATTRIBUTES = `
${[...LANE_COLUMNS, LANE_TINT].map((name) => `attribute vec4 ${name};`).join("\n")}
uniform float laneSign;
uniform int hiddenInstance;
uniform vec4 sharedColor;
// Negative if all lanes have the shared colour.
uniform float tintStrength;

// A compiler may take isnan() to be always false.
bool isMissing(float value) {
  return (floatBitsToUint(value) & 0x7fffffffu) > 0x7f800000u;
}

// The zero matrix leaves no triangle any area.
mat4 worldFromInstance() {
  if (isMissing(laneColumn3.w) || gl_InstanceID == hiddenInstance) return mat4(0.0);
  return laneSign * mat4(${LANE_COLUMNS.join(", ")});
}

// As tintColor() in systems/math/tint.ts.
vec4 colorOfInstance() {
  if (tintStrength < 0.0) return sharedColor;
  vec3 tint = isMissing(laneTint.r) ? vec3(1.0) : clamp(laneTint.rgb, 0.0, 1.0);
  float lightness = 0.5 * (max(tint.r, max(tint.g, tint.b)) + min(tint.r, min(tint.g, tint.b)));
  float lifted = mix(1.0, lightness, tintStrength);
  vec2 room = 1.0 - abs(2.0 * vec2(lightness, lifted) - 1.0);
  float gain = room.x > 0.0 ? room.y / room.x : 0.0;
  return vec4(lifted + (tint - lightness) * gain, sharedColor.a);
}
${FRAME_FROM_INSTANCE}`;

const lanePrograms = new WeakMap<Program, Program>();

/** A batch's program, reading lanes instead of thin instances. */
export function forLanes(program: Program): Program {
  const { name, vertex, attributes, uniforms = [] } = program;
  const variant = lanePrograms.get(program) ?? {
    ...program,
    name: `${name} in lanes`,
    vertex: vertex.replace(INSTANCE_ATTRIBUTES, LANE_ATTRIBUTES),
    attributes: [...attributes, ...LANE_COLUMNS, LANE_TINT],
    uniforms: [...uniforms, "laneSign", "hiddenInstance", "sharedColor", "tintStrength"],
  };
  lanePrograms.set(program, variant);
  return variant;
}
