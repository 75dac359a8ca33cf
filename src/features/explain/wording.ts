/** Numbers as they are read out. */

import { type Message, msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import type { Preferences } from "../../base/preferences.ts";

export type AngleUnit = Preferences["angleUnit"];

/** Short, and 0 only for 0. */
export function amount(value: number): string {
  const size = Math.abs(value);
  const isExtreme = size >= 1e7 || (size > 0 && size < 1e-4);
  const rounded = Number(size < 0.1 ? value.toPrecision(2) : value.toFixed(3));
  return (isExtreme ? value.toExponential(1) : String(rounded)).replaceAll("-", "−");
}

/** Components that are only rounding noise beside the others are written as 0. */
export function tuple(vector: Numbers): string {
  const noise = 1e-6 * Math.hypot(...vector);
  return `(${vector.map((value) => amount(Math.abs(value) < noise ? 0 : value)).join(",\u00a0")})`;
}

export function angleIn(unit: AngleUnit, radians: number): string {
  if (unit === "degrees") return `${amount(Number(((radians * 180) / Math.PI).toPrecision(5)))}°`;
  for (const parts of [1, 2, 3, 4, 6]) {
    const exact = (Math.abs(radians) / Math.PI) * parts;
    const count = Math.round(exact);
    if (count === 0 || Math.abs(exact - count) > 1e-5) continue;
    return `${radians < 0 ? "−" : ""}${count > 1 ? count : ""}π${parts > 1 ? `/${parts}` : ""}`;
  }
  return `${amount(radians)}\u00a0rad`;
}

/** The coordinate axis that a unit vector lies along, or -1. */
function axisAlong(direction: Numbers): number {
  return direction.findIndex((component) => Math.abs(component) > 1 - 1e-10);
}

export function axisName(direction: Numbers): Message {
  const axis = axisAlong(direction);
  return axis < 0
    ? msg("the axis {direction}", { direction: tuple(direction) })
    : msg("the {axis} axis", { axis: "XYZ"[axis] });
}

/** The plane normal·x = offset, for a unit normal. */
export function planeName(normal: Numbers, offset = 0): Message {
  if (Math.abs(offset) > 1e-7) {
    return msg("the plane {equation}", { equation: `${linearForm(normal)} = ${amount(offset)}` });
  }
  const axis = axisAlong(normal);
  return axis < 0
    ? msg("the plane with normal {normal}", { normal: tuple(normal) })
    : msg("the {plane} plane", { plane: ["YZ", "XZ", "XY"][axis] });
}

/** A row of a matrix as an expression in x, y and z. */
export function linearForm(row: Numbers): string {
  const noise = 1e-7 * Math.hypot(...row);
  const terms = row.flatMap((value, i) => {
    if (Math.abs(value) <= noise) return [];
    const size = amount(Math.abs(value));
    return `${value < 0 ? "−" : "+"} ${size === "1" && i < 3 ? "" : size}${"xyz"[i] ?? ""}`;
  });
  return terms.join(" ").replace(/^\+ /, "").replace(/^− /, "−");
}
