import type { CellSource, Rect } from "../../../../components/layout.ts";
import { cellLimits, readCell } from "../../../core/editing/cells.ts";
import { faded } from "./colors.ts";
import type { Drawing } from "./context.ts";

const THUMB = 14;
const THICKNESS = 6;

/** Where the middle of the thumb can be. */
export function travelOf(track: Rect): Rect {
  return { ...track, x: track.x + THUMB / 2, width: track.width - THUMB };
}

export function drawTrack(
  { world, painter, palette }: Drawing,
  node: number,
  key: string,
  rect: Rect,
  isHovered: boolean,
): void {
  const source: CellSource = { of: "setting", key, index: 0 };
  const { min = 0, max = 1 } = cellLimits(world, node, source);
  const share = (readCell(world, node, source) - min) / (max - min) || 0;
  const travel = travelOf(rect);
  const middle = { x: travel.x + share * travel.width, y: rect.y + rect.height / 2 };

  const rail = { ...rect, y: middle.y - THICKNESS / 2, height: THICKNESS };
  const radius = THICKNESS / 2;
  painter.box(rail, { fill: palette.nodeWell, radius, border: faded(palette.textDim, 0.35) });
  painter.box({ ...rail, width: middle.x - rect.x }, { fill: palette.accent, radius });
  const size = isHovered ? THUMB + 2 : THUMB;
  painter.box(
    { x: middle.x - size / 2, y: middle.y - size / 2, width: size, height: size },
    { fill: palette.accent, border: palette.text, borderWidth: 2, radius: size / 2 },
  );
}
