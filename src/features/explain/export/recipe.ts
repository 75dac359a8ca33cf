/** How a transformation is made from the functions that libraries have. */

import type { Space } from "../../../../components/convention.ts";
import type { Numbers, TransformSettings } from "../../../../components/settings.ts";
import type { Move, Twist } from "../../../../components/tracking.ts";
import type { World } from "../../../../components/world.ts";
import { screwAxis } from "../../../../systems/math/joints.ts";
import { forwardZ, leastDepth, topY } from "../../../../systems/math/space.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { twistOf } from "../../../../systems/nodes/transforms/joints.ts";
import { movesOf } from "../../../../systems/nodes/transforms/moves.ts";

/** One call. It is named like a kind of transformation, and has that kind's parameters. */
export interface Step {
  readonly keyword: string;
  readonly parameters: Numbers;
  /** A view or a projection that looks along +z. */
  readonly isLeftHanded?: boolean;
  /** A projection whose depth runs from 0 to 1. */
  readonly isZeroToOne?: boolean;
}

/** A product of steps, of which the last acts first. */
export type Recipe = readonly Step[];

const scale = (...parameters: number[]): Step => ({ keyword: "Scale", parameters });
const translation = (parameters: Numbers): Step => ({ keyword: "Translation", parameters });

/** Libraries give up on, or divide by, a vector shorter than this. */
const SHORTEST = 1e-5;

/** The ways to build a factor, the most direct first. With none, it is written as numbers. */
export function recipesOf(world: World, node: number): Recipe[] {
  const settings = world.Node.settings[node];
  // Libraries assert that their arguments are proper, such as a near plane ahead of the eye.
  if (settings.family !== "transform" || settings.cells || world.problems.has(node)) return [];
  const { keyword } = kindOf(world, node);
  const { parameters } = settings;
  const space = world.document.convention;
  const unless = (direction: Numbers, recipes: Recipe[]): Recipe[] =>
    Math.hypot(...direction) < SHORTEST ? [] : recipes;
  const direct = [[{ keyword, parameters }]];
  switch (keyword) {
    case "AxisAngle":
    case "Reflection":
    case "PlaneProjection":
      return unless(parameters.slice(0, 3), direct);
    case "Quat":
      return unless(parameters, direct);
    case "LookAt":
      return unless(
        [0, 1, 2].map((i) => parameters[i] - parameters[3 + i]),
        views(settings, space),
      );
    case "Ortho":
    case "Frustum":
    case "Perspective":
      return projections(keyword, settings, space);
    case "DH":
    case "Euler":
      return [movesOf(keyword, parameters, settings).map(stepOf)];
    case "Screw":
      return [screwSteps(twistOf(parameters))];
    default:
      return direct;
  }
}

/** Of a turn about a coordinate axis, or a slide along one. */
function stepOf({ omega, v, theta }: Move): Step {
  const axis = omega.indexOf(1);
  return axis < 0
    ? translation(v.map((part) => part * theta))
    : { keyword: `Euler${"XYZ"[axis]}`, parameters: [theta] };
}

/** To its axis, about that, and back again further along it. */
function screwSteps(twist: Twist): Recipe {
  const axis = screwAxis(twist);
  if (!axis) return [translation(twist.v.map((part) => part * twist.theta))];
  const { direction, point, pitch } = axis;
  const angle = Math.hypot(...twist.omega) * twist.theta;
  return [
    translation(point.map((part, i) => part + pitch * angle * direction[i])),
    { keyword: "AxisAngle", parameters: [...direction, angle] },
    translation(point.map((part) => -part)),
  ];
}

/** The view of the other hand is this one turned half way round its y axis. */
function views({ parameters, vision }: TransformSettings, space: Space): Recipe[] {
  const isLeftHanded = forwardZ(space) > 0;
  const own = { keyword: "LookAt", parameters, isLeftHanded };
  const other = { ...own, isLeftHanded: !isLeftHanded };
  const after = vision ? [scale(1, -1, isLeftHanded ? 1 : -1)] : [];
  return [
    [...after, own],
    [...after, scale(-1, 1, -1), other],
  ];
}

/** The projection of the other hand is this one after a mirror in z. */
function projections(keyword: string, settings: TransformSettings, space: Space): Recipe[] {
  const call = projectionCall(keyword, settings);
  if (!call) return [];
  const isLeftHanded = forwardZ(space) > 0;
  const own = { ...call, isLeftHanded, isZeroToOne: settings.vulkan || leastDepth(space) === 0 };
  const after = topY(space) < 0 ? [scale(1, -1, 1)] : [];
  return [
    [...after, own],
    [...after, { ...own, isLeftHanded: !isLeftHanded }, scale(1, 1, -1)],
  ];
}

/** Depth is reversed by swapping near and far, except where a window lies on the near plane. */
function projectionCall(keyword: string, settings: TransformSettings): Step | null {
  const { parameters, infinite, reversed } = settings;
  if (reversed && (infinite || keyword === "Frustum")) return null;
  if (infinite) return { keyword: `Infinite${keyword}`, parameters: parameters.slice(0, -1) };
  const planes = parameters.slice(-2);
  return {
    keyword,
    parameters: [...parameters.slice(0, -2), ...(reversed ? planes.toReversed() : planes)],
  };
}
