import type { World } from "../../components/world.ts";
import type { Outcome } from "../math/problems.ts";
import { OVERFLOW } from "../math/problems.ts";
import { isFiniteValue } from "../math/vector.ts";
import type { Compute, Evaluate, NodeKind } from "../nodes/kind.ts";
import { report } from "./report.ts";

/** Runs the steps `batch[0 .. count]` of the plan, which are all of this kind. */
export function runSteps(world: World, kind: NodeKind, batch: Int32Array, count: number): void {
  if (kind.sweep) kind.sweep(world, batch, count);
  else if (kind.compute) computeEach(world, kind, kind.compute, batch, count);
  else if (kind.evaluate) evaluateEach(world, kind.evaluate, batch, count);
}

function evaluateEach(
  world: World,
  evaluateNode: Evaluate,
  batch: Int32Array,
  count: number,
): void {
  const { nodes, outputs, firstOperand } = world.plan;
  for (let n = 0; n < count; n++) {
    const step = batch[n];
    const [first, end] = [firstOperand[step], firstOperand[step + 1]];
    report(world, step, evaluateNode(world, nodes[step], outputs[step], first, end));
  }
}

/** A missing input makes the outputs missing too, silently: only the node at fault explains. */
function computeEach(
  world: World,
  kind: NodeKind,
  compute: Compute,
  batch: Int32Array,
  count: number,
): void {
  const { outputs, firstOperand, operands: at } = world.plan;
  const { outputSize, bounded } = kind;
  const v = world.arena.values;
  for (let n = 0; n < count; n++) {
    const step = batch[n];
    const out = outputs[step];
    const i = firstOperand[step];
    let isMissing = false;
    for (let k = i; k < firstOperand[step + 1]; k++) isMissing ||= Number.isNaN(v[at[k]]);

    let problem: Outcome | undefined;
    if (!isMissing) {
      problem = compute(v, out, at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 4], at[i + 5]);
      if (!bounded && !problem?.fatal && !isFiniteValue(v, out, outputSize)) problem = OVERFLOW;
    }
    if (isMissing || problem?.fatal) v.fill(Number.NaN, out, out + outputSize);
    report(world, step, problem);
  }
}
