/** What desktop I3T needs of the wires that it loads. It evaluates after plugging each one. */

import type { NodeRecord } from "../../../../components/node.ts";
import type { WireEnds } from "../../../../components/wiring.ts";
import { kindWith } from "../../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import type { PinType } from "../../../../systems/nodes/value-types.ts";

/** A scene's wires as a graph of outermost nodes: a camera and its sequences count as one. */
export class WireGraph {
  readonly #nodes: ReadonlyMap<number, NodeRecord>;
  readonly #holders = new Map<number, number>();

  constructor(nodes: readonly NodeRecord[]) {
    this.#nodes = new Map(nodes.map((node) => [node.id, node]));
    for (const { id, children } of nodes)
      for (const child of children) this.#holders.set(child, id);
  }

  /**
   * Upstream first, because some of I3T's operators do not pass a later change on. Pulse wires come
   * last, where a loop of them does not hang it, and keep their order, which is that of delivery.
   */
  inLoadingOrder<Wire extends WireEnds>(wires: readonly Wire[]): Wire[] {
    const others = wires.filter((wire) => this.#typeOf(wire) !== "pulse");
    const depths = this.#depths(others);
    const depthOf = ({ from }: WireEnds): number => depths.get(this.#rootOf(from)) ?? 0;
    others.sort((a, b) => depthOf(a) - depthOf(b));
    return [...others, ...wires.filter((wire) => this.#typeOf(wire) === "pulse")];
  }

  /** The wires by which a Screen's size leads back to its own camera. I3T crashes on that loop. */
  screenLoops<Wire extends WireEnds>(wires: readonly Wire[]): Set<Wire> {
    const fromScreens = wires.filter(({ from }) => this.#nodes.get(from)?.keyword === "Screen");
    if (fromScreens.length === 0) return new Set();
    const targets = this.#targets(wires.filter((wire) => this.#typeOf(wire) !== "pulse"));
    const leadsBack = ({ from, to }: WireEnds): boolean => {
      const reached = new Set([this.#rootOf(to)]);
      for (const id of reached) for (const next of targets.get(id) ?? []) reached.add(next);
      return reached.has(from);
    };
    return new Set(fromScreens.filter(leadsBack));
  }

  #rootOf(id: number): number {
    return this.#holders.get(id) ?? id;
  }

  /** Either end may be a node whose pins are unknown. */
  #typeOf({ from, output, to, input }: WireEnds): PinType | undefined {
    const kindOf = (id: number): NodeKind => {
      const { keyword, settings } = this.#nodes.get(id) as NodeRecord;
      return kindWith(keyword, settings);
    };
    return (kindOf(from).outputs[output] ?? kindOf(to).inputs[input])?.type;
  }

  #targets(wires: readonly WireEnds[]): Map<number, number[]> {
    const targets = new Map<number, number[]>();
    for (const { from, to } of wires) {
      const known = targets.get(this.#rootOf(from));
      if (known) known.push(this.#rootOf(to));
      else targets.set(this.#rootOf(from), [this.#rootOf(to)]);
    }
    return targets;
  }

  /** The length of the longest way to each node, by Kahn's algorithm. */
  #depths(wires: readonly WireEnds[]): Map<number, number> {
    const targets = this.#targets(wires);
    const waiting = new Map<number, number>();
    for (const to of [...targets.values()].flat()) waiting.set(to, (waiting.get(to) ?? 0) + 1);
    const depths = new Map<number, number>();
    const ready = [...targets.keys()].filter((id) => !waiting.has(id));
    for (const id of ready) {
      for (const to of targets.get(id) ?? []) {
        depths.set(to, Math.max(depths.get(to) ?? 0, (depths.get(id) ?? 0) + 1));
        waiting.set(to, (waiting.get(to) ?? 0) - 1);
        if (waiting.get(to) === 0) ready.push(to);
      }
    }
    return depths;
  }
}
