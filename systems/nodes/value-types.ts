/** Everything that follows from the type of a pin. */

import { type Message, msg, verbatim } from "../../components/message.ts";
import type { Numbers } from "../../components/settings.ts";
import { IDENTITY } from "../math/matrix.ts";
import { NO_ROTATION } from "../math/quaternion.ts";

interface ValueTypeFacts {
  readonly name: Message;
  /** What an unplugged input takes unless it says otherwise. Its length is the type's size. */
  readonly neutral: Numbers;
  /** The rows and columns in which a node shows it; null if it is not shown as numbers. */
  readonly grid: readonly [rows: number, columns: number] | null;
  /** The keyword of the plainest node that gives one. */
  readonly source: string;
  /** The theme's colour for its pins and wires. */
  readonly color: string;
}

export const VALUE_TYPES = {
  float: {
    name: verbatim("float"),
    neutral: [0],
    grid: [1, 1],
    source: "FloatToFloat",
    color: "pinFloat",
  },
  vec3: {
    name: verbatim("vec3"),
    neutral: [0, 0, 0],
    grid: [3, 1],
    source: "Vector3ToVector3",
    color: "pinVec3",
  },
  vec4: {
    name: verbatim("vec4"),
    neutral: [0, 0, 0, 0],
    grid: [4, 1],
    source: "Vector4ToVector4",
    color: "pinVec4",
  },
  quat: {
    name: msg("quaternion"),
    neutral: NO_ROTATION,
    grid: [1, 4],
    source: "QuatToQuat",
    color: "pinQuat",
  },
  matrix: {
    name: msg("matrix"),
    neutral: IDENTITY,
    grid: [4, 4],
    source: "MatrixToMatrix",
    color: "pinMatrix",
  },
  /** Carries the product of everything to its left. */
  mul: {
    name: msg("scene-graph link"),
    neutral: IDENTITY,
    grid: null,
    source: "Sequence",
    color: "pinMul",
  },
  screen: {
    name: msg("camera picture"),
    neutral: [],
    grid: null,
    source: "Camera",
    color: "pinScreen",
  },
  pulse: { name: msg("pulse"), neutral: [], grid: null, source: "PulseToPulse", color: "pinPulse" },
} as const satisfies Record<string, ValueTypeFacts>;

export type PinType = keyof typeof VALUE_TYPES;

/** The types that people read and type as numbers. */
export type NumericType = {
  [Type in PinType]: (typeof VALUE_TYPES)[Type]["grid"] extends null ? never : Type;
}[PinType];

export const PIN_TYPES = Object.keys(VALUE_TYPES) as PinType[];
export const NUMERIC_TYPES = PIN_TYPES.filter(isNumeric);

export function isNumeric(type: string): type is NumericType {
  return Object.hasOwn(VALUE_TYPES, type) && VALUE_TYPES[type as PinType].grid !== null;
}

/** How many numbers a value takes in the arena. */
export function sizeOf(type: PinType): number {
  return VALUE_TYPES[type].neutral.length;
}

/** Pulses and pictures pass along wires too, but no value depends on them. */
export function carriesValue(type: PinType): boolean {
  return sizeOf(type) > 0;
}
