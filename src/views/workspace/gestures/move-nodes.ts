import { NO_ENTITY } from "../../../../components/columns.ts";
import type { Point, Rect } from "../../../../components/layout.ts";
import { Display } from "../../../../components/node.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { revealSelection } from "../../../../systems/graph/levels.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { isSelected, selectedNodes } from "../../../../systems/graph/selection.ts";
import { outermost, rootOf } from "../../../../systems/graph/tree.ts";
import { lift } from "../../../../systems/layout/layout.ts";
import { contains } from "../../../../systems/layout/rects.ts";
import { nodesIn } from "../../../../systems/layout/search.ts";
import { inWrittenOrder, vectorsOf } from "../../../../systems/math/notation.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { SequenceInput } from "../../../../systems/nodes/sequence.ts";
import { isFamily } from "../../../../systems/nodes/settings.ts";
import { carriedWith, raiseIfCovered, shift } from "../../../core/editing/arrange.ts";
import type { Edit } from "../../../core/editing/edit.ts";
import { duplicate } from "../../../core/editing/fragments.ts";
import { loosen, nestAsWritten } from "../../../core/editing/structure.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import type { Gesture } from "./gesture.ts";

/** Moves the selection if the grabbed node is part of it, else that node. Alt moves a copy. */
export function grabbing(context: WorkspaceContext, grabbed: number, start: Pointer): Gesture {
  const edit = context.editor.begin(start.alt ? "Duplicate" : "Move");
  const world = context.current();
  const selection = selectedNodes(world);
  const isInGroup = selection.length > 1 && isSelected(world, rootOf(world, grabbed));
  if (!isInGroup && !isSelected(world, grabbed)) edit.select([grabbed]);
  // A click in the scene may have selected a node in another level too.
  edit.select(revealSelection(world));
  const copy = (): unknown => duplicate(edit, selectedNodes(world), { x: 0, y: 0 });
  if (start.alt && !context.editor.attempt(copy)) return {};
  const nodes = outermost(world, selectedNodes(world));
  const isOneTransform = nodes.length === 1 && kindOf(world, nodes[0]).fitsSequence;
  return isOneTransform
    ? carryingTransform(context, edit, nodes[0], start)
    : movingNodes(context, edit, nodes, start);
}

function offsetBetween(start: Point, pointer: Point): Point {
  return { x: Math.round(pointer.x - start.x), y: Math.round(pointer.y - start.y) };
}

function movingNodes(
  { editor }: WorkspaceContext,
  edit: Edit,
  nodes: number[],
  start: Pointer,
): Gesture {
  const records = carriedWith(edit.world, nodes);
  return {
    cursor: "grabbing",
    scrolls: true,
    move(pointer) {
      shift(edit, records, offsetBetween(start, pointer));
      return undefined;
    },
    release() {
      if (nodes.length === 1) raiseIfCovered(edit, nodes[0]);
      editor.commit();
    },
    cancel: () => editor.cancel(),
  };
}

/**
 * Over a sequence, the transformation is already in it while it still follows the pointer. Its
 * slot is the gap where it will land, and the scene shows the product that it will make.
 */
function carryingTransform(
  context: WorkspaceContext,
  edit: Edit,
  node: number,
  start: Pointer,
): Gesture {
  const world = context.current();
  const home = { parent: world.Node.parent[node], x: world.Node.x[node], y: world.Node.y[node] };
  const corner = world.layout.boxes.get(node) ?? home;
  // Measured before the gap opens, so that the place being aimed at does not slide away.
  const middles = new Map<number, number[]>();
  const placeIn = (sequence: number, x: number): number => {
    const known = middles.get(sequence) ?? middlesIn(world, sequence, node);
    middles.set(sequence, known);
    const fromLeft = x - (world.layout.boxes.get(sequence)?.x ?? 0);
    const firstToRight = known.findIndex((middle) => middle > fromLeft);
    return firstToRight < 0 ? known.length : firstToRight;
  };
  const sequenceAt = targetFinder(node);
  if (home.parent !== NO_ENTITY) placeIn(home.parent, start.x);
  lift(world, node);
  return {
    cursor: "grabbing",
    scrolls: true,
    move(pointer) {
      const offset = offsetBetween(start, pointer);
      const sequence = pointer.shift ? NO_ENTITY : sequenceAt(context.current(), pointer);
      if (sequence === NO_ENTITY) loosen(edit, node);
      else nestAsWritten(edit, node, sequence, placeIn(sequence, pointer.x));
      edit.update(node, { x: corner.x + offset.x, y: corner.y + offset.y });
      return undefined;
    },
    release() {
      lift(world, NO_ENTITY);
      const parent = world.Node.parent[node];
      // Back in its own sequence, its unused position must not make an invisible undo step.
      if (parent !== NO_ENTITY && parent === home.parent) {
        edit.update(node, { x: home.x, y: home.y });
      }
      raiseIfCovered(edit, node);
      context.editor.commit();
    },
    cancel() {
      lift(world, NO_ENTITY);
      context.editor.cancel();
    },
  };
}

/** Whether its contents are on show, and so open to a transformation. */
export function takesTransforms(world: World, node: number): boolean {
  return (
    isFamily(world, node, "sequence") &&
    world.Node.display[node] === Display.Full &&
    !isPlugged(world, node, Side.Input, SequenceInput.Matrix)
  );
}

/**
 * Finds the sequence that would take `carried` at a point. A gap in one sequence of a camera pushes
 * the next one aside, so each is still found where it stood before the camera was entered.
 */
function targetFinder(carried: number): (world: World, point: Point) => number {
  let resting = new Map<number, Rect>();
  return (world, point) => {
    const holds = (boxes: ReadonlyMap<number, Rect>) => (node: number) => {
      const box = boxes.get(node);
      return node !== carried && box !== undefined && contains(box, point);
    };
    const { boxes } = world.layout;
    const top = nodesIn(world, { ...point, width: 0, height: 0 }).findLast(holds(boxes));
    if (top === undefined) return NO_ENTITY;
    const candidates = isFamily(world, top, "camera") ? world.Node.children[top] : [top];
    const open = candidates.filter((node) => takesTransforms(world, node));
    if (rootOf(world, carried) !== top) {
      resting = new Map();
      for (const node of open) {
        const box = boxes.get(node);
        if (box) resting.set(node, { ...box });
      }
    }
    return open.find(holds(resting)) ?? open.find(holds(boxes)) ?? NO_ENTITY;
  };
}

/** The middles of a sequence's other transformations, from its left edge. A hidden one has none. */
function middlesIn(world: World, sequence: number, carried: number): number[] {
  const { boxes } = world.layout;
  const left = boxes.get(sequence)?.x ?? 0;
  return inWrittenOrder(vectorsOf(world), world.Node.children[sequence])
    .filter((child) => child !== carried)
    .map((child) => boxes.get(child))
    .map((box) => (box ? box.x + box.width / 2 - left : -Infinity));
}
