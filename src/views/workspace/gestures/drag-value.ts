import { cellLimits, readCell, snapped, withCell } from "../../../core/editing/cells.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import { draggedCount, isCount } from "../counts.ts";
import type { HitOf } from "../hit.ts";
import type { Gesture } from "./gesture.ts";

const PER_PIXEL = 0.015;
/** For a number that has both its limits. */
const PIXELS_PER_RANGE = 300;
const FAST = 10;
const FINE = 0.1;

/** Dragging sideways changes a number. Shift makes it fast and Alt fine, from then on. */
export function draggingValue(
  context: WorkspaceContext,
  { node, item }: HitOf<"cell">,
  start: Pointer,
): Gesture {
  const { editor } = context;
  const edit = editor.begin("Change value");
  const { world } = edit;
  const settings = world.Node.settings[node];
  const initial = readCell(world, node, item.source) || 0;
  const limits = cellLimits(world, node, item.source);
  const { min = -Infinity, max = Infinity } = limits;
  const perPixel = Number.isFinite(max - min) ? (max - min) / PIXELS_PER_RANGE : PER_PIXEL;
  const counts = isCount(world, node, item.source);
  let pixels = 0;
  let lastX = start.client.x;
  return {
    cursor: "ew-resize",
    move({ client, shift, alt }) {
      pixels += (client.x - lastX) * editor.preferences.dragSpeed * (shift ? FAST : alt ? FINE : 1);
      lastX = client.x;
      const moved = counts ? draggedCount(initial, pixels) : initial + pixels * perPixel;
      const value = pixels === 0 ? initial : snapped(moved, limits);
      edit.configure(node, withCell(world, node, settings, item.source, value));
      return undefined;
    },
    release: () => editor.commit(),
    cancel: () => editor.cancel(),
  };
}
