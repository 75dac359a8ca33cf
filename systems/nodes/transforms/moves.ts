/** The turns, slides and screw motions that some transformations are products of. */

import type { Numbers, TransformOptions } from "../../../components/settings.ts";
import type { Move } from "../../../components/tracking.ts";
import { EULER, eulerMoves } from "./euler.ts";
import { DH, linkMoves, SCREW, twistOf } from "./joints.ts";

const BY_KEYWORD = new Map<string, (parameters: Numbers, options: TransformOptions) => Move[]>([
  [EULER.keyword, eulerMoves],
  [DH.keyword, linkMoves],
  [SCREW.keyword, (parameters) => [{ ...twistOf(parameters), symbol: "θ", parameter: 6 }]],
]);

export function hasMoves(keyword: string): boolean {
  return BY_KEYWORD.has(keyword);
}

/** From left to right. */
export function movesOf(keyword: string, parameters: Numbers, options: TransformOptions): Move[] {
  return BY_KEYWORD.get(keyword)?.(parameters, options) ?? [];
}
