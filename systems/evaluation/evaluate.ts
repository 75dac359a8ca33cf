import type { World } from "../../components/world.ts";
import { type Outcome, OVERFLOW } from "../math/problems.ts";
import { isFiniteValue } from "../math/vector.ts";
import { KINDS } from "../nodes/catalogue.ts";
import type { Compute } from "../nodes/kind.ts";
import { preparePlan } from "./plan.ts";

/** Recomputes what lies below the nodes that changed: each at most once, and without recursion. */
export function evaluate(world: World): void {
  preparePlan(world);
  const { plan, problems } = world;
  const { dirty, firstReader, readers } = plan;
  let stepsRun = 0;
  for (let word = 0; word < dirty.length; word++) {
    // A reader always comes after its source, so newly set bits are still ahead.
    for (let bits = dirty[word]; bits !== 0; bits = dirty[word]) {
      const lowest = bits & -bits;
      const step = (word << 5) | (31 - Math.clz32(lowest));
      dirty[word] = bits ^ lowest;

      const problem = runStep(world, step);
      if (problem) problems.set(plan.nodes[step], problem);
      else if (plan.troubled[step]) problems.delete(plan.nodes[step]);
      plan.troubled[step] = problem ? 1 : 0;

      const end = firstReader[step + 1];
      for (let i = firstReader[step]; i < end; i++)
        dirty[readers[i] >> 5] |= 1 << (readers[i] & 31);
      stepsRun++;
    }
  }
  plan.stepsRun = stepsRun;
  if (stepsRun > 0) world.revisions.values++;
}

function runStep(world: World, step: number): Outcome {
  const { plan } = world;
  const kind = KINDS[plan.kinds[step]];
  const out = plan.outputs[step];
  const first = plan.firstOperand[step];
  const end = plan.firstOperand[step + 1];
  const v = world.arena.values;
  if (kind.compute)
    return runPure(kind.compute, v, out, kind.outputSize, plan.operands, first, end);
  if (kind.evaluate) return kind.evaluate(world, plan.nodes[step], out, first, end);
}

/** A missing input makes the outputs missing too, silently: only the node at fault explains. */
function runPure(
  compute: Compute,
  v: Float64Array,
  out: number,
  size: number,
  at: Int32Array,
  first: number,
  end: number,
): Outcome {
  for (let i = first; i < end; i++) {
    if (Number.isNaN(v[at[i]])) return discard(v, out, size, undefined);
  }
  const i = first;
  const problem = compute(v, out, at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 4], at[i + 5]);
  if (problem?.fatal) return discard(v, out, size, problem);
  return isFiniteValue(v, out, size) ? problem : discard(v, out, size, OVERFLOW);
}

function discard(v: Float64Array, out: number, size: number, outcome: Outcome): Outcome {
  v.fill(Number.NaN, out, out + size);
  return outcome;
}
