import { type Color, join, type Mesh, place, WHITE } from "./kit/mesh.ts";
import { ball } from "./kit/round.ts";

const BLACK: Color = [0.04, 0.04, 0.05];

/** A black bead with a glint, facing +Z. */
export function beadEye(width: number, height: number): Mesh {
  const bead = ball(BLACK, { scale: [1, 0.5, 1], turn: [90, 0, 0] });
  const glint = ball(WHITE, { scale: [0.27, 0.1, 0.25], turn: [75, 0, 0], at: [0, 0.4, 0.43] }, 8);
  return place(join(bead, glint), { scale: [width, height, width] });
}
