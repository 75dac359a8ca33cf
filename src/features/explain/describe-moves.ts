/** A DH row, a screw or Euler angles in the terms that it was given in. */

import { type Message, msg } from "../../../components/message.ts";
import type { Move } from "../../../components/tracking.ts";
import { screwAxis } from "../../../systems/math/joints.ts";
import { lockedAxis } from "../../../systems/nodes/transforms/euler.ts";
import { times } from "./describe.ts";
import { type AngleUnit, amount, angleIn, axisName, tuple } from "./wording.ts";

export interface Construction {
  readonly actions: readonly Message[];
  readonly remarks: readonly Message[];
}

const MOVING = msg("Each step uses the axes as the steps before it have left them.");
const FIXED = msg("Each step uses the fixed axes.");
const GIMBAL_LOCK = msg(
  "Gimbal lock: the middle turn has laid the last axis on the first. Those two angles now do the same job, so one way of turning is lost. The matrix is still a rotation.",
);

/** Of a turn about a coordinate axis, or a slide along one. */
function actionOf({ omega, v, theta }: Move, unit: AngleUnit): Message {
  return omega.includes(1)
    ? msg("Rotates by {angle} about {axis}", { angle: angleIn(unit, theta), axis: axisName(omega) })
    : msg("Slides by {distance} along {axis}", { distance: amount(theta), axis: axisName(v) });
}

function describeScrew(move: Move, unit: AngleUnit): Construction {
  const axis = screwAxis(move);
  if (!axis) {
    return {
      actions: [msg("Translates by {offset}", { offset: tuple(times(move.v, move.theta)) })],
      remarks: [msg("Omega is zero, so this is a sliding joint.")],
    };
  }
  const angle = Math.hypot(...move.omega) * move.theta;
  const turn = msg("Rotates by {angle} about the line through {point} along {direction}", {
    angle: angleIn(unit, angle),
    point: tuple(axis.point),
    direction: tuple(axis.direction),
  });
  if (Math.abs(axis.pitch) < 1e-9) {
    return { actions: [turn], remarks: [msg("The pitch is zero, so this is a turning joint.")] };
  }
  const slide = msg("Slides by {distance} along that line", {
    distance: amount(axis.pitch * angle),
  });
  const pitch = msg("Both happen at once, along a helix. The pitch is {pitch} for each radian.", {
    pitch: amount(axis.pitch),
  });
  return { actions: [turn, slide], remarks: [pitch] };
}

/** `moves` are in the order of the product, and there is at least one. */
export function describeMoves(moves: readonly Move[], unit: AngleUnit): Construction {
  if (moves.length === 1) return describeScrew(moves[0], unit);
  // Extrinsic angles are numbered from the right, which is the order in which fixed axes act.
  const isExtrinsic = moves.every(({ parameter }, i) => parameter === moves.length - 1 - i);
  return {
    actions: (isExtrinsic ? moves.toReversed() : moves).map((move) => actionOf(move, unit)),
    remarks: [isExtrinsic ? FIXED : MOVING, ...(lockedAxis(moves) ? [GIMBAL_LOCK] : [])],
  };
}
