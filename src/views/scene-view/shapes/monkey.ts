import { beadEye } from "./eye.ts";
import { blend, blob, mirrored } from "./kit/distance-fields.ts";
import { type Color, fit, join, type Mesh, pair, place, type Vec3 } from "./kit/mesh.ts";
import { ball, bezier, lathe, type Point, tube } from "./kit/round.ts";
import { drape, sculpt, stickOn } from "./kit/sculpt.ts";

const FUR: Color = [0.34, 0.33, 0.34];
const SKIN: Color = [0.58, 0.56, 0.55];
const DARK: Color = [0.13, 0.12, 0.13];
const PALE_GOLD: Color = [0.95, 0.85, 0.55];

/** A monkey's head, facing +Z. */
export function monkey(): Mesh {
  const skull = ball(FUR, { at: [0, 0.06, -0.07], scale: [0.9, 0.89, 0.73] }, 36);
  const whole = join(skull, face(), pair("x", ear()));
  return fit(whole, { min: [-1.337, -0.975, -0.801], max: [1.337, 0.95, 0.826] });
}

function face(): Mesh {
  const mask = mirrored(
    "x",
    blob({ at: [0.23, 0.19, 0.45], scale: [0.42, 0.45, 0.3], turn: [-10, 16, 0] }),
  );
  const muzzle = blob({ at: [0, -0.47, 0.36], scale: [0.62, 0.48, 0.48] });
  const nose = blob({ at: [0, -0.2, 0.73], scale: [0.16, 0.09, 0.1] });
  const solid = blend(0.13, mask, muzzle, nose);
  const skin = sculpt(SKIN, solid, {
    min: [-0.78, -1.06, -0.24],
    max: [0.78, 0.76, 0.95],
    cell: 0.074,
  });
  const eyeball = ball(PALE_GOLD, { scale: [0.17, 0.06, 0.19], turn: [90, 0, 0] }, 24);
  const pupil = place(beadEye(0.11, 0.125), { at: [-0.022, -0.01, 0.04] });
  const eye = stickOn(solid, [0.28, 0.22, 0.7], join(eyeball, pupil));
  const nostril = stickOn(
    solid,
    [0.075, -0.23, 0.82],
    ball(DARK, { scale: [0.036, 0.028, 0.015] }, 12),
  );
  const curve = bezier<Vec3>(
    16,
    [-0.4, -0.43, 0.016],
    [-0.25, -0.7, 0.03],
    [0.25, -0.7, 0.03],
    [0.4, -0.43, 0.016],
  );
  const smile = drape(tube(DARK, 8, curve), solid);
  return join(skin, pair("x", eye, nostril), smile);
}

/** A saucer with a rolled rim. */
function ear(): Mesh {
  const shell = bezier<Point>(
    5,
    [0, -0.12],
    [0.2, -0.12],
    [0.34, -0.08],
    [0.34, 0.03],
    [0.34, 0.12],
    [0.24, 0.13],
    [0.22, 0.05],
  );
  const hollow = bezier<Point>(4, [0.22, 0.05], [0.2, 0], [0.1, -0.02], [0, -0.02]);
  const saucer = join(lathe(FUR, 24, shell), lathe(SKIN, 24, hollow));
  return place(saucer, { at: [1.02, 0.12, -0.04], scale: [1, 1, 1.1], turn: [90, 15, 0] });
}
