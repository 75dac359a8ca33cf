/** Computing the lanes of groups with copies, as a part of evaluation. */

import type { CopyProgram } from "../../components/groups.ts";
import { msg } from "../../components/message.ts";
import type { Problem } from "../../components/plan.ts";
import type { World } from "../../components/world.ts";
import { report } from "../evaluation/report.ts";
import { chosenLane, copiesOfLane, copyCount, laneCount, withContents } from "../graph/groups.ts";
import { fault } from "../math/problems.ts";
import { MOST_COPIES } from "../nodes/group.ts";
import { CopyCompiler } from "./compile.ts";
import { showCycleLane } from "./cycles.ts";
import { LaneProgram } from "./program.ts";
import { createMemory } from "./simd.ts";

/** For the copies of a whole scene. */
export const MOST_COPY_MEGABYTES = 1000;

const NO_MEMORY = fault(
  msg(
    "These copies need more memory than there is, or more than {limit} MB in all, so there is only one.",
    { limit: MOST_COPY_MEGABYTES },
  ),
);

/** Runs the programs of the roots among these steps, which are those of groups. */
export function runCopies(world: World, steps: Int32Array, count: number): void {
  const { roots, programs } = world.copies;
  for (let n = 0; n < count; n++) {
    const root = world.plan.nodes[steps[n]];
    if (roots.get(root) !== root) continue;
    let program = programs.get(root);
    if (!program || program.isOutdated()) {
      programs.delete(root);
      program = compileRoot(world, root);
      programs.set(root, program);
    }
    program.run();
  }
}

function compileRoot(world: World, root: number): CopyProgram {
  try {
    return compileWithin(world, root, MOST_COPIES);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    world.copies.memories.delete(root);
    const program = compileWithin(world, root, 1);
    world.copies.failures.set(root, { lane: null, problem: NO_MEMORY });
    return program;
  }
}

/** Throws a `RangeError` if the lanes do not fit into memory. */
function compileWithin(world: World, root: number, mostLanes: number): CopyProgram {
  const { copies } = world;
  const members = [...withContents(world, [root])];
  const compileFor = (memory: WebAssembly.Memory | null): [LaneProgram, CopyCompiler] => {
    for (const store of [copies.poses, copies.replays, copies.captured, copies.failures]) {
      for (const member of members) store.delete(member);
    }
    const program = new LaneProgram(memory);
    const compiler = new CopyCompiler(world, program, mostLanes);
    compiler.compileGroup(root, program.top);
    return [program, compiler];
  };

  // The number of lanes is known only after compiling, so a first large program is compiled twice.
  let [program, compiler] = compileFor(copies.memories.get(root) ?? null);
  const isLarge = members.some((member) => laneCount(world, member) >= copies.leastLanesForSimd);
  const memory = isLarge && !program.memory ? createMemory() : null;
  if (memory) {
    copies.memories.set(root, memory);
    [program, compiler] = compileFor(memory);
  }

  const bytes = program.layOut();
  const taken = [...copies.programs.values()].reduce((sum, other) => sum + other.bytes, bytes);
  if (mostLanes > 1 && taken > MOST_COPY_MEGABYTES * 2 ** 20)
    throw new RangeError("Too many copies.");
  program.link(bytes);
  for (const [group, problem] of compiler.problems)
    copies.failures.set(group, { lane: null, problem });

  const cycles = members.flatMap((cycle) => {
    const store = copies.cycles.get(cycle);
    return store ? { cycle, store, lane: chosenLane(world, cycle) } : [];
  });
  // A view must look again at which models have copies, and where.
  world.revisions.copies++;
  return {
    bytes,
    isOutdated: () => compiler.shared.haveChanged(),
    run() {
      program.run();
      for (const { cycle, store, lane } of cycles) showCycleLane(world, cycle, store, lane);
      world.revisions.poses++;
    },
  };
}

const named = new WeakSet<Problem>();

/** After an evaluation: a problem of a node that differs between copies says which copy has it. */
export function nameFailingCopies(world: World): void {
  const { failures, varying } = world.copies;
  const blame = (node: number, lane: number | null, problem: Problem): void => {
    const path = (lane === null ? [] : copiesOfLane(world, node, lane)).filter(
      ([group]) => copyCount(world, group) > 1,
    );
    const copy = path.map(([, index]) => index).join(" › ");
    const reason = msg("Copy {copy}: {reason}", { copy, reason: problem.reason });
    const blamed = copy ? { ...problem, reason } : problem;
    if (blamed !== problem) named.add(blamed);
    report(world, world.plan.stepOfNode[node], blamed);
  };
  for (const [node, problem] of world.problems) {
    if (varying.has(node) && !named.has(problem)) blame(node, chosenLane(world, node), problem);
  }
  for (const [node, { lane, problem }] of failures) {
    if (!world.problems.has(node)) blame(node, lane, problem);
  }
}
