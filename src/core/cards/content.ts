import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { cellLimits, readCell } from "../editing/cells.ts";
import type { CardContent } from "./content-types.ts";
import { isLive } from "./pinning.ts";
import { parametersOf } from "./values.ts";

/** Null for a card that is not live. The world must be evaluated. */
export function cardContent(world: World, card: Card): CardContent | null {
  if (!isLive(world, card) || card.show !== "slider") return null;
  const node = world.nodeById.get(card.node) as number;
  const all = parametersOf(world, node);
  const [cell] = (all.find(({ name }) => name === card.setting) ?? all[0]).cells;
  const { min = -5, max = 5, step = 0.01 } = { ...cellLimits(world, node, cell), ...card };
  const value = readCell(world, node, cell);
  const label = card.label ?? titleOf(world, node);
  return {
    type: "slider",
    label,
    value,
    min,
    max,
    step,
    text: value.toFixed(2),
    axis: null,
    isEditable: true,
  };
}
