import type { CellSource, NodeBox } from "../../../../components/layout.ts";
import { placed } from "../../../../systems/layout/rects.ts";
import { cellLimits, snapped, withCell } from "../../../core/editing/cells.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import { travelOf } from "../drawing/track.ts";
import type { HitOf } from "../hit.ts";
import type { Gesture } from "./gesture.ts";

/** The thumb jumps to the pointer and follows it. */
export function draggingTrack(
  { editor }: WorkspaceContext,
  { node, item }: HitOf<"track">,
  start: Pointer,
): Gesture {
  const edit = editor.begin("Change value");
  const { world } = edit;
  const settings = world.Node.settings[node];
  const source: CellSource = { of: "setting", key: item.key, index: 0 };
  const limits = cellLimits(world, node, source);
  const { min = 0, max = 1 } = limits;
  const travel = travelOf(placed(item, world.layout.boxes.get(node) as NodeBox));

  function follow({ x }: Pointer): undefined {
    const share = Math.max((x - travel.x) / travel.width, 0);
    // The far end can be reached even if it lies between two steps.
    const value = share >= 1 ? max : snapped(min * (1 - share) + max * share, limits);
    edit.configure(node, withCell(world, node, settings, source, value));
  }

  follow(start);
  return {
    cursor: "ew-resize",
    move: follow,
    release: () => editor.commit(),
    cancel: () => editor.cancel(),
  };
}
