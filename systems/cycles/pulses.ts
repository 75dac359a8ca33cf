import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { evaluate } from "../evaluation/evaluate.ts";
import { linksAt, linkTarget } from "../graph/pins.ts";
import { CycleInput } from "../nodes/animation.ts";
import { isFamily } from "../nodes/settings.ts";
import { type CycleAction, perform } from "./actions.ts";
import type { Pulses } from "./motion.ts";

const ACTION_OF_INPUT: Readonly<Record<number, CycleAction>> = {
  [CycleInput.Play]: "play",
  [CycleInput.Pause]: "pause",
  [CycleInput.Stop]: "stop",
  [CycleInput.Prev]: "previous",
  [CycleInput.Next]: "next",
};

/** A Pulse node has one output. */
const RELAYED: Pulses = [0];

/**
 * Carries pulses, and all that they set off, to their targets. One event crosses each wire at
 * most once, so a loop ends by itself. `act` applies an action to a cycle. Returns how many
 * wires were crossed.
 */
export function deliver(
  world: World,
  origin: number,
  pulses: Pulses,
  act: (cycle: number, action: CycleAction) => Pulses,
): number {
  const { Pin, Link } = world;
  // A queue without repeats: a set visits the entries that are added while it is iterated.
  const wires = new Set<number>();
  const fire = (node: number, outputs: Pulses): void => {
    for (const output of outputs) {
      const links = linksAt(world, node, Side.Output, output);
      for (const link of links.sort((a, b) => Link.order[a] - Link.order[b])) wires.add(link);
    }
  };
  fire(origin, pulses);
  for (const link of wires) {
    const target = linkTarget(world, link);
    const action = ACTION_OF_INPUT[Pin.index[Link.to[link]]];
    fire(target, isFamily(world, target, "cycle") ? act(target, action) : RELAYED);
  }
  return wires.size;
}

function actNow(world: World, cycle: number, action: CycleAction): Pulses {
  world.plan.edited.add(cycle);
  return perform(world, cycle, action);
}

/** Presses one of a cycle's buttons. */
export function pressCycle(world: World, cycle: number, action: CycleAction): void {
  evaluate(world);
  const pulses = actNow(world, cycle, action);
  deliver(world, cycle, pulses, (target, next) => actNow(world, target, next));
}

/** Presses the button of a Pulse node. */
export function pressPulse(world: World, node: number): void {
  evaluate(world);
  deliver(world, node, RELAYED, (target, action) => actNow(world, target, action));
}
