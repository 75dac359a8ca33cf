/** The moves of a factor, whether it is a transformation or is made by an operator. */

import type { Move } from "../../components/tracking.ts";
import type { World } from "../../components/world.ts";
import { inputValue } from "../evaluation/addresses.ts";
import { originOf } from "../graph/groups.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { SequenceInput } from "../nodes/sequence.ts";
import { isFamily, membersOf } from "../nodes/settings.ts";
import { hasMoves, movesOf } from "../nodes/transforms/moves.ts";

/** The node that makes a factor's matrix: the factor itself, or what is wired into a sequence. */
export function makerOf(world: World, factor: number): number {
  return isFamily(world, factor, "sequence")
    ? originOf(world, factor, SequenceInput.Matrix)
    : factor;
}

/** An operator is named after the transformation that it makes. */
export function keywordMadeBy(world: World, maker: number): string {
  return kindOf(world, maker).keyword.replace(/^Make/, "");
}

/** From left to right. Empty for most kinds, for hand-edited cells, and while an input is missing. */
export function movesAt(world: World, factor: number): readonly Move[] {
  const maker = makerOf(world, factor);
  const keyword = keywordMadeBy(world, maker);
  if (!hasMoves(keyword)) return [];
  const settings = world.Node.settings[maker];
  if (settings.family === "transform") {
    return settings.cells ? [] : movesOf(keyword, settings.parameters, settings);
  }
  const inputs = kindOf(world, maker).inputs.map((_, input) => inputValue(world, maker, input));
  return inputs.every((value) => value !== null)
    ? movesOf(keyword, inputs.flat(), membersOf(settings))
    : [];
}
