import { msg } from "../../components/message.ts";
import { FormulaInputs, formulaIn } from "./formula-inputs.ts";
import type { KindDeclaration } from "./kind.ts";
import { float, pinOfType } from "./pins.ts";
import { sizeOf } from "./value-types.ts";

const INPUTS = new FormulaInputs();

export const FORMULA: KindDeclaration = {
  keyword: "Formula",
  title: "formula",
  label: msg("Formula"),
  aliases: ["expression", "GLSL", "calculate"],
  menu: [],
  help: msg("Computes an expression in GLSL's notation. Each name in it becomes an input."),
  outputs: [float()],
  settings: INPUTS.settings("1 + 2", "float"),
  decimals: 2,
  variant: (settings) => ({
    ...INPUTS.variant(settings),
    outputs: [pinOfType(formulaIn(settings).signature.result)()],
  }),
  conform: INPUTS.conform,

  evaluate(world, node, out, first) {
    const { values } = world.arena;
    const settings = world.Node.settings[node];
    const size = sizeOf(formulaIn(settings).signature.result);
    values.fill(Number.NaN, out, out + size);
    const program = INPUTS.programOf(settings);
    if ("reason" in program) return program;
    if (!INPUTS.load(world, program, first)) return;
    const problem = program.run();
    if (problem?.fatal) return problem;
    // Adding 0 turns -0 into 0.
    for (let k = 0; k < size; k++) values[out + k] = program.memory[program.result.at + k] + 0;
    return problem;
  },
};
