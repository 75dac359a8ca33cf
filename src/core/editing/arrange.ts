/** Moving and framing nodes. */

import { NO_ENTITY } from "../../../components/columns.ts";
import type { Bounds, Point } from "../../../components/layout.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { World } from "../../../components/world.ts";
import { openGroup } from "../../../systems/graph/membership.ts";
import { nodeRecord } from "../../../systems/graph/nodes.ts";
import { rootOf } from "../../../systems/graph/tree.ts";
import { FRAME_TITLE_HEIGHT } from "../../../systems/layout/annotations.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { encloses, inflated } from "../../../systems/layout/rects.ts";
import { extentOf, nodesIn } from "../../../systems/layout/search.ts";
import { FRAME } from "../../../systems/nodes/annotations.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { isFamily, settingsOf } from "../../../systems/nodes/settings.ts";
import type { Edit } from "./edit.ts";
import { addNode } from "./structure.ts";

/** What moves when these nodes do: their outermost nodes, and whatever their frames enclose. */
export function carriedWith(world: World, nodes: Iterable<number>): NodeRecord[] {
  layOut(world);
  const { boxes } = world.layout;
  const carried = new Set(Array.from(nodes, (node) => rootOf(world, node)));
  for (const frame of [...carried]) {
    const area = boxes.get(frame);
    if (!area || !isFamily(world, frame, "frame")) continue;
    for (const node of nodesIn(world, area)) {
      if (encloses(area, boxes.get(node) ?? area)) carried.add(node);
    }
  }
  return [...carried].map((node) => nodeRecord(world, node));
}

/** Puts nodes at an offset from where `records` has them. */
export function shift(edit: Edit, records: readonly NodeRecord[], offset: Point): void {
  edit.put(
    records.map((record) => ({ ...record, x: record.x + offset.x, y: record.y + offset.y })),
  );
}

/** Keeps a node that was put down on others on top of them once it is no longer selected. */
export function raiseIfCovered(edit: Edit, node: number): void {
  const { world } = edit;
  layOut(world);
  const box = world.layout.boxes.get(node);
  if (!box || world.Node.parent[node] !== NO_ENTITY || isFamily(world, node, "frame")) return;
  const covers = (other: number): boolean =>
    world.Node.order[other] > world.Node.order[node] && !isFamily(world, other, "frame");
  if (nodesIn(world, box).some(covers)) edit.update(node, { order: edit.newOrder() });
}

export function frameAround(edit: Edit, nodes: readonly number[]): void {
  const { world } = edit;
  layOut(world);
  const extent = extentOf(
    world,
    nodes.map((node) => rootOf(world, node)),
  );
  if (!extent) return;
  const { x, y, width, height } = inflated(extent, 20);
  const titleRoom = FRAME_TITLE_HEIGHT - 8;
  const frame = addNode(edit, kindNamed(FRAME.keyword), { x, y: y - titleRoom });
  edit.configure(frame, {
    ...settingsOf(world, frame, "frame"),
    width,
    height: height + titleRoom,
  });
  edit.select([frame]);
}

/** Slides a node along by `step` until it covers no other, if there is room nearby. */
export function moveClear(edit: Edit, node: number, step: Point): void {
  const { world } = edit;
  layOut(world);
  const box = world.layout.boxes.get(node);
  if (!box) return;
  const isObstacle = (other: number): boolean => other !== node && !isFamily(world, other, "frame");
  const gap = Math.hypot(step.x, step.y) / 2;
  for (let steps = 0; steps <= 60; steps++) {
    const place = { x: box.x + steps * step.x, y: box.y + steps * step.y };
    if (nodesIn(world, inflated({ ...box, ...place }, gap)).some(isObstacle)) continue;
    edit.update(node, place);
    return;
  }
}

const ROW_WIDTH = 1500;
const GAP = { x: 60, y: 40 };

/** Puts a node beside the others in their last row, or in a new row below once that is full. */
export function placeAfterOthers(edit: Edit, node: number): void {
  const { world } = edit;
  const wasHidden = world.Node.hidden[node] === 1;
  const shownGroup = world.layout.openGroup;
  openGroup(world, world.Node.group[node]);
  // Out of the way, so that the index measures the others alone.
  edit.update(node, { hidden: true });
  layOut(world);
  const { nodeIndex } = world.layout;
  const { minX: left, maxX: farRight, maxY: bottom } = nodeIndex.toJSON();
  const reaching = (top: number): Bounds[] =>
    nodeIndex.search({ minX: left, maxX: farRight, minY: top, maxY: bottom });
  const top = reaching(bottom).reduce((least, { minY }) => Math.min(least, minY), Infinity);
  const right = reaching(top).reduce((most, { maxX }) => Math.max(most, maxX), -Infinity);
  const place = !Number.isFinite(bottom)
    ? GAP
    : right - left < ROW_WIDTH
      ? { x: right + GAP.x, y: top }
      : { x: left, y: bottom + GAP.y };
  edit.update(node, { x: Math.round(place.x), y: Math.round(place.y), hidden: wasHidden });
  openGroup(world, shownGroup);
}
