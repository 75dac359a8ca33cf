/** Cells that count things, such as the copies of a group. */

import type { CellSource } from "../../../components/layout.ts";
import type { World } from "../../../components/world.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { settingNamed } from "../../../systems/nodes/kind.ts";

const PIXELS_PER_DOUBLING = 60;
/** Below about this, a count follows the pointer evenly. */
const SMALL_COUNT = 8;

export function isCount(world: World, node: number, source: CellSource): boolean {
  return source.of === "setting" && settingNamed(kindOf(world, node), source.key).isCount === true;
}

/** One drag reaches both 3 and 30,000. */
export function draggedCount(initial: number, pixels: number): number {
  return (initial + SMALL_COUNT) * 2 ** (pixels / PIXELS_PER_DOUBLING) - SMALL_COUNT;
}
