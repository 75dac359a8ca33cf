import type { Rect } from "../../../../components/layout.ts";
import type { World } from "../../../../components/world.ts";
import { revealSelection } from "../../../../systems/graph/levels.ts";
import { isSelected, selectedNodes } from "../../../../systems/graph/selection.ts";
import { encloses, overlaps } from "../../../../systems/layout/rects.ts";
import { nodesIn } from "../../../../systems/layout/search.ts";
import { isFamily } from "../../../../systems/nodes/settings.ts";
import { duplicate } from "../../../core/editing/fragments.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import type { Gesture } from "./gesture.ts";

const CLICK_LABEL = "Select";

/**
 * A click selects a node, and clicking it again deselects it. Shift or Ctrl adds it to the
 * selection or takes it out; Alt duplicates.
 */
export function clickNode(
  { editor }: WorkspaceContext,
  node: number,
  { shift, command, alt }: Pointer,
): void {
  const { world, history } = editor;
  const selection = selectedNodes(world);
  const wasSelected = isSelected(world, node);
  if (alt) {
    editor.tryChange("Duplicate", (edit) =>
      duplicate(edit, wasSelected ? revealSelection(world) : [node]),
    );
    return;
  }
  // A node that is selected because it was just added or moved is being clicked for the first time.
  const isSecondClick =
    wasSelected && selection.length === 1 && history.last?.label === CLICK_LABEL;
  const others = shift || command ? selection.filter((other) => other !== node) : [];
  const drops = shift || command ? wasSelected : isSecondClick;
  editor.change(CLICK_LABEL, (edit) => edit.select(drops ? others : [...others, node]));
}

export function deselect({ editor }: WorkspaceContext): void {
  editor.change("Deselect", (edit) => edit.select([]));
}

function nodesTakenBy(world: World, rect: Rect, takesTouched: boolean): number[] {
  return nodesIn(world, rect).filter((node) => {
    const box = world.layout.boxes.get(node) ?? rect;
    // A box drawn among a frame's nodes touches the frame too, but does not mean it.
    return takesTouched && !isFamily(world, node, "frame")
      ? overlaps(rect, box)
      : encloses(rect, box);
  });
}

/** Leftwards it takes what it touches, rightwards what it encloses. Shift adds and Ctrl removes. */
export function boxSelecting(context: WorkspaceContext, start: Pointer): Gesture {
  const { editor } = context;
  const edit = editor.begin("Box select");
  const before = selectedNodes(edit.world);
  return {
    cursor: "crosshair",
    scrolls: true,
    move(pointer) {
      const [x, y] = [Math.min(start.x, pointer.x), Math.min(start.y, pointer.y)];
      const rect = {
        x,
        y,
        width: Math.abs(pointer.x - start.x),
        height: Math.abs(pointer.y - start.y),
      };
      const takesTouched = pointer.x < start.x;
      const taken = new Set(nodesTakenBy(context.current(), rect, takesTouched));
      if (pointer.command) edit.select(before.filter((node) => !taken.has(node)));
      else edit.select(pointer.shift ? [...before, ...taken] : taken);
      context.show({ box: { rect, takesTouched } });
      return undefined;
    },
    release() {
      context.show({ box: null });
      editor.commit();
    },
    cancel() {
      context.show({ box: null });
      editor.cancel();
    },
  };
}
