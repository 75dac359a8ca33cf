/** A node's properties as the API spells them: what every node has, and its kind's settings. */

import * as v from "valibot";
import { NO_ENTITY } from "../../../components/columns.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { Settings } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import { linksOf } from "../../../systems/graph/pins.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import type { Setting } from "../../../systems/nodes/setting.ts";
import { settingsOf, valueIn } from "../../../systems/nodes/settings.ts";
import { FLAG, type Shape, TEXT, VEC2 } from "../../../systems/nodes/shapes.ts";
import { findTransformType } from "../../../systems/nodes/transforms/kinds.ts";
import { matrixOf, parameterOffsets } from "../../../systems/nodes/transforms/state.ts";
import { quoted } from "../../base/text.ts";
import { existingNode, push } from "../editing/building.ts";
import type { Edit } from "../editing/edit.ts";
import {
  applySettings,
  type Changes,
  inTurn,
  misfit,
  namedSettings,
  readChanges,
  shown,
  withChanges,
} from "../editing/settings.ts";
import { loosen } from "../editing/structure.ts";
import { operateCycle } from "../editing/transport.ts";
import { modelNames } from "../files/models/store.ts";
import { DECIMALS, DISPLAY_NAMES } from "../files/scene/data.ts";
import type { NodeDescription } from "./types.ts";

type Columns = Partial<Omit<NodeRecord, "id" | "keyword">>;

function checked<T>(name: string, value: unknown, shape: Shape<T>): T {
  if (v.is(shape.schema, value)) return value;
  throw misfit(name, shape, value);
}

/** What every node has. */
const COMMON: Readonly<Record<string, (value: unknown, kind: NodeKind) => Columns>> = {
  label: (label) => ({ label: label === null ? null : checked("label", label, TEXT) }),
  position(position) {
    const [x, y] = checked("position", position, VEC2);
    return { x, y };
  },
  render: (isShown) => ({ hidden: !checked("render", isShown, FLAG) }),
  numberOfDecimals: (count) => ({ decimals: checked("numberOfDecimals", count, DECIMALS) }),
  LOD(name, { displays }) {
    const display = displays.find((mode) => DISPLAY_NAMES[mode] === name);
    if (display !== undefined) return { display };
    const names = displays.map((mode) => DISPLAY_NAMES[mode]).join(", ");
    throw new TypeError(`"LOD" should be one of ${names}, but it is ${shown(name)}.`);
  },
};

/** The keys of a snapshot are ids as text, so those count too. */
export function idOf(id: unknown): number {
  if (Number.isInteger(id) || (typeof id === "string" && /^-?\d+$/.test(id))) return Number(id);
  throw new TypeError(`A node's id is a whole number, but this is ${shown(id)}.`);
}

/** The sequences that can be filled through a node, by name: itself, or a camera's three. */
function sequencesOf(world: World, node: number): Map<string, number> {
  const { holds, parts } = kindOf(world, node);
  if (holds === "transforms") return new Map([["children", node]]);
  return new Map(parts.map((name, index) => [name, world.Node.children[node][index]]));
}

export function setProperties(edit: Edit, node: number, properties: Changes): void {
  const { world } = edit;
  const kind = kindOf(world, node);
  const sequences = sequencesOf(world, node);
  const changes: [string, unknown][] = [];
  for (const [name, value] of Object.entries(properties)) {
    const sequence = sequences.get(name);
    if (value === undefined) continue;
    if (sequence !== undefined) fill(edit, sequence, name, value);
    else if (isCommon(kind, name, value)) edit.update(node, COMMON[name](value, kind));
    else changes.push([name, value]);
  }
  if (changes.length === 0) return;
  for (const part of inTurn(kind, Object.fromEntries(changes))) setSettings(edit, node, part);
}

/** On a figure, a `position` of three numbers is in the scene, and one of two in the workspace. */
export function isCommon(kind: NodeKind, name: string, value: unknown): boolean {
  const isSetting = kind.settings.some((setting) => setting.name === name);
  return Object.hasOwn(COMMON, name) && (!isSetting || v.is(VEC2.schema, value));
}

function setSettings(edit: Edit, node: number, changes: Changes): void {
  const { world } = edit;
  const kind = kindOf(world, node);
  const otherNames = [...sequencesOf(world, node).keys(), ...Object.keys(COMMON)];
  const current = world.Node.settings[node];
  const values = readChanges(kind, current, changes, namedSettings(kind), otherNames);
  const settings = withChanges(kind, current, values, world.document.convention);
  checkOutcome(world, settings, values);
  if (
    settings.family === "script" &&
    settings.source !== settingsOf(world, node, "script").source
  ) {
    // Its pins are unknown until the new source has run.
    for (const link of linksOf(world, node)) edit.disconnect(link);
    applySettings(edit, node, { ...settings, pins: null });
  } else {
    applySettings(edit, node, settings);
  }
  const isRunning = [...values.keys()].some(({ key }) => key === "autoplay");
  if (
    isRunning &&
    settings.family === "cycle" &&
    settings.autoplay !== (world.Cycle.running[node] === 1)
  ) {
    operateCycle(world, node, settings.autoplay ? "play" : "pause");
  }
}

/** Files and drags are clamped to what is possible. A program gets an error instead. */
function checkOutcome(
  world: World,
  settings: Settings,
  values: ReadonlyMap<Setting, unknown>,
): void {
  for (const [setting, value] of values) {
    const nearest = setting.limits ? valueIn(settings, setting) : value;
    if (nearest !== value) {
      const bound = (nearest as number) < (value as number) ? "at most" : "at least";
      throw new RangeError(
        `"${setting.name}" can be ${bound} ${nearest} here, but it is ${value}.`,
      );
    }
    if (setting.key === "model" && !modelNames(world).includes(value as string)) {
      const known = modelNames(world).map(quoted).join(", ");
      throw new RangeError(`There is no model called ${shown(value)}. There are: ${known}.`);
    }
  }
}

/** Makes these transformations the contents of a sequence. Those that leave it stay in the scene. */
function fill(edit: Edit, sequence: number, name: string, ids: unknown): void {
  if (!Array.isArray(ids))
    throw new TypeError(`"${name}" should be a list of ids, but it is ${shown(ids)}.`);
  const transforms = ids.map((id) => existingNode(edit.world, idOf(id)));
  if (new Set(transforms).size < transforms.length) {
    throw new RangeError(`"${name}" lists a node twice, but a node has one place.`);
  }
  for (const child of edit.world.Node.children[sequence]) {
    if (!transforms.includes(child)) loosen(edit, child);
  }
  for (const [index, transform] of transforms.entries()) push(edit, sequence, transform, index);
}

/** A transformation's parameters and matrix, which are not members of its settings. */
function transformValues(world: World, node: number): Changes {
  const settings = world.Node.settings[node];
  const type = findTransformType(kindOf(world, node).keyword, world.document.convention);
  if (!type || settings.family !== "transform") return {};
  const offsets = parameterOffsets(type);
  const parameters = type.parameters.map(({ name, initial }, i) => [
    name,
    settings.parameters.slice(offsets[i], offsets[i] + initial.length),
  ]);
  return { ...Object.fromEntries(parameters), value: matrixOf(type, settings) };
}

export function describeNode(world: World, node: number): NodeDescription {
  const { Node } = world;
  const kind = kindOf(world, node);
  const members = { ...Node.settings[node], ...transformValues(world, node) };
  const described: Record<string, unknown> = {};
  for (const setting of namedSettings(kind)) {
    const value = structuredClone(valueIn(members, setting));
    const plain = setting.type === "float" && Array.isArray(value) ? value[0] : value;
    const [name, inner] = setting.name.split(".");
    described[name] = inner ? { ...(described[name] as object), [inner]: plain } : plain;
  }
  for (const [name, sequence] of sequencesOf(world, node)) {
    described[name] = Node.children[sequence].map((child) => Node.id[child]);
  }
  return {
    keyword: kind.keyword,
    label: Node.label[node],
    position: [Node.x[node], Node.y[node]],
    ...(Node.group[node] !== NO_ENTITY && { group: Node.id[Node.group[node]] }),
    ...described,
  };
}
