import * as v from "valibot";
import { type Message, msg } from "../../../../components/message.ts";
import type { Numbers, Opaque } from "../../../../components/settings.ts";
import {
  COLUMNS,
  isObject,
  LIST,
  NUMBER,
  OBJECT,
  type Shape,
  VEC3,
  VEC4,
} from "../../../../systems/nodes/shapes.ts";
import type { Warn } from "./data.ts";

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
  rest(nested?: Readonly<Record<string, Fields>>): Opaque | null {
    const entries: [string, unknown][] = [];
    for (const key in this.source) {
      if (!this.#asked.includes(key)) entries.push([key, this.source[key]]);
    }
    for (const key in nested) {
      const rest = nested[key].rest();
      if (rest) entries.push([key, rest]);
    }
    return entries.length > 0 ? Object.fromEntries(entries) : null;
  }
}
