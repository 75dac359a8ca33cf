/** From a formula's text to a list of steps, with its types checked. */

import { type Message, msg } from "../../components/message.ts";
import type { Problem, Span } from "../../components/plan.ts";
import { ExpressionError } from "../expression/grammar.ts";
import { fault, OVERFLOW } from "../math/problems.ts";
import { isFiniteValue } from "../math/vector.ts";
import type { NumericType } from "../nodes/value-types.ts";
import { FUNCTIONS } from "./functions.ts";
import { type Deferred, LOGIC } from "./logic.ts";
import { negate, OPERATORS, times } from "./operators.ts";
import { type Formula, type Logical, parseFormula } from "./parse.ts";
import {
  type Builder,
  gather,
  isMatrix,
  type Operation,
  pinTypeOf,
  type Run,
  resized,
  rowsOf,
  sizeOfType,
  type Type,
  typeOfPin,
  type Value,
  vectorType,
} from "./values.ts";

export interface Input {
  readonly name: string;
  readonly type: NumericType;
}

/** Write the inputs into `memory`, call `run`, and read the result there. Running allocates nothing. */
export interface Program {
  readonly memory: Float64Array;
  readonly inputs: readonly Value[];
  readonly result: Value;
  readonly resultType: NumericType;
  run(): Problem | undefined;
}

export interface Mistake extends Span {
  readonly reason: Message;
}

interface Step {
  readonly run: Run;
  readonly out: number;
  readonly size: number;
  readonly failure: Problem;
  readonly span: Span;
}

export function compile(text: string, inputs: readonly Input[]): Program | { mistake: Mistake } {
  try {
    return new Compiler(inputs).program(parseFormula(text));
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return { mistake: { reason: error.reason, from: error.span.from, to: error.span.to } };
  }
}

function runSteps(steps: readonly Step[], memory: Float64Array): Problem | undefined {
  let caution: Problem | undefined;
  for (const { run, out, size, failure, span } of steps) {
    const problem = run(memory, out) || (isFiniteValue(memory, out, size) ? undefined : failure);
    // A problem from within a deferred operand already has its own, narrower span.
    if (problem?.fatal) return { span, ...problem };
    caution ??= problem;
  }
  return caution;
}

const SWIZZLE_SETS = ["xyzw", "rgba"];

class Compiler implements Builder {
  readonly #memory: number[] = [];
  readonly #steps: Step[] = [];
  readonly #inputs: ReadonlyMap<string, Value>;
  /** Of the term whose steps are being added. */
  #span: Span = { from: 0, to: 0 };

  constructor(inputs: readonly Input[]) {
    this.#inputs = new Map(inputs.map(({ name, type }) => [name, this.#allocate(typeOfPin(type))]));
  }

  program(formula: Formula): Program {
    const result = this.#widened(this.#value(formula));
    const memory = Float64Array.from(this.#memory);
    const steps = this.#steps;
    return {
      memory,
      inputs: [...this.#inputs.values()],
      result,
      resultType: pinTypeOf(result.type),
      run: () => runSteps(steps, memory),
    };
  }

  step(type: Type, run: Run, reason?: Message): Value {
    const value = this.#allocate(type);
    const failure = reason ? fault(reason) : OVERFLOW;
    this.#steps.push({ run, out: value.at, size: sizeOfType(type), failure, span: this.#span });
    return value;
  }

  constant(number: number): Value {
    const value = this.#allocate("float");
    this.#memory[value.at] = number;
    return value;
  }

  #allocate(type: Type): Value {
    const at = this.#memory.length;
    this.#memory.push(...Array(sizeOfType(type)).fill(0));
    return { type, at };
  }

  /** To a type that a wire can carry. */
  #widened(value: Value): Value {
    if (isMatrix(value)) return resized(this, value, 4);
    if (value.type !== "vec2") return value;
    return gather(this, "vec3", [value.at, value.at + 1, this.constant(0).at]);
  }

  #value(term: Formula): Value {
    switch (term.type) {
      case "number":
        if (!Number.isFinite(term.value)) throw new ExpressionError(OVERFLOW.reason, term);
        return this.constant(term.value);
      case "name":
        return this.#inputs.get(term.name) ?? unknown(term.name, term);
      case "negation":
        return this.#apply(term, "-", negate, [term.operand]);
      case "unit": {
        const unit = this.constant(term.unit === "degrees" ? Math.PI / 180 : 1);
        return this.#apply(term, "°", (builder, a) => times(builder, a, unit), [term.operand]);
      }
      case "operation":
        return this.#apply(term, term.operator, OPERATORS[term.operator], [term.left, term.right]);
      case "call": {
        const operation = FUNCTIONS.get(term.name);
        const reason = msg('There is no function called "{name}".', { name: term.name });
        if (!operation)
          throw new ExpressionError(reason, { from: term.from, to: term.from + term.name.length });
        return this.#apply(term, term.name, operation, term.operands);
      }
      case "logic":
        return this.#logic(term, term.operator, term.operands);
      case "swizzle":
        return this.#apply(term, `.${term.letters}`, swizzle(term.letters), [term.operand]);
      case "index":
        return this.#apply(term, `[${term.index}]`, element(term.index), [term.operand]);
    }
  }

  #apply({ from, to }: Span, name: string, operation: Operation, terms: readonly Formula[]): Value {
    const operands = terms.map((term) => this.#value(term));
    this.#span = { from, to };
    return operation(this, ...operands) ?? misapplied(name, operands, this.#span);
  }

  #logic({ from, to }: Span, operator: Logical, terms: readonly Formula[]): Value {
    const first = this.#value(terms[0]);
    const rest = terms.slice(1).map((term) => this.#deferred(term));
    this.#span = { from, to };
    return (
      LOGIC[operator](this, first, ...rest) ?? misapplied(operator, [first, ...rest], this.#span)
    );
  }

  /** Takes the term's steps out of the program, for whoever needs its value to run. */
  #deferred(term: Formula): Deferred {
    const start = this.#steps.length;
    const value = this.#value(term);
    const steps = this.#steps.splice(start);
    return { ...value, run: (memory) => runSteps(steps, memory) };
  }
}

function misapplied(name: string, operands: readonly Value[], span: Span): never {
  const types = operands.map(({ type }) => type).join(", ");
  throw new ExpressionError(msg('"{name}" does not apply to ({types}).', { name, types }), span);
}

function unknown(name: string, span: Span): never {
  throw new ExpressionError(msg('"{name}" has no value here.', { name }), span);
}

function swizzle(letters: string): Operation {
  return (builder, operand) => {
    if (operand.type === "float" || isMatrix(operand) || letters.length > 4) return null;
    const offsets = SWIZZLE_SETS.map((set) =>
      Array.from(letters, (letter) => set.slice(0, rowsOf(operand.type)).indexOf(letter)),
    ).find((found) => !found.includes(-1));
    if (!offsets) return null;
    return gather(
      builder,
      vectorType(offsets.length),
      offsets.map((offset) => operand.at + offset),
    );
  };
}

/** A column of a matrix, or a number of a vector. */
function element(index: number): Operation {
  return (_, operand) => {
    const rows = rowsOf(operand.type);
    if (operand.type === "float" || index >= rows) return null;
    const size = isMatrix(operand) ? rows : 1;
    return { type: vectorType(size), at: operand.at + index * size };
  };
}
