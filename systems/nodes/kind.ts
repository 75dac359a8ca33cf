import type { Space } from "../../components/convention.ts";
import type { Appearance } from "../../components/drawable.ts";
import { type Message, verbatim } from "../../components/message.ts";
import { Display } from "../../components/node.ts";
import type { Family, Numbers, Settings } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import type { Outcome } from "../math/problems.ts";
import { I3T_KEYWORDS } from "./i3t-keywords.ts";
import { type AnySetting, real, type Setting, typed, underKey } from "./setting.ts";
import { assign, type Draft, settled } from "./settings.ts";
import { isNumeric, type NumericType, type PinType, sizeOf } from "./value-types.ts";

export interface PinSpec {
  readonly type: PinType;
  /** Its caption; empty where the title says enough. */
  readonly name: string;
  /** For its tooltip, where the name does not say enough. */
  readonly help?: Message;
  /** It is in radians, and may be shown in degrees. */
  readonly angle?: boolean;
  /** The key of the setting that an unplugged input takes, or that an output gives. */
  readonly setting?: string;
  /** It does something else while unplugged than take a default, so none is shown. */
  readonly hidesDefault?: boolean;
}

/** A default that depends on the other inputs or on the space. It must return constant arrays. */
export type Fallback =
  Numbers | ((isPlugged: (input: number) => boolean, space?: Space) => Numbers);

export interface InputSpec extends PinSpec {
  /** What it takes while unplugged, unless it has a setting. */
  readonly fallback: Fallback;
  /** It accepts a wire of any numeric type. The kind's `conform` then gives it that type. */
  readonly adapts?: boolean;
  /** I3T's node lacks it, so its wire is saved out of I3T's sight. */
  readonly isOwn?: boolean;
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
  /** What the Add menu calls it, if that is an ordinary word and not its title. */
  readonly label?: Message;
  /** What else people call it, for searching. */
  readonly aliases?: readonly string[];
  /** The path of submenus that lead to it in the Add menu; null if it cannot be added. */
  readonly menu: readonly Message[] | null;
  readonly help: Message;
  /** "operator" unless said: pins and settings that need no code of their own. */
  readonly family?: Family;
  readonly inputs?: readonly InputSpec[];
  readonly outputs?: readonly OutputSpec[];
  /** By key. A kind that I3T lacks gets one for each named numeric input without asking. */
  readonly settings?: Readonly<Record<string, AnySetting>>;
  /** Pins that follow from a node's settings, with any further settings that they bring. */
  variant?(settings: Settings): Variant | null;
  /** Brings settings that depend on others, or on the types wired into named inputs, in line. */
  conform?(settings: Settings, wired: ReadonlyMap<string, NumericType>): Settings;
  /** I3T has the kind, but would compute something else, so the node is saved as an own one. */
  differsInI3T?(settings: Settings, space: Space): boolean;

  readonly decimals?: number;
  /** The display modes that it has, in the order that the header button steps through them. */
  readonly displays?: readonly Display[];
  readonly initialDisplay?: Display;
  /** Its menu has much to offer, and a right click is not everyone's habit. */
  readonly hasMenuButton?: boolean;
  /** It lies beneath the wires and the other nodes. */
  readonly isBackdrop?: boolean;
  /** Its settings after its corner was dragged right and down by so much. */
  resized?(settings: Settings, right: number, down: number): Settings;

  /** It has no pins, and offers a matrix to the sequence that holds it. */
  readonly fitsSequence?: boolean;
  /** What its children are, by the name of their list in a file. */
  readonly holds?: "transforms" | "sequences";
  /** The labels of the sequences that it is made with, and that cannot leave it. */
  readonly parts?: readonly string[];
  /** Makes it a thing in the scene. */
  readonly appearance?: Appearance;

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

export type Variant = Pick<KindDeclaration, "inputs" | "outputs" | "settings">;

/** A setting that is kept in its node's block of the arena too, for a pin to read. */
export interface Field {
  readonly setting: Setting;
  readonly offset: number;
}

type Optional =
  | "label"
  | "variant"
  | "conform"
  | "differsInI3T"
  | "resized"
  | "holds"
  | "appearance"
  | "compute"
  | "evaluate"
  | "sweep"
  | "factors"
  | "install";

/** A declaration with its defaults filled in and its block of the arena laid out. */
export interface NodeKind
  extends Required<Omit<KindDeclaration, Optional | "settings">>,
    Pick<KindDeclaration, Optional> {
  readonly index: number;
  /** I3T lacks it. */
  readonly isOwn: boolean;
  readonly settings: readonly Setting[];
  /** The settings of a new node. */
  readonly initial: Settings;
  readonly outputOffsets: readonly number[];
  readonly outputSize: number;
  readonly fields: readonly Field[];
  /** Where each input's field lies in the block; -1 for inputs without one. */
  readonly fieldOffsets: readonly number[];
  readonly blockSize: number;
}

/** Gives each named numeric input a setting of that name, which starts as the input's default. */
function withInputSettings(declared: KindDeclaration): KindDeclaration {
  const settings: Record<string, AnySetting> = {};
  const inputs = declared.inputs?.map((input) => {
    const { name, type, fallback, angle } = input;
    if (!name || input.setting || !isNumeric(type) || typeof fallback === "function") return input;
    // In a file, a node's `position` is its place in the workspace.
    const options = { caption: verbatim(name), inStops: true, angle, isOwn: name === "position" };
    settings[name] = type === "float" ? real(fallback[0], options) : typed(type, fallback, options);
    return { ...input, setting: name };
  });
  return { ...declared, inputs, settings: { ...settings, ...declared.settings } };
}

function initialSettings(family: Family, settings: readonly Setting[]): Settings {
  const draft: Draft = { family };
  for (const setting of settings) assign(draft, setting, setting.initial);
  return settled(draft);
}

export function settingNamed(
  { keyword, settings }: Pick<NodeKind, "keyword" | "settings">,
  key: string,
): Setting {
  const setting = settings.find((candidate) => candidate.key === key);
  if (!setting) throw new RangeError(`A ${keyword} node has no setting "${key}".`);
  return setting;
}

type Block = Pick<
  NodeKind,
  "outputOffsets" | "outputSize" | "fields" | "fieldOffsets" | "blockSize"
>;

/** Outputs come first, and then the fields of inputs. */
function layOutBlock(declared: KindDeclaration, settings: readonly Setting[]): Block {
  const { keyword, inputs = [], outputs = [], fitsSequence } = declared;
  const fields: Field[] = [];
  let size = fitsSequence ? sizeOf("matrix") : 0;
  const reserve = ({ type, setting, offset = size }: OutputSpec): number => {
    size = Math.max(size, offset + sizeOf(type));
    if (setting) fields.push({ setting: settingNamed({ keyword, settings }, setting), offset });
    return offset;
  };
  const outputOffsets = outputs.map(reserve);
  const outputSize = size;
  const fieldOffsets = inputs.map((input) => (input.setting ? reserve(input) : -1));
  return { outputOffsets, outputSize, fields, fieldOffsets, blockSize: size };
}

export function completeKind(given: KindDeclaration, index: number): NodeKind {
  const isOwn = !I3T_KEYWORDS.has(given.keyword);
  const declared = isOwn ? withInputSettings(given) : given;
  const { family = "operator" } = declared;
  const settings = Object.entries(declared.settings ?? {}).map((entry) => underKey(...entry));
  // Every kind gets the same properties in the same order, which keeps the evaluator monomorphic.
  return {
    keyword: declared.keyword,
    title: declared.title,
    label: declared.label,
    aliases: declared.aliases ?? [],
    menu: declared.menu,
    help: declared.help,
    family,
    inputs: declared.inputs ?? [],
    outputs: declared.outputs ?? [],
    settings,
    initial: initialSettings(family, settings),
    variant: declared.variant,
    conform: declared.conform,
    differsInI3T: declared.differsInI3T,
    decimals: declared.decimals ?? 1,
    displays: declared.displays ?? [Display.Full, Display.Label],
    initialDisplay: declared.initialDisplay ?? Display.Full,
    hasMenuButton: declared.hasMenuButton ?? false,
    isBackdrop: declared.isBackdrop ?? false,
    resized: declared.resized,
    fitsSequence: declared.fitsSequence ?? false,
    holds: declared.holds,
    parts: declared.parts ?? [],
    appearance: declared.appearance,
    compute: declared.compute,
    bounded: declared.bounded ?? false,
    evaluate: declared.evaluate,
    sweep: declared.sweep,
    factors: declared.factors,
    install: declared.install,
    index,
    isOwn,
    ...layOutBlock(declared, settings),
  };
}
