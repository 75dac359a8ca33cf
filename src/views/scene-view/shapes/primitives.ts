import { quad } from "./kit/flat.ts";
import { LIGHT_GREY, type Mesh } from "./kit/mesh.ts";
import { ball } from "./kit/round.ts";

export const sphere = (): Mesh => ball(LIGHT_GREY, {}, 32);

/** Faces +X, and has no back. */
export function plane(): Mesh {
  return quad(LIGHT_GREY, [
    [0, -1, 1],
    [0, -1, -1],
    [0, 1, -1],
    [0, 1, 1],
  ]);
}
