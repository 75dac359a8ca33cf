/** Changing a node's settings by name, for scripts and programs, within the rules of its kind. */

import * as v from "valibot";
import type { Space } from "../../../components/convention.ts";
import { msg } from "../../../components/message.ts";
import type { Numbers, Settings, TransformSettings } from "../../../components/settings.ts";
import { linksOf } from "../../../systems/graph/pins.ts";
import { IDENTITY } from "../../../systems/math/matrix.ts";
import { kindNamed, kindOf } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { type Setting, typed, underKey } from "../../../systems/nodes/setting.ts";
import {
  assign,
  clampAll,
  draftOf,
  normalised,
  settled,
  valueIn,
} from "../../../systems/nodes/settings.ts";
import { isObject, type Shape } from "../../../systems/nodes/shapes.ts";
import {
  afterSwitching,
  setMatrix,
  setNamedParameters,
  stateOf,
} from "../../../systems/nodes/transforms/edit.ts";
import { findTransformType } from "../../../systems/nodes/transforms/kinds.ts";
import { parameterType } from "../../../systems/nodes/transforms/state.ts";
import type { TransformType } from "../../../systems/nodes/transforms/types.ts";
import { UserError } from "../../base/errors.ts";
import { quoted } from "../../base/text.ts";
import type { Edit } from "./edit.ts";
import { configureVariant } from "./variants.ts";

export type Changes = Readonly<Record<string, unknown>>;

/** What a file gives of a transformation: each parameter, and its matrix as `value`. */
function transformSettings({ parameters }: TransformType): Setting[] {
  return [
    ...parameters.map(({ name, initial, angle }) =>
      underKey(name, typed(parameterType(initial), initial, { angle })),
    ),
    underKey("value", typed("matrix", IDENTITY)),
  ];
}

/** The settings that a program is offered: those that it can write as plain values. */
export function namedSettings(kind: NodeKind): Setting[] {
  const type = findTransformType(kind.keyword);
  const plain = kind.settings.filter(
    ({ type, members, apiType }) => type !== "data" || members || apiType,
  );
  if (!type) return plain;
  return [...transformSettings(type), ...plain.filter(({ key }) => key !== "vulkan" || type.depth)];
}

/** A bad call's value, short enough for a message. */
export function shown(value: unknown): string {
  // JSON would spell NaN and the infinities as null.
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value))
    return `[${value
      .slice(0, 17)
      .map((entry) => (Array.isArray(entry) ? "[…]" : shown(entry)))
      .join(", ")}]`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function misfit(name: string, { wanted }: Shape<unknown>, given: unknown): UserError {
  return new UserError(
    msg('"{name}" should be {wanted}, but it is {value}.', { name, wanted, value: shown(given) }),
  );
}

/** Checks a value, and copies it: settings are immutable, and the caller still holds the original. */
function checked(setting: Setting, given: unknown): unknown {
  const value = normalised(setting, given);
  if (v.is(setting.shape.schema, value)) return structuredClone(value);
  throw misfit(setting.name, setting.shape, given);
}

/** `{ frustum: { show } }` becomes `frustum.show`, and a vector's member becomes the vector. */
function* byName(
  kind: NodeKind,
  current: Settings,
  changes: Changes,
): Generator<[string, unknown]> {
  for (const [name, value] of Object.entries(changes)) {
    const vector = kind.settings.find(({ members }) => members?.includes(name));
    if (value === undefined) continue;
    if (vector) {
      yield [vector.name, valueIn({ ...current, ...changes }, vector)];
    } else if (isObject(value) && kind.settings.some((s) => s.name.startsWith(`${name}.`))) {
      for (const [inner, member] of Object.entries(value)) yield [`${name}.${inner}`, member];
    } else if (name === "stored" && current.family === "transform" && isObject(value)) {
      yield [name, { ...stateOf(current), ...value, cells: value.cells || null }];
    } else {
      yield [name, value];
    }
  }
}

/**
 * Each of the `offered` settings that `changes` names, as a file does or by its key, with its checked
 * value. `otherNames` are the caller's own, for the message about an unknown one.
 */
export function readChanges(
  kind: NodeKind,
  current: Settings,
  changes: Changes,
  offered: readonly Setting[],
  otherNames: readonly string[] = [],
): Map<Setting, unknown> {
  const values = new Map<Setting, unknown>();
  for (const [name, value] of byName(kind, current, changes)) {
    const setting = offered.find((candidate) => [candidate.name, candidate.key].includes(name));
    if (!setting) {
      const known = [...new Set(offered.map((s) => s.name)), ...otherNames].join(", ") || "none";
      throw new TypeError(`${kind.keyword} has no setting ${quoted(name)}. It has: ${known}.`);
    }
    values.set(setting, checked(setting, value));
  }
  return values;
}

/** Splits changes so that those which decide a node's pins come before the values of those pins. */
export function inTurn({ keyword, conform }: NodeKind, changes: Changes): Changes[] {
  if (!conform) return [changes];
  const isDeclared = ([name]: [string, unknown]): boolean =>
    kindNamed(keyword).settings.some((setting) => setting.name === name);
  const entries = Object.entries(changes);
  return [entries.filter(isDeclared), entries.filter((entry) => !isDeclared(entry))].map(
    Object.fromEntries,
  );
}

/** `current` with these values. A number beyond its limits stops at them. */
export function withChanges(
  kind: NodeKind,
  current: Settings,
  values: ReadonlyMap<Setting, unknown>,
  space: Space,
): Settings {
  const draft = draftOf(current);
  const numbers = new Map<string, Numbers>();
  for (const [setting, value] of values) {
    if (kind.settings.includes(setting)) assign(draft, setting, value);
    else numbers.set(setting.key, value as Numbers);
  }
  clampAll(draft, [...kind.settings.filter((setting) => values.has(setting)), ...kind.settings]);
  const settings = settled(draft);
  const type = findTransformType(kind.keyword, space);
  if (!type || settings.family !== "transform" || current.family !== "transform") return settings;
  return withNumbers(type, afterSwitching(type, current, settings), numbers);
}

function withNumbers(
  type: TransformType,
  current: TransformSettings,
  given: ReadonlyMap<string, Numbers>,
): TransformSettings {
  const hasParameters = type.parameters.some(({ name }) => given.has(name));
  // Files say `synergies` of every transformation, also of one that has none.
  const start = type.synergy ? current : { ...current, synergies: false };
  const settings = hasParameters ? setNamedParameters(type, start, given) : start;
  const matrix = given.get("value");
  return matrix ? setMatrix(type, settings, matrix) : settings;
}

/** Gives a node other settings. A part that they put out of use loses its wires. */
export function applySettings(edit: Edit, node: number, settings: Settings): void {
  const { world } = edit;
  const { factors, variant } = kindOf(world, node);
  const before = factors?.(world, node) ?? [];
  if (variant) configureVariant(edit, node, settings);
  else edit.configure(node, settings);
  const after = factors?.(world, node) ?? [];
  for (const part of before) {
    if (!after.includes(part)) for (const link of linksOf(world, part)) edit.disconnect(link);
  }
}
