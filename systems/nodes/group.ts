/** A group, the two nodes that stand for its pins inside it, and the node that tells copies apart. */

import { addComponent } from "bitecs";
import * as v from "valibot";
import { msg, verbatim } from "../../components/message.ts";
import type {
  BoundarySettings,
  GroupPin,
  GroupSettings,
  Settings,
} from "../../components/settings.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { chosenCopy, copyCount } from "../graph/groups.ts";
import { randomAt } from "../math/random.ts";
import type { InputSpec, KindDeclaration } from "./kind.ts";
import { float, pinOfType } from "./pins.ts";
import type { AnySetting, Declared } from "./setting.ts";
import { data, flag, real, typed } from "./setting.ts";
import { draftOf, membersOf, settingsOf } from "./settings.ts";
import type { Shape } from "./shapes.ts";
import { ID, integer } from "./shapes.ts";
import { carriesValue, isNumeric, PIN_TYPES, sizeOf, VALUE_TYPES } from "./value-types.ts";

/** Of a group, and of a node counted through all the groups around it. */
export const MOST_COPIES = 2_000_000;
export const MOST_GROUP_PINS = 200;
export const LONGEST_GROUP_PIN_NAME = 32;

/** A name is also a member of `inputs`, in files and in the API. */
export function isPinName(name: string): boolean {
  return /^[^.]+$/.test(name) && name.length <= LONGEST_GROUP_PIN_NAME && name !== "__proto__";
}

const isUnique = (pins: GroupPin[], member: "key" | "name"): boolean =>
  new Set(pins.map((pin) => pin[member])).size === pins.length;

const PIN = v.object({
  key: ID.schema,
  name: v.pipe(v.string(), v.check(isPinName)),
  type: v.picklist(PIN_TYPES),
});

const PINS: Shape<readonly GroupPin[]> = {
  schema: v.pipe(
    v.array(PIN),
    v.maxLength(MOST_GROUP_PINS),
    v.check((pins) => isUnique(pins, "key") && isUnique(pins, "name")),
  ),
  wanted: msg("lists of named and typed pins"),
};

/** The member of a group's settings that holds the value of this input. */
export const valueKeyOf = ({ key }: GroupPin): string => `input${key}`;

function valueSetting({ name, type }: GroupPin): AnySetting | null {
  if (!isNumeric(type)) return null;
  const options = { name: `inputs.${name}`, caption: verbatim(name), inStops: true };
  return type === "float" ? real(0, options) : typed(type, VALUE_TYPES[type].neutral, options);
}

function valueSettings(pins: readonly GroupPin[]): [string, AnySetting][] {
  return pins.flatMap((pin): [string, AnySetting][] => {
    const setting = valueSetting(pin);
    return setting ? [[valueKeyOf(pin), setting]] : [];
  });
}

const specOf = ({ name, type }: GroupPin): InputSpec => pinOfType(type)(name);
const COPIES_INPUT: InputSpec = { ...float("copies"), setting: "copies" };

/** Copies the operands of `reader` that belong to these pins to the outputs of `node`. */
function passOn(world: World, node: number, pins: readonly GroupPin[], reader?: number): void {
  const { arena, plan } = world;
  let out = world.Node.address[node];
  const captured = world.copies.captured.get(node);
  if (captured) arena.values.set(captured, out);
  if (captured || reader === undefined) return;
  let operand = plan.firstOperand[plan.stepOfNode[reader]];
  for (const { type } of pins) {
    if (!carriesValue(type)) continue;
    const from = plan.operands[operand++];
    arena.values.copyWithin(out, from, from + sizeOf(type));
    out += sizeOf(type);
  }
}

export const GROUP: KindDeclaration = {
  keyword: "Group",
  title: "group",
  label: msg("Group"),
  aliases: ["copies", "instances", "subgraph"],
  menu: [msg("Group")],
  help: msg("Holds other nodes, in any number of copies. Double-click it to go inside."),
  family: "group",
  inputs: [COPIES_INPUT],
  settings: {
    definition: data(0, { shape: ID }),
    inputPins: data<readonly GroupPin[], GroupSettings>([], { shape: PINS }),
    outputPins: data<readonly GroupPin[], GroupSettings>([], { shape: PINS }),
    copies: real(1, {
      shape: integer(1, MOST_COPIES),
      caption: msg("copies"),
      isCount: true,
      inStops: true,
      limits: () => ({ min: 1, max: MOST_COPIES, step: 1 }),
    }),
    chained: flag(false),
  } satisfies Declared<GroupSettings>,
  hasMenuButton: true,

  variant(settings) {
    const { inputPins, outputPins } = membersOf<GroupSettings>(settings);
    const inputFor = (pin: GroupPin): InputSpec =>
      isNumeric(pin.type) ? { ...specOf(pin), setting: valueKeyOf(pin) } : specOf(pin);
    return {
      inputs: [...inputPins.map(inputFor), COPIES_INPUT],
      outputs: outputPins.map(specOf),
      settings: Object.fromEntries(valueSettings(inputPins)),
    };
  },

  conform(settings) {
    const { definition, inputPins, outputPins, copies, chained } =
      membersOf<GroupSettings>(settings);
    const before = draftOf(settings);
    const values = valueSettings(inputPins).map(([key, { shape, initial }]) => [
      key,
      v.is(shape.schema, before[key]) ? before[key] : initial,
    ]);
    const own = { definition, inputPins, outputPins, copies: Math.round(copies), chained };
    return { family: "group", ...own, ...Object.fromEntries(values) };
  },

  install(world, node, previous) {
    if (!previous) addComponent(world, node, world.Group);
    const { copies, chained } = settingsOf(world, node, "group");
    // These decide which nodes vary between copies, and so the order of evaluation.
    const isAlike =
      previous?.family === "group" &&
      previous.copies > 1 === copies > 1 &&
      previous.chained === chained;
    if (!isAlike) world.plan.stale = true;
  },

  evaluate(world, node) {
    const { outputPins } = settingsOf(world, node, "group");
    passOn(world, node, outputPins, world.Group.boundaries[Side.Output].get(node));
  },
};

const BOUNDARY = {
  menu: null,
  family: "boundary",
  settings: { pins: data<readonly GroupPin[], BoundarySettings>([], { shape: PINS }) },
} as const;

const pinsOf = (settings: Settings): readonly GroupPin[] =>
  membersOf<BoundarySettings>(settings).pins;

export const GROUP_INPUTS: KindDeclaration = {
  ...BOUNDARY,
  keyword: "GroupInputs",
  title: "inputs",
  help: msg("Gives the members of a group what is wired into the group."),
  variant: (settings) => ({ outputs: pinsOf(settings).map(specOf) }),
  evaluate(world, node) {
    passOn(world, node, pinsOf(world.Node.settings[node]), world.Node.group[node]);
  },
};

export const GROUP_OUTPUTS: KindDeclaration = {
  ...BOUNDARY,
  keyword: "GroupOutputs",
  title: "outputs",
  help: msg("What is wired in here comes out of the group."),
  variant: (settings) => ({
    // A default that is a function gets no field of its own.
    inputs: pinsOf(settings).map(({ name, type }) =>
      pinOfType(type)(name, () => VALUE_TYPES[type].neutral),
    ),
  }),
};

/** By `Side`. */
export const BOUNDARY_KEYWORDS = [GROUP_INPUTS.keyword, GROUP_OUTPUTS.keyword] as const;

export const COPY: KindDeclaration = {
  keyword: "Copy",
  title: "copy",
  label: msg("Copy index"),
  aliases: ["index", "count", "random", "instance"],
  menu: [msg("Group")],
  help: msg(
    "Tells the copies of its group apart: an index from 0, their count, and a random number from 0 to 1.",
  ),
  outputs: [float("index"), float("count"), float("random")],
  settings: { seed: real(0, { caption: msg("seed"), limits: () => ({ min: 0, step: 1 }) }) },
  decimals: 2,
  evaluate(world, node, out) {
    const group = world.Node.group[node];
    const index = chosenCopy(world, group);
    world.arena.values[out] = index;
    world.arena.values[out + 1] = copyCount(world, group);
    world.arena.values[out + 2] = randomAt(index, seedOf(world, node));
  },
};

export function seedOf(world: World, copyNode: number): number {
  return membersOf<{ seed: number }>(world.Node.settings[copyNode]).seed;
}
