/** Going into groups and out of them. The selection follows, so that no key acts on what is unseen. */

import { NO_ENTITY } from "../../../components/columns.ts";
import type { World } from "../../../components/world.ts";
import { holderIn, revealSelection } from "../../../systems/graph/levels.ts";
import { openGroup } from "../../../systems/graph/membership.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import type { Difference } from "./difference.ts";
import type { Editor } from "./editor.ts";

/** Going in keeps what is selected in there. Going out selects the group that was left. */
export function goToLevel(editor: Editor, level: number): void {
  const { world } = editor;
  const left = holderIn(world, world.layout.openGroup, level);
  const within = selectedNodes(world).filter((node) => holderIn(world, node, level) !== NO_ENTITY);
  editor.change("Select", (edit) => edit.select(left === NO_ENTITY ? within : [left]));
  openGroup(world, level);
}

/** The levels in which a step changed something, beginning with the one where it was made. */
function levelsOf(world: World, { before, after }: Difference): number[] {
  const records = [...after.nodes].map(([id, record]) => record ?? before.nodes.get(id));
  const ofNodes = records.flatMap((record) =>
    record?.group === undefined ? NO_ENTITY : (world.nodeById.get(record.group) ?? []),
  );
  const targets = after.wires.flatMap(({ to }) => world.nodeById.get(to) ?? []);
  return [...ofNodes, ...targets.map((node) => world.Node.group[node])];
}

/** After an undo or a redo, opens a level in which it can be seen. */
export function revealStep(world: World, step: Difference): void {
  const levels = levelsOf(world, step);
  if (levels.includes(world.layout.openGroup)) return;
  if (levels.length > 0) openGroup(world, levels[0]);
  else if (selectedNodes(world).every((node) => holderIn(world, node) === NO_ENTITY))
    revealSelection(world);
}
