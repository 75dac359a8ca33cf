import type { Plan } from "../../components/plan.ts";
import type { World } from "../../components/world.ts";
import { type Outcome, OVERFLOW } from "../math/problems.ts";
import { isFiniteValue } from "../math/vector.ts";
import { kindAt } from "../nodes/catalogue.ts";
import type { Compute, Evaluate, NodeKind } from "../nodes/kind.ts";
import { markReaders, preparePlan } from "./plan.ts";
import { report } from "./report.ts";

/** Recomputes what lies below the nodes that changed: each at most once, and without recursion. */
export function evaluate(world: World): void {
  preparePlan(world);
  const { plan } = world;
  const { dirty, batch } = plan;
  let stepsRun = 0;
  for (let word = 0; word < dirty.length; word++) {
    // A reader always comes after its source, so newly marked steps are still ahead.
    while (dirty[word] !== 0) {
      const count = takeBatch(plan, word);
      const kind = kindAt(plan.kinds[batch[0]]);
      if (kind.sweep) kind.sweep(world, batch, count);
      else if (kind.compute) computeEach(world, kind, kind.compute, count);
      else if (kind.evaluate) evaluateEach(world, kind.evaluate, count);
      markBelowBatch(plan, count);
      stepsRun += count;
    }
  }
  plan.stepsRun = stepsRun;
  if (stepsRun > 0) world.revisions.values++;
}

function lowestStep(word: number, bits: number): number {
  return (word << 5) | (31 - Math.clz32(bits & -bits));
}

/** Moves the first marked step, and the marked ones in the same run, into `plan.batch`. */
function takeBatch({ dirty, batch, runEnds }: Plan, firstWord: number): number {
  const end = runEnds[lowestStep(firstWord, dirty[firstWord])];
  let count = 0;
  for (let word = firstWord; word << 5 < end; word++) {
    let bits = dirty[word];
    while (bits !== 0) {
      const step = lowestStep(word, bits);
      if (step >= end) break;
      batch[count++] = step;
      bits &= bits - 1;
    }
    dirty[word] = bits;
  }
  return count;
}

function markBelowBatch(plan: Plan, count: number): void {
  const { batch, firstReader } = plan;
  if (firstReader[batch[0]] === firstReader[batch[count - 1] + 1]) return;
  for (let n = 0; n < count; n++) markReaders(plan, batch[n]);
}

function evaluateEach(world: World, evaluateNode: Evaluate, count: number): void {
  const { batch, nodes, outputs, firstOperand } = world.plan;
  for (let n = 0; n < count; n++) {
    const step = batch[n];
    const [first, end] = [firstOperand[step], firstOperand[step + 1]];
    report(world, step, evaluateNode(world, nodes[step], outputs[step], first, end));
  }
}

/** A missing input makes the outputs missing too, silently: only the node at fault explains. */
function computeEach(world: World, kind: NodeKind, compute: Compute, count: number): void {
  const { batch, outputs, firstOperand, operands: at } = world.plan;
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
