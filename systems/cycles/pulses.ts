import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { evaluate } from "../evaluation/evaluate.ts";
import { boundaryOf, copyCount, laneCount, leadingCopy } from "../graph/groups.ts";
import { linksAt, linkTarget } from "../graph/pins.ts";
import { CycleInput } from "../nodes/animation.ts";
import { isFamily } from "../nodes/settings.ts";
import { type CycleAction, perform, performSilently } from "./actions.ts";
import { entityIn, laneIn, lanesOf, withLane } from "./instances.ts";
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

/** Applies an action to one lane of a cycle. */
type Act = (cycle: number, lane: number, action: CycleAction) => Pulses;

/**
 * Carries pulses, and all that they set off, to their targets. One event crosses each wire at
 * most once in each lane, so a loop ends by itself. Returns how many wires were crossed.
 */
export function deliver(
  world: World,
  origin: number,
  lane: number,
  pulses: Pulses,
  act: Act,
): number {
  const { Pin, Link } = world;
  const crossed = new Set<number>();
  const arrivals: number[] = [];

  const fire = (node: number, lane: number, output: number): void => {
    const links = linksAt(world, node, Side.Output, output);
    for (const link of links.sort((a, b) => Link.order[a] - Link.order[b])) {
      const wire = withLane(world, link, lane);
      if (crossed.has(wire)) continue;
      crossed.add(wire);
      if (!crossEdge(linkTarget(world, link), lane, Pin.index[Link.to[link]])) arrivals.push(wire);
    }
  };

  /** A pulse enters every copy of a group, and leaves it from the leading copy only. */
  const crossEdge = (target: number, lane: number, pin: number): boolean => {
    if (isFamily(world, target, "group")) {
      const [inputs, count] = [boundaryOf(world, target, Side.Input), copyCount(world, target)];
      for (let copy = 0; copy < count; copy++) fire(inputs, lane * count + copy, pin);
      return true;
    }
    if (!isFamily(world, target, "boundary")) return false;
    const group = world.Node.group[target];
    const count = copyCount(world, group);
    if (lane % count === leadingCopy(world, group)) fire(group, Math.floor(lane / count), pin);
    return true;
  };

  for (const output of pulses) fire(origin, lane, output);
  for (const wire of arrivals) {
    const [link, lane] = [entityIn(world, wire), laneIn(world, wire)];
    const target = linkTarget(world, link);
    const action = ACTION_OF_INPUT[Pin.index[Link.to[link]]];
    const outputs = isFamily(world, target, "cycle") ? act(target, lane, action) : RELAYED;
    for (const output of outputs) fire(target, lane, output);
  }
  return crossed.size;
}

function actNow(world: World): Act {
  return (cycle, lane, action) => {
    world.plan.edited.add(cycle);
    return perform(world, cycle, lane, action);
  };
}

/** Presses one of a cycle's buttons, in every copy. */
export function pressCycle(world: World, cycle: number, action: CycleAction): void {
  evaluate(world);
  if (!world.plan.linkedCycles.includes(cycle)) {
    performSilently(world, cycle, action);
    return;
  }
  const act = actNow(world);
  for (let lane = 0; lane < lanesOf(world, cycle); lane++) {
    deliver(world, cycle, lane, act(cycle, lane, action), act);
  }
}

/** Presses the button of a Pulse node, in every copy. */
export function pressPulse(world: World, node: number): void {
  evaluate(world);
  const [act, lanes] = [actNow(world), laneCount(world, node)];
  for (let lane = 0; lane < lanes; lane++) deliver(world, node, lane, RELAYED, act);
}
