/** Points, vectors, lines and labels. */

import type { Numbers } from "../../../../components/settings.ts";
import { Side } from "../../../../components/wiring.ts";
import { inputValue } from "../../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { vectorsOf, writtenRows } from "../../../../systems/math/notation.ts";
import { LABEL_VALUE } from "../../../../systems/nodes/figures/label.ts";
import { along, type Draw, type Figure, middleOf, ORIGIN, STROKES } from "./figure.ts";
import type { Pen } from "./pen.ts";
import { named, spell, spellMatrix, spellPoint } from "./wording.ts";

interface Readings {
  readonly showCoordinates: boolean;
  readonly showComponents: boolean;
  readonly dashed?: boolean;
}

const POINT_WIDTH = 11;
const DASHED_ARROW = { ...STROKES.arrow, width: 2.25, dashed: true };
const DASHED_LINE = { ...STROKES.line, width: 1.75, dashed: true };
/** Wider than a line of a grid, on which it often lies. */
const COMPONENT = { ...DASHED_LINE, width: 3.25 };

/** Its x, then its y, then its z, end to end in the axes' colours. */
function drawComponents(figure: Figure, pen: Pen, origin: Numbers, vector: Numbers): void {
  const { color } = pen;
  let from = origin;
  for (const axis of [0, 1, 2].filter((axis) => vector[axis] !== 0)) {
    const to = from.with(axis, from[axis] + vector[axis]);
    pen.color = figure.axisColor(axis);
    pen.stroke(from, to, COMPONENT);
    from = to;
  }
  pen.color = color;
}

function captionOf(figure: Figure, { showCoordinates }: Readings): string {
  return named(
    figure.name,
    showCoordinates ? spellPoint(figure.vector(1), figure.decimals, figure.isFlat) : "",
  );
}

export const drawPoint: Draw = (figure, pen) => {
  const readings = figure.settings<Readings>();
  const position = figure.vector(1);
  if (readings.showComponents) drawComponents(figure, pen, ORIGIN, position);
  pen.dot(position, POINT_WIDTH);
  pen.label(captionOf(figure, readings), position);
};

const [tail, tip] = [new Float64Array(3), new Float64Array(3)];

/** A field may have thousands, so a bare arrow allocates nothing. */
export const drawVector: Draw = (figure, pen) => {
  const readings = figure.settings<Readings>();
  const { values } = figure.world.arena;
  for (let k = 0; k < 3; k++) {
    tail[k] = values[figure.addressOf(2) + k];
    tip[k] = tail[k] + values[figure.addressOf(1) + k];
  }
  if (readings.showComponents) drawComponents(figure, pen, figure.vector(2), figure.vector(1));
  pen.stroke(tail, tip, readings.dashed ? DASHED_ARROW : STROKES.arrow);
  if (pen.takesLabels) pen.label(captionOf(figure, readings), tip, tail);
};

export const drawLine: Draw = (figure, pen) => {
  const { extent, dashed } = figure.settings<{ extent: string; dashed: boolean }>();
  const [from, to] = [figure.vector(1), figure.vector(2)];
  const style = dashed ? DASHED_LINE : STROKES.line;
  pen.stroke(from, extent === "segment" ? to : [...along(to, from, -1), 0], style);
  if (extent === "line") pen.stroke(from, [...along(from, to, -1), 0], style);
  pen.label(figure.name, extent === "segment" ? middleOf([from, to]) : to, from, "beside");
};

function wiredValue({ world, node, decimals, isFlat }: Figure): string {
  const value =
    isPlugged(world, node, Side.Input, LABEL_VALUE) && inputValue(world, node, LABEL_VALUE);
  if (!value) return "";
  if (value.length === 1) return spell(value[0], decimals);
  return value.length === 16
    ? spellMatrix(writtenRows(vectorsOf(world), value), decimals)
    : spellPoint(value, decimals, isFlat);
}

export const drawLabel: Draw = (figure, pen) => {
  const text = figure.settings<{ text: string }>().text || figure.name;
  pen.label(`${text} ${wiredValue(figure)}`.trim(), figure.vector(1), undefined, "centred");
  // Unseen, it lets the label be picked and framed.
  pen.dot(figure.vector(1), POINT_WIDTH, 0);
};
