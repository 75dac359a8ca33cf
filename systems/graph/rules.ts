import { NO_ENTITY } from "../../components/columns.ts";
import { type Message, msg } from "../../components/message.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { kindOf } from "../nodes/catalogue.ts";
import type { InputSpec, PinSpec } from "../nodes/kind.ts";
import { isFamily } from "../nodes/settings.ts";
import { carriesValue, isNumeric, type PinType, VALUE_TYPES } from "../nodes/value-types.ts";
import { linkSource, linksOf, linkTarget } from "./pins.ts";
import { rootOf } from "./tree.ts";

/** A pin, wired or not. */
export interface PinRef {
  readonly node: number;
  readonly side: Side;
  readonly index: number;
}

export function pinSpec(world: World, { node, side, index }: PinRef): PinSpec | undefined {
  const kind = kindOf(world, node);
  return (side === Side.Input ? kind.inputs : kind.outputs)[index];
}

export function linkType(world: World, link: number): PinType {
  const input = world.Pin.index[world.Link.to[link]];
  return kindOf(world, linkTarget(world, link)).inputs[input].type;
}

const LOOP = msg("This wire would close a loop: a value cannot depend on itself.");

/**
 * Why two pins cannot be joined, or null if they can. `closesLoop` lets a caller that asks about
 * many pins search the graph once.
 */
export function refusal(
  world: World,
  a: PinRef,
  b: PinRef,
  closesLoop: (source: number, target: number) => boolean = (source, target) =>
    feeds(world, target, source),
): Message | null {
  if (a.side === b.side) {
    return a.side === Side.Input
      ? msg("Both pins are inputs. A wire joins an output to an input.")
      : msg("Both pins are outputs. A wire joins an output to an input.");
  }
  const [output, input] = a.side === Side.Output ? [a, b] : [b, a];
  const given = pinSpec(world, output)?.type;
  const wanted = pinSpec(world, input)?.type;
  if (!given) return msg("The node has no output {index}.", { index: output.index });
  if (!wanted) return msg("The node has no input {index}.", { index: input.index });
  if (!takes(kindOf(world, input.node).inputs[input.index], given)) return mismatch(given, wanted);
  if (world.Node.group[a.node] !== world.Node.group[b.node]) {
    return msg("The two nodes lie in different groups. A wire crosses through a group's pins.");
  }
  // A pulse is delivered once, so it may run in a circle, and no value depends on a picture.
  if (!carriesValue(given)) return null;
  const source = rootOf(world, output.node);
  const target = rootOf(world, input.node);
  if (source === target) return msg("A node cannot feed itself.");
  return closesLoop(source, target) ? LOOP : null;
}

export function takes(input: InputSpec, given: PinType): boolean {
  return input.type === given || (input.adapts === true && isNumeric(given));
}

export function mismatch(given: PinType, wanted: PinType): Message {
  const reason = msg("A {given} does not fit a {wanted} input.", {
    given: VALUE_TYPES[given].name,
    wanted: VALUE_TYPES[wanted].name,
  });
  if (given !== "matrix" || wanted !== "mul") return reason;
  return msg("{reason} Wire it into a sequence's matrix input first.", { reason });
}

/** The outermost nodes that exchange values with `root` on one side. A camera counts as one. */
function neighbours(world: World, root: number, side: Side): number[] {
  const parts = isFamily(world, root, "camera") ? [root, ...world.Node.children[root]] : [root];
  const farEnd = side === Side.Input ? linkSource : linkTarget;
  const found: number[] = [];
  for (const part of parts) {
    for (const link of linksOf(world, part, side)) {
      if (carriesValue(linkType(world, link))) found.push(rootOf(world, farEnd(world, link)));
    }
  }
  return found;
}

/** The outermost nodes of `starts`, and all that they depend on (input side) or that they feed. */
export function reachable(world: World, starts: readonly number[], side: Side): Set<number> {
  const reached = new Set(starts.map((start) => rootOf(world, start)));
  for (const node of reached) for (const next of neighbours(world, node, side)) reached.add(next);
  return reached;
}

/**
 * Whether values flow from `upper` to `lower`. It searches from both ends in turn and stops when
 * either runs dry, so loading a long chain stays cheap whatever the order of its wires.
 */
function feeds(world: World, upper: number, lower: number): boolean {
  const isUnwired = world.Node.firstPin[upper] === NO_ENTITY && !isFamily(world, upper, "camera");
  if (isUnwired) return false;
  const downward = { side: Side.Output, reached: new Set([upper]), open: [upper], work: 0 };
  const upward = { side: Side.Input, reached: new Set([lower]), open: [lower], work: 0 };
  for (;;) {
    const [search, other] = downward.work <= upward.work ? [downward, upward] : [upward, downward];
    const node = search.open.pop();
    if (node === undefined) return false;
    for (const next of neighbours(world, node, search.side)) {
      if (other.reached.has(next)) return true;
      search.work++;
      if (search.reached.has(next)) continue;
      search.reached.add(next);
      search.open.push(next);
    }
  }
}

export function hasPulseWire(world: World, node: number): boolean {
  const { Node, Pin } = world;
  const { inputs, outputs } = kindOf(world, node);
  for (let pin = Node.firstPin[node]; pin !== NO_ENTITY; pin = Pin.next[pin]) {
    const specs = Pin.side[pin] === Side.Input ? inputs : outputs;
    if (specs[Pin.index[pin]].type === "pulse") return true;
  }
  return false;
}
