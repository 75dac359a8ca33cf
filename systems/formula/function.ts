import type { Numbers } from "../../components/settings.ts";
import { read } from "../math/vector.ts";
import { compile, type Mistake } from "./compile.ts";
import { sizeOfType } from "./values.ts";

/** A formula in some numbers, to be sampled. Where it has no value, it gives NaN throughout. */
export function compileFunction(
  text: string,
  variables: readonly string[],
): { evaluate(...values: number[]): Numbers } | { mistake: Mistake } {
  const program = compile(
    text,
    variables.map((name) => ({ name, type: "float" })),
  );
  if ("mistake" in program) return program;
  const { memory, inputs, result } = program;
  return {
    evaluate(...values) {
      for (const [i, { at }] of inputs.entries()) memory[at] = values[i] ?? 0;
      const isMissing = program.run()?.fatal;
      const numbers = read(memory, result.at, sizeOfType(result.type));
      return isMissing ? numbers.fill(Number.NaN) : numbers;
    },
  };
}
