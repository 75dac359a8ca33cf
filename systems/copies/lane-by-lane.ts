/** Any kind of node in any lane: its operands go into the arena, and its ordinary step runs there. */

import type { World } from "../../components/world.ts";
import { report } from "../evaluation/report.ts";
import { runSteps } from "../evaluation/steps.ts";
import { kindOf } from "../nodes/catalogue.ts";
import type { Column, LaneProgram, LaneValue, Operand, Scope } from "./program.ts";

/** An operand of a node that differs between lanes, and the place where the node's step reads it. */
export interface LaneOperand {
  readonly address: number;
  readonly value: LaneValue;
}

export const operandsIn = ({ numbers, guards }: LaneValue): Operand[] => [...numbers, ...guards];

/** Gives a function that copies the value in one lane of the current block to `target`. */
export function laneReader(
  program: LaneProgram,
  value: LaneValue,
): (lane: number, target: Float64Array | Float32Array, at: number) => void {
  const numbers = value.numbers.map((operand) => program.columnOf(operand));
  const guards = value.guards.map((operand) => program.columnOf(operand));
  return (lane, target, at) => {
    const memory = program.numbers;
    for (let k = 0; k < numbers.length; k++) target[at + k] = numberAt(memory, numbers[k], lane);
    for (let g = 0; g < guards.length; g++) {
      if (Number.isNaN(numberAt(memory, guards[g], lane)))
        target.fill(Number.NaN, at, at + numbers.length);
    }
  };
}

export function numberAt(memory: Float64Array, column: Column, lane: number): number {
  return memory[column.scope ? column.at + lane : column.base];
}

/** Gives a function that runs a node's step for one lane of the current block. */
function laneRunner(
  world: World,
  program: LaneProgram,
  node: number,
  operands: readonly LaneOperand[],
): (lane: number) => void {
  const kind = kindOf(world, node);
  const batch = Int32Array.of(world.plan.stepOfNode[node]);
  const readers = operands.map(({ value }) => laneReader(program, value));
  return (lane) => {
    for (let i = 0; i < readers.length; i++)
      readers[i](lane, world.arena.values, operands[i].address);
    runSteps(world, kind, batch, 1);
  };
}

/** Results of kernels, which stand in any block where all of `checks` are finite. */
export interface Shortcut {
  readonly numbers: readonly Operand[];
  readonly checks: readonly Operand[];
}

/** Adds the task that computes a node lane by lane, and returns the numbers of its outputs. */
export function computeLaneByLane(
  world: World,
  program: LaneProgram,
  scope: Scope,
  node: number,
  operands: { readonly varying: readonly LaneOperand[]; readonly all: readonly LaneValue[] },
  shortcut?: Shortcut,
): Column[] {
  const { failures } = world.copies;
  const [step, out] = [world.plan.stepOfNode[node], world.Node.address[node]];
  const runLane = laneRunner(world, program, node, operands.varying);
  const toColumns = (list: readonly Operand[] = []): Column[] =>
    list.map((each) => program.columnOf(each));
  const [ready, checks] = [toColumns(shortcut?.numbers), toColumns(shortcut?.checks)];
  const reads = [...operands.all.flatMap(operandsIn), ...ready, ...checks];

  return program.derive(scope, reads, kindOf(world, node).outputSize, (results) => (length) => {
    const { numbers } = program;
    if (scope.start === 0 && failures.get(node)?.lane !== null) failures.delete(node);
    if (shortcut && areFinite(program, checks, length)) {
      for (let k = 0; k < results.length; k++)
        numbers.copyWithin(results[k].at, ready[k].at, ready[k].at + length);
      return;
    }
    for (let lane = 0; lane < length; lane++) {
      runLane(lane);
      const { values } = world.arena;
      for (let k = 0; k < results.length; k++) numbers[results[k].at + lane] = values[out + k];
      const problem =
        world.plan.troubled[step] === 1 && !failures.has(node) && world.problems.get(node);
      if (problem) failures.set(node, { lane: scope.start + lane, problem });
    }
  });
}

/** In the current block. Without kernels it is not worth knowing, and the answer is no. */
export function areFinite(
  program: LaneProgram,
  columns: readonly Column[],
  length: number,
): boolean {
  for (let i = 0; i < columns.length; i++) {
    if (!program.hasKernels || !program.kernels.areFinite(length, columns[i].pointer)) return false;
  }
  return true;
}

/** Keeps a node's operands for all lanes, so that a view can draw it once for each. */
export function recordForReplay(
  world: World,
  program: LaneProgram,
  scope: Scope,
  node: number,
  operands: readonly LaneOperand[],
): void {
  const reads = operands
    .flatMap(({ value }) => operandsIn(value))
    .map((each) => program.columnOf(each));
  for (const column of reads) column.isKept = true;
  program.add(scope, { reads, writes: [], isMoving: false, isResult: true, run() {} });
  const runLane = laneRunner(world, program, node, operands);
  const blocks = [
    ...operands.map(({ address, value }) => [address, address + value.numbers.length]),
    [world.Node.address[node], world.Node.address[node] + kindOf(world, node).outputSize],
  ];

  world.copies.replays.set(node, (visit) => {
    const shown = blocks.map(([from, to]) => world.arena.values.slice(from, to));
    const [problem, { poses }] = [world.problems.get(node), world.revisions];
    scope.start = 0;
    for (let lane = 0; lane < scope.lanes; lane++) {
      runLane(lane);
      visit(lane);
    }
    for (const [i, [from]] of blocks.entries()) world.arena.values.set(shown[i], from);
    report(world, world.plan.stepOfNode[node], problem);
    world.revisions.poses = poses;
  });
}
