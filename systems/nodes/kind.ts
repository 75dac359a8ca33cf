import type { Message } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import type { Numbers, Settings } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import type { Outcome } from "../math/problems.ts";

/** How many numbers a value of each type takes in the arena. */
export const PIN_SIZE = {
  float: 1,
  vec3: 3,
  vec4: 4,
  quat: 4,
  matrix: 16,
  /** A scene-graph link, which carries the product of everything to its left. */
  mul: 16,
  screen: 0,
  pulse: 0,
} as const;

export type PinType = keyof typeof PIN_SIZE;

export interface PinSpec {
  readonly type: PinType;
  /** Its caption; empty where the title says enough. */
  readonly name: string;
  /** It is in radians, and may be shown in degrees. */
  readonly angle?: boolean;
}

/** A default that depends on which other inputs are wired. It must return constant arrays. */
export type Fallback = Numbers | ((isPlugged: (input: number) => boolean) => Numbers);

export interface InputSpec extends PinSpec {
  /** What it takes while unplugged. "field" is a number that people edit on the node itself. */
  readonly fallback: Fallback | "field";
}

export interface OutputSpec extends PinSpec {
  /** Where it lies within the node's block of the arena. By default outputs follow each other. */
  readonly offset?: number;
}

/**
 * A pure computation in the arena `v`. `out` is the address of the first output and the rest are
 * the addresses of the inputs. It never sees a missing value, and overflow is caught for it.
 */
export type Compute = (
  v: Float64Array,
  out: number,
  a: number,
  b: number,
  c: number,
  d: number,
  e: number,
  f: number,
) => Outcome;

/**
 * A computation that needs its node, or more than six operands. Their addresses are
 * `world.plan.operands[first .. end]`. It must itself keep values all finite or all NaN.
 */
export type Evaluate = (
  world: World,
  node: number,
  out: number,
  first: number,
  end: number,
) => Outcome;

/**
 * Evaluates many nodes of one kind in one loop: `steps[0 .. count]` of the plan, none of which
 * reads another. It is for the few kinds that fill large scenes, and reports its own problems.
 */
export type Sweep = (world: World, steps: Int32Array, count: number) => void;

/** Everything that Framewise knows about one kind of node. */
export interface KindDeclaration {
  /** Its name in files and scripts. */
  readonly keyword: string;
  readonly title: string;
  /** What else people call it, for searching. */
  readonly aliases?: readonly string[];
  /** The path of submenus that lead to it in the Add menu; null if it cannot be added. */
  readonly menu: readonly Message[] | null;
  readonly help: Message;
  readonly inputs?: readonly InputSpec[];
  readonly outputs?: readonly OutputSpec[];
  /** The settings of a new node. */
  readonly settings: Settings;
  readonly decimals?: number;
  /** The display modes that it has, in the order that the header button steps through them. */
  readonly displays?: readonly Display[];
  readonly initialDisplay?: Display;
  /** It has no pins, and offers a matrix to the sequence that holds it. */
  readonly fitsSequence?: boolean;

  readonly compute?: Compute;
  /** Finite inputs always give a finite result, so the check for overflow can be spared. */
  readonly bounded?: boolean;
  readonly evaluate?: Evaluate;
  readonly sweep?: Sweep;
  /** The children whose matrices follow the inputs among its operands. */
  readonly factors?: (world: World, node: number) => readonly number[];
  /** Adds its components and copies hot settings into them. `previous` is null on creation. */
  readonly install?: (world: World, node: number, previous: Settings | null) => void;
}

/** A declaration with its defaults filled in and its block of the arena laid out. */
export interface NodeKind extends Required<Omit<KindDeclaration, Behaviour>> {
  readonly compute: Compute | null;
  readonly evaluate: Evaluate | null;
  readonly sweep: Sweep | null;
  readonly factors: KindDeclaration["factors"];
  readonly install: KindDeclaration["install"];
  readonly index: number;
  readonly outputOffsets: readonly number[];
  readonly outputSize: number;
  /** Where each input's own field lies in the block; -1 for inputs without one. */
  readonly fieldOffsets: readonly number[];
  readonly blockSize: number;
}

type Behaviour = "compute" | "evaluate" | "sweep" | "factors" | "install";

export function completeKind(declared: KindDeclaration, index: number): NodeKind {
  const { inputs = [], outputs = [], fitsSequence = false } = declared;
  let size = fitsSequence ? PIN_SIZE.matrix : 0;
  const reserve = (type: PinType, offset = size): number => {
    size = Math.max(size, offset + PIN_SIZE[type]);
    return offset;
  };
  const outputOffsets = outputs.map((output) => reserve(output.type, output.offset));
  const outputSize = size;
  const fieldOffsets = inputs.map((pin) => (pin.fallback === "field" ? reserve(pin.type) : -1));
  // Every kind gets the same properties in the same order, which keeps the evaluator monomorphic.
  return {
    keyword: declared.keyword,
    title: declared.title,
    aliases: declared.aliases ?? [],
    menu: declared.menu,
    help: declared.help,
    inputs,
    outputs,
    settings: declared.settings,
    decimals: declared.decimals ?? 1,
    displays: declared.displays ?? [Display.Full, Display.Label],
    initialDisplay: declared.initialDisplay ?? Display.Full,
    fitsSequence,
    compute: declared.compute ?? null,
    bounded: declared.bounded ?? false,
    evaluate: declared.evaluate ?? null,
    sweep: declared.sweep ?? null,
    factors: declared.factors,
    install: declared.install,
    index,
    outputOffsets,
    outputSize,
    fieldOffsets,
    blockSize: size,
  };
}

/** Pulses and pictures pass along wires too, but no value depends on them. */
export function carriesValue(type: PinType): boolean {
  return PIN_SIZE[type] > 0;
}
