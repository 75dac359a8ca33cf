/** Planes, angles, polygons and boxes. */

import earcut from "earcut";
import { mat4, vec3 } from "gl-matrix";
import type { Numbers } from "../../../../components/settings.ts";
import { outputValue } from "../../../../systems/evaluation/addresses.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { angleAt, areaVector } from "../../../../systems/nodes/figures/measures.ts";
import { cornersOf, type PolygonSettings } from "../../../../systems/nodes/figures/polygon.ts";
import { AXES, along, type Draw, middleOf, ORIGIN, STROKES } from "./figure.ts";
import type { Pen } from "./pen.ts";
import { named, spell } from "./wording.ts";

const OPACITY = { face: 0.22, boxFace: 0.13 };
const ARC_STEP = Math.PI / 36;
/** An angle that would be written as 90° gets the mark of a right one. */
const RIGHT_WITHIN = 1e-4;

const unit = (vector: Numbers): Numbers => vec3.normalize([], vector) as Numbers;
const cross = (a: Numbers, b: Numbers): Numbers => vec3.cross([], a, b) as Numbers;

/** A unit vector across `direction`: in the XY plane if that can be. */
function across(direction: Numbers): Numbers {
  const isAlongZ = Math.hypot(direction[0], direction[1]) <= 1e-9 * Math.abs(direction[2]);
  return isAlongZ ? AXES[0] : unit(cross(AXES[2], direction));
}

function drawOutline(pen: Pen, corners: readonly Numbers[]): void {
  pen.path([...corners, corners[0]], STROKES.edge);
}

export const drawPlane: Draw = (figure, pen) => {
  const normal = unit(figure.vector(1));
  const [centre, half] = [along(ORIGIN, normal, figure.number(2)), figure.number(3) / 2];
  const first = across(normal);
  const second = cross(normal, first);
  const corner = (u: number, v: number): Numbers =>
    along(along(centre, first, u * half), second, v * half);
  const corners = [corner(1, 1), corner(-1, 1), corner(-1, -1), corner(1, -1)];
  pen.fill(corners, OPACITY.face);
  drawOutline(pen, corners);
  pen.label(figure.name, corners[0], centre);
};

/** The angle is the one in the world, so its arc stays round under any matrix. */
export const drawAngle: Draw = (figure, pen) => {
  const { showMeasure, inDegrees } = figure.settings<{
    showMeasure: boolean;
    inDegrees: boolean;
  }>();
  const origin = figure.vector(3);
  const points = [origin, along(origin, figure.vector(1)), along(origin, figure.vector(2))]
    .map((point) => pen.inWorld(point))
    .map(([x, y, z, w]) => [x / w, y / w, z / w]);
  const [corner, angle, radius] = [points[0], angleAt(points), figure.number(4)];
  if (Number.isNaN(angle)) return;
  mat4.identity(pen.worldFromLocal);

  const [a, b] = points.slice(1).map((end) => unit(along(end, corner, -1)));
  const sideways = along(b, a, -Math.cos(angle));
  const turned = vec3.length(sideways) > 1e-9 ? unit(sideways) : across(a);
  const at = (turn: number, distance = radius): Numbers =>
    along(along(corner, a, distance * Math.cos(turn)), turned, distance * Math.sin(turn));
  const isRight = Math.abs(angle - Math.PI / 2) < RIGHT_WITHIN;
  const steps = Math.ceil(angle / ARC_STEP) || 1;
  const side = radius / 2;
  const arc = isRight
    ? [at(0, side), at(angle / 2, side * Math.SQRT2), at(angle, side)]
    : Array.from({ length: steps + 1 }, (_, i) => at((angle * i) / steps));
  pen.fill([corner, ...arc], OPACITY.face);
  pen.path(arc, STROKES.edge);

  const value = inDegrees
    ? `${spell((angle * 180) / Math.PI, figure.decimals)}°`
    : spell(angle, figure.decimals + 1);
  pen.label(
    named(figure.name, showMeasure && !isRight ? value : ""),
    isRight ? arc[1] : at(angle / 2),
    corner,
  );
};

function fillPolygon(pen: Pen, corners: readonly Numbers[]): void {
  const normal = areaVector(corners).map(Math.abs);
  const dropped = Math.max(...normal) > 0 ? normal.indexOf(Math.max(...normal)) : 2;
  const indices = earcut(corners.flatMap((corner) => corner.toSpliced(dropped, 1)));
  for (let i = 0; i < indices.length; i += 3) {
    pen.fill(
      indices.slice(i, i + 3).map((index) => corners[index]),
      OPACITY.face,
    );
  }
}

/** The box whose edges lead from the first point to the other three. Returns its middle. */
export function drawBox(pen: Pen, [origin, ...ends]: readonly Numbers[]): Numbers {
  const edges = ends.map((end) => along(end, origin, -1));
  for (const [axis, edge] of edges.entries()) {
    const [u, v] = [edges[(axis + 1) % 3], edges[(axis + 2) % 3]];
    const face = [origin, along(origin, u), along(along(origin, u), v), along(origin, v)];
    pen.fill(face, OPACITY.boxFace);
    pen.fill(
      face.map((corner) => along(corner, edge)),
      OPACITY.boxFace,
    );
    for (const corner of face) pen.stroke(corner, along(corner, edge), STROKES.edge);
  }
  return edges.reduce((middle, edge) => along(middle, edge, 0.5), origin);
}

/** Returns its middle. */
export function drawFace(pen: Pen, corners: readonly Numbers[]): Numbers {
  fillPolygon(pen, corners);
  drawOutline(pen, corners);
  return middleOf(corners);
}

export const drawPolygon: Draw = (figure, pen) => {
  const { world, node } = figure;
  const settings = figure.settings<PolygonSettings>();
  const inputs = kindOf(world, node)
    .inputs.slice(1)
    .map((_, i) => figure.vector(i + 1));
  const middle = (settings.shape === "box" ? drawBox : drawFace)(pen, cornersOf(settings, inputs));
  const measure = settings.showMeasure && outputValue(world, node, 1);
  // While it is tracked, the value is that of where it will end.
  const value = measure && !figure.isTracked ? spell(measure[0], figure.decimals) : "";
  pen.label(named(figure.name, value), middle, undefined, "centred");
};
