/** From an outermost group with copies to the tasks that compute its lanes. */

import type { Appearance } from "../../components/drawable.ts";
import { msg } from "../../components/message.ts";
import type { Problem } from "../../components/plan.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { inputAddress, outputAddress } from "../evaluation/addresses.ts";
import {
  boundaryOf,
  chainPins,
  chosenLane,
  copyCount,
  hasCopies,
  leadingCopy,
} from "../graph/groups.ts";
import { caution, fault } from "../math/problems.ts";
import { randomAt } from "../math/random.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { COPY, MOST_COPIES, seedOf } from "../nodes/group.ts";
import { settingsOf } from "../nodes/settings.ts";
import { carriesValue, sizeOf } from "../nodes/value-types.ts";
import { LaneArithmetic } from "./arithmetic.ts";
import { bringIn, bringOut, captureLane, chainCopies } from "./crossings.ts";
import { compileCycle } from "./cycles.ts";
import type { LaneOperand } from "./lane-by-lane.ts";
import { computeLaneByLane, recordForReplay } from "./lane-by-lane.ts";
import { inDependencyOrder } from "./order.ts";
import { compilePoses } from "./poses.ts";
import type { LaneValue, Operand } from "./program.ts";
import { type LaneProgram, Scope } from "./program.ts";
import { SharedNumbers } from "./shared-numbers.ts";
import { VECTORISED } from "./vectorised.ts";

/** A view draws the copies of these one by one. With more than this, it draws only the chosen one. */
const MOST_REPLAYED: Partial<Record<Appearance, number>> = { figure: 10_000, skin: 500 };

const UNEVEN_COUNT = fault(
  msg("The number of copies must be the same in every copy around this group."),
);
const TOO_MANY = caution(
  msg("A node can have {limit} copies at most, counted through the groups around it.", {
    limit: MOST_COPIES,
  }),
);
const NO_CHAIN = caution(
  msg("To chain its copies, a group needs a scene-graph input and a scene-graph output."),
);

export class CopyCompiler {
  readonly shared: SharedNumbers;
  /** What is wrong with nodes whatever the copy. */
  readonly problems = new Map<number, Problem>();
  /** The outputs of varying nodes, by their address in the arena. */
  readonly #values = new Map<number, LaneValue>();

  /** `mostLanes` is the limit on the copies of any one node. */
  constructor(
    private readonly world: World,
    private readonly program: LaneProgram,
    private readonly mostLanes: number,
  ) {
    this.shared = new SharedNumbers(world, program);
  }

  compileGroup(group: number, outer: Scope): void {
    const { world, program } = this;
    const settings = settingsOf(world, group, "group");
    const given = this.#inputsOf(group);
    const count = hasCopies(world, group)
      ? this.#countOf(group, given[given.length - 1], outer)
      : 1;
    const chain = count > 1 ? chainPins(settings) : null;
    if (count > 1 && settings.chained && !chain) this.problems.set(group, NO_CHAIN);
    world.Group.counts.set(group, count);
    const scope = count > 1 ? new Scope(outer, count, chain !== null) : outer;

    const inputs = given
      .slice(0, -1)
      .map((value) => (count > 1 ? bringIn(program, scope, value) : value));
    const chaining = chain && chainCopies(program, scope, inputs[chain.input]);
    if (chain && chaining) inputs[chain.input] = chaining.parent;
    this.#setOutputs(boundaryOf(world, group, Side.Input), inputs, chaining && scope);

    for (const member of inDependencyOrder(world, group)) this.#compileNode(member, scope);

    const outputs = this.#inputsOf(boundaryOf(world, group, Side.Output));
    if (chain) chaining?.passOn(outputs[chain.output]);
    if (count === 1) {
      // The root's step runs before its varying members, so it cannot take their outputs itself.
      this.#setOutputs(group, outputs, world.copies.roots.get(group) === group ? outer : null);
      return;
    }
    const leading = outputs.map((value) =>
      bringOut(program, scope, leadingCopy(world, group), value),
    );
    outer.steps.push(scope);
    this.#setOutputs(group, leading, outer);
  }

  #countOf(group: number, { numbers: [operand] }: LaneValue, outer: Scope): number {
    const wanted = this.shared.fix(operand);
    const most = Math.floor(this.mostLanes / outer.lanes);
    if (wanted === null) this.problems.set(group, UNEVEN_COUNT);
    else if (Math.round(wanted) > most) this.problems.set(group, TOO_MANY);
    return Math.min(Math.max(Math.round(wanted || 1), 1), most);
  }

  #compileNode(node: number, scope: Scope): void {
    const { world, program } = this;
    const kind = kindOf(world, node);
    if (kind.family === "group") {
      this.compileGroup(node, scope);
    } else if (kind.family === "model") {
      const isSeen = settingsOf(world, node, "model").visible || world.copies.watched.has(node);
      if (isSeen) compilePoses(world, program, scope, node, this.#inputsOf(node));
    } else if (kind.family !== "boundary" && world.copies.varying.has(node)) {
      this.#setOutputs(node, this.#compute(node, scope), null);
    }
  }

  #compute(node: number, scope: Scope): LaneValue[] {
    const { world, program } = this;
    const kind = kindOf(world, node);
    if (kind.keyword === COPY.keyword) return this.#copyNumbers(node, scope);
    const operands = this.#operandsOf(node);
    const all = operands.map(({ value }) => value);
    if (kind.family === "cycle") return [compileCycle(world, program, scope, node, all)];

    const varying = operands.filter(({ address }) => this.#values.has(address));
    const limit = kind.appearance && MOST_REPLAYED[kind.appearance];
    if (limit && scope.lanes <= limit) {
      recordForReplay(world, program, scope, node, varying);
    } else if (limit) {
      const reason = msg("With more than {limit} copies of this, only the chosen one is drawn.", {
        limit,
      });
      this.problems.set(node, caution(reason));
    }
    const math = new LaneArithmetic(program, scope);
    const vectorised =
      program.hasKernels && VECTORISED[kind.keyword]?.(math, all, world.Node.settings[node]);
    if (vectorised && math.risks.length === 0) return vectorised;

    const shortcut = vectorised
      ? {
          numbers: vectorised.flatMap(({ numbers }) => numbers),
          checks: [...math.risks, ...vectorised[0].guards],
        }
      : undefined;
    const results = computeLaneByLane(world, program, scope, node, { varying, all }, shortcut);
    return kind.outputs.map(({ type }, output) => {
      const numbers = results.slice(kind.outputOffsets[output]).slice(0, sizeOf(type));
      return { numbers, guards: numbers.slice(0, 1) };
    });
  }

  #copyNumbers(node: number, scope: Scope): LaneValue[] {
    const { world, program } = this;
    const [count, seed] = [copyCount(world, world.Node.group[node]), seedOf(world, node)];
    const byIndex = (numberFor: (index: number) => number): Operand => {
      if (count === 1) return numberFor(0);
      return program.derive(scope, [], 1, ([column]) => (length) => {
        const { at } = column;
        for (let i = 0; i < length; i++)
          program.numbers[at + i] = numberFor((scope.start + i) % count);
      })[0];
    };
    const operands = [byIndex((index) => index), count, byIndex((index) => randomAt(index, seed))];
    return operands.map((operand) => ({ numbers: [operand], guards: [] }));
  }

  /** With `capturedIn`, the node's own step takes the chosen copy's outputs from the lanes. */
  #setOutputs(node: number, outputs: readonly LaneValue[], capturedIn: Scope | null): void {
    const { world } = this;
    const { varying, roots, captured } = world.copies;
    if (!varying.has(node) && roots.get(node) !== node) return;
    for (const [output, value] of outputs.entries()) {
      if (value.numbers.length > 0) this.#values.set(outputAddress(world, node, output), value);
    }
    if (!capturedIn) return;
    captured.set(
      node,
      captureLane(this.program, capturedIn, () => chosenLane(world, node), outputs),
    );
  }

  #valueAt(address: number, size: number): LaneValue {
    return (size > 0 && this.#values.get(address)) || this.shared.valueAt(address, size);
  }

  /** By pin. A pulse or a picture has no numbers. */
  #inputsOf(node: number): LaneValue[] {
    return kindOf(this.world, node).inputs.map(({ type }, input) =>
      this.#valueAt(carriesValue(type) ? inputAddress(this.world, node, input) : 0, sizeOf(type)),
    );
  }

  /** As the node's step reads them: its inputs that have values, and then its factors. */
  #operandsOf(node: number): LaneOperand[] {
    const { firstOperand, operands, stepOfNode } = this.world.plan;
    const sizes = kindOf(this.world, node)
      .inputs.map(({ type }) => sizeOf(type))
      .filter((size) => size > 0);
    const addresses = operands.subarray(
      firstOperand[stepOfNode[node]],
      firstOperand[stepOfNode[node] + 1],
    );
    return Array.from(addresses, (address, i) => ({
      address,
      value: this.#valueAt(address, sizes[i] ?? sizeOf("matrix")),
    }));
  }
}
