import { cellAccess } from "../../editing/cells.ts";
import type { Pointer, Stage } from "../gestures/gesture.ts";
import { isSameHit } from "../hit.ts";

/** Lights up what is under an idle pointer, and returns the cursor that says what a press would do. */
export function hoverOver(stage: Stage, pointer: Pointer | null): string {
  const hit = pointer && stage.hitAt(pointer);
  const isEditable =
    hit?.type === "cell" &&
    cellAccess(stage.editor.world, hit.node, hit.item.source) !== "readOnly";
  const hover = isEditable || hit?.type === "control" ? hit : null;
  if (!isSameHit(hover, stage.feedback.hover)) stage.feedback = { ...stage.feedback, hover };
  if (isEditable) return "ew-resize";
  return hit?.type === "control" ? "pointer" : "default";
}
