import type { Plan } from "../../components/plan.ts";
import type { World } from "../../components/world.ts";
import { nameFailingCopies, runCopies } from "../copies/run.ts";
import { kindAt } from "../nodes/catalogue.ts";
import { markReaders, preparePlan } from "./plan.ts";
import { runSteps } from "./steps.ts";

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
      if (kind.family === "group") runCopies(world, batch, count);
      runSteps(world, kind, batch, count);
      for (let n = 0; n < count; n++) markReaders(plan, batch[n]);
      stepsRun += count;
    }
  }
  plan.stepsRun = stepsRun;
  if (stepsRun === 0) return;
  world.revisions.values++;
  if (world.copies.roots.size > 0) nameFailingCopies(world);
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
