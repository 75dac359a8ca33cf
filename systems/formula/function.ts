import type { Numbers } from "../../components/settings.ts";
import { read } from "../math/vector.ts";
import { compile, type Mistake } from "./compile.ts";
import { sizeOfType } from "./values.ts";

/** A formula in one number, to be sampled. Where it has no value, it gives NaN throughout. */
export function compileFunction(
  text: string,
  variable: string,
): { evaluate(at: number): Numbers } | { mistake: Mistake } {
  const program = compile(text, [{ name: variable, type: "float" }]);
  if ("mistake" in program) return program;
  const { memory, inputs, result } = program;
  return {
    evaluate(at) {
      memory[inputs[0].at] = at;
      const isMissing = program.run()?.fatal;
      const numbers = read(memory, result.at, sizeOfType(result.type));
      return isMissing ? numbers.fill(Number.NaN) : numbers;
    },
  };
}
