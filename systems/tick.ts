import { awaitsEvaluation } from "../components/plan.ts";
import type { World } from "../components/world.ts";
import { advanceCycles } from "./cycles/advance.ts";
import { evaluate } from "./evaluation/evaluate.ts";
import { recordPlots } from "./plots/history.ts";
import { recordTraces } from "./traces/record.ts";
import { advancePlayback } from "./tracking/playback.ts";
import { track } from "./tracking/track.ts";

export type TickPart = "cycles" | "evaluation" | "tracking";

/** One step of the simulation, of any length. `lap` is told of each part as it ends. */
export function tick(world: World, seconds: number, lap?: (part: TickPart) => void): void {
  // Edits since the last tick may have changed the range of a cycle.
  if (awaitsEvaluation(world.plan)) {
    evaluate(world);
    lap?.("evaluation");
  }
  advanceCycles(world, seconds);
  lap?.("cycles");
  evaluate(world);
  recordTraces(world, seconds);
  recordPlots(world, seconds);
  lap?.("evaluation");
  advancePlayback(world, seconds);
  track(world);
  lap?.("tracking");
}
