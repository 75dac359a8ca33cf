import * as v from "valibot";
import { type Message, msg, plural } from "../../../../components/message.ts";
import type { Numbers, Opaque } from "../../../../components/settings.ts";
import type { Warn } from "./data.ts";

/** What a field must look like, and how to say so. */
export interface Shape<T> {
  readonly schema: v.GenericSchema<T>;
  readonly wanted: Message;
}

export function isObject(value: unknown): value is Opaque {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const finite = v.pipe(v.number(), v.finite());

export const NUMBER: Shape<number> = { schema: finite, wanted: msg("a number") };
export const FLAG: Shape<boolean> = { schema: v.boolean(), wanted: msg("true or false") };
export const TEXT: Shape<string> = { schema: v.string(), wanted: msg("text") };
const OBJECT: Shape<Opaque> = { schema: v.custom(isObject), wanted: msg("an object") };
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

export function matching(pattern: RegExp, wanted: Message): Shape<string> {
  return { schema: v.pipe(v.string(), v.regex(pattern)), wanted };
}

export const COLOR = matching(/^#[0-9a-f]{6}$/i, msg("a colour such as #5aa9ff"));
export const ID = integer(-(2 ** 31), 2 ** 31 - 1);

export function numbers(count: number, each = NUMBER): Shape<number[]> {
  return {
    schema: v.pipe(v.array(each.schema), v.length(count)),
    wanted: plural(count, "{count} number", "{count} numbers"),
  };
}

export const VEC2 = numbers(2);
export const VEC3 = numbers(3);
export const VEC4 = numbers(4);
export const FLAT_MATRIX = numbers(16);
export const SIZE: Shape<number[]> = { ...numbers(2, POSITIVE), wanted: msg("2 positive numbers") };

const COLUMNS: Shape<number[][]> = {
  schema: v.pipe(v.array(VEC4.schema), v.length(4)),
  wanted: msg("4 columns of 4 numbers"),
};

/**
 * Reads one JSON object field by field. A field of the wrong shape costs only itself, with a
 * warning, and the fields that nobody asked for are kept for the next save.
 */
export class Fields {
  readonly #asked: string[] = [];

  constructor(
    readonly source: Opaque,
    /** How warnings refer to this object. */
    public place: Message,
    readonly warn: Warn,
  ) {}

  has(key: string): boolean {
    return Object.hasOwn(this.source, key);
  }

  read<T>(key: string, shape: Shape<T>): T | undefined {
    if (!this.has(key)) return undefined;
    this.#asked.push(key);
    const value = this.source[key];
    if (v.is(shape.schema, value)) return value;
    this.warn(
      msg('{place}: "{key}" should be {wanted}, so it was ignored.', {
        place: this.place,
        key,
        wanted: shape.wanted,
      }),
    );
    return undefined;
  }

  /** A float, a vector or a matrix, as a flat list of numbers. */
  value(key: string, size: number): Numbers | undefined {
    if (size === 16) {
      const columns = this.read(key, COLUMNS);
      return columns && [...columns[0], ...columns[1], ...columns[2], ...columns[3]];
    }
    if (size > 1) return this.read(key, size === 3 ? VEC3 : VEC4);
    const number = this.read(key, NUMBER);
    return number === undefined ? undefined : [number];
  }

  /** A nested object; an empty one if it is missing. */
  object(key: string): Fields {
    const place = msg("{place}, {key}", { place: this.place, key });
    return new Fields(this.read(key, OBJECT) ?? {}, place, this.warn);
  }

  /** The objects of a nested list. */
  objects(key: string): Fields[] {
    const found: Fields[] = [];
    this.read(key, LIST)?.forEach((entry, index) => {
      const place = msg("{place}, {key}[{index}]", { place: this.place, key, index });
      if (isObject(entry)) found.push(new Fields(entry, place, this.warn));
      else this.warn(msg("{place} is not an object, so it was left out.", { place }));
    });
    return found;
  }

  /** Marks fields as understood without reading them. */
  skip(...keys: string[]): void {
    this.#asked.push(...keys);
  }

  /** The fields not asked for, along with those left over in nested objects. */
  rest(nested: Readonly<Record<string, Fields>> = {}): Opaque | null {
    const entries: [string, unknown][] = [];
    for (const key of Object.keys(this.source)) {
      if (!this.#asked.includes(key)) entries.push([key, this.source[key]]);
    }
    for (const [key, fields] of Object.entries(nested)) {
      const rest = fields.rest();
      if (rest) entries.push([key, rest]);
    }
    return entries.length > 0 ? Object.fromEntries(entries) : null;
  }
}
