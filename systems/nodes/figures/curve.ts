import { msg } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { fault } from "../../math/problems.ts";
import { FormulaInputs } from "../formula-inputs.ts";
import type { KindDeclaration } from "../kind.ts";
import { float } from "../pins.ts";
import { FRAME_INPUT, figure } from "./declare.ts";

const RANGE = [float("from", [0]), float("to", [2 * Math.PI])];
const INPUTS = new FormulaInputs(["t", "from", "to"], ["color", "visible", "from", "to"]);
const NO_POINT = fault(msg("A curve needs a number or a vector for each t."));

export const DRAW_CURVE: KindDeclaration = figure({
  keyword: "DrawCurve",
  title: "curve",
  label: msg("Curve"),
  aliases: ["parametric", "graph", "function", "circle"],
  help: msg("Draws a formula in t over a range: the path of a vector, or the graph of a number."),
  color: "teal",
  inputs: RANGE,
  settings: INPUTS.settings("vec2(cos(t), sin(t))", "vec3"),
  variant(settings) {
    const named = INPUTS.variant(settings);
    return { ...named, inputs: [FRAME_INPUT, ...RANGE, ...named.inputs] };
  },
  conform: INPUTS.conform,
  measure(_v, _out, _at, world, node) {
    const program = INPUTS.programOf(world.Node.settings[node]);
    if ("reason" in program) return program;
    return program.resultType === "matrix" || program.resultType === "quat" ? NO_POINT : undefined;
  },
});

/** Homogeneous points at equal steps of t, and null where the formula has no value. */
export function sampleCurve(world: World, node: number, count: number): (number[] | null)[] {
  const { plan, arena } = world;
  const program = INPUTS.programOf(world.Node.settings[node]);
  const first = plan.firstOperand[plan.stepOfNode[node]];
  if ("reason" in program || !INPUTS.load(world, program, first + 1 + RANGE.length)) return [];
  const { memory, result, resultType } = program;
  const [from, to] = [1, 2].map((input) => arena.values[plan.operands[first + input]]);
  const bound = program.inputs[program.inputs.length - 3].at;
  return Array.from({ length: count }, (_, i) => {
    const t = from + ((to - from) * i) / (count - 1);
    memory.set([t, from, to], bound);
    if (program.run()?.fatal) return null;
    const [x, y, z, w] = memory.subarray(result.at, result.at + 4);
    return resultType === "float" ? [t, x, 0, 1] : [x, y, z, resultType === "vec4" ? w : 1];
  });
}
