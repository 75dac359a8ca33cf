import type { World } from "../../components/world.ts";
import type { Outcome } from "../math/problems.ts";

/** Records what is wrong with the node of a step, or that nothing is. */
export function report({ plan, problems }: World, step: number, problem: Outcome): void {
  if (problem !== undefined) {
    problems.set(plan.nodes[step], problem);
    plan.troubled[step] = 1;
  } else if (plan.troubled[step] === 1) {
    problems.delete(plan.nodes[step]);
    plan.troubled[step] = 0;
  }
}
