/** Which figure a pixel shows. Strokes are thin, so being near one is enough. */

import type { Point } from "../../../../components/layout.ts";
import type { Marks, Owner, Rows } from "./marks.ts";
import type { Projector, Segment } from "./projector.ts";

function distanceTo([from, to]: Segment, { x, y }: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0;
  const nearest = Math.min(Math.max(share, 0), 1);
  return Math.hypot(from.x + nearest * dx - x, from.y + nearest * dy - y);
}

/** Dots win over arrows, and arrows over lines, as they are drawn. */
export function pickStroke(
  marks: Marks,
  projector: Projector,
  pixel: Point,
  reach: number,
): Owner | undefined {
  for (const rows of marks.strokes.toReversed()) {
    let [found, least] = [-1, reach];
    for (let row = 0; row < rows.count; row++) {
      const segment = projector.segment(rows.point(row, 0), rows.point(row, 1));
      const distance = segment ? distanceTo(segment, pixel) : Infinity;
      if (distance <= least) [found, least] = [row, distance];
    }
    if (found >= 0) return rows.ownerOf(found);
  }
  return undefined;
}

export function pickFill(fills: Rows, projector: Projector, { x, y }: Point): Owner | undefined {
  for (let row = fills.count - 1; row >= 0; row--) {
    const corners = [0, 1, 2].flatMap((index) => projector.point(fills.point(row, index)) ?? []);
    const turns = corners.map((a, i) => {
      const b = corners[(i + 1) % corners.length];
      return (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x);
    });
    const isInside = turns.every((turn) => turn > 0) || turns.every((turn) => turn < 0);
    if (corners.length === 3 && isInside) return fills.ownerOf(row);
  }
  return undefined;
}
