import { msg } from "../../components/message.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { report } from "../evaluation/report.ts";
import { isPlugged } from "../graph/pins.ts";
import { multiply, multiplyAndKeep } from "../math/matrix.ts";
import { type Outcome, OVERFLOW } from "../math/problems.ts";
import type { KindDeclaration } from "./kind.ts";
import { matrix, mul } from "./pins.ts";

export const SequenceInput = { Parent: 0, Matrix: 1 } as const;
export const SequenceOutput = { Chain: 0, Local: 1, Accumulated: 2 } as const;

const NO_FACTORS: readonly number[] = [];

export function isSwitchedOff(world: World, node: number): boolean {
  const settings = world.Node.settings[node];
  return settings.family === "transform" && settings.off === true;
}

/** The factors that count. Mostly that is all of them, and then it is the same list. */
export function switchedOn(world: World, factors: readonly number[]): readonly number[] {
  for (const factor of factors) {
    if (isSwitchedOff(world, factor)) return factors.filter((each) => !isSwitchedOff(world, each));
  }
  return factors;
}

/** A product that is not finite either inherits a missing value or has overflowed by itself. */
export function discardProduct(
  v: Float64Array,
  product: number,
  operands: Int32Array,
  first: number,
  end: number,
): Outcome {
  v.fill(Number.NaN, product, product + 16);
  for (let i = first; i < end; i++) if (Number.isNaN(v[operands[i]])) return;
  return OVERFLOW;
}

export const SEQUENCE: KindDeclaration = {
  keyword: "Sequence",
  title: "sequence",
  label: msg("Matrix Sequence"),
  menu: [],
  help: msg("Multiplies its transformations from left to right, so the rightmost acts first."),
  family: "sequence",
  inputs: [mul("parent"), matrix("matrix")],
  // The local matrix leads the block, as a transformation's does, so a camera can read either.
  outputs: [
    { ...mul("children"), offset: 16 },
    { ...matrix("local"), offset: 0 },
    { ...matrix("accumulated"), offset: 16 },
  ],
  holds: "transforms",
  hasMenuButton: true,
  factors: (world, node) =>
    isPlugged(world, node, Side.Input, SequenceInput.Matrix)
      ? NO_FACTORS
      : switchedOn(world, world.Node.children[node]),
  sweep(world, steps, count) {
    const { outputs, firstOperand, operands } = world.plan;
    const v = world.arena.values;
    for (let n = 0; n < count; n++) {
      const step = steps[n];
      const local = outputs[step];
      const first = firstOperand[step];
      const end = firstOperand[step + 1];
      // The operands are the parent, the matrix input, and the contents unless that is wired.
      const firstFactor = end > first + 2 ? first + 2 : first + 1;
      let product = operands[firstFactor];
      for (let i = firstFactor + 1; i < end; i++) {
        if (!multiply(v, local, product, operands[i])) v.fill(Number.NaN, local, local + 16);
        product = local;
      }
      const finite = multiplyAndKeep(v, local + 16, operands[first], product, local);
      report(world, step, finite ? undefined : discardProduct(v, local + 16, operands, first, end));
    }
  },
};
