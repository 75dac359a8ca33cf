/** Tracking in the workspace: the outlined chain, the cursor, and the part not yet applied. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import type { NodeBox, Rect } from "../../../../components/layout.ts";
import type { TrackingResult } from "../../../../components/tracking.ts";
import type { World } from "../../../../components/world.ts";
import { groupsAround } from "../../../../systems/graph/groups.ts";
import { holderIn } from "../../../../systems/graph/levels.ts";
import { linkSource, linkTarget } from "../../../../systems/graph/pins.ts";
import { linkType } from "../../../../systems/graph/rules.ts";
import { HEADER_HEIGHT } from "../../../../systems/layout/metrics.ts";
import { inflated, overlaps } from "../../../../systems/layout/rects.ts";
import { vectorsOf, writtenSide } from "../../../../systems/math/notation.ts";
import { isFamily } from "../../../../systems/nodes/settings.ts";
import { faded, type Packed } from "./colors.ts";
import type { Drawing } from "./context.ts";

const RANKS = ["current", "reached", "ahead", "below"] as const;
type Standing = (typeof RANKS)[number];

const standingsByResult = new WeakMap<TrackingResult, Map<number, Standing>>();

/** How each node that takes part stands to the cursor. */
function standingsOf(world: World, result: TrackingResult): Map<number, Standing> {
  let standings = standingsByResult.get(result);
  if (standings) return standings;
  const { chain, camera, below, steps, current, request } = result;
  const cursor = request.progress === 1 ? chain.length : chain.indexOf(steps[current].sequence);
  standings = new Map(below.map((node) => [node, "below"]));
  for (const [index, node] of chain.entries()) {
    standings.set(node, index < cursor ? "reached" : "ahead");
  }
  standings.set(steps[current].sequence, "current");
  if (camera !== NO_ENTITY) {
    standings.set(camera, steps[current].role === "model" ? "ahead" : "reached");
  }
  // A group stands as the foremost of its members does.
  for (const [node, standing] of [...standings]) {
    for (const group of groupsAround(world, node)) {
      if (RANKS.indexOf(standing) <= RANKS.indexOf(standings.get(group) ?? "below"))
        standings.set(group, standing);
    }
  }
  standingsByResult.set(result, standings);
  return standings;
}

function colorOf({ palette }: Drawing, standing: Standing): Packed {
  return standing === "current" || standing === "reached"
    ? palette.tracking
    : faded(palette.tracking, 0.45);
}

/** Goes beneath the node, and reaches past the selection's rim so that both can be seen. */
export function drawTrackingOutline(drawing: Drawing, node: number, box: NodeBox): void {
  const { result } = drawing.world.tracking;
  const standing = result && standingsOf(drawing.world, result).get(node);
  if (!standing) return;
  const { sizes, lineWeight } = drawing.palette;
  const rim = sizes.selectionOutline * lineWeight;
  const reach = Math.max(rim + (standing === "current" ? 3.5 : 2), rim / drawing.zoom);
  drawing.painter.box(inflated(box, reach), {
    fill: colorOf(drawing, standing),
    radius: sizes.nodeRounding + reach,
  });
}

/** The colour to underlay a wire with, if it is a link of the chain or hangs below it. */
export function trackedWireColor(drawing: Drawing, link: number): Packed | undefined {
  const { world } = drawing;
  const { result } = world.tracking;
  if (!result || linkType(world, link) !== "mul") return undefined;
  const ends = [linkSource(world, link), linkTarget(world, link)]
    .map((node) => (isFamily(world, node, "boundary") ? world.Node.group[node] : node))
    .map((node) => standingsOf(world, result).get(node));
  if (ends.includes(undefined)) return undefined;
  return colorOf(drawing, ends.includes("ahead") || ends.includes("below") ? "ahead" : "reached");
}

/** A stretch of the workspace that stands for one or more steps, and how much of it is applied. */
interface Stretch {
  readonly area: Rect;
  readonly applied: number;
  readonly hasCursor: boolean;
}

/** Steps whose node is hidden or collapsed away share the box of the sequence or group around them. */
function stretchesOf(world: World, { steps, current, fraction }: TrackingResult): Stretch[] {
  const { boxes } = world.layout;
  const shares = new Map<NodeBox, { count: number; done: number; hasCursor: boolean }>();
  steps.forEach(({ node, sequence }, index) => {
    const around = boxes.get(sequence);
    const box =
      boxes.get(holderIn(world, node)) ??
      (around && around.height <= HEADER_HEIGHT ? around : undefined);
    if (!box) return;
    const share = shares.get(box) ?? { count: 0, done: 0, hasCursor: false };
    share.count++;
    share.done += index < current ? 1 : index === current ? fraction : 0;
    share.hasCursor ||= index === current;
    shares.set(box, share);
  });
  return Array.from(shares, ([{ x, y, width, height }, { count, done, hasCursor }]) => {
    const header = height > HEADER_HEIGHT ? HEADER_HEIGHT : 0;
    return {
      area: { x, y: y + header, width, height: height - header },
      applied: done / count,
      hasCursor,
    };
  });
}

function startsOnLeft(world: World, { request }: TrackingResult): boolean {
  return writtenSide(vectorsOf(world), request.from) === "left";
}

function cursorIn({ area, applied }: Stretch, isFromLeft: boolean): Rect {
  const x = area.x + area.width * (isFromLeft ? applied : 1 - applied);
  return { x: x - 2, y: area.y - 3, width: 4, height: area.height + 6 };
}

/** Where the cursor is in the workspace, if it is shown. */
export function cursorRect(world: World): Rect | null {
  const { result } = world.tracking;
  const stretch = result && stretchesOf(world, result).find(({ hasCursor }) => hasCursor);
  return stretch ? cursorIn(stretch, startsOnLeft(world, result)) : null;
}

export function drawTracking(drawing: Drawing): void {
  const { world, painter, palette } = drawing;
  const { result } = world.tracking;
  if (!result) return;
  const stretches = stretchesOf(world, result).filter(({ area }) => overlaps(area, painter.area));
  const isFromLeft = startsOnLeft(world, result);
  for (const { area, applied } of stretches) {
    const done = area.width * applied;
    const behind = { ...area, x: isFromLeft ? area.x : area.x + area.width - done, width: done };
    const ahead = { ...area, x: isFromLeft ? area.x + done : area.x, width: area.width - done };
    if (applied < 1) painter.box(ahead, { fill: faded(palette.workspace, 0.68), radius: 3 });
    if (applied > 0) {
      painter.box(behind, {
        fill: faded(palette.trackingCursor, 0.08),
        border: faded(palette.trackingCursor, 0.8),
        radius: 3,
      });
    }
  }
  const current = stretches.find(({ hasCursor }) => hasCursor);
  if (current)
    painter.box(cursorIn(current, isFromLeft), { fill: palette.trackingCursor, radius: 2 });
}
