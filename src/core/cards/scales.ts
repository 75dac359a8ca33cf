/** The unit that a card shows a number in, and the range of its slider. */

import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { roundStep } from "../../../systems/plots/axis.ts";
import { formatNumber } from "../../base/number-text.ts";
import { cellLimits, readCell } from "../editing/cells.ts";
import { feedsAngle, type NodeValue, valueShownBy } from "./values.ts";

export const DEGREE = Math.PI / 180;

type Range = readonly [min: number, max: number];
type Choices = Omit<Card, "id">;

const UNIT: Range = [-1, 1];

/** By the name of a value: what is worth exploring, where its node sets no limits. */
const USUAL_RANGES = new Map<string, Range>([
  ["axis", UNIT],
  ["up", UNIT],
  ["normal", UNIT],
  ["quat", UNIT],
  ["scale", [0, 3]],
  ["fovy", [10 * DEGREE, 150 * DEGREE]],
  ["aspect", [0.25, 3]],
  ["near", [0.1, 10]],
  ["far", [1, 30]],
  ["copies", [1, 100]],
]);

/** A slider's numbers, as shown. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** How much of the node's own number is shown as 1. */
export function unitOf(world: World, node: number, card: Choices, value?: NodeValue): number {
  const { outputs } = kindOf(world, node);
  const isOutput = !value || (outputs[0]?.setting ?? outputs[0]?.name) === value.name;
  const isAngle = card.degrees ?? (value?.isAngle || (isOutput && feedsAngle(world, node)));
  return isAngle ? DEGREE : 1;
}

export function withUnit(value: number, decimals: number, unit: number): string {
  return formatNumber(value, decimals) + (unit === DEGREE && Number.isFinite(value) ? "°" : "");
}

/** In the node's own units. */
function rangeOf(world: World, node: number, card: Choices, value: NodeValue): Range {
  const { min: least = -Infinity, max: most = Infinity } = cellLimits(world, node, value.cells[0]);
  const isAngle = unitOf(world, node, card, value) === DEGREE;
  const usual = USUAL_RANGES.get(value.name.split(".")[0]);
  const isBounded = !usual && Number.isFinite(most - least);
  const [low, high] =
    usual ?? (isBounded ? [least, most] : isAngle ? [-Math.PI, Math.PI] : [-5, 5]);
  // One end that the author has set may lie beyond the usual other end.
  const min = card.min ?? (card.max !== undefined && card.max <= low ? card.max - high + low : low);
  const max = card.max ?? (min >= high ? min + high - low : high);
  const within = (end: number): number => Math.min(Math.max(end, least), most);
  return [within(Math.min(min, max)), within(Math.max(min, max))];
}

/** Without the dust that a change of unit leaves. */
const tidy = (number: number): number => Number(number.toPrecision(10));

/** A round step that divides a length into some two hundred. */
function stepFor(length: number): number {
  return roundStep({ min: 0, max: length || 1 }, 200);
}

export function scaleOf(world: World, node: number, card: Choices): Scale {
  const value = valueShownBy(world, node, card);
  const unit = unitOf(world, node, card, value);
  const [min, max] = rangeOf(world, node, card, value).map((end) => tidy(end / unit));
  if (card.step) return { min, max, step: tidy(card.step / unit) };
  const own = card.step ?? cellLimits(world, node, value.cells[0]).step ?? 0;
  if (unit === 1) return { min, max, step: own || tidy(stepFor(max - min)) };
  // Radians to a few decimals stand for whole degrees.
  if (max - min < 20) return { min, max, step: tidy(stepFor(max - min)) };
  return { min: Math.round(min), max: Math.round(max), step: Math.max(Math.round(own / unit), 1) };
}

/** The ends that a new slider needs, if its value lies beyond the usual ones. */
export function rangeToHold(world: World, node: number, card: Choices): Pick<Card, "min" | "max"> {
  evaluate(world);
  const value = valueShownBy(world, node, card);
  const now = readCell(world, node, value.cells[0]);
  const [min, max] = rangeOf(world, node, card, value);
  const unit = unitOf(world, node, card, value);
  const stride = unit === DEGREE ? Math.PI : 10 ** Math.floor(Math.log10(Math.abs(now) || 1));
  const beyond = (way: number): number => way * (Math.floor((way * now) / stride) + 1) * stride;
  return {
    ...(card.min === undefined && now < min && { min: beyond(-1) }),
    ...(card.max === undefined && now > max && { max: beyond(1) }),
  };
}

/** As many as tell one step from the next, up to four. */
export function decimalsOf(step: number): number {
  return [0, 1, 2, 3].find((count) => Number(step.toFixed(count)) === step) ?? 4;
}
