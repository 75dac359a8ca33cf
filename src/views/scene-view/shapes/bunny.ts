import { beadEye } from "./eye.ts";
import { blend, blob, carve, type DistanceField, ground, mirrored } from "./kit/distance-fields.ts";
import { type Color, fit, join, LIGHT_GREY, type Mesh, pair, place } from "./kit/mesh.ts";
import { ball } from "./kit/round.ts";
import { airbrush, sculpt, stickOn } from "./kit/sculpt.ts";

const PINK: Color = [0.9, 0.62, 0.65];
const CREAM: Color = [0.95, 0.95, 0.94];

/** A sitting rabbit, with its head towards -X. */
export function bunny(): Mesh {
  const figure = carve(0.03, blend(0.085, body(), head()), ground);
  const fur = sculpt(LIGHT_GREY, figure, {
    min: [-0.68, -0.05, -0.42],
    max: [0.42, 0.8, 0.42],
    cell: 0.034,
  });
  const eye = stickOn(figure, [-0.47, 0.6, 0.12], beadEye(0.028, 0.034));
  const nose = stickOn(figure, [-0.6, 0.535, 0], ball(PINK, { scale: [0.032, 0.021, 0.018] }, 12));
  const tail = ball(CREAM, { at: [0.31, 0.16, 0], scale: [0.09, 0.095, 0.1] });
  const whole = join(fur, nose, tail, pair("z", eye, ear()));
  return fit(whole, { min: [-0.608, 0.002, -0.398], max: [0.392, 0.993, 0.378] });
}

function body(): DistanceField {
  const back = blob({ at: [-0.01, 0.25, 0], scale: [0.3, 0.28, 0.26] });
  const chest = blob({ at: [-0.25, 0.28, 0], scale: [0.18, 0.21, 0.18] });
  const haunch = blob({ at: [0.03, 0.18, 0.21], scale: [0.2, 0.19, 0.145] });
  const hindFoot = blob({ at: [-0.1, 0.045, 0.27], scale: [0.18, 0.065, 0.085], turn: [0, 18, 0] });
  const foreleg = blob({ at: [-0.33, 0.14, 0.095], scale: [0.06, 0.15, 0.06], turn: [0, 0, -8] });
  const paw = blob({ at: [-0.38, 0.035, 0.1], scale: [0.09, 0.05, 0.06] });
  const legs = mirrored("z", blend(0.04, haunch, hindFoot, foreleg, paw));
  return blend(0.04, blend(0.1, back, chest), legs);
}

function head(): DistanceField {
  return blend(
    0.05,
    blob({ at: [-0.36, 0.57, 0], scale: [0.185, 0.17, 0.165], turn: [0, 0, 15] }),
    blob({ at: [-0.5, 0.515, 0], scale: [0.09, 0.07, 0.08] }),
    mirrored("z", blob({ at: [-0.4, 0.51, 0.07], scale: [0.11, 0.085, 0.1] })),
  );
}

/** Modelled upright with its hollow towards +Z, on a finer grid than the body. */
function ear(): Mesh {
  const hollow = blob({ at: [0, 0.03, 0.044], scale: [0.04, 0.14, 0.036] });
  const leaf = carve(0.02, blob({ scale: [0.078, 0.21, 0.046] }), hollow);
  const mesh = sculpt(LIGHT_GREY, leaf, {
    min: [-0.11, -0.24, -0.07],
    max: [0.11, 0.24, 0.07],
    cell: 0.022,
  });
  const turned = place(airbrush(mesh, PINK, hollow, 0.014), { turn: [0, -45, 0] });
  return place(turned, { at: [-0.29, 0.81, 0.095], turn: [16, 0, -14] });
}
