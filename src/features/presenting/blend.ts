/** A node's values on the way from one stop to the next. A rotation turns, and never shrinks. */

import { mat4, quat, vec3 } from "gl-matrix";
import { OPENGL, type Space } from "../../../components/convention.ts";
import type { Numbers, Settings, TransformSettings } from "../../../components/settings.ts";
import { nearestRotation } from "../../../systems/math/polar.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { assign, draftOf, numbersIn, settled } from "../../../systems/nodes/settings.ts";
import { stopSettings } from "../../../systems/nodes/stop-values.ts";
import { AXIS_ANGLE, LOOK_AT, QUATERNION } from "../../../systems/nodes/transforms/affine.ts";
import { findTransformType } from "../../../systems/nodes/transforms/kinds.ts";
import { PLANE_PROJECTION, REFLECTION } from "../../../systems/nodes/transforms/plane.ts";
import {
  hasSameOptions,
  matrixOf,
  recoverParameters,
} from "../../../systems/nodes/transforms/state.ts";
import type { TransformType } from "../../../systems/nodes/transforms/types.ts";
import { isNumeric, type NumericType } from "../../../systems/nodes/value-types.ts";
import { product } from "../../../systems/tracking/motion.ts";

export function mix(from: number, to: number, t: number): number {
  return from + (to - from) * t;
}

function mixAll(from: Numbers, to: Numbers, t: number): number[] {
  return to.map((value, i) => mix(from[i], value, t));
}

const scaled = (values: Numbers, by: number): number[] => values.map((value) => value * by);

/** The direction goes by `turn`, and the length evenly. */
function turning(
  from: Numbers,
  to: Numbers,
  t: number,
  turn: (from: number[], to: number[]) => Numbers,
): Numbers {
  const [start, end] = [Math.hypot(...from), Math.hypot(...to)];
  if (start === 0 || end === 0) return mixAll(from, to, t);
  return scaled(turn(scaled(from, 1 / start), scaled(to, 1 / end)), mix(start, end, t));
}

function slerp(from: Numbers, to: Numbers, t: number): Numbers {
  return turning(from, to, t, (a, b) => quat.slerp([], a, b, t) as number[]);
}

/** A vector along an arc, so that it does not pass through zero. */
function swing(from: Numbers, to: Numbers, t: number): Numbers {
  return turning(from, to, t, (a, b) => {
    const part = slerp([0, 0, 0, 1], quat.rotationTo([], a, b) as number[], t);
    return vec3.transformQuat([], a, [...part]) as number[];
  });
}

const isAffine = (m: Numbers): boolean => m[3] === 0 && m[7] === 0 && m[11] === 0;
const rotation = (q: Numbers): Numbers => mat4.fromQuat([], [...q]) as number[];

/** The nearest rotation turns the short way, the stretch blends, and the origin goes in a line. */
export function matrixBetween(from: Numbers, to: Numbers, t: number): Numbers {
  const straight = mixAll(from, to, t);
  if (!isAffine(from) || !isAffine(to)) return straight;
  const [start, end] = [from, to].map((matrix) => {
    const [x, y, z, w] = nearestRotation(matrix);
    return { turn: [x, y, z, w], stretch: product(rotation([-x, -y, -z, w]), matrix) };
  });
  const turn = rotation(slerp(start.turn, end.turn, t));
  const linear = product(turn, mixAll(start.stretch, end.stretch, t));
  return straight.map((cell, i) => (i < 12 ? linear[i] : cell));
}

/** The direction of a projection onto a plane, where zero stands for the normal. */
function rayBetween(from: Numbers, to: Numbers, t: number): Numbers {
  const isOrthogonal = (p: Numbers): boolean => Math.hypot(...p.slice(4)) === 0;
  if (isOrthogonal(from) && isOrthogonal(to)) return to.slice(4);
  const rayOf = (p: Numbers): Numbers => (isOrthogonal(p) ? p.slice(0, 3) : p.slice(4));
  const sideOf = (p: Numbers): number => (vec3.dot(rayOf(p), p.slice(0, 3)) < 0 ? -1 : 1);
  // Opposite directions project alike. On one side of the plane, none between is parallel to it.
  const side = sideOf(isOrthogonal(to) ? from : to);
  const [start, end] = [from, to].map((p) => scaled(rayOf(p), side * sideOf(p)));
  return swing(start, end, t);
}

function parametersBetween(type: TransformType, from: Numbers, to: Numbers, t: number): Numbers {
  if (type === QUATERNION) return slerp(from, to, t);
  // An angle passes through every value between, so 0° to 720° is two turns.
  const straight = mixAll(from, to, t);
  if (type === AXIS_ANGLE || type === REFLECTION || type === PLANE_PROJECTION) {
    const ray = type === PLANE_PROJECTION ? rayBetween(from, to, t) : [];
    return [...swing(from.slice(0, 3), to.slice(0, 3), t), straight[3], ...ray];
  }
  if (type.keyword !== LOOK_AT.keyword) return straight;
  const sight = (p: Numbers): Numbers => [0, 1, 2].map((i) => p[i] - p[3 + i]);
  const center = straight.slice(3, 6);
  const eye = swing(sight(from), sight(to), t).map((offset, i) => center[i] + offset);
  return [...eye, ...center, ...swing(from.slice(6), to.slice(6), t)];
}

function transformBetween(
  type: TransformType,
  from: TransformSettings,
  to: TransformSettings,
  t: number,
): TransformSettings {
  const synergies = from.synergies && to.synergies;
  if (!from.cells && !to.cells && from.vulkan === to.vulkan && hasSameOptions(type, from, to)) {
    const parameters = parametersBetween(type, from.parameters, to.parameters, t);
    return { ...to, synergies, parameters };
  }
  const [start, end] = [matrixOf(type, from), matrixOf(type, to)];
  if (!start || !end) return to;
  // A projection has no turn in it, whatever its signs suggest.
  const cells =
    type.stage && type.stage !== "view" ? mixAll(start, end, t) : matrixBetween(start, end, t);
  return { ...to, synergies, cells, parameters: recoverParameters(type, to, cells) };
}

type Blend = (from: Numbers, to: Numbers, t: number) => Numbers;

const BLENDS: Readonly<Record<NumericType, Blend>> = {
  float: mixAll,
  vec3: mixAll,
  vec4: mixAll,
  quat: slerp,
  matrix: matrixBetween,
};

/** Both settings belong to one node of this kind. Switches and texts change at the start. */
export function settingsBetween(
  kind: NodeKind,
  from: Settings,
  to: Settings,
  t: number,
  space: Space = OPENGL,
): Settings {
  if (t >= 1) return to;
  const type = findTransformType(kind.keyword, space);
  if (type && from.family === "transform" && to.family === "transform") {
    return transformBetween(type, from, to, t);
  }
  const draft = draftOf(to);
  for (const setting of stopSettings(kind)) {
    if (!isNumeric(setting.type)) continue;
    const between = BLENDS[setting.type](numbersIn(from, setting), numbersIn(to, setting), t);
    assign(draft, setting, typeof setting.initial === "number" ? between[0] : between);
  }
  return settled(draft);
}
