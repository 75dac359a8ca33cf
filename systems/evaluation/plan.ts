import { query } from "bitecs";
import { NO_ENTITY } from "../../components/columns.ts";
import type { Plan } from "../../components/plan.ts";
import type { World } from "../../components/world.ts";
import { editedWith, findVaryingNodes, unwiredSources } from "../copies/varying.ts";
import { linkInto, linkSource } from "../graph/pins.ts";
import { hasPulseWire } from "../graph/rules.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { carriesValue } from "../nodes/value-types.ts";
import { fallbackAddress, linkAddress } from "./addresses.ts";

/** A computation is always handed six operands, so the last step may read past its own. */
const OPERAND_PADDING = 6;

/** Lists of numbers end to end: list `i` is `items[first[i] .. first[i + 1]]`. */
interface Lists {
  first: Int32Array;
  items: Int32Array;
}

export function markStep(plan: Plan, step: number): void {
  plan.dirty[step >> 5] |= 1 << (step & 31);
}

export function markReaders({ dirty, firstReader, readers }: Plan, step: number): void {
  for (let i = firstReader[step]; i < firstReader[step + 1]; i++) {
    dirty[readers[i] >> 5] |= 1 << (readers[i] & 31);
  }
}

/** Brings the plan up to date with the wiring and marks the steps of edited nodes. */
export function preparePlan(world: World): void {
  const { plan } = world;
  if (plan.stale) buildPlan(world);
  if (plan.edited.size === 0) return;
  for (const node of plan.edited) {
    markStep(plan, plan.stepOfNode[node]);
    if (world.Group.members.size === 0) continue;
    for (const other of editedWith(world, node)) markStep(plan, plan.stepOfNode[other]);
  }
  plan.edited.clear();
}

function buildPlan(world: World): void {
  const { plan, Node } = world;
  const nodes = new Int32Array(query(world, [Node]));
  findVaryingNodes(world);
  const { addresses, sources } = gatherOperands(world, nodes);
  const readers = invert(sources, nodes, world.capacity);
  const { order, runEnds } = sortTopologically(nodes, Node.kind, readers);

  plan.nodes = pick(nodes, order);
  plan.kinds = new Uint16Array(nodes.length);
  plan.outputs = pick(Node.address, plan.nodes);
  plan.stepOfNode = new Int32Array(world.capacity);
  for (let step = 0; step < nodes.length; step++) {
    plan.kinds[step] = Node.kind[plan.nodes[step]];
    plan.stepOfNode[plan.nodes[step]] = step;
  }

  const operands = reorder(addresses, order, OPERAND_PADDING);
  plan.firstOperand = operands.first;
  plan.operands = operands.items;
  const readingSteps = reorder(readers, plan.nodes, 0);
  plan.firstReader = readingSteps.first;
  plan.readers = pick(plan.stepOfNode, pick(nodes, readingSteps.items));
  plan.runEnds = runEnds;
  plan.batch = new Int32Array(nodes.length);
  plan.dirty = new Int32Array((nodes.length + 31) >> 5);
  plan.troubled = new Uint8Array(nodes.length);
  for (const node of world.problems.keys()) plan.troubled[plan.stepOfNode[node]] = 1;

  const cycles = new Int32Array(query(world, [world.Cycle]));
  plan.linkedCycles = cycles.filter((cycle) => hasPulseWire(world, cycle));
  const unlinked = cycles.filter((cycle) => !hasPulseWire(world, cycle));
  plan.freeCycles = unlinked.filter((cycle) => !world.copies.varying.has(cycle));
  plan.copiedCycles = unlinked.filter((cycle) => world.copies.varying.has(cycle));
  plan.stale = false;
}

/** The entries of `column` at `indices`. A typed array's own `map` is several times slower. */
function pick(column: Int32Array, indices: Int32Array): Int32Array {
  const picked = new Int32Array(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = column[indices[i]];
  return picked;
}

/** For each of `nodes`: the address of each operand, and the nodes that must run before it. */
function gatherOperands(world: World, nodes: Int32Array): Record<"addresses" | "sources", Lists> {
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
      if (isWired) sources.push(linkSource(world, link));
    }
    for (const child of factors?.(world, node) ?? []) {
      addresses.push(world.Node.address[child]);
      sources.push(child);
    }
    if (hasGroups) for (const source of unwiredSources(world, node)) sources.push(source);
    first[position + 1] = addresses.length;
    firstSource[position + 1] = sources.length;
  }
  return {
    addresses: { first, items: new Int32Array(addresses) },
    sources: { first: firstSource, items: new Int32Array(sources) },
  };
}

/** For each entity: the positions in `nodes` of those that read it. */
function invert(sources: Lists, nodes: Int32Array, capacity: number): Lists {
  const first = new Int32Array(capacity + 1);
  for (let i = 0; i < sources.items.length; i++) first[sources.items[i] + 1]++;
  for (let entity = 0; entity < capacity; entity++) first[entity + 1] += first[entity];
  const items = new Int32Array(first[capacity]);
  const next = first.slice();
  for (let position = 0; position < nodes.length; position++) {
    for (let i = sources.first[position]; i < sources.first[position + 1]; i++) {
      items[next[sources.items[i]]++] = position;
    }
  }
  return { first, items };
}

/**
 * Kahn's algorithm, a level at a time. The nodes of a level do not read each other, so sorting it
 * by kind makes the runs that the evaluator takes in batches.
 */
function sortTopologically(
  nodes: Int32Array,
  kinds: Uint16Array,
  readers: Lists,
): Record<"order" | "runEnds", Int32Array> {
  const waitingFor = new Int32Array(nodes.length);
  for (let i = 0; i < readers.items.length; i++) waitingFor[readers.items[i]]++;
  const order = new Int32Array(nodes.length);
  const runEnds = new Int32Array(nodes.length);
  const kindAt = (step: number): number => kinds[nodes[order[step]]];
  // A kind and a position in one number, which sorts far quicker than a comparison function does.
  const keys = new Float64Array(nodes.length);
  let count = 0;
  for (let position = 0; position < nodes.length; position++) {
    if (waitingFor[position] === 0) order[count++] = position;
  }
  for (let start = 0; start < count; ) {
    const end = count;
    if (end - start > 1) {
      for (let step = start; step < end; step++) keys[step] = kindAt(step) * 2 ** 32 + order[step];
      keys.subarray(start, end).sort();
      for (let step = start; step < end; step++) order[step] = keys[step] >>> 0;
    }
    for (let step = end - 1; step >= start; step--) {
      const continues = step + 1 < end && kindAt(step) === kindAt(step + 1);
      runEnds[step] = continues ? runEnds[step + 1] : step + 1;
    }
    for (; start < end; start++) {
      const node = nodes[order[start]];
      for (let i = readers.first[node]; i < readers.first[node + 1]; i++) {
        if (--waitingFor[readers.items[i]] === 0) order[count++] = readers.items[i];
      }
    }
  }
  if (count < nodes.length) throw new Error("The wiring holds a loop, which the rules forbid.");
  return { order, runEnds };
}

function reorder(lists: Lists, order: Int32Array, padding: number): Lists {
  const first = new Int32Array(order.length + 1);
  const items = new Int32Array(lists.items.length + padding);
  let count = 0;
  for (let index = 0; index < order.length; index++) {
    const list = order[index];
    for (let i = lists.first[list]; i < lists.first[list + 1]; i++) items[count++] = lists.items[i];
    first[index + 1] = count;
  }
  return { first, items };
}
