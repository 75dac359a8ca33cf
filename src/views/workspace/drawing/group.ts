/** What sets a group's node apart: it is a pile if it has copies, and it speaks for its members. */

import type { NodeBox } from "../../../../components/layout.ts";
import { msg } from "../../../../components/message.ts";
import type { Problem } from "../../../../components/plan.ts";
import type { World } from "../../../../components/world.ts";
import { copyCount, linkedGroups } from "../../../../systems/graph/groups.ts";
import { troubledNode } from "../../../../systems/graph/levels.ts";
import { titleOf } from "../../../../systems/nodes/catalogue.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { quoted } from "../../../base/text.ts";
import type { Drawing } from "./context.ts";
import { ICONS, type Icon } from "./icons.ts";

const SHEET_OFFSET = 4;
const MOST_SHEETS = 2;

/** Goes beneath the node. */
export function drawPile({ world, painter, palette }: Drawing, group: number, box: NodeBox): void {
  for (let sheet = Math.min(copyCount(world, group) - 1, MOST_SHEETS); sheet > 0; sheet--) {
    const offset = palette.sizes.selectionOutline + sheet * SHEET_OFFSET;
    painter.box(
      { ...box, x: box.x + offset, y: box.y + offset },
      { fill: palette.node, border: palette.textDim, radius: palette.sizes.nodeRounding },
    );
  }
}

/** From right to left. */
export function groupBadges(world: World, group: number): Icon[] {
  const { chained } = settingsOf(world, group, "group");
  const isLinked = linkedGroups(world, group).length > 0;
  return [ICONS.group, ...(chained ? [ICONS.chained] : []), ...(isLinked ? [ICONS.linked] : [])];
}

/** A node's own problem, or for a group that of a member. */
export function shownProblem(world: World, node: number): Problem | undefined {
  const troubled = troubledNode(world, node);
  const problem = world.problems.get(troubled);
  if (!problem || troubled === node) return problem;
  const name = quoted(titleOf(world, troubled));
  return {
    ...problem,
    reason: msg("Inside, at {name}: {reason}", { name, reason: problem.reason }),
  };
}
