/** Writes the matrices and tints of a model's copies into the arrays that are uploaded. */

import type { World } from "../../components/world.ts";
import { IDENTITY } from "../math/matrix.ts";
import { areFinite, laneReader, numberAt, operandsIn } from "./lane-by-lane.ts";
import type { LaneValue, Operand } from "./program.ts";
import { type Column, isMoving, type LaneProgram, type Scope } from "./program.ts";

const FLOAT = Float32Array.BYTES_PER_ELEMENT;

export function compilePoses(
  world: World,
  program: LaneProgram,
  scope: Scope,
  model: number,
  [matrix, tint]: readonly LaneValue[],
): void {
  const revisions = { matrices: 0, tints: 0 };
  const matrices = pack(program, scope, matrix, () => revisions.matrices++);
  const tintVaries = tint.numbers.some((operand) => typeof operand !== "number" && operand.scope);
  const tints = tintVaries
    ? pack(program, scope, { ...tint, numbers: [...tint.numbers, 1] }, () => revisions.tints++)
    : null;
  const isAffine = [3, 7, 11, 15].every((cell) => matrix.numbers[cell] === IDENTITY[cell]);
  program.afterLinking(() => {
    world.copies.poses.set(model, {
      matrices: matrices(),
      tints: tints?.() ?? null,
      isAffine,
      revisions,
    });
  });
}

/** Adds the tasks that round a value to 32 bits, lane after lane. The result gives that array. */
function pack(
  program: LaneProgram,
  scope: Scope,
  value: LaneValue,
  onChange: () => void,
): () => Float32Array {
  const size = value.numbers.length;
  const region = program.reserve(FLOAT * size * scope.lanes);
  const toColumns = (operands: readonly Operand[]): Column[] =>
    operands.map((each) => program.columnOf(each));
  let packed = new Float32Array(0);
  program.afterLinking(() => {
    packed = new Float32Array(program.numbers.buffer, region.at, size * scope.lanes);
  });

  // Four numbers at a time, so that a column of the matrix that stands still is written only once.
  for (let first = 0; first < size; first += 4) {
    const reads = toColumns(value.numbers.slice(first, first + 4));
    const [x, y, z, w] = reads;
    const readFour = laneReader(program, { numbers: reads, guards: [] });
    const run = (length: number): void => {
      const at = size * scope.start + first;
      if (program.hasKernels) {
        program.kernels.pack(
          length,
          region.at + FLOAT * at,
          FLOAT * size,
          x.pointer,
          y.pointer,
          z.pointer,
          w.pointer,
        );
      } else {
        for (let lane = 0; lane < length; lane++) readFour(lane, packed, at + size * lane);
      }
    };
    program.add(scope, { reads, writes: [], isMoving: reads.some(isMoving), isResult: true, run });
  }

  const guards = toColumns(value.guards);
  const blankOutMissing = (length: number): void => {
    if (scope.start === 0) onChange();
    if (areFinite(program, guards, length)) return;
    for (const guard of guards) {
      for (let lane = 0; lane < length; lane++) {
        if (!Number.isNaN(numberAt(program.numbers, guard, lane))) continue;
        const at = size * (scope.start + lane);
        packed.fill(Number.NaN, at, at + size);
        // Once it is mended, the numbers that stand still must be written again.
        program.needsFirstPass ||= guard.isMoving;
      }
    }
  };
  const moves = operandsIn(value).some(isMoving);
  program.add(scope, {
    reads: guards,
    writes: [],
    isMoving: moves,
    isResult: true,
    run: blankOutMissing,
  });
  return () => packed;
}
