import { box, quad } from "./kit/flat.ts";
import { LIGHT_GREY, type Mesh } from "./kit/mesh.ts";
import { ball, creasedLathe } from "./kit/round.ts";

export const sphere = (): Mesh => ball(LIGHT_GREY, {}, 32);

export const block = (): Mesh => box(LIGHT_GREY, [1, 1, 1]);

/** Stands along Y, from -1 to 1. */
export function cylinder(): Mesh {
  return creasedLathe(LIGHT_GREY, 32, [
    [0, -1],
    [1, -1],
    [1, 1],
    [0, 1],
  ]);
}

/** Faces +X, and has no back. */
export function plane(): Mesh {
  return quad(LIGHT_GREY, [
    [0, -1, 1],
    [0, -1, -1],
    [0, 1, -1],
    [0, 1, 1],
  ]);
}
