/** Checks for values that come from files, scripts and programs. */

import * as v from "valibot";
import { type Message, msg, plural } from "../../components/message.ts";
import type { Opaque } from "../../components/settings.ts";

/** What a value must look like, and how to say so. */
export interface Shape<T> {
  readonly schema: v.GenericSchema<T>;
  readonly wanted: Message;
}

export function isObject(value: unknown): value is Opaque {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const finite = v.pipe(v.number(), v.finite());

/** By hand, since running a schema for each number would take a tenth of opening a large file. */
function isListOf(value: unknown, count: number, fits: (item: unknown) => boolean): boolean {
  if (!Array.isArray(value) || value.length !== count) return false;
  for (let i = 0; i < count; i++) if (!fits(value[i])) return false;
  return true;
}

export const NUMBER: Shape<number> = { schema: finite, wanted: msg("a number") };
export const FLAG: Shape<boolean> = { schema: v.boolean(), wanted: msg("true or false") };
export const TEXT: Shape<string> = { schema: v.string(), wanted: msg("text") };
export const OBJECT: Shape<Opaque> = { schema: v.custom(isObject), wanted: msg("an object") };
export const LIST: Shape<unknown[]> = { schema: v.custom(Array.isArray), wanted: msg("a list") };
export const POSITIVE: Shape<number> = {
  schema: v.pipe(finite, v.gtValue(0)),
  wanted: msg("a positive number"),
};

export function integer(min: number, max: number): Shape<number> {
  return {
    schema: v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max)),
    wanted: msg("a whole number from {min} to {max}", { min, max }),
  };
}

export function between({ min, max }: { min: number; max: number }): Shape<number> {
  return {
    schema: v.pipe(v.number(), v.minValue(min), v.maxValue(max)),
    wanted: msg("a number from {min} to {max}", { min, max }),
  };
}

export function oneOf<const T extends string>(...options: T[]): Shape<T> {
  return {
    schema: v.picklist(options),
    wanted: msg("one of {options}", { options: options.join(", ") }),
  };
}

export function matching(pattern: RegExp, wanted: Message): Shape<string> {
  return { schema: v.pipe(v.string(), v.regex(pattern)), wanted };
}

export const COLOR = matching(/^#[0-9a-f]{6}$/i, msg("a colour such as #5aa9ff"));
export const ID = integer(-(2 ** 31), 2 ** 31 - 1);

export const IDS: Shape<number[]> = {
  schema: v.array(ID.schema),
  wanted: msg("a list of node ids"),
};

export function numbers(count: number, each?: Shape<number>): Shape<number[]> {
  const fits = each ? (item: unknown): boolean => v.is(each.schema, item) : Number.isFinite;
  return {
    schema: v.custom((value) => isListOf(value, count, fits)),
    wanted: plural(count, "{count} number", "{count} numbers"),
  };
}

export const VEC2 = numbers(2);
export const VEC3 = numbers(3);
export const VEC4 = numbers(4);
export const FLAT_MATRIX = numbers(16);
export const SIZE: Shape<number[]> = { ...numbers(2, POSITIVE), wanted: msg("2 positive numbers") };

const isColumn = (value: unknown): boolean => isListOf(value, 4, Number.isFinite);

export const COLUMNS: Shape<number[][]> = {
  schema: v.custom((value) => isListOf(value, 4, isColumn)),
  wanted: msg("4 columns of 4 numbers"),
};
