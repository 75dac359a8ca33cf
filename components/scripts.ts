import type { Problem } from "./plan.ts";

/** What runs a scene's Lua. The interpreter is large, so it is attached only once it is needed. */
export interface ScriptRunner {
  /** Lets time pass for the scripts' timers. */
  advance(seconds: number): void;
  /** Writes the outputs of a script node, unless it returns why it cannot. */
  evaluate(node: number): Problem | undefined;
}
