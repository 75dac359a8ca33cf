/** Writing JSON for I3T, which ignores `1` where it wants `1.0`. */

import type { Numbers, Opaque } from "../../../../components/settings.ts";
import { isObject } from "../../../../systems/nodes/shapes.ts";

/** JSON text that is already in its final spelling. */
export class Literal {
  constructor(readonly text: string) {}
}

function spell(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`A scene file cannot hold ${value}.`);
  const text = String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

export function real(value: number): Literal {
  return new Literal(spell(value));
}

export function reals(values: Numbers): Literal {
  return new Literal(`[${values.map(spell).join(", ")}]`);
}

/** A float, a vector or a matrix in the shape that files give it. */
export function typedValue(values: Numbers): Literal | Literal[] {
  if (values.length === 1) return real(values[0]);
  if (values.length < 16) return reals(values);
  return [0, 4, 8, 12].map((start) => reals(values.slice(start, start + 4)));
}

/** Plain data in which every number is a real. */
export function withReals(data: unknown): unknown {
  if (typeof data === "number") return real(data);
  if (Array.isArray(data)) return data.map(withReals);
  if (!isObject(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, withReals(value)]));
}

/** Adds the unknown keys that a file came with, also those within nested objects. */
export function withExtra(known: Opaque, extra: unknown): Opaque {
  if (!isObject(extra)) return known;
  const added = Object.entries(extra).map(([key, value]) => {
    const own = Object.hasOwn(known, key) ? known[key] : undefined;
    if (own === undefined) return [key, value];
    return [key, isObject(own) && !(own instanceof Literal) ? withExtra(own, value) : own];
  });
  return { ...known, ...Object.fromEntries(added) };
}

/** For a list or an object that is written only if it holds something. */
export function unlessEmpty<T extends object>(collection: T): T | undefined {
  return Object.keys(collection).length > 0 ? collection : undefined;
}

/** Deeper values share a line, which gives each node and each wire a line of its own. */
const INDENTED_LEVELS = 3;

/**
 * What becomes of a `null` that a file came with. I3T reads some keys that Framewise only passes
 * on, and cannot take one there. Under `framewise` it may mean something to a newer version.
 */
type Nulls = "dropped" | "kept";

/** Leaves out keys whose value is undefined. */
export function stringify(value: unknown, level = 0, nulls: Nulls = "dropped"): string {
  if (value instanceof Literal) return value.text;
  // An entry of a list, whose neighbours must keep their places.
  if (value === null && nulls === "dropped") return "false";
  if (Array.isArray(value)) {
    const entries = value.map((entry) => stringify(entry, level + 1, nulls));
    return enclose("[", entries, "]", level);
  }
  // A key that is only passed on may have held 1e999, which would come out as null.
  if (typeof value === "number" && !Number.isFinite(value)) {
    return spell(Math.sign(value) * Number.MAX_VALUE);
  }
  if (!isObject(value)) return JSON.stringify(value);
  const members: string[] = [];
  for (const key of Object.keys(value)) {
    const member = value[key];
    if (member === undefined || (member === null && nulls === "dropped")) continue;
    members.push(`${JSON.stringify(key)}: ${stringify(member, level + 1, nulls)}`);
  }
  return enclose("{", members, "}", level);
}

/** Spells a value that has a line to itself. As text, it takes a fraction of the memory. */
export function line(value: Opaque, nulls: Nulls): Literal {
  return new Literal(stringify(value, INDENTED_LEVELS, nulls));
}

/** Spells the value of a top-level key that I3T never reads. */
export function ownSection(value: Opaque): Literal {
  return new Literal(stringify(value, 1, "kept"));
}

function enclose(open: string, parts: string[], close: string, level: number): string {
  if (level >= INDENTED_LEVELS || parts.length === 0) return open + parts.join(", ") + close;
  const margin = `\n${"  ".repeat(level)}`;
  return `${open}${margin}  ${parts.join(`,${margin}  `)}${margin}${close}`;
}
