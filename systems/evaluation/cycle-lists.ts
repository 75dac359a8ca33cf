import { query } from "bitecs";
import type { World } from "../../components/world.ts";
import { hasPulseWire } from "../graph/rules.ts";

/** Sorts the cycles by the way in which a tick must move them. */
export function listCycles(world: World): void {
  const { plan } = world;
  const cycles = new Int32Array(query(world, [world.Cycle]));
  plan.linkedCycles = cycles.filter((cycle) => hasPulseWire(world, cycle));
  const unlinked = cycles.filter((cycle) => !hasPulseWire(world, cycle));
  plan.freeCycles = unlinked.filter((cycle) => !world.copies.varying.has(cycle));
  plan.copiedCycles = unlinked.filter((cycle) => world.copies.varying.has(cycle));
}
