import { beadEye } from "./eye.ts";
import { blend, blob, carve, ground, mirrored } from "./kit/distance-fields.ts";
import { type Color, fit, join, type Mesh, pair, place } from "./kit/mesh.ts";
import { ball } from "./kit/round.ts";
import { sculpt, stickOn } from "./kit/sculpt.ts";

const YELLOW: Color = [1, 0.83, 0.1];
const DEEP_YELLOW: Color = [1, 0.76, 0.06];
const ORANGE: Color = [1, 0.42, 0.06];

/** A rubber duck, with its beak towards +X. */
export function duck(): Mesh {
  const hull = blend(
    0.2,
    blob({ at: [0, 0.36, 0], scale: [0.66, 0.42, 0.52] }),
    blob({ at: [0.3, 0.38, 0], scale: [0.38, 0.36, 0.4] }),
    blob({ at: [-0.54, 0.66, 0], scale: [0.34, 0.13, 0.2], turn: [0, 0, -55] }),
  );
  const head = blend(
    0.08,
    blob({ at: [0.24, 1.15, 0], scale: [0.39, 0.39, 0.37] }),
    mirrored("z", blob({ at: [0.34, 1.04, 0.14], scale: [0.22, 0.18, 0.2] })),
  );
  const figure = carve(0.08, blend(0.17, hull, head), ground);
  const body = sculpt(YELLOW, figure, {
    min: [-0.9, -0.1, -0.65],
    max: [0.85, 1.65, 0.65],
    cell: 0.062,
  });
  const eye = stickOn(figure, [0.52, 1.26, 0.2], beadEye(0.058, 0.078));
  const whole = join(body, beak(), pair("z", eye, wing()));
  return fit(whole, { min: [-0.765, 0, -0.595], max: [0.889, 1.541, 0.557] });
}

function beak(): Mesh {
  const upper = blend(
    0.08,
    blob({ at: [0.68, 1.075, 0], scale: [0.21, 0.045, 0.19], turn: [0, 0, 8] }),
    blob({ at: [0.59, 1.11, 0], scale: [0.12, 0.08, 0.11] }),
  );
  return join(
    sculpt(ORANGE, upper, { min: [0.4, 0.96, -0.25], max: [0.95, 1.25, 0.25], cell: 0.032 }),
    ball(ORANGE, { at: [0.64, 1, 0], scale: [0.19, 0.05, 0.155], turn: [0, 0, -12] }),
  );
}

function wing(): Mesh {
  const feathers = blend(
    0.03,
    blob({ at: [-0.04, 0.07, 0], scale: [0.36, 0.12, 0.09], turn: [0, 0, -14] }),
    blob({ at: [0, -0.01, 0.005], scale: [0.33, 0.12, 0.09] }),
    blob({ at: [0.05, -0.07, 0], scale: [0.26, 0.11, 0.085], turn: [0, 0, 14] }),
  );
  const mesh = sculpt(DEEP_YELLOW, feathers, {
    min: [-0.46, -0.26, -0.15],
    max: [0.42, 0.28, 0.16],
    cell: 0.042,
  });
  return place(mesh, { at: [-0.02, 0.44, 0.465], turn: [-14, -8, -8] });
}
