/** Host functions for nodes as such: making, finding, nesting and wiring them. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import { verbatim } from "../../../../components/message.ts";
import { Side } from "../../../../components/wiring.ts";
import { nodesOfLevel } from "../../../../systems/graph/levels.ts";
import { isPlugged, linkInto, wireRecord } from "../../../../systems/graph/pins.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { handleOf } from "../../../../systems/graph/tree.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { findKind, KINDS, kindOf, titleOf } from "../../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import {
  findNode,
  isAddable,
  kindToAdd,
  plug,
  push,
  Refusal,
  wiresOfPin,
} from "../../editing/building.ts";
import { addNode, deleteNodes, loosen } from "../../editing/structure.ts";
import { MAX_DECIMALS } from "../../files/scene/data.ts";
import type { Plain } from "../plain.ts";
import type { Access } from "./access.ts";
import { flag, type HostFunctions, list, named, numbers, text, whole } from "./arguments.ts";

function belongsTo(group: Plain, kind: NodeKind): boolean {
  if (group === "any") return isAddable(kind);
  return group === (kind.family === "value" ? "operator" : kind.family);
}

export function graphFunctions(access: Access): HostFunctions {
  const idsInOrder = (nodes: number[]): number[] => {
    const { id, order } = access.world.Node;
    return nodes.sort((a, b) => order[a] - order[b]).map((node) => id[node]);
  };

  function sequence(id: Plain): number {
    const node = access.node(id);
    // It throws for a node of another family.
    settingsOf(access.world, node, "sequence");
    return node;
  }

  /** Last, but in I3T's export by position: its versions list a sequence from different ends. */
  function usualPlace(id: Plain, transform: number): number | undefined {
    if (!access.isExportOfI3T) return undefined;
    const { children, x, y } = access.world.Node;
    const isPlaced = (node: number): boolean => x[node] !== 0 || y[node] !== 0;
    const others = children[sequence(id)].filter((child) => child !== transform);
    if (![transform, ...others].every(isPlaced)) return undefined;
    return others.filter((child) => x[child] <= x[transform]).length;
  }

  function unplug(id: Plain, side: Side, pin: Plain): boolean {
    for (const link of wiresOfPin(access.world, whole(id), side, whole(pin))) {
      access.structuralEdit.disconnect(link);
    }
    return true;
  }

  return {
    add(group, keyword, ...wishedIds) {
      const kind = group === "any" ? kindToAdd(text(keyword)) : findKind(text(keyword));
      if (!kind || !belongsTo(group, kind)) {
        throw new Refusal(verbatim(`There is no ${group} called ${named(keyword)}.`));
      }
      const ids = wishedIds.map((id) => whole(id));
      const node = addNode(access.structuralEdit, kind, { x: 0, y: 0 }, kind.initial, ids);
      return access.world.Node.id[node];
    },
    delete: (id) => deleteNodes(access.structuralEdit, [access.node(id)]),
    clear() {
      deleteNodes(access.structuralEdit, nodesOfLevel(access.world, NO_ENTITY));
      access.edit.setProperty("cards", []);
    },

    keywords: (group) =>
      KINDS.filter((kind) => belongsTo(group, kind)).map(({ keyword }) => keyword),
    roots: () => idsInOrder(nodesOfLevel(access.world, NO_ENTITY)),
    find: (label) => findNode(access.world, (node) => titleOf(access.world, node) === label),
    family(id) {
      const node = access.world.nodeById.get(whole(id));
      return node === undefined ? null : access.world.Node.settings[node].family;
    },
    record(id) {
      const { world } = access;
      const { Node } = world;
      const node = access.node(id);
      return {
        keyword: kindOf(world, node).keyword,
        label: titleOf(world, node),
        render: !Node.hidden[node],
        number_of_decimals: Node.decimals[node],
        lod: Node.display[node],
        parent: Node.parent[node] === NO_ENTITY ? null : Node.id[Node.parent[node]],
        group: Node.group[node] === NO_ENTITY ? null : Node.id[Node.group[node]],
        children: Node.children[node].map((child) => Node.id[child]),
      };
    },
    position(id) {
      const { world } = access;
      const node = access.node(id);
      const isNested = world.Node.parent[node] !== NO_ENTITY;
      if (isNested) layOut(world);
      const box = isNested ? world.layout.boxes.get(node) : undefined;
      return [box?.x ?? world.Node.x[node], box?.y ?? world.Node.y[node]];
    },
    set_position(id, position) {
      const [x, y] = numbers(position, 2);
      access.edit.update(access.node(id), { x, y });
    },
    set_label: (id, label) => access.edit.update(access.node(id), { label: text(label) }),
    set_render: (id, isShown) => access.edit.update(access.node(id), { hidden: !flag(isShown) }),
    set_number_of_decimals: (id, count) =>
      access.edit.update(access.node(id), { decimals: whole(count, 0, MAX_DECIMALS) }),
    set_lod(id, lod) {
      const display = kindOf(access.world, access.node(id)).displays.find((mode) => mode === lod);
      if (display === undefined) {
        throw new Refusal(verbatim(`Node ${id} has no level of detail ${whole(lod)}.`));
      }
      access.edit.update(access.node(id), { display });
    },

    selection: () => idsInOrder(selectedNodes(access.world)),
    select: (ids) =>
      access.edit.select(list(ids).map((id) => handleOf(access.world, access.node(id)))),

    push(id, transformId, index) {
      const transform = access.node(transformId);
      const place =
        index === undefined || index === null ? usualPlace(id, transform) : whole(index, 0);
      push(access.structuralEdit, sequence(id), transform, place);
      return true;
    },
    pop(id, index) {
      const { Node } = access.world;
      const transform = Node.children[sequence(id)][whole(index)];
      if (transform === undefined) {
        throw new Refusal(verbatim(`Sequence ${id} has no transformation at ${index}.`));
      }
      loosen(access.structuralEdit, transform);
      return Node.id[transform];
    },

    plug(...ends) {
      const [from, output, to, input] = [0, 1, 2, 3].map((i) => whole(ends[i]));
      plug(access.structuralEdit, { from, output, to, input });
      return true;
    },
    unplug_input: (id, pin) => unplug(id, Side.Input, pin),
    unplug_output: (id, pin) => unplug(id, Side.Output, pin),
    is_output_plugged: (id, pin) =>
      isPlugged(access.world, access.node(id), Side.Output, whole(pin) - 1),
    source(id, pin) {
      const link = linkInto(access.world, access.node(id), whole(pin) - 1);
      if (link === NO_ENTITY) return null;
      const { from, output } = wireRecord(access.world, link);
      return { id: from, output: output + 1 };
    },
  };
}
