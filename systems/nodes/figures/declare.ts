/** What all figures share. Input 0 places a figure, as it does a model. */

import { type Message, msg } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { type Outcome, OVERFLOW } from "../../math/problems.ts";
import { isFiniteValue } from "../../math/vector.ts";
import type { Evaluate, InputSpec, KindDeclaration, OutputSpec } from "../kind.ts";
import { mul } from "../pins.ts";
import { type AnySetting, choices, flag, text } from "../setting.ts";
import { matching } from "../shapes.ts";
import { sizeOf } from "../value-types.ts";

/** Each is a little different on a dark and on a light background, so that it reads on both. */
export const FIGURE_COLORS = {
  ink: { label: msg("Ink"), dark: "#eef0f4", light: "#1b1f27" },
  grey: { label: msg("Grey"), dark: "#9aa2b1", light: "#6b7280" },
  red: { label: msg("Red"), dark: "#ff837c", light: "#c62820" },
  orange: { label: msg("Orange"), dark: "#ffa94d", light: "#c75b00" },
  yellow: { label: msg("Yellow"), dark: "#ffe14d", light: "#9a7400" },
  green: { label: msg("Green"), dark: "#6fd65c", light: "#1d7d1d" },
  teal: { label: msg("Teal"), dark: "#45d6d0", light: "#00797d" },
  blue: { label: msg("Blue"), dark: "#6aa8ff", light: "#1f5fd6" },
  purple: { label: msg("Purple"), dark: "#c99bff", light: "#7c35cc" },
  pink: { label: msg("Pink"), dark: "#ff94d1", light: "#c21f7e" },
} as const;

export type FigureColor = keyof typeof FIGURE_COLORS;

export const isFigureColor = (name: string): name is FigureColor =>
  Object.hasOwn(FIGURE_COLORS, name);

/** A named colour's shade for a dark or a light background. Any other colour stays as it is. */
export function shadeOf(color: string, background: "dark" | "light"): string {
  return isFigureColor(color) ? FIGURE_COLORS[color][background] : color;
}

const COLOR_NAMES = Object.keys(FIGURE_COLORS);
const COLOR = matching(
  new RegExp(`^(#[0-9a-fA-F]{6}|${COLOR_NAMES.join("|")})$`),
  msg("a colour such as #5aa9ff, or one of {names}", { names: COLOR_NAMES.join(", ") }),
);
const COLOR_CHOICES = choices<string>(
  Object.fromEntries(
    Object.entries(FIGURE_COLORS).map(([name, { label, dark }]) => [name, [label, name, dark]]),
  ),
);

export interface FigureSettings {
  readonly color: string;
  readonly visible: boolean;
}

export const FRAME_INPUT = mul("frame");

/** A switch in the node's menu, which stops hold. */
export function option(initial: boolean, label: Message): AnySetting {
  return flag(initial, { inStops: true, menu: [{ toggle: label }] });
}

/** One of some words, chosen in the node's menu. */
export function oneOf(
  path: Message,
  labels: Readonly<Record<string, Message>>,
  inStops = true,
): AnySetting {
  const words = Object.keys(labels);
  const shape = matching(
    new RegExp(`^(${words.join("|")})$`),
    msg("one of {names}", { names: words.join(", ") }),
  );
  const entries = words.map((id) => ({ id, label: labels[id], value: id }));
  return text(words[0], { shape, inStops, menu: [{ path: [path], choices: entries }] });
}

/** Writes the outputs, and checks the inputs. `at[i]` is the address of input `i`. None is missing. */
export type Measure = (
  v: Float64Array,
  out: number,
  at: Int32Array,
  world: World,
  node: number,
) => Outcome;

interface FigureDeclaration extends Omit<KindDeclaration, "menu" | "label"> {
  readonly label: Message;
  readonly color: FigureColor;
  /** Those after the frame. */
  readonly inputs?: readonly InputSpec[];
  readonly measure?: Measure;
}

const addresses = new Int32Array(32);

function measuring(outputs: readonly OutputSpec[], measure?: Measure): Evaluate {
  const size = outputs.reduce((sum, { type }) => sum + sizeOf(type), 0);
  return (world, node, out, first, end) => {
    const v = world.arena.values;
    world.revisions.poses++;
    let isMissing = false;
    for (let i = first; i < end; i++) {
      addresses[i - first] = world.plan.operands[i];
      isMissing ||= Number.isNaN(v[addresses[i - first]]);
    }
    let problem = isMissing ? undefined : measure?.(v, out, addresses, world, node);
    if (!isMissing && !problem?.fatal && !isFiniteValue(v, out, size)) problem = OVERFLOW;
    if (isMissing || problem?.fatal) v.fill(Number.NaN, out, out + size);
    return problem;
  };
}

export function figure({
  color,
  inputs = [],
  measure,
  ...declared
}: FigureDeclaration): KindDeclaration {
  return {
    decimals: 2,
    ...declared,
    menu: [msg("Draw")],
    inputs: [FRAME_INPUT, ...inputs],
    settings: {
      color: text(color, {
        shape: COLOR,
        inStops: true,
        menu: [{ path: [msg("Colour")], choices: COLOR_CHOICES }],
      }),
      visible: option(true, msg("Show in the scene")),
      ...declared.settings,
    },
    hasMenuButton: true,
    appearance: "figure",
    evaluate: measuring(declared.outputs ?? [], measure),
  };
}
