/** Adding steps to the end of the plan, which is how it is both built and patched. */

import { grown, NO_ENTITY } from "../../components/columns.ts";
import type { Plan } from "../../components/plan.ts";
import type { World } from "../../components/world.ts";
import { unwiredSources } from "../copies/varying.ts";
import { linkInto, linkSource } from "../graph/pins.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { carriesValue } from "../nodes/value-types.ts";
import { fallbackAddress, linkAddress } from "./addresses.ts";
import { invert, type Lists, sortTopologically } from "./order.ts";

/** A computation is always handed six operands, so the last step may read past its own. */
const OPERAND_PADDING = 6;

/** Leaves the plan without steps, and with room for `room` of them. */
export function clearSteps(plan: Plan, room: number): void {
  plan.stepCount = plan.readersUsed = 0;
  plan.nodes = new Int32Array(room);
  plan.kinds = new Uint16Array(room);
  plan.outputs = new Int32Array(room);
  plan.firstOperand = new Int32Array(room + 1);
  plan.firstSource = new Int32Array(room + 1);
  plan.firstReader = new Int32Array(room);
  plan.readersEnd = new Int32Array(room);
  plan.runEnds = new Int32Array(room);
  plan.batch = new Int32Array(room);
  plan.dirty = new Int32Array((room + 31) >> 5);
  plan.troubled = new Uint8Array(room);
}

/** `list`, or a longer copy of it if it has fewer entries than `length`. */
export function withRoom(list: Int32Array, length: number): Int32Array {
  return length <= list.length ? list : grown(list, length + (length >> 3));
}

/**
 * Gives each node a new step. All that read one of them must be among them. Earlier steps are not
 * told of their new readers.
 */
export function appendSteps(world: World, nodes: Int32Array): void {
  const { plan, Node } = world;
  const base = plan.stepCount;
  if (plan.stepOfNode.length < world.capacity) {
    plan.stepOfNode = grown(plan.stepOfNode, world.capacity);
  }
  const { stepOfNode, firstOperand, firstSource } = plan;
  // Until they are sorted, the steps are numbered in the order of `nodes`.
  for (let i = 0; i < nodes.length; i++) stepOfNode[nodes[i]] = base + i;
  const { addresses, sources } = gatherOperands(world, nodes);
  const readers = invert(sources, base);
  const { order, runEnds } = sortTopologically(nodes, Node.kind, readers);
  for (let i = 0; i < nodes.length; i++) stepOfNode[nodes[order[i]]] = base + i;

  const operandCount = firstOperand[base] + addresses.items.length;
  plan.operands = withRoom(plan.operands, operandCount + OPERAND_PADDING);
  plan.sources = withRoom(plan.sources, firstSource[base] + sources.items.length);
  plan.readers = withRoom(plan.readers, plan.readersUsed + readers.items.length);
  for (let i = 0; i < sources.items.length; i++) {
    if (sources.items[i] >= base) sources.items[i] = stepOfNode[nodes[sources.items[i] - base]];
  }
  for (let i = 0; i < readers.items.length; i++) {
    readers.items[i] = stepOfNode[nodes[readers.items[i]]];
  }

  for (let i = 0; i < nodes.length; i++) {
    const step = base + i;
    const node = nodes[order[i]];
    plan.nodes[step] = node;
    plan.kinds[step] = Node.kind[node];
    plan.outputs[step] = Node.address[node];
    plan.runEnds[step] = base + runEnds[i];
    plan.troubled[step] = Number(world.problems.has(node));
    firstOperand[step + 1] = copyList(addresses, order[i], plan.operands, firstOperand[step]);
    firstSource[step + 1] = copyList(sources, order[i], plan.sources, firstSource[step]);
    plan.firstReader[step] = plan.readersUsed;
    plan.readersUsed = copyList(readers, order[i], plan.readers, plan.readersUsed);
    plan.readersEnd[step] = plan.readersUsed;
  }
  plan.stepCount += nodes.length;
}

/** Returns where the copy ends. */
function copyList(
  { first, items }: Lists,
  list: number,
  target: Int32Array,
  start: number,
): number {
  let end = start;
  for (let i = first[list]; i < first[list + 1]; i++) target[end++] = items[i];
  return end;
}

/** For each of `nodes`: the address of each operand, and the steps that must run before it. */
function gatherOperands(world: World, nodes: Int32Array): Record<"addresses" | "sources", Lists> {
  const { stepOfNode } = world.plan;
  const first = new Int32Array(nodes.length + 1);
  const firstSource = new Int32Array(nodes.length + 1);
  const hasGroups = world.Group.members.size > 0;
  const addresses: number[] = [];
  const sources: number[] = [];
  for (let position = 0; position < nodes.length; position++) {
    const node = nodes[position];
    const { inputs, factors } = kindOf(world, node);
    for (let input = 0; input < inputs.length; input++) {
      if (!carriesValue(inputs[input].type)) continue;
      const link = linkInto(world, node, input);
      const isWired = link !== NO_ENTITY;
      addresses.push(isWired ? linkAddress(world, link) : fallbackAddress(world, node, input));
      if (isWired) sources.push(stepOfNode[linkSource(world, link)]);
    }
    for (const child of factors?.(world, node) ?? []) {
      addresses.push(world.Node.address[child]);
      sources.push(stepOfNode[child]);
    }
    if (hasGroups) {
      for (const source of unwiredSources(world, node)) sources.push(stepOfNode[source]);
    }
    first[position + 1] = addresses.length;
    firstSource[position + 1] = sources.length;
  }
  return {
    addresses: { first, items: new Int32Array(addresses) },
    sources: { first: firstSource, items: new Int32Array(sources) },
  };
}
