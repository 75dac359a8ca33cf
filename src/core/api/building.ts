/** The calls that build a scene. Each is checked as a whole: it is carried out, or it throws. */

import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { handleOf } from "../../../systems/graph/tree.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { isObject } from "../../../systems/nodes/shapes.ts";
import { cardFor, existingCard } from "../cards/checking.ts";
import { addCard, removeCard, shownCards } from "../cards/pinning.ts";
import { placeAfterOthers } from "../editing/arrange.ts";
import { existingNode, findNode, kindToAdd, plug, wiresOfPin } from "../editing/building.ts";
import { setConvention } from "../editing/conventions.ts";
import type { Difference } from "../editing/difference.ts";
import { Edit } from "../editing/edit.ts";
import { duplicate } from "../editing/fragments.ts";
import { groupNodes, ungroup } from "../editing/grouping.ts";
import { makeUnique } from "../editing/linked-groups.ts";
import { type Changes, shown } from "../editing/settings.ts";
import { show } from "../editing/showing.ts";
import { addNode, deleteNodes } from "../editing/structure.ts";
import { describeNode, idOf, isCommon, setProperties } from "./properties.ts";
import { addStop, removeStop, setCamera } from "./staging.ts";
import type { SceneBuilder } from "./types.ts";

function pinOf(pin: unknown): [id: number, index: number] {
  if (Array.isArray(pin) && pin.length === 2 && Number.isInteger(pin[1]))
    return [idOf(pin[0]), pin[1]];
  throw new TypeError(
    `A pin is a node's id and the pin's number, as in [7, 0], but this is ${shown(pin)}.`,
  );
}

function changesOf(settings: unknown): Changes {
  if (isObject(settings)) return settings;
  throw new TypeError(`Settings are an object, but this is ${shown(settings)}.`);
}

/** `record` hears of each call that succeeded. A gesture's own edit stays open meanwhile. */
export function builderOf(world: World, record: (step: Difference) => void): SceneBuilder {
  const nodeOf = (id: unknown): number => existingNode(world, idOf(id));

  function transact<T>(label: string, work: (edit: Edit) => T, group?: number): T {
    const edit = new Edit(world, label, group);
    const { lastId } = world;
    let result: T;
    try {
      result = work(edit);
      edit.settle();
    } catch (error) {
      edit.revert();
      world.lastId = lastId;
      throw error;
    }
    record(edit.difference());
    return result;
  }

  function groupOf(id: unknown): number {
    const node = nodeOf(id);
    if (!isFamily(world, node, "group")) throw new TypeError(`Node ${id} is not a group.`);
    return node;
  }

  function nodesOf(ids: unknown): number[] {
    if (Array.isArray(ids)) return ids.map(nodeOf);
    throw new TypeError(`This should be a list of ids, but it is ${shown(ids)}.`);
  }

  return {
    add(keyword, settings) {
      const { group, ...changes } = changesOf(settings ?? {});
      const add = (edit: Edit): number => {
        const kind = kindToAdd(String(keyword));
        const node = addNode(edit, kind, { x: 0, y: 0 });
        setProperties(edit, node, changes);
        const isPlaced =
          changes.position !== undefined && isCommon(kind, "position", changes.position);
        if (!isPlaced) placeAfterOthers(edit, node);
        return world.Node.id[node];
      };
      return transact("Add", add, group === undefined ? undefined : groupOf(group));
    },
    group: (ids, settings) =>
      transact("Group", (edit) => {
        const group = groupNodes(edit, nodesOf(ids));
        setProperties(edit, group, changesOf(settings ?? {}));
        return world.Node.id[group];
      }),
    ungroup: (id) => transact("Ungroup", (edit) => void ungroup(edit, groupOf(id))),
    duplicate(id) {
      const node = handleOf(world, nodeOf(id));
      if (isFamily(world, node, "boundary"))
        throw new RangeError(`Node ${id} stands for the pins of its group.`);
      const copyOf = (edit: Edit): number => {
        const selection = selectedNodes(world);
        const copy = duplicate(edit, [node]).get(world.Node.id[node]) as number;
        edit.select(selection);
        return world.Node.id[copy];
      };
      return transact("Duplicate", copyOf, world.Node.group[node]);
    },
    makeUnique: (id) => transact("Make unique", (edit) => makeUnique(edit, [groupOf(id)])),
    set: (id, settings) =>
      transact("Change value", (edit) => setProperties(edit, nodeOf(id), changesOf(settings))),
    get: (id) => describeNode(world, nodeOf(id)),
    connect(source, target) {
      const [[from, output], [to, input]] = [pinOf(source), pinOf(target)];
      transact("Connect", (edit) => plug(edit, { from, output, to, input }));
    },
    disconnect(target) {
      const [id, input] = pinOf(target);
      transact("Disconnect", (edit) => {
        for (const link of wiresOfPin(world, id, Side.Input, input)) edit.disconnect(link);
      });
    },
    remove(id) {
      const node = nodeOf(id);
      if (handleOf(world, node) !== node) {
        throw new RangeError(`Node ${id} is a part of a camera, and goes only with it.`);
      }
      if (isFamily(world, node, "boundary"))
        throw new RangeError(`Node ${id} stands for the pins of its group.`);
      transact("Delete", (edit) => deleteNodes(edit, [node]));
    },
    pin: (id, options) =>
      transact("Pin to the stage", (edit) =>
        addCard(edit, cardFor(world, nodeOf(id), changesOf(options ?? {}))),
      ),
    unpin: (card) => transact("Unpin", (edit) => removeCard(edit, existingCard(world, card).id)),
    cards: () => shownCards(world).map(({ extra, ...card }) => structuredClone(card)),
    addStop: (options) => transact("Add stop", (edit) => addStop(edit, changesOf(options ?? {}))),
    removeStop: (index) => transact("Delete stop", (edit) => removeStop(edit, index)),
    setCamera: (options) => setCamera(world, changesOf(options)),
    show: (options) => transact("Show", (edit) => show(edit, changesOf(options))),
    setConvention: (convention) =>
      transact("Change the convention", (edit) => setConvention(edit, convention)),
    find(label) {
      if (typeof label !== "string")
        throw new TypeError(`A label is text, but this is ${shown(label)}.`);
      return findNode(world, (node) => world.Node.label[node] === label);
    },
  };
}
