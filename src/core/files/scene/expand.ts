/** A scene without groups: every copy as plain nodes. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import type { Point } from "../../../../components/layout.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import type { Numbers } from "../../../../components/settings.ts";
import type { WireEnds, WireRecord } from "../../../../components/wiring.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { inputValue } from "../../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import {
  boundaryOf,
  chainPins,
  copyCount,
  groupMembers,
  laneCount,
  leadingCopy,
} from "../../../../systems/graph/groups.ts";
import { blankRecord, nodeRecord } from "../../../../systems/graph/nodes.ts";
import { linkInto, linksOf, wireRecord } from "../../../../systems/graph/pins.ts";
import { pinRefOf } from "../../../../systems/layout/wires.ts";
import { randomAt } from "../../../../systems/math/random.ts";
import { kindNamed, kindOf } from "../../../../systems/nodes/catalogue.ts";
import { COPY, MOST_GROUP_PINS, seedOf } from "../../../../systems/nodes/group.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import { isNumeric, VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { checkNodeCount } from "../../../base/limits.ts";
import type { SceneData } from "./data.ts";

/** The room that one node is taken to need, when copies are laid side by side. */
const NODE_ROOM = { width: 700, height: 350 };

/** One copy of a group, or the top level. */
interface Instance {
  readonly group: number;
  readonly index: number;
  readonly outer: Instance | null;
  /** The id in the expansion of each of its plain members. */
  readonly ids: Map<number, number>;
  /** The copies of each group in it. */
  readonly inner: Map<number, Instance[]>;
  readonly shift: Point;
}

export interface Expansion extends SceneData {
  /** For the id of a node: its ids here, in the order of lanes. The first copy keeps its own. */
  readonly copiesOf: ReadonlyMap<number, readonly number[]>;
}

/** Throws if that makes too many nodes. */
export function expandGroups(world: World): Expansion {
  evaluate(world);
  const plain = [...world.nodeById.values()].filter((node) => isPlain(world, node));
  checkNodeCount(plain.reduce((sum, node) => sum + laneCount(world, node), 0));
  return new Expander(world).expand();
}

function isPlain(world: World, node: number): boolean {
  const { family, keyword } = kindOf(world, node);
  return family !== "group" && family !== "boundary" && keyword !== COPY.keyword;
}

type Source = Pick<WireEnds, "from" | "output">;

class Expander {
  readonly #nodes: NodeRecord[] = [];
  readonly #copiesOf = new Map<number, number[]>();
  readonly #instances: Instance[] = [];
  readonly #constants = new Map<Instance, Map<string, Source>>();
  #lastId: number;
  /** Where the next group's copies begin in the workspace. */
  #bottom: number;

  constructor(private readonly world: World) {
    this.#lastId = world.lastId;
    this.#bottom = this.#extentOf(NO_ENTITY).bottom;
  }

  expand(): Expansion {
    const { world } = this;
    this.#instantiate(NO_ENTITY, 0, null, { x: 0, y: 0 });
    const wires = this.#instances.flatMap((instance) => this.#wiresInto(instance));
    checkNodeCount(this.#nodes.length);
    return {
      nodes: this.#nodes,
      wires: wires.sort((a, b) => a.order - b.order).map((wire, i) => ({ ...wire, order: i + 1 })),
      selected: new Set(),
      document: world.document,
      copiesOf: this.#copiesOf,
    };
  }

  #membersOf(group: number): number[] {
    const { world } = this;
    if (group !== NO_ENTITY) return [...groupMembers(world, group)];
    return [...world.nodeById.values()].filter((node) => world.Node.group[node] === NO_ENTITY);
  }

  #extentOf(group: number): Record<"left" | "top" | "right" | "bottom", number> {
    const { x, y, parent } = this.world.Node;
    const roots = this.#membersOf(group).filter((node) => parent[node] === NO_ENTITY);
    const bound = (pick: (a: number, b: number) => number, of: Float64Array): number =>
      roots.reduce((best, node) => pick(best, of[node]), of[roots[0]] ?? 0);
    return {
      left: bound(Math.min, x),
      top: bound(Math.min, y),
      right: bound(Math.max, x) + NODE_ROOM.width,
      bottom: bound(Math.max, y) + NODE_ROOM.height,
    };
  }

  #instantiate(group: number, index: number, outer: Instance | null, shift: Point): Instance {
    const { world } = this;
    const instance: Instance = { group, index, outer, ids: new Map(), inner: new Map(), shift };
    this.#instances.push(instance);
    const members = this.#membersOf(group);
    const plain = members.filter((member) => isPlain(world, member));
    for (const member of plain) {
      const id = world.Node.id[member];
      const copies = this.#copiesOf.get(id) ?? [];
      copies.push(copies.length === 0 ? id : ++this.#lastId);
      this.#copiesOf.set(id, copies);
      instance.ids.set(member, copies[copies.length - 1]);
    }
    for (const member of plain) {
      const children = world.Node.children[member].map(
        (child) => instance.ids.get(child) as number,
      );
      this.#add(instance, {
        ...nodeRecord(world, member),
        id: instance.ids.get(member) as number,
        children,
      });
    }
    for (const inner of members.filter((member) => isFamily(world, member, "group"))) {
      instance.inner.set(inner, this.#instantiateCopies(inner, instance));
    }
    return instance;
  }

  /** In a square, below all that there is so far. */
  #instantiateCopies(group: number, outer: Instance): Instance[] {
    const { left, top, right, bottom } = this.#extentOf(group);
    const count = copyCount(this.world, group);
    const columns = Math.ceil(Math.sqrt(count));
    const start = this.#bottom;
    this.#bottom += Math.ceil(count / columns) * (bottom - top);
    return Array.from({ length: count }, (_, index) => {
      const x = (index % columns) * (right - left) - left;
      const y = start + Math.floor(index / columns) * (bottom - top) - top;
      return this.#instantiate(group, index, outer, { x, y });
    });
  }

  #add({ shift }: Instance, record: NodeRecord): void {
    const place = {
      x: record.x + shift.x,
      y: record.y + shift.y,
      group: undefined,
      key: undefined,
    };
    this.#nodes.push({ ...record, ...place, order: this.#nodes.length + 1 });
  }

  #wiresInto(instance: Instance): WireRecord[] {
    const { world } = this;
    return [...instance.ids].flatMap(([member, to]) =>
      linksOf(world, member, Side.Input).flatMap((link) => {
        const source = this.#sourceOf(instance, link);
        return source ? { ...wireRecord(world, link), ...source, to } : [];
      }),
    );
  }

  /** Follows a wire back through the pins of groups. */
  #sourceOf(start: Instance, first: number): Source | null {
    const { world } = this;
    let [instance, link] = [start, first];
    // A pulse may run in a circle of pins alone.
    for (let hops = 0; hops <= MOST_GROUP_PINS * 2 * this.#instances.length; hops++) {
      const { node, index } = pinRefOf(world, world.Link.from[link]);
      const from = instance.ids.get(node);
      if (from !== undefined) return { from, output: index };
      if (kindOf(world, node).keyword === COPY.keyword) {
        const numbers = [
          instance.index,
          copyCount(world, instance.group),
          randomAt(instance.index, seedOf(world, node)),
        ];
        return this.#constant(instance, node, index, [numbers[index]]);
      }
      const [behind, reader, input] = this.#inputBehind(instance, node, index);
      link = linkInto(world, reader, input);
      if (link === NO_ENTITY)
        return this.#constant(instance, node, index, inputValue(world, reader, input));
      instance = behind;
    }
    return null;
  }

  /** Where the value comes from that an output of a group, or of the node for its inputs, gives. */
  #inputBehind(
    instance: Instance,
    node: number,
    output: number,
  ): [Instance, node: number, input: number] {
    const { world } = this;
    const copies = instance.inner.get(node);
    if (copies)
      return [copies[leadingCopy(world, node)], boundaryOf(world, node, Side.Output), output];
    const { group, index } = instance;
    const outer = instance.outer as Instance;
    const chain = chainPins(settingsOf(world, group, "group"));
    if (chain?.input !== output || index === 0) return [outer, group, output];
    const previous = (outer.inner.get(group) as Instance[])[index - 1];
    return [previous, boundaryOf(world, group, Side.Output), chain.output];
  }

  /** A plain node in the place of one output of a node that is left out. */
  #constant(
    instance: Instance,
    node: number,
    output: number,
    value: Numbers | null,
  ): Source | null {
    const { world } = this;
    const { type, name } = kindOf(world, node).outputs[output];
    if (!value || !isNumeric(type)) return null;
    const known = this.#constants.get(instance) ?? new Map<string, Source>();
    this.#constants.set(instance, known);
    let source = known.get(`${node}:${output}`);
    if (!source) {
      source = { from: ++this.#lastId, output: 0 };
      known.set(`${node}:${output}`, source);
      this.#add(instance, {
        ...blankRecord(kindNamed(VALUE_TYPES[type].source), source.from, 0),
        x: world.Node.x[node],
        y: world.Node.y[node] + 60 * output,
        label: name,
        settings: { family: "value", value, stored: null },
      });
    }
    return source;
  }
}
