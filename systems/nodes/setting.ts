/**
 * Declaring a node's settings. Their form in files and stops, their cells and menu entries, their
 * checks in Lua and in the API, and their line in the reference all follow from the declaration.
 */

import * as v from "valibot";
import { type Message, msg } from "../../components/message.ts";
import type { Numbers, Settings } from "../../components/settings.ts";
import { FLAG, NUMBER, numbers, type Shape, TEXT } from "./shapes.ts";
import { type NumericType, sizeOf } from "./value-types.ts";

/** A float is a real number, and "data" is anything that only its own shape describes. */
export type SettingType = NumericType | "integer" | "flag" | "text" | "data";

export interface Limits {
  readonly min?: number;
  readonly max?: number;
  /** Dragging moves it by whole steps from `min`. Typed numbers may lie between. */
  readonly step?: number;
}

export interface Choice<T> {
  /** The last part of its command's id. */
  readonly id: string;
  readonly label: Message;
  /** A function changes only a part of the value. */
  readonly value: T | ((current: T) => T);
  /** A CSS colour to show beside the label. */
  readonly swatch?: string;
}

/** A setting in its node's menu. Its command's id is the keyword and then `id`, or else its key. */
export type MenuEntry<T, S> = { readonly id?: string; readonly path?: readonly Message[] } & (
  | { readonly toggle: Message }
  | { readonly choices: readonly Choice<T>[] }
  | {
      /** From 0 to 1. `get` and `set` are for a slider that is not simply the setting's value. */
      readonly slider: Message;
      get?(settings: S): number;
      set?(settings: S, value: number): S;
    }
);

/** `S` is the settings object that it is a member of. */
export interface SettingOptions<T, S> {
  readonly shape?: Shape<T>;
  /** Its name in files and in the API, if that is not its key. A dot leads into a nested object. */
  readonly name?: string;
  /** A vector whose numbers are kept as these members of the settings object. */
  readonly members?: readonly string[];
  /** Offers a data setting to programs, as this TypeScript type. */
  readonly apiType?: string;
  /** I3T's node lacks it, so a file keeps it under `framewise`, and only if it says something. */
  readonly isOwn?: boolean;
  /** What a file without it means, if that is not the initial value. */
  readonly whenAbsent?: T;
  /** Stops hold it, and glide from one value to the next. */
  readonly inStops?: boolean;
  /** A number is kept within these. */
  limits?(settings: S): Limits;
  /** Shows its numbers on the node, under this caption. A text gets a field that the caption names. */
  readonly caption?: Message;
  /** It counts things, so it has no decimals, room for millions, and a drag that speeds up. */
  readonly isCount?: boolean;
  /** Shows a track to drag, between its limits. */
  readonly hasTrack?: boolean;
  /** It is in radians, and may be shown in degrees. */
  readonly angle?: boolean;
  readonly menu?: readonly MenuEntry<T, S>[];
}

export interface SettingDeclaration<T = unknown, S = Settings> extends SettingOptions<T, S> {
  readonly type: SettingType;
  readonly initial: T;
  readonly shape: Shape<T>;
  /** It may be null, for which a file or a script says false. */
  readonly isOptional?: boolean;
}

/** A declaration, whatever the type of its value and of its settings object. */
export type AnySetting = Pick<SettingDeclaration, "type" | "initial" | "shape">;

/** One declaration for each member of a settings object. */
export type Declared<S> = {
  readonly [Key in Exclude<keyof S, "family">]-?: SettingDeclaration<S[Key], S>;
};

/** A declaration in the catalogue. */
export interface Setting extends SettingDeclaration {
  readonly key: string;
  readonly name: string;
}

export function underKey(key: string, declared: AnySetting): Setting {
  return { key, name: key, ...declared };
}

type Declare<T> = <S = Settings>(
  initial: T,
  options?: SettingOptions<T, S>,
) => SettingDeclaration<T, S>;

function declarer<T>(type: SettingType, shape: Shape<T>): Declare<T> {
  return (initial, options) => ({ type, initial, shape, ...options });
}

export const flag = declarer("flag", FLAG);
export const real = declarer("float", NUMBER);
export const text = declarer("text", TEXT);

export function whole<T extends number, S = Settings>(
  initial: T,
  options: SettingOptions<T, S> & { readonly shape: Shape<T> },
): SettingDeclaration<T, S> {
  return { type: "integer", initial, ...options };
}

/** A value of a pin's type, as a list of numbers. */
export function typed<S = Settings>(
  type: NumericType,
  initial: Numbers,
  options?: SettingOptions<Numbers, S>,
): SettingDeclaration<Numbers, S> {
  const shape = numbers(sizeOf(type));
  const wanted = type === "float" ? NUMBER.wanted : shape.wanted;
  return { type, initial, shape: { ...shape, wanted }, ...options };
}

export function data<T, S = Settings>(
  initial: T,
  options: SettingOptions<T, S> & { readonly shape: Shape<T> },
): SettingDeclaration<T, S> {
  return { type: "data", initial, ...options };
}

/** `declared`, but null at first. */
export function optional<T, S>(
  declared: Pick<SettingDeclaration<T, S>, "type" | "shape">,
  options?: SettingOptions<T | null, S>,
): SettingDeclaration<T | null, S> {
  const shape: Shape<T | null> = {
    schema: v.nullable(declared.shape.schema),
    wanted: msg("{value} or false", { value: declared.shape.wanted }),
  };
  return { type: declared.type, initial: null, shape, isOptional: true, ...options };
}

/** Menu choices, each under the id that is its key. */
export function choices<T>(
  labelled: Readonly<
    Record<string, readonly [label: Message, value: Choice<T>["value"], swatch?: string]>
  >,
): Choice<T>[] {
  return Object.entries(labelled).map(([id, [label, value, swatch]]) => ({
    id,
    label,
    value,
    swatch,
  }));
}
