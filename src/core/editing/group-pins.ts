/** Changing a group's pins. Wires follow their pin by its key. */

import { msg } from "../../../components/message.ts";
import type { GroupPin, Numbers } from "../../../components/settings.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { boundaryOf } from "../../../systems/graph/groups.ts";
import { linksOf, wireRecord } from "../../../systems/graph/pins.ts";
import {
  GROUP,
  isPinName,
  LONGEST_GROUP_PIN_NAME,
  MOST_GROUP_PINS,
  valueKeyOf,
} from "../../../systems/nodes/group.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import type { PinType } from "../../../systems/nodes/value-types.ts";
import { UserError } from "../../base/errors.ts";
import { quoted } from "../../base/text.ts";
import type { Primitives } from "./primitives.ts";

const LISTS = ["inputPins", "outputPins"] as const;

export function groupPins(world: World, group: number, side: Side): readonly GroupPin[] {
  return settingsOf(world, group, "group")[LISTS[side]];
}

/** Replaces the pins of one side, outside and inside. Throws if they are too many or badly named. */
export function setGroupPins(
  edit: Primitives,
  group: number,
  side: Side,
  pins: readonly GroupPin[],
): void {
  const { world } = edit;
  checkPins(pins);
  const before = groupPins(world, group, side);
  const indexAfter = (index: number): number => {
    // Past the pins lies the input for the number of copies.
    if (index === before.length) return pins.length;
    return pins.findIndex(
      ({ key, type }) => key === before[index].key && type === before[index].type,
    );
  };
  const boundary = boundaryOf(world, group, side);
  const ends = [
    [group, side],
    [boundary, side === Side.Input ? Side.Output : Side.Input],
  ] as const;
  const moved = ends.flatMap(([node, facing]) => {
    const end = facing === Side.Input ? "input" : "output";
    return linksOf(world, node, facing).flatMap((link) => {
      const wire = wireRecord(world, link);
      const index = indexAfter(wire[end]);
      if (index === wire[end]) return [];
      edit.disconnect(link);
      return index < 0 ? [] : { ...wire, [end]: index };
    });
  });
  const settings = { ...settingsOf(world, group, "group"), [LISTS[side]]: pins };
  edit.configure(group, GROUP.conform?.(settings, new Map()) ?? settings);
  edit.configure(boundary, { family: "boundary", pins });
  for (const wire of moved.sort((a, b) => a.order - b.order)) edit.connect(wire);
}

function checkPins(pins: readonly GroupPin[]): void {
  if (pins.length > MOST_GROUP_PINS) {
    throw new UserError(
      msg("A group can have {limit} pins on each side at most.", { limit: MOST_GROUP_PINS }),
    );
  }
  for (const [index, { name }] of pins.entries()) {
    if (!isPinName(name)) {
      throw new UserError(
        msg("A pin's name has 1 to {limit} characters, and no dot.", {
          limit: LONGEST_GROUP_PIN_NAME,
        }),
      );
    }
    if (pins.findIndex((other) => other.name === name) < index) {
      throw new UserError(msg("Two pins are called {name}.", { name: quoted(name) }));
    }
  }
}

/** A pin that could be added to these, with a name as near to `wish` as is free and allowed. */
export function newPin(pins: readonly GroupPin[], wish: string, type: PinType): GroupPin {
  const shortened = wish
    .replaceAll(".", " ")
    .slice(0, LONGEST_GROUP_PIN_NAME - 4)
    .trim();
  const stem = isPinName(shortened) ? shortened : type;
  let name = stem;
  for (let n = 2; pins.some((pin) => pin.name === name); n++) name = `${stem} ${n}`;
  return { key: Math.max(0, ...pins.map(({ key }) => key)) + 1, name, type };
}

/** Adds a pin after the others, and returns its index. */
export function addGroupPin(
  edit: Primitives,
  group: number,
  side: Side,
  wish: string,
  type: PinType,
): number {
  const pins = groupPins(edit.world, group, side);
  setGroupPins(edit, group, side, [...pins, newPin(pins, wish, type)]);
  return pins.length;
}

/** Sets what a numeric input of a group gives while it is unplugged. */
export function holdInput(edit: Primitives, group: number, input: number, value: Numbers): void {
  const settings = settingsOf(edit.world, group, "group");
  const pin = settings.inputPins[input];
  edit.configure(group, {
    ...settings,
    [valueKeyOf(pin)]: pin.type === "float" ? value[0] : value,
  });
}
