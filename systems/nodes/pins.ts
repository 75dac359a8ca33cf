/** Shorthand for declaring pins. Unless given, an input's default is its type's neutral value. */

import type { Numbers } from "../../components/settings.ts";
import type { InputSpec } from "./kind.ts";
import { type PinType, VALUE_TYPES } from "./value-types.ts";

export const ZERO: Numbers = VALUE_TYPES.float.neutral;
export const ONE: Numbers = [1];
export const ZERO_MATRIX: Numbers = new Array(16).fill(0);
export const UNIT_X: Numbers = [1, 0, 0];
export const UNIT_Y: Numbers = [0, 1, 0];

type PinBuilder = (name?: string, fallback?: InputSpec["fallback"]) => InputSpec;

export function pinOfType(type: PinType): PinBuilder {
  return (name = "", fallback = VALUE_TYPES[type].neutral) => ({ type, name, fallback });
}

export const float = pinOfType("float");
export const vec3 = pinOfType("vec3");
export const vec4 = pinOfType("vec4");
export const quat = pinOfType("quat");
export const matrix = pinOfType("matrix");
export const mul = pinOfType("mul");
export const pulse = pinOfType("pulse");
export const screen = pinOfType("screen");

export const angle: PinBuilder = (name, fallback) => ({ ...float(name, fallback), angle: true });

export function floats(...names: string[]): InputSpec[] {
  return names.map((name) => float(name));
}
