/** Axes and lattices. */

import { mat4 } from "gl-matrix";
import { drawBox, drawFace } from "./areas.ts";
import { AXES, along, type Draw, type Figure, ORIGIN, STROKES } from "./figure.ts";
import type { Pen, Stroke } from "./pen.ts";

interface GridSettings {
  readonly size: number;
  readonly solid: boolean;
  readonly showOriginal: boolean;
  readonly showCell: boolean;
  readonly showBasis: boolean;
  readonly showNames: boolean;
}

const AXIS_NAMES = ["x", "y", "z"];
const BASIS_NAMES = ["i", "j", "k"];
const BASIS_ARROW = { width: 4, head: 18 };
/** A solid lattice any larger is a thicket. */
const LARGEST_SOLID = 3;

function drawArrows(
  figure: Figure,
  pen: Pen,
  count: number,
  size: number,
  style: Stroke,
  names?: readonly string[],
): void {
  const { color } = pen;
  for (const [axis, direction] of AXES.slice(0, count).entries()) {
    const tip = along(ORIGIN, direction, size);
    pen.color = figure.axisColor(axis);
    pen.stroke(ORIGIN, tip, style);
    if (names) pen.symbol(names[axis], tip, ORIGIN);
  }
  pen.color = color;
}

export const drawAxes: Draw = (figure, pen) => {
  const { showNames } = figure.settings<{ showNames: boolean }>();
  pen.label(figure.name, ORIGIN, [1, 1, 1]);
  drawArrows(
    figure,
    pen,
    figure.isFlat ? 2 : 3,
    figure.number(1),
    STROKES.arrow,
    showNames ? AXIS_NAMES : undefined,
  );
  pen.dot(ORIGIN, 7);
};

function drawLattice(
  pen: Pen,
  { size, solid }: GridSettings,
  width: number,
  opacity: number,
): void {
  const reach = Math.round(solid ? Math.min(size, LARGEST_SOLID) : size);
  const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  const usual = {
    width: solid ? 1 : width,
    opacity: solid ? opacity / 2 : opacity,
    isBackdrop: true,
  };
  const throughOrigin = {
    width: 1.6 * width,
    opacity: Math.min(1.6 * opacity, 1),
    isBackdrop: true,
  };
  for (const axis of solid ? [0, 1, 2] : [0, 1]) {
    for (const u of steps) {
      for (const v of solid ? steps : [0]) {
        const end = (side: number): number[] => [u, v].toSpliced(axis, 0, side * reach);
        pen.stroke(end(-1), end(1), u === 0 && v === 0 ? throughOrigin : usual);
      }
    }
  }
}

export const drawGrid: Draw = (figure, pen) => {
  const settings = figure.settings<GridSettings>();
  const { solid, showCell, showBasis, showNames, showOriginal } = settings;
  const { color } = pen;
  if (showOriginal) {
    const deformed = pen.worldFromLocal.slice();
    mat4.identity(pen.worldFromLocal);
    pen.color = figure.rgb("grey");
    drawLattice(pen, settings, 1, 0.22);
    pen.worldFromLocal.set(deformed);
  }
  pen.color = color;
  drawLattice(pen, settings, 1.4, 0.6);
  pen.label(figure.name, [1, 1, Number(solid)], ORIGIN);
  if (showBasis)
    drawArrows(figure, pen, solid ? 3 : 2, 1, BASIS_ARROW, showNames ? BASIS_NAMES : undefined);
  pen.color = figure.rgb("yellow");
  if (showCell && solid) drawBox(pen, [ORIGIN, ...AXES]);
  else if (showCell) drawFace(pen, [ORIGIN, AXES[0], [1, 1, 0], AXES[1]]);
};
