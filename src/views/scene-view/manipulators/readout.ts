/** What the matrix panel says, and where it goes. */

import { screwAxis } from "../../../../systems/math/joints.ts";
import { EULER } from "../../../../systems/nodes/transforms/euler.ts";
import { SCREW, twistOf } from "../../../../systems/nodes/transforms/joints.ts";
import { parameterOffsets } from "../../../../systems/nodes/transforms/state.ts";
import type { Preferences } from "../../../base/preferences.ts";
import type { Manipulator } from "./handle.ts";
import type { Target } from "./kinds.ts";
import { GIMBAL_NAMES } from "./moves.ts";
import type { Lens } from "./space.ts";
import type { Point } from "./vectors.ts";

/** In pixels, at a UI scale of 1. */
export const PANEL = { width: 196, height: 108 };
const MARGIN = 8;
/** From the handles' grips to the panel, in arms. */
const CLEARANCE = 0.5;

/** At most six characters for any number that a scene is likely to hold, and never -0.00. */
export function formatCell(value: number): string {
  const size = Math.abs(value);
  const text =
    size >= 99999.5
      ? value.toExponential(0)
      : value.toFixed(size < 99.995 ? 2 : size < 999.95 ? 1 : 0);
  return Number(text) === 0 ? "0.00" : text.replace("-", "−").replace("+", "");
}

/** Of several angles, the one whose handle is held. */
function angleOf({ type, settings: { parameters } }: Target, held: string): number | null {
  if (type === SCREW) {
    const twist = twistOf(parameters);
    return screwAxis(twist) && Math.hypot(...twist.omega) * twist.theta;
  }
  if (type === EULER) return parameters[GIMBAL_NAMES.indexOf(held)] ?? null;
  const angles = type.parameters.filter(({ angle }) => angle);
  const shown = angles.find(({ name }) => name === held) ?? angles[0];
  return shown ? parameters[parameterOffsets(type)[type.parameters.indexOf(shown)]] : null;
}

/** A matrix hides its angle, and how many turns that has made. Empty if there is none. */
export function formatAngle(target: Target, unit: Preferences["angleUnit"], held = ""): string {
  const angle = angleOf(target, held);
  if (angle === null) return "";
  return unit === "degrees"
    ? `${formatCell((angle * 180) / Math.PI)}°`
    : `${formatCell(angle)} rad`;
}

/** The panel's upper left corner: right of the handles if there is room, and always in the pane. */
export function panelCorner({ handles, hub }: Manipulator, lens: Lens, uiScale = 1): Point {
  const { width, height, armLength } = lens;
  const panel = { width: PANEL.width * uiScale, height: PANEL.height * uiScale };
  const points = hub
    ? [-1, 1].map((side) => ({ x: hub.x + side * armLength, y: hub.y }))
    : handles.filter(({ figure }) => figure).map(({ grip }) => grip);
  const xs = points.map(({ x }) => x);
  const right = Math.max(...xs) + CLEARANCE * armLength;
  const left = Math.min(...xs) - CLEARANCE * armLength - panel.width;
  const middle = points.reduce((sum, { y }) => sum + y, 0) / points.length;
  const within = (value: number, room: number): number =>
    Math.round(Math.max(MARGIN, Math.min(value, room - MARGIN)));
  const fitsRight = right + panel.width + MARGIN <= width;
  return {
    x: within(fitsRight || left < MARGIN ? right : left, width - panel.width),
    y: within(middle - panel.height / 2, height - panel.height),
  };
}

export function isInSight({ handles }: Manipulator, { width, height, armLength }: Lens): boolean {
  const isNear = (value: number, size: number): boolean =>
    value > -armLength && value < size + armLength;
  return handles.some(
    ({ figure, grip }) => figure && isNear(grip.x, width) && isNear(grip.y, height),
  );
}
