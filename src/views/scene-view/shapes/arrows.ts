import { type Color, join, type Mesh, place, WHITE } from "./kit/mesh.ts";
import { ball, creasedLathe } from "./kit/round.ts";

const SHAFT_RADIUS = 0.025;
const SHAFT_LENGTH = 0.73;
const HEAD_RADIUS = 0.055;
const DARK_PURPLE: Color = [0.3, 0.12, 0.4];

function upwardArrow(color: Color): Mesh {
  return creasedLathe(color, 24, [
    [0, 0],
    [SHAFT_RADIUS, 0],
    [SHAFT_RADIUS, SHAFT_LENGTH],
    [HEAD_RADIUS, SHAFT_LENGTH],
    [0, 1],
  ]);
}

export const arrow = (color = WHITE): Mesh => place(upwardArrow(color), { turn: [0, 0, -90] });
export const arrowX = (): Mesh => arrow([1, 0, 0]);
export const arrowY = (): Mesh => upwardArrow([0, 1, 0]);
export const arrowZ = (): Mesh => place(upwardArrow([0, 0, 1]), { turn: [90, 0, 0] });

export function axes(): Mesh {
  const joint = ball(DARK_PURPLE, { scale: [SHAFT_RADIUS, SHAFT_RADIUS, SHAFT_RADIUS] }, 24);
  return join(arrowX(), arrowY(), arrowZ(), joint);
}
