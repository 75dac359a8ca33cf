/** For a kind with a formula in its `text`: each free name is an input, of the type wired in. */

import * as v from "valibot";
import { msg, verbatim } from "../../components/message.ts";
import type { Problem } from "../../components/plan.ts";
import type { Settings } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { compile, type Input, type Program } from "../formula/compile.ts";
import { inputsOf, MOST_INPUTS } from "../formula/inputs.ts";
import { sizeOfType } from "../formula/values.ts";
import { fault } from "../math/problems.ts";
import type { InputSpec, KindDeclaration, Variant } from "./kind.ts";
import { pinOfType } from "./pins.ts";
import { type AnySetting, data, real, text, typed } from "./setting.ts";
import { draftOf, membersOf, settled } from "./settings.ts";
import { NUMERIC_TYPES, type NumericType, VALUE_TYPES } from "./value-types.ts";

/** It is saved, so that wires hold in whatever order they are loaded, and across a mistake. */
interface Signature {
  readonly inputs: readonly Input[];
  readonly result: NumericType;
}

const TYPE = v.picklist(NUMERIC_TYPES);
const INPUTS = v.pipe(
  v.array(v.object({ name: v.string(), type: TYPE })),
  v.maxLength(MOST_INPUTS),
);
const SIGNATURE = {
  schema: v.object({ inputs: INPUTS, result: TYPE }),
  wanted: msg("lists of named and typed pins"),
};

export const formulaIn = membersOf<{ readonly text: string; readonly signature: Signature }>;

function settingFor({ name, type }: Input): AnySetting {
  const options = { name: `inputs.${name}`, caption: verbatim(name), inStops: true };
  return type === "float" ? real(0, options) : typed(type, VALUE_TYPES[type].neutral, options);
}

export class FormulaInputs {
  readonly #programs = new WeakMap<Settings, Program | Problem>();

  /** `bound` are numbers that the kind supplies itself, and `taken` the keys of its own settings. */
  constructor(
    private readonly bound: readonly string[] = [],
    private readonly taken: readonly string[] = [],
  ) {}

  /** `first` must have no free name. */
  settings(first: string, result: NumericType): Record<string, AnySetting> {
    return {
      text: text(first, { caption: msg("Formula") }),
      signature: data<Signature>({ inputs: [], result }, { shape: SIGNATURE }),
    };
  }

  variant(settings: Settings): Required<Omit<Variant, "outputs">> {
    const { inputs } = formulaIn(settings).signature;
    const pinFor = ({ name, type }: Input): InputSpec => ({
      ...pinOfType(type)(name),
      setting: this.#keyOf(name),
      adapts: true,
    });
    return {
      inputs: inputs.map(pinFor),
      settings: Object.fromEntries(
        inputs.map((input) => [this.#keyOf(input.name), settingFor(input)]),
      ),
    };
  }

  readonly conform: Required<KindDeclaration>["conform"] = (settings, wired) => {
    const { text, signature: earlier } = formulaIn(settings);
    const inputs = inputsOf(text, wired, earlier.inputs, this.bound);
    const program = compile(text, this.#withBound(inputs));
    const result = "mistake" in program ? earlier.result : program.resultType;
    const before = draftOf(settings);
    const own = ["family", ...this.taken].map((key) => [key, before[key]]);
    const values = inputs.map((input) => {
      const { shape, initial } = settingFor(input);
      const key = this.#keyOf(input.name);
      return [key, v.is(shape.schema, before[key]) ? before[key] : initial];
    });
    return settled({
      ...Object.fromEntries([...own, ...values]),
      text,
      signature: { inputs, result },
    });
  };

  /** The program's inputs are the free names, and then the bound ones. */
  programOf(settings: Settings): Program | Problem {
    let program = this.#programs.get(settings);
    if (!program) {
      const { text, signature } = formulaIn(settings);
      const compiled = compile(text, this.#withBound(signature.inputs));
      program =
        "mistake" in compiled
          ? { ...fault(compiled.mistake.reason), span: compiled.mistake }
          : compiled;
      this.#programs.set(settings, program);
    }
    return program;
  }

  /** Copies the operands from `first` on into the program. False if one of them is missing. */
  load(
    { arena: { values }, plan: { operands } }: World,
    { memory, inputs }: Program,
    first: number,
  ): boolean {
    for (let i = 0; i < inputs.length - this.bound.length; i++) {
      const [from, size] = [operands[first + i], sizeOfType(inputs[i].type)];
      if (Number.isNaN(values[from])) return false;
      for (let k = 0; k < size; k++) memory[inputs[i].at + k] = values[from + k];
    }
    return true;
  }

  #withBound(inputs: readonly Input[]): Input[] {
    return [...inputs, ...this.bound.map((name): Input => ({ name, type: "float" }))];
  }

  /** The value of an unplugged input is a setting of its name, unless that is taken. */
  #keyOf(name: string): string {
    return ["family", "text", "signature", ...this.taken].includes(name) ? `_${name}` : name;
  }
}
