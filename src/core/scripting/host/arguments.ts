/** Checking what a script passes. Nothing from Lua is trusted, not even from a prelude. */

import { verbatim } from "../../../../components/message.ts";
import type { Numbers } from "../../../../components/settings.ts";
import { quoted } from "../../../base/text.ts";
import { Refusal } from "../../editing/building.ts";
import type { Plain } from "../plain.ts";

// biome-ignore lint/suspicious/noConfusingVoidType: lets a function without a result omit `return`
export type HostFunctions = Record<string, (...args: Plain[]) => Plain | void>;

function shown(value: Plain): string {
  if (value === undefined) return "nil";
  // JSON would spell NaN and the infinities as null.
  return typeof value === "number" ? String(value) : JSON.stringify(value).slice(0, 40);
}

function wrong(wanted: string, value: Plain): TypeError {
  return new TypeError(`${wanted} is needed, but this is ${shown(value)}.`);
}

export function number(value: Plain): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw wrong("A finite number", value);
}

export function whole(value: Plain, least = -(2 ** 31), most = 2 ** 31 - 1): number {
  if (typeof value !== "number" || !Number.isInteger(value)) throw wrong("A whole number", value);
  if (value < least || value > most) throw wrong(`A number from ${least} to ${most}`, value);
  return value;
}

export function text(value: Plain): string {
  if (typeof value === "string") return value;
  throw wrong("Text", value);
}

/** Someone's text as a message quotes it. */
export function named(value: Plain): string {
  return quoted(text(value));
}

export function flag(value: Plain): boolean {
  if (typeof value === "boolean") return value;
  throw wrong("True or false", value);
}

export function list(value: Plain): readonly Plain[] {
  if (Array.isArray(value)) return value;
  throw wrong("A list", value);
}

export function numbers(value: Plain, length: number): Numbers {
  if (list(value).length !== length) throw wrong(`A list of ${length} numbers`, value);
  return list(value).map(number);
}

export function table(value: Plain): Readonly<Record<string, Plain>> {
  if (typeof value === "object" && value !== null) return value as Record<string, Plain>;
  throw wrong("A table", value);
}

/** The numbers of a Lua value, which must be of this type. */
export function packed(value: Plain, type: string, length: number): Numbers {
  const given = table(value);
  if (given.type !== type) {
    throw new Refusal(verbatim(`A ${type} is needed, but this is a ${text(given.type)}.`));
  }
  return numbers(given.numbers, length);
}
