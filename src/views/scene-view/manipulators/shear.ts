/** The manipulator of a shear: a sheared cube, with a knob for each factor on one of its edges. */

import { msg } from "../../../../components/message.ts";
import { SHEAR_FACTORS } from "../../../../systems/nodes/transforms/shear.ts";
import { polygon, segment } from "./figures.ts";
import { AXIS_NAMES, type Handle, type Manipulator, type Subject } from "./handle.ts";
import { type Rail, slidingKnob } from "./knob.ts";
import type { Space } from "./space.ts";
import { AXES, moved, ORIGIN, scaled, type Vector } from "./vectors.ts";

/** In arms. */
const SIDE = 0.8;

/** A shear looks alike at any size, so the cube keeps its size on the screen. */
function sideIn(space: Space): number {
  return SIDE * Math.min(...AXES.map((axis) => space.arm(ORIGIN, axis)));
}

export function shearManipulator({ space, parameters }: Subject): Manipulator {
  const columns = [...AXES];
  SHEAR_FACTORS.forEach(({ row, column }, i) => {
    columns[column] = moved(columns[column], AXES[row], parameters[i]);
  });
  const edges = columns.map((column) => scaled(column, sideIn(space)));
  /** The corners of the face that slides with this column. */
  const face = (column: number): Vector[] => {
    const [start, a, b] = [0, 1, 2].map((i) => edges[(column + i) % 3]);
    return [start, moved(start, a), moved(moved(start, a), b), moved(start, b)];
  };
  const isSeen = space.isInFront(ORIGIN);

  const handles = SHEAR_FACTORS.map(({ name, row, column }, i): Handle => {
    const railIn = (space: Space): Rail => ({
      at: scaled(moved(columns[column], columns[row], 0.5), sideIn(space)),
      direction: scaled(AXES[row], sideIn(space)),
    });
    const { figure, ...knob } = slidingKnob(space, railIn, i, parameters[i]);
    const isUsable = figure && isSeen && space.allows(AXES[column]);
    return {
      ...knob,
      name: `shear-${name}`,
      label: msg("Shear {axis} by {other}", {
        axis: name[0].toUpperCase(),
        other: name[1].toUpperCase(),
      }),
      caption: name,
      tone: AXIS_NAMES[row],
      figure: isUsable ? { ...figure, region: polygon(space, face(column)) } : null,
    };
  });
  if (!isSeen) return { handles };
  // Each edge once, or their dashes would fill each other's gaps.
  const lines = edges.flatMap((edge, i) => {
    const [start, next, far] = face(i);
    const ends = [
      [ORIGIN, edge],
      [start, next],
      [start, moved(start, edges[(i + 2) % 3])],
      [next, far],
    ];
    return ends.map(([from, to]) => segment(space, from, to));
  });
  return { handles, scaffold: lines.join("") };
}
