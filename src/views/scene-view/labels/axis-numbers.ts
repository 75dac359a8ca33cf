/** The numbers and names along the world's axes. */

import { mat4, vec3 } from "gl-matrix";
import type { Point } from "../../../../components/layout.ts";
import { planeIn } from "../../../../components/view.ts";
import { flatGridStep } from "../drawing/flat-grid.ts";
import { Projector } from "../figures/projector.ts";
import { spell } from "../figures/wording.ts";
import type { View } from "../view.ts";

export interface AxisMark {
  readonly text: string;
  readonly axis: number;
  readonly isName: boolean;
  readonly at: Point;
  /** The angle, on the screen, of the side of `at` that it lies on. */
  readonly side: number;
}

const [RIGHT, BELOW, LEFT, ABOVE] = [0, Math.PI / 2, Math.PI, -Math.PI / 2];
/** In CSS pixels. The margins at the top are for the view's toolbar. */
const MARGIN = { side: 14, top: 60, numbers: 34 };
const LEAST_SPACING = 40;

export function axisMarks(view: View): AxisMark[] {
  const { flat, numbers, worldAxes } = view.layers;
  if (!worldAxes || view.space?.isProjected) return [];
  if (flat) return flatMarks(view);
  return numbers ? spatialMarks(view) : [];
}

const placeOn = (axis: number, value: number): number[] => [0, 0, 0, 1].with(axis, value);
const spellStep = (value: number): string => spell(value, 8);

/** Where an axis is out of sight, its numbers stay at the edge. */
function flatMarks(view: View): AxisMark[] {
  const { width, height, pixelRatio } = view;
  const projector = new Projector(view, mat4.create());
  const [origin, unit] = [projector.point(placeOn(0, 0)), projector.point(placeOn(0, 1))];
  if (!origin || !unit) return [];
  const step = flatGridStep(view);
  const spacing = step * (unit.x - origin.x);
  const [side, top, room] = [MARGIN.side, MARGIN.top, MARGIN.numbers].map(
    (margin) => margin * pixelRatio,
  );
  const x = Math.min(Math.max(origin.x, room + side), width);
  const y = origin.y < 0 ? top : Math.min(origin.y, height - room);
  const counts = (from: number, to: number): number[] => {
    const first = Math.ceil(from / spacing);
    const length = Math.max(Math.floor(to / spacing) - first + 1, 0);
    return Array.from({ length }, (_, i) => first + i).filter((count) => count !== 0);
  };
  const number = (axis: number, count: number, at: Point, side: number): AxisMark => ({
    text: spellStep(count * step),
    axis,
    isName: false,
    at,
    side,
  });
  return [
    { text: "x", axis: 0, isName: true, at: { x: width - side, y }, side: ABOVE },
    { text: "y", axis: 1, isName: true, at: { x, y: top }, side: RIGHT },
    ...counts(side - origin.x, width - side - origin.x).map((count) =>
      number(0, count, { x: origin.x + count * spacing, y }, BELOW),
    ),
    ...counts(origin.y - height + side, origin.y - side).map((count) =>
      number(1, count, { x, y: origin.y - count * spacing }, LEFT),
    ),
  ];
}

/** A few steps each way from the origin, as far apart as they must be there. */
function spatialMarks(view: View): AxisMark[] {
  const projector = new Projector(view);
  const distance = vec3.length(vec3.transformMat4([], [0, 0, 0], view.viewFromWorld));
  const least =
    (2 * LEAST_SPACING * view.pixelRatio * distance) / (view.clipFromView[5] * view.height);
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
  const reach = Math.max(
    Math.floor((0.4 * view.height * least) / (LEAST_SPACING * view.pixelRatio * step)),
    2,
  );
  const [planeXY, planeXZ, planeYZ] = (["planeXY", "planeXZ", "planeYZ"] as const).map(
    (plane) => view.layers[planeIn(view.up, plane)],
  );
  const isShown = [planeXY || planeXZ, planeXY || planeYZ, planeXZ || planeYZ];
  return [0, 1, 2]
    .filter((axis) => isShown[axis])
    .flatMap((axis) => {
      const mark = (count: number, text: string, isName = false): AxisMark[] => {
        const at = projector.point(placeOn(axis, count * step));
        return at ? [{ text, axis, isName, at, side: "xyz"[axis] === view.up ? LEFT : BELOW }] : [];
      };
      const counts = Array.from({ length: reach }, (_, i) => [i + 1, -i - 1]).flat();
      return [
        ...mark(reach + 1, "xyz"[axis], true),
        ...counts.flatMap((count) => mark(count, spellStep(count * step))),
      ];
    });
}
