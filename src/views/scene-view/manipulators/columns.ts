/** The manipulator of any matrix: the tips of its basis vectors, and its origin. */

import { msg } from "../../../../components/message.ts";
import { circle, cone, lineOfTravel, polygon, SQUARE, segment, stroke } from "./figures.ts";
import {
  AXIS_NAMES,
  type Change,
  type Handle,
  LENGTH,
  type Manipulator,
  type Subject,
  snapped,
  stepped,
} from "./handle.ts";
import { isEndOn, slider } from "./sliding.ts";
import type { Space } from "./space.ts";
import {
  AXES,
  area,
  between,
  moved,
  normalized,
  ORIGIN,
  scaled,
  span,
  type Vector,
  vectorAt,
  vectorOf,
} from "./vectors.ts";

/** In arms. */
const RADIUS = { origin: 0.085, tip: 0.055 };
const PATCH_HALF = 0.3;
/** A shorter vector has no room for a head. */
const SHORTEST_ARROW = 0.5;
/** A plane that is foreshortened to less than this is too thin to drag in. */
const EDGE_ON = 0.25;
/** The column that holds the origin. */
const LAST = 3;

/** The point that a column places: the origin, or the tip of a basis vector. */
interface Place {
  readonly space: Space;
  readonly column: number;
  /** The column's upper three cells. */
  readonly cells: Vector;
  readonly at: Vector;
  /** What `at` was divided by, so the cells change this much for each unit that it moves. */
  readonly w: number;
  /** A projective matrix may send it to infinity, or beyond. */
  readonly isSeen: boolean;
}

function placeOf({ space, parameters: m }: Subject, column: number): Place {
  const cells = vectorAt(m, 4 * column);
  const w = column === LAST ? m[15] : m[15] + m[4 * column + 3];
  const at = scaled(column === LAST ? cells : moved(vectorAt(m, 12), cells), 1 / w);
  return { space, column, cells, at, w, isSeen: w > 1e-9 && space.isInFront(at) };
}

/**
 * The two axes that a place is dragged along, the more level one on the screen first. Their plane
 * is the one that faces the eye most, but a tip keeps to those of its own axis while it can.
 */
function axesOf({ space, at, column }: Place): number[] {
  const arms = AXES.map((axis) => space.foreshortened(at, axis));
  const merits = arms.map((_, normal) => {
    const facing = Math.abs(area(arms[(normal + 1) % 3], arms[(normal + 2) % 3]));
    return normal === column ? facing * EDGE_ON : facing;
  });
  const normal = Math.max(merits.indexOf(Math.max(...merits)), 0);
  const steepness = (axis: number): number => Math.abs(arms[axis].y) / span(arms[axis]);
  return [(normal + 1) % 3, (normal + 2) % 3].sort((a, b) => steepness(a) - steepness(b));
}

/** A ring that changes two cells of the column, and leaves the third exactly as it is. */
function ring(place: Place, radius: number): Pick<Handle, "figure" | "grip" | "grab" | "nudge"> {
  const { space, column, cells, at, w } = place;
  const index = 4 * column;
  const axes = axesOf(place);
  const [first, second] = axes.map((axis) => AXES[axis]);
  const grip = space.project(at);
  const path = circle(grip, radius * space.lens.armLength);
  const patch = SQUARE.map(([u, v]) =>
    space.reach(at, scaled(moved(scaled(first, u), second, v), PATCH_HALF)),
  );
  return {
    figure: place.isSeen ? { region: polygon(space, patch), wash: path, ...stroke(path) } : null,
    grip,
    grab(grabbed) {
      const slip = between(grip, grabbed);
      return (space, pointer, snap) => {
        const hit = space.onPlane(at, first, second, between(slip, pointer));
        if (!hit) return null;
        const values = vectorOf((i) =>
          axes.includes(i) ? snapped(cells[i] + (hit[i] - at[i]) * w, LENGTH, snap) : cells[i],
        );
        const reached = moved(at, moved(values, cells, -1), 1 / w);
        const guides = [first, second].map((axis) => lineOfTravel(space, reached, axis));
        return { index, values, guide: guides.join("") };
      };
    },
    nudge(right, up, coarse) {
      const axis = axes[right === 0 ? 1 : 0];
      const { x, y } = space.velocity(at, AXES[axis]);
      const count = right * x - up * y < 0 ? -1 : 1;
      return { index, values: cells.with(axis, stepped(cells[axis], count, LENGTH, coarse)) };
    },
  };
}

/** From the origin to a tip, in arms on the screen. 0 if either is out of sight. */
function shownLength({ space, at, isSeen }: Place, origin: Place): number {
  if (!isSeen || !origin.isSeen) return 0;
  return span(between(space.project(origin.at), space.project(at))) / space.lens.armLength;
}

function tipHandle(tip: Place, origin: Place): Handle {
  const { space, at, column } = tip;
  const vector = moved(at, origin.at, -1);
  const handle = ring(tip, RADIUS.tip);
  const isShort = shownLength(tip, origin) < SHORTEST_ARROW;
  // Seen end-on it would cover the origin. A zero vector must stay, or it could never grow.
  const isInTheWay = isShort && origin.isSeen && isEndOn(space, at, vector);
  const head = isShort ? {} : cone(space, at, at, vector);
  return {
    ...handle,
    name: `basis-${AXIS_NAMES[column]}`,
    label: msg("Move the tip of the {axis} vector", { axis: AXIS_NAMES[column].toUpperCase() }),
    tone: AXIS_NAMES[column],
    figure: handle.figure && !isInTheWay ? { ...handle.figure, ...head } : null,
  };
}

/** The shaft of a basis vector, which changes its length only. */
function shaftHandle(tip: Place, origin: Place): Handle {
  const { space, column, cells, at, w } = tip;
  const vector = moved(at, origin.at, -1);
  const length = Math.hypot(...vector);
  const resized = (wanted: number): Change => ({
    index: 4 * column,
    values: moved(cells, normalized(vector), (wanted - length) * w),
  });
  return {
    name: `stretch-${AXIS_NAMES[column]}`,
    label: msg("Stretch the {axis} vector", { axis: AXIS_NAMES[column].toUpperCase() }),
    tone: AXIS_NAMES[column],
    figure: shownLength(tip, origin) > RADIUS.origin ? stroke(segment(space, origin.at, at)) : null,
    grip: space.project(moved(origin.at, vector, 0.5)),
    grab(grabbed) {
      const slide = slider(space, origin.at, vector, grabbed);
      const held = slide(space, grabbed) ?? 0;
      // Held close to the origin, a pixel would count for far too much.
      const lever = Math.max(held, 1 / 3);
      return (space, pointer, snap) => {
        const steps = slide(space, pointer);
        if (steps === null) return null;
        const wanted = snapped(length * (1 + (steps - held) / lever), LENGTH, snap);
        return { ...resized(wanted), guide: lineOfTravel(space, origin.at, vector) };
      };
    },
    nudge: (right, up, coarse) => resized(stepped(length, right + up, LENGTH, coarse)),
  };
}

/**
 * The subject's parameters are the sixteen cells of a matrix, in column-major order. Each change
 * is the upper three cells of one column.
 */
export function columnsManipulator(subject: Subject): Manipulator {
  const origin = placeOf(subject, LAST);
  const tips = AXES.map((_, column) => placeOf(subject, column));
  return {
    handles: [
      ...tips.map((tip) => shaftHandle(tip, origin)),
      {
        ...ring(origin, RADIUS.origin),
        name: "origin",
        label: msg("Move the origin"),
        tone: "neutral",
      },
      ...tips.map((tip) => tipHandle(tip, origin)),
    ],
    scaffold: origin.isSeen ? segment(subject.space, ORIGIN, origin.at) : "",
  };
}
