/** Making each copy of a group the parent of the next. */

import { NO_ENTITY } from "../../../components/columns.ts";
import { Side } from "../../../components/wiring.ts";
import { boundaryOf } from "../../../systems/graph/groups.ts";
import { nodesOfLevel } from "../../../systems/graph/levels.ts";
import { isPlugged, sourceOf } from "../../../systems/graph/pins.ts";
import { SequenceInput, SequenceOutput } from "../../../systems/nodes/sequence.ts";
import { isFamily, settingsOf } from "../../../systems/nodes/settings.ts";
import type { Edit } from "./edit.ts";
import { addGroupPin, groupPins } from "./group-pins.ts";
import { joinPins } from "./wiring.ts";

/**
 * A chain needs a scene-graph pin on each side. A missing input is added and wired to the sequences
 * that have no parent, and a missing output is wired from the sequence with the most ancestors.
 */
export function setChained(edit: Edit, group: number, chained: boolean): void {
  const { world } = edit;
  edit.configure(group, { ...settingsOf(world, group, "group"), chained });
  if (!chained) return;
  const sequences = nodesOfLevel(world, group).filter((node) => isFamily(world, node, "sequence"));
  const lacksPin = (side: Side): boolean =>
    groupPins(world, group, side).every(({ type }) => type !== "mul");
  const depthOf = (node: number): number =>
    node !== NO_ENTITY && isFamily(world, node, "sequence")
      ? 1 + depthOf(sourceOf(world, node, SequenceInput.Parent))
      : 0;

  if (lacksPin(Side.Input)) {
    const index = addGroupPin(edit, group, Side.Input, "parent", "mul");
    const parent = { node: boundaryOf(world, group, Side.Input), side: Side.Output, index };
    for (const node of sequences) {
      if (isPlugged(world, node, Side.Input, SequenceInput.Parent)) continue;
      joinPins(edit, parent, { node, side: Side.Input, index: SequenceInput.Parent });
    }
  }
  if (lacksPin(Side.Output)) {
    const index = addGroupPin(edit, group, Side.Output, "children", "mul");
    const children = { node: boundaryOf(world, group, Side.Output), side: Side.Input, index };
    const node = sequences.toSorted((a, b) => depthOf(b) - depthOf(a)).at(0);
    if (node) joinPins(edit, { node, side: Side.Output, index: SequenceOutput.Chain }, children);
  }
}
