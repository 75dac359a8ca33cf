/** The nodes that draw mathematics in the scene. */

import { addComponent } from "bitecs";
import { msg } from "../../../components/message.ts";
import { mapPoint, mapVector } from "../../math/mapping.ts";
import { fault } from "../../math/problems.ts";
import { copy, isClose, length, read } from "../../math/vector.ts";
import type { KindDeclaration } from "../kind.ts";
import { angle, float, ONE, UNIT_X, UNIT_Y, vec3 } from "../pins.ts";
import { real } from "../setting.ts";
import { membersOf } from "../settings.ts";
import { DRAW_CURVE } from "./curve.ts";
import { figure, oneOf, option } from "./declare.ts";
import { DRAW_LABEL } from "./label.ts";
import { angleAt, measureTwice, plus } from "./measures.ts";
import { DRAW_POLYGON } from "./polygon.ts";

const NO_DIRECTION = fault(msg("The two points are the same, so they give no direction."));
const NO_NORMAL = fault(msg("The normal has zero length, so it gives no plane."));
const NO_ANGLE = fault(msg("A vector of zero length makes no angle."));

const READINGS = {
  showCoordinates: option(false, msg("Coordinates")),
  showComponents: option(false, msg("Components")),
};
const DASHED = option(false, msg("Dashed"));

export const DRAW_POINT = figure({
  keyword: "DrawPoint",
  title: "point",
  label: msg("Point"),
  help: msg("Draws a point, which you can drag in the scene while its position is not wired."),
  color: "orange",
  inputs: [vec3("position", [1, 1, 0])],
  outputs: [vec3("local"), vec3("world")],
  settings: READINGS,
  measure(v, out, at) {
    copy(v, out, at[1], 3);
    return mapPoint(v, out + 3, at[0], at[1]);
  },
});

export const DRAW_VECTOR = figure({
  keyword: "DrawVector",
  title: "vector",
  label: msg("Vector"),
  aliases: ["arrow"],
  help: msg("Draws an arrow, which you can drag in the scene while it is not wired."),
  color: "yellow",
  inputs: [vec3("vector", [2, 1, 0]), vec3("origin")],
  outputs: [vec3("local"), vec3("world")],
  settings: { ...READINGS, dashed: DASHED },
  measure(v, out, at) {
    copy(v, out, at[1], 3);
    return mapVector(v, out + 3, at[0], at[1], at[2]);
  },
});

const DRAW_LINE = figure({
  keyword: "DrawLine",
  title: "line",
  label: msg("Line"),
  aliases: ["segment", "ray"],
  help: msg("Draws a segment, a ray or a whole line through two points."),
  color: "ink",
  inputs: [vec3("from"), vec3("to", [2, 1, 0])],
  settings: {
    extent: oneOf(msg("Extent"), {
      segment: msg("Segment"),
      ray: msg("Ray"),
      line: msg("Whole line"),
    }),
    dashed: DASHED,
  },
  measure(v, _, at, world, node) {
    const { extent } = membersOf<{ extent: string }>(world.Node.settings[node]);
    const isPoint = isClose(read(v, at[1], 3), read(v, at[2], 3), 0);
    return isPoint && extent !== "segment" ? NO_DIRECTION : undefined;
  },
});

const DRAW_PLANE = figure({
  keyword: "DrawPlane",
  title: "plane",
  label: msg("Plane"),
  help: msg("Draws a square of the plane that lies at an offset along a normal."),
  color: "blue",
  inputs: [vec3("normal", [0, 0, 1]), float("offset"), float("size", [4])],
  measure: (v, _, at) => (length(v, at[1], 3) === 0 ? NO_NORMAL : undefined),
});

const DRAW_ANGLE = figure({
  keyword: "DrawAngle",
  title: "angle",
  label: msg("Angle"),
  aliases: ["arc"],
  help: msg("Marks the angle between two vectors with an arc and its value, or as a right angle."),
  color: "purple",
  inputs: [vec3("a", UNIT_X), vec3("b", UNIT_Y), vec3("origin"), float("radius", [0.6])],
  outputs: [angle("local"), angle("world")],
  decimals: 1,
  settings: { showMeasure: option(true, msg("Value")), inDegrees: option(true, msg("Degrees")) },
  measure(v, out, at) {
    const [a, b, origin] = [1, 2, 3].map((input) => read(v, at[input], 3));
    const problem = measureTwice(
      v,
      out,
      at[0],
      [origin, plus(origin, a), plus(origin, b)],
      angleAt,
    );
    return problem ?? (Number.isNaN(v[out] + v[out + 1]) ? NO_ANGLE : undefined);
  },
});

const DRAW_AXES = figure({
  keyword: "DrawAxes",
  title: "axes",
  label: msg("Axes"),
  aliases: ["frame", "basis", "coordinate system"],
  help: msg("Draws the three axes of a frame, with the node's name at their origin."),
  color: "ink",
  inputs: [float("size", ONE)],
  settings: { showNames: option(true, msg("Names of the axes")) },
});

export const DRAW_GRID = figure({
  keyword: "DrawGrid",
  title: "grid",
  label: msg("Grid"),
  aliases: ["lattice", "basis"],
  help: msg("Draws a lattice as its matrix deforms it, with its unit cell and basis vectors."),
  color: "blue",
  settings: {
    size: real(12, {
      caption: msg("size"),
      inStops: true,
      limits: () => ({ min: 1, max: 100, step: 1 }),
    }),
    solid: option(false, msg("Three dimensions")),
    showOriginal: option(true, msg("Original lattice")),
    showCell: option(true, msg("Unit cell")),
    showBasis: option(true, msg("Basis vectors")),
    showNames: option(true, msg("Names of the basis vectors")),
  },
  decimals: 0,
});

const DRAW_TRACE = figure({
  keyword: "DrawTrace",
  title: "trace",
  label: msg("Trace"),
  aliases: ["trail", "path", "beads"],
  help: msg("Draws where a point has been lately, as a line or as beads at equal times."),
  color: "pink",
  inputs: [vec3("position")],
  outputs: [vec3("world")],
  settings: {
    seconds: real(3, { caption: msg("seconds"), limits: () => ({ min: 0.1, max: 600 }) }),
    interval: real(0.1, { caption: msg("between beads"), limits: () => ({ min: 0.01, max: 60 }) }),
    style: oneOf(msg("Style"), { line: msg("Line"), beads: msg("Beads") }),
  },
  install(world, node, previous) {
    addComponent(world, node, world.Trace);
    if (!previous) world.Trace.history[node] = undefined;
  },
  measure: (v, out, at) => mapPoint(v, out, at[0], at[1]),
});

export const FIGURES: readonly KindDeclaration[] = [
  DRAW_POINT,
  DRAW_VECTOR,
  DRAW_LINE,
  DRAW_PLANE,
  DRAW_ANGLE,
  DRAW_POLYGON,
  DRAW_AXES,
  DRAW_LABEL,
  DRAW_GRID,
  DRAW_TRACE,
  DRAW_CURVE,
];
