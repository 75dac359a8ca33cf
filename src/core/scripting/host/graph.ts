/** Host functions for nodes as such: making, finding, nesting and wiring them. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import { verbatim } from "../../../../components/message.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import { Side } from "../../../../components/wiring.ts";
import { blankRecord } from "../../../../systems/graph/nodes.ts";
import { isPlugged, linkInto, linksAt, wireRecord } from "../../../../systems/graph/pins.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { handleOf, nodeWithId, rootNodes } from "../../../../systems/graph/tree.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import {
  findKind,
  KINDS,
  kindNamed,
  kindOf,
  titleOf,
} from "../../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { CAMERA_SEQUENCES } from "../../../../systems/nodes/scene-graph.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { checkNodeCount } from "../../../base/limits.ts";
import type { Edit } from "../../editing/edit.ts";
import { deleteNodes, loosen, nest } from "../../editing/structure.ts";
import { joinPins } from "../../editing/wiring.ts";
import { MAX_DECIMALS } from "../../files/scene/read-nodes.ts";
import type { Plain } from "../plain.ts";
import type { Access } from "./access.ts";
import {
  flag,
  type HostFunctions,
  list,
  named,
  numbers,
  Refusal,
  text,
  whole,
} from "./arguments.ts";

function belongsTo(group: Plain, { settings: { family } }: NodeKind): boolean {
  if (group === "any") return family !== "placeholder";
  return group === (family === "value" ? "operator" : family);
}

/** The node, and after it a camera's sequences, get the `wishedIds` that are free. */
function addNode(edit: Edit, kind: NodeKind, wishedIds: readonly number[]): number {
  const { world } = edit;
  const put = (of: NodeKind, wish?: number, fields: Partial<NodeRecord> = {}): number => {
    const id = wish === undefined || world.nodeById.has(wish) ? edit.newId() : wish;
    edit.put([{ ...blankRecord(of, id, edit.newOrder()), ...fields }]);
    return id;
  };
  if (kind.settings.family !== "camera") return put(kind, wishedIds[0]);
  // Ahead of the edit's own check, which could leave a camera without its sequences.
  checkNodeCount(world.nodeById.size + 1 + CAMERA_SEQUENCES.length);
  const id = put(kind, wishedIds[0]);
  const children = CAMERA_SEQUENCES.map((label, i) =>
    put(kindNamed("Sequence"), wishedIds[i + 1], { label }),
  );
  edit.update(nodeWithId(world, id), { children });
  return id;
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

  /** As `access.node`, but wiring a node that is not there is only refused. */
  function wirable(id: Plain): number {
    const node = access.world.nodeById.get(whole(id));
    if (node === undefined) throw new Refusal(verbatim(`The scene has no node with id ${id}.`));
    return node;
  }

  function unplug(id: Plain, side: Side, pin: Plain): boolean {
    const node = wirable(id);
    const { inputs, outputs } = kindOf(access.world, node);
    if (!(side === Side.Input ? inputs : outputs)[whole(pin)]) {
      throw new Refusal(verbatim(`Node ${id} has no pin ${pin}.`));
    }
    for (const link of linksAt(access.world, node, side, whole(pin))) {
      access.structuralEdit.disconnect(link);
    }
    return true;
  }

  return {
    add(group, keyword, ...wishedIds) {
      const kind = findKind(keyword === "Pulse" ? "PulseToPulse" : text(keyword));
      if (!kind || !belongsTo(group, kind)) {
        throw new Refusal(
          verbatim(`There is no ${group === "any" ? "node" : group} called ${named(keyword)}.`),
        );
      }
      return addNode(
        access.structuralEdit,
        kind,
        wishedIds.map((id) => whole(id)),
      );
    },
    delete: (id) => deleteNodes(access.structuralEdit, [access.node(id)]),
    clear: () => deleteNodes(access.structuralEdit, rootNodes(access.world)),

    keywords: (group) =>
      KINDS.filter((kind) => belongsTo(group, kind)).map(({ keyword }) => keyword),
    roots: () => idsInOrder(rootNodes(access.world)),
    find(label) {
      const { world } = access;
      const nodes = [...world.nodeById.values()].filter((node) => titleOf(world, node) === label);
      return idsInOrder(nodes)[0];
    },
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
      const { world } = access;
      const transform = access.node(transformId);
      if (!kindOf(world, transform).fitsSequence) {
        throw new Refusal(verbatim("Only a transformation fits in a sequence."));
      }
      const parent = sequence(id);
      const end = world.Node.children[parent].filter((child) => child !== transform).length;
      nest(access.structuralEdit, transform, parent, Math.min(whole(index ?? end, 0), end));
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

    plug(fromId, output, toId, input) {
      const [from, to] = [wirable(fromId), wirable(toId)];
      const reason = joinPins(
        access.structuralEdit,
        { node: from, side: Side.Output, index: whole(output) },
        { node: to, side: Side.Input, index: whole(input) },
      );
      if (reason) throw new Refusal(reason);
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
