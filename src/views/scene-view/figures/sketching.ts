/** From figure nodes to marks. */

import { query } from "bitecs";
import type { Numbers } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { chosenLane } from "../../../../systems/graph/groups.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import type { FigureSettings } from "../../../../systems/nodes/figures/declare.ts";
import { drawAngle, drawPlane, drawPolygon } from "./areas.ts";
import type { Draw, Figure } from "./figure.ts";
import { drawAxes, drawGrid } from "./frames.ts";
import type { Marks } from "./marks.ts";
import { drawCurve, drawTrace } from "./paths.ts";
import { Pen } from "./pen.ts";
import { drawLabel, drawLine, drawPoint, drawVector } from "./points.ts";

export const DRAWINGS: Readonly<Record<string, Draw>> = {
  DrawPoint: drawPoint,
  DrawVector: drawVector,
  DrawLine: drawLine,
  DrawPlane: drawPlane,
  DrawAngle: drawAngle,
  DrawPolygon: drawPolygon,
  DrawAxes: drawAxes,
  DrawLabel: drawLabel,
  DrawGrid: drawGrid,
  DrawTrace: drawTrace,
  DrawCurve: drawCurve,
};

/** Of a tracked figure, where its moving copy will end. */
const FINAL_POSE_OPACITY = 0.25;

/** Replaces the marks by those of these nodes. The world must be evaluated. */
export function sketch(
  marks: Marks,
  figure: Figure,
  nodes: readonly number[],
  selected?: ReadonlySet<number>,
): void {
  const { world, theme } = figure;
  const pen = new Pen(marks);
  const copies = copiesOf(world);
  const highlight: Numbers = figure.rgb(theme.colors.selection);
  marks.clear();
  for (const node of nodes) {
    if (!turnTo(figure, node)) continue;
    pen.lane = chosenLane(world, node);
    const copy = copies.get(node);
    if (copy !== undefined) {
      Object.assign(pen, { opacity: FINAL_POSE_OPACITY, hasLabels: false, highlight: null });
      drawAt(figure, pen, figure.addressOf(0));
    }
    pen.opacity = 1;
    pen.hasLabels = true;
    pen.highlight = selected?.has(node) ? highlight : null;
    figure.isTracked = copy !== undefined;
    drawAt(figure, pen, copy ?? figure.addressOf(0));
  }
  // The chosen copies came first, so that their labels are among those that there is room for.
  pen.highlight = null;
  figure.isTracked = false;
  for (const node of nodes) drawOtherLanes(figure, pen, node);
}

function drawOtherLanes(figure: Figure, pen: Pen, node: number): void {
  const { world } = figure;
  const replay = world.copies.replays.get(node);
  figure.node = node;
  if (!replay || !figure.settings<FigureSettings>().visible) return;
  // Only the chosen copy of a trace is recorded.
  if (DRAWINGS[kindOf(world, node).keyword] === drawTrace) return;
  const chosen = chosenLane(world, node);
  replay((lane) => {
    pen.lane = lane;
    if (lane !== chosen && turnTo(figure, node)) drawAt(figure, pen, figure.addressOf(0));
  });
}

/** The address of each tracked node's moving matrix. */
function copiesOf(world: World): Map<number, number> {
  const { model, address } = world.Tracked;
  return new Map(Array.from(query(world, [world.Tracked]), (copy) => [model[copy], address[copy]]));
}

/** False if the node is hidden, or has nothing true to show. */
function turnTo(figure: Figure, node: number): boolean {
  const { plan, problems, arena } = figure.world;
  const step = plan.stepOfNode[node];
  figure.node = node;
  figure.first = plan.firstOperand[step];
  for (let i = figure.first; i < plan.firstOperand[step + 1]; i++) {
    if (Number.isNaN(arena.values[plan.operands[i]])) return false;
  }
  return (
    figure.settings<FigureSettings>().visible && !(plan.troubled[step] && problems.get(node)?.fatal)
  );
}

function drawAt(figure: Figure, pen: Pen, matrix: number): void {
  const { world, node } = figure;
  const { values } = world.arena;
  if (Number.isNaN(values[matrix])) return;
  for (let i = 0; i < 16; i++) pen.worldFromLocal[i] = values[matrix + i];
  pen.node = node;
  pen.color = figure.rgb(figure.settings<FigureSettings>().color);
  DRAWINGS[kindOf(world, node).keyword](figure, pen);
}
