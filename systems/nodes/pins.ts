/** Shorthand for declaring pins. Unless given, an input's default is its type's neutral value. */

import type { Numbers } from "../../components/settings.ts";
import { IDENTITY } from "../math/matrix.ts";
import { NO_ROTATION } from "../math/quaternion.ts";
import type { InputSpec, PinType } from "./kind.ts";

export const ZERO: Numbers = [0];
export const ONE: Numbers = [1];
export const ZERO_MATRIX: Numbers = new Array(16).fill(0);
export const UNIT_X: Numbers = [1, 0, 0];
export const UNIT_Y: Numbers = [0, 1, 0];

type PinBuilder = (name?: string, fallback?: InputSpec["fallback"]) => InputSpec;

function builder(type: PinType, neutral: Numbers): PinBuilder {
  return (name = "", fallback = neutral) => ({ type, name, fallback });
}

export const float = builder("float", ZERO);
export const vec3 = builder("vec3", [0, 0, 0]);
export const vec4 = builder("vec4", [0, 0, 0, 0]);
export const quat = builder("quat", NO_ROTATION);
export const matrix = builder("matrix", IDENTITY);
export const mul = builder("mul", IDENTITY);
export const pulse = builder("pulse", []);
export const screen = builder("screen", []);

export const angle: PinBuilder = (name, fallback) => ({ ...float(name, fallback), angle: true });

export function floats(...names: string[]): InputSpec[] {
  return names.map((name) => float(name));
}
