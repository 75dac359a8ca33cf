/** Host functions for groups, their pins and their copies. */

import type { GroupPin } from "../../../../components/settings.ts";
import { Side } from "../../../../components/wiring.ts";
import {
  boundaryOf,
  chooseCopy,
  chosenCopy,
  copyCount,
  linkedGroups,
} from "../../../../systems/graph/groups.ts";
import { nodesOfLevel } from "../../../../systems/graph/levels.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import type { PinType } from "../../../../systems/nodes/value-types.ts";
import { PIN_TYPES } from "../../../../systems/nodes/value-types.ts";
import { kindToAdd } from "../../editing/building.ts";
import { setChained } from "../../editing/chaining.ts";
import { groupPins, setGroupPins } from "../../editing/group-pins.ts";
import { groupNodes, ungroup } from "../../editing/grouping.ts";
import { linkTo, makeUnique } from "../../editing/linked-groups.ts";
import { addNode } from "../../editing/structure.ts";
import type { Plain } from "../plain.ts";
import type { Access } from "./access.ts";
import { flag, type HostFunctions, list, named, table, text, whole } from "./arguments.ts";

function sideOf(name: Plain): Side {
  if (name === "inputs") return Side.Input;
  if (name === "outputs") return Side.Output;
  throw new TypeError(`The side is "inputs" or "outputs", but this is ${named(name)}.`);
}

function typeOf(name: Plain): PinType {
  const type = PIN_TYPES.find((candidate) => candidate === name);
  if (type) return type;
  throw new TypeError(
    `A pin's type is one of ${PIN_TYPES.join(", ")}, but this is ${named(name)}.`,
  );
}

/** A pin is the one of `before` that has its key, or without a key its name. Otherwise it is new. */
function pinsOf(given: Plain, before: readonly GroupPin[]): GroupPin[] {
  const entries = list(given).map((entry) => {
    const { key, name, type } = table(entry);
    const known = key === undefined ? before.find((pin) => pin.name === name)?.key : whole(key, 1);
    return { key: known, name: text(name), type: typeOf(type) };
  });
  let last = [...before, ...entries].reduce((most, { key = 0 }) => Math.max(most, key), 0);
  const pins = entries.map((entry) => ({ ...entry, key: entry.key ?? ++last }));
  if (new Set(pins.map(({ key }) => key)).size === pins.length) return pins;
  throw new RangeError("Two pins have the same key or name.");
}

export function groupFunctions(access: Access): HostFunctions {
  const idOf = (node: number): number => access.world.Node.id[node];
  function group(id: Plain): number {
    const node = access.node(id);
    // It throws for a node of another family.
    settingsOf(access.world, node, "group");
    return node;
  }

  return {
    group: (ids) =>
      idOf(
        groupNodes(
          access.structuralEdit,
          list(ids).map((id) => access.node(id)),
        ),
      ),
    ungroup: (id) => ungroup(access.structuralEdit, group(id)).map(idOf),
    make_unique: (id) => makeUnique(access.structuralEdit, [group(id)]),
    link: (id, original) => linkTo(access.structuralEdit, group(id), group(original)),
    linked: (id) => linkedGroups(access.world, group(id)).map(idOf),
    add_member(id, keyword, ...wishedIds) {
      const kind = kindToAdd(text(keyword));
      const ids = wishedIds.map((wished) => whole(wished));
      return idOf(
        addNode(access.structuralEdit, kind, { x: 0, y: 0 }, kind.initial, ids, group(id)),
      );
    },
    members(id) {
      const { world } = access;
      return nodesOfLevel(world, group(id))
        .filter((node) => !isFamily(world, node, "boundary"))
        .sort((a, b) => world.Node.order[a] - world.Node.order[b])
        .map(idOf);
    },
    boundary: (id, side) => idOf(boundaryOf(access.world, group(id), sideOf(side))),
    pins: (id, side) => groupPins(access.world, group(id), sideOf(side)).map((pin) => ({ ...pin })),
    set_pins(id, side, given) {
      const before = groupPins(access.world, group(id), sideOf(side));
      setGroupPins(access.structuralEdit, group(id), sideOf(side), pinsOf(given, before));
    },
    set_chained: (id, isOn) => setChained(access.structuralEdit, group(id), flag(isOn)),
    chosen_copy: (id) => chosenCopy(access.evaluated, group(id)),
    choose_copy(id, copy) {
      access.refuseWhileEvaluating();
      const last = copyCount(access.evaluated, group(id)) - 1;
      chooseCopy(access.world, group(id), whole(copy, 0, last));
    },
  };
}
