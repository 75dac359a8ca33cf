/** The pointer on the timeline of a Keyframes node. */

import type { CellSource, NodeBox } from "../../../../components/layout.ts";
import { placed } from "../../../../systems/layout/rects.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import {
  keyNear,
  layOutTimeline,
  type Timeline,
  timeAt,
} from "../../../../systems/plots/timeline.ts";
import { cellAccess, withCell } from "../../../core/editing/cells.ts";
import { addKey, hasKeyAt, selectKey, withKeyTime } from "../../../core/editing/keyframes.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import type { HitOf } from "../hit.ts";
import { editableCells, typeInto } from "../popups/typing.ts";
import type { Gesture, Outcomes } from "./gesture.ts";

type TimelineHit = HitOf<"timeline">;

const TIME: CellSource = { of: "setting", key: "time", index: 0 };
/** How far from a key the pointer still takes it, in client pixels. */
const REACH = { mouse: 8, touch: 18 };

function timelineOf(
  { editor: { world } }: WorkspaceContext,
  { node, item }: TimelineHit,
): Timeline {
  const box = placed(item, world.layout.boxes.get(node) as NodeBox);
  return layOutTimeline(settingsOf(world, node, "keyframes"), box);
}

/** A key is taken by its handle, or anywhere above it. */
function keyUnder({ viewport }: WorkspaceContext, timeline: Timeline, pointer: Pointer): number {
  return keyNear(timeline, pointer.x, (pointer.taps ? REACH.touch : REACH.mouse) / viewport.zoom);
}

/** A key is selected and dragged. Elsewhere a drag sets the time, unless a wire does. */
export function timelineOutcomes(
  context: WorkspaceContext,
  hit: TimelineHit,
  pointer: Pointer,
  onNode: Outcomes,
): Outcomes {
  const { world } = context.editor;
  const { node } = hit;
  const timeline = timelineOf(context, hit);
  const key = keyUnder(context, timeline, pointer);
  if (key < 0) {
    if (cellAccess(world, node, TIME) === "readOnly") return onNode;
    return { ...onNode, drag: () => scrubbing(context, node, timeline) };
  }
  return {
    click() {
      onNode.click?.();
      selectKey(world, node, key);
      context.show({ pickedKeyOf: node });
    },
    drag: () => draggingKey(context, node, timeline, key, pointer),
  };
}

/** Types the value of the key that is there, or else adds one. */
export function doubleClickTimeline(
  context: WorkspaceContext,
  hit: TimelineHit,
  pointer: Pointer,
): void {
  const timeline = timelineOf(context, hit);
  const key = keyUnder(context, timeline, pointer);
  if (key < 0) {
    addKey(context.editor, hit.node, timeAt(timeline, pointer.x));
  } else {
    selectKey(context.editor.world, hit.node, key);
    const cell = editableCells(context, hit.node).find(
      (item) => item.type === "cell" && item.source.of === "keyValue",
    );
    if (cell) typeInto(context, hit.node, cell);
  }
}

function draggingKey(
  context: WorkspaceContext,
  node: number,
  timeline: Timeline,
  key: number,
  start: Pointer,
): Gesture {
  const { editor } = context;
  const edit = editor.begin("Move the key");
  const settings = settingsOf(edit.world, node, "keyframes");
  selectKey(edit.world, node, key);
  edit.select([node]);
  context.show({ heldTimeline: { node, span: timeline.chart.x } });
  return {
    cursor: "ew-resize",
    move({ x }) {
      const time = timeAt(timeline, timeline.handles[key].x + x - start.x);
      // It passes over another key, and does not take its place.
      const isFree = time === settings.keys[key].time || !hasKeyAt(settings, time);
      if (isFree) edit.configure(node, withKeyTime(settings, key, time));
      return undefined;
    },
    release() {
      editor.commit();
      context.show({ heldTimeline: null, pickedKeyOf: node });
    },
    cancel() {
      editor.cancel();
      context.show({ heldTimeline: null });
    },
  };
}

function scrubbing({ editor }: WorkspaceContext, node: number, timeline: Timeline): Gesture {
  const edit = editor.begin("Change value");
  const settings = edit.world.Node.settings[node];
  const { min, max } = timeline.chart.x;
  return {
    cursor: "ew-resize",
    move({ x }) {
      const time = Math.min(Math.max(timeAt(timeline, x), min), max);
      edit.configure(node, withCell(edit.world, node, settings, TIME, time));
      return undefined;
    },
    release: () => editor.commit(),
    cancel: () => editor.cancel(),
  };
}
