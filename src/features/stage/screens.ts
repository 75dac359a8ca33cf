import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { cardContent } from "../cards/index.ts";

/** The shape of the widest Screen among these cards, or 0 if there is none. */
export function screenAspect(world: World, cards: readonly Card[]): number {
  const contents = cards.map((card) => cardContent(world, card));
  return Math.max(0, ...contents.map((each) => (each?.type === "screen" ? each.aspect : 0)));
}
