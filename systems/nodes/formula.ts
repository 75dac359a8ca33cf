import * as v from "valibot";
import { msg, verbatim } from "../../components/message.ts";
import type { Problem } from "../../components/plan.ts";
import type { Settings } from "../../components/settings.ts";
import { compile, type Input, type Mistake, type Program } from "../formula/compile.ts";
import { inputsOf, MOST_INPUTS } from "../formula/inputs.ts";
import { sizeOfType } from "../formula/values.ts";
import { fault } from "../math/problems.ts";
import type { KindDeclaration } from "./kind.ts";
import { pinOfType } from "./pins.ts";
import { type AnySetting, data, real, text, typed } from "./setting.ts";
import { type Draft, draftOf, membersOf, settled } from "./settings.ts";
import { NUMERIC_TYPES, type NumericType, sizeOf, VALUE_TYPES } from "./value-types.ts";

/** It is saved, so that wires hold in whatever order they are loaded, and across a mistake. */
interface Signature {
  readonly inputs: readonly Input[];
  readonly result: NumericType;
}

const TYPE = v.picklist(NUMERIC_TYPES);
const SIGNATURE = {
  schema: v.object({
    inputs: v.pipe(v.array(v.object({ name: v.string(), type: TYPE })), v.maxLength(MOST_INPUTS)),
    result: TYPE,
  }),
  wanted: msg("lists of named and typed pins"),
};

interface FormulaSettings {
  readonly text: string;
  readonly signature: Signature;
}

const formulaOf = membersOf<FormulaSettings>;

/** The value of an unplugged input is a setting of its name, unless that is taken. */
function keyOf(name: string): string {
  return ["family", "text", "signature"].includes(name) ? `_${name}` : name;
}

function settingFor({ name, type }: Input): AnySetting {
  const options = { name: `inputs.${name}`, caption: verbatim(name), inStops: true };
  return type === "float" ? real(0, options) : typed(type, VALUE_TYPES[type].neutral, options);
}

export function faultOf({ reason, from, to }: Mistake): Problem {
  return { ...fault(reason), span: { from, to } };
}

const programs = new WeakMap<Settings, Program | Problem>();

function programOf(settings: Settings): Program | Problem {
  let program = programs.get(settings);
  if (!program) {
    const { text, signature } = formulaOf(settings);
    const compiled = compile(text, signature.inputs);
    program = "mistake" in compiled ? faultOf(compiled.mistake) : compiled;
    programs.set(settings, program);
  }
  return program;
}

export const FORMULA: KindDeclaration = {
  keyword: "Formula",
  title: "formula",
  label: msg("Formula"),
  aliases: ["expression", "GLSL", "calculate"],
  menu: [],
  help: msg("Computes an expression in GLSL's notation. Each name in it becomes an input."),
  outputs: [{ type: "float", name: "" }],
  settings: {
    text: text("1 + 2", { caption: msg("Formula") }),
    signature: data<Signature>({ inputs: [], result: "float" }, { shape: SIGNATURE }),
  },
  decimals: 2,

  variant(settings) {
    const { inputs, result } = formulaOf(settings).signature;
    return {
      inputs: inputs.map(({ name, type }) => ({
        ...pinOfType(type)(name),
        setting: keyOf(name),
        adapts: true,
      })),
      outputs: [pinOfType(result)()],
      settings: Object.fromEntries(inputs.map((input) => [keyOf(input.name), settingFor(input)])),
    };
  },

  conform(settings, wired) {
    const { text, signature: earlier } = formulaOf(settings);
    const inputs = inputsOf(text, wired, earlier.inputs);
    const program = compile(text, inputs);
    const result = "mistake" in program ? earlier.result : program.resultType;
    const draft: Draft = { family: "operator", text, signature: { inputs, result } };
    for (const input of inputs) {
      const { shape, initial } = settingFor(input);
      const kept = draftOf(settings)[keyOf(input.name)];
      draft[keyOf(input.name)] = v.is(shape.schema, kept) ? kept : initial;
    }
    return settled(draft);
  },

  evaluate({ Node, arena: { values }, plan: { operands } }, node, out, first) {
    const settings = Node.settings[node];
    const program = programOf(settings);
    const size = sizeOf(formulaOf(settings).signature.result);
    values.fill(Number.NaN, out, out + size);
    if ("reason" in program) return program;

    const { memory, inputs, result } = program;
    for (let i = 0; i < inputs.length; i++) {
      const from = operands[first + i];
      if (Number.isNaN(values[from])) return;
      for (let k = sizeOfType(inputs[i].type) - 1; k >= 0; k--)
        memory[inputs[i].at + k] = values[from + k];
    }
    const problem = program.run();
    // Adding 0 turns -0 into 0.
    if (!problem?.fatal) for (let k = 0; k < size; k++) values[out + k] = memory[result.at + k] + 0;
    return problem;
  },
};
