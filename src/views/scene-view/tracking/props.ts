/** The solid things that only tracking shows. */

import type { Numbers } from "../../../../components/settings.ts";
import { box, quad } from "../shapes/kit/flat.ts";
import { toShape, WHITE } from "../shapes/kit/mesh.ts";
import { creasedLathe } from "../shapes/kit/round.ts";
import type { Shape } from "../shapes/shape.ts";
import type { Monitor } from "./space.ts";

/** From -1 to 1. */
export const BLOCK: Shape = toShape(box(WHITE, [1, 1, 1]));

/** Faces -Z only, so a monitor never hides its picture from behind. */
export const PANEL: Shape = toShape(
  quad(WHITE, [
    [-1, -1, 0],
    [-1, 1, 0],
    [1, 1, 0],
    [1, -1, 0],
  ]),
);

/** Along Y, a little longer than a model's own axes. */
export const ARROW: Shape = toShape(
  creasedLathe(WHITE, 20, [
    [0, 0],
    [0.035, 0],
    [0.035, 2],
    [0.12, 2],
    [0, 2.4],
  ]),
);

function placed([x, y, z]: Numbers, [width, height, depth]: Numbers): Numbers {
  return [width, 0, 0, 0, 0, height, 0, 0, 0, 0, depth, 0, x, y, z, 1];
}

/** The matrices of a monitor's `PANEL`, and of the `BLOCK`s that make its bezel and its stand. */
export function monitorParts({ x, y, z, backwards }: Monitor): {
  panel: Numbers;
  casing: Numbers[];
} {
  const [centreX, centreY] = [x / 2, y / 2];
  const [halfWidth, halfHeight] = [Math.abs(centreX), Math.abs(centreY)];
  const rim = 0.02 * Math.hypot(halfWidth, halfHeight);
  const bottom = centreY - halfHeight - 2 * rim;
  const bezel = [-1, 1].flatMap((side) => [
    placed([centreX + side * (halfWidth + rim), centreY, z], [rim, halfHeight, rim]),
    placed([centreX, centreY + side * (halfHeight + rim), z], [halfWidth + 2 * rim, rim, rim]),
  ]);
  const neck = placed([centreX, bottom - 5 * rim, z], [4 * rim, 5 * rim, 0.7 * rim]);
  const foot = placed([centreX, bottom - 10.6 * rim, z], [15 * rim, 0.6 * rim, 8 * rim]);
  return {
    panel: placed([centreX, centreY, z], [halfWidth, halfHeight, backwards]),
    casing: [...bezel, neck, foot],
  };
}
