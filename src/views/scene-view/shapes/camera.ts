import { box, quad } from "./kit/flat.ts";
import { type Color, fit, join, type Mesh, pair, place, type Vec3 } from "./kit/mesh.ts";
import { ball, creasedLathe } from "./kit/round.ts";

const BODY: Color = [0.17, 0.17, 0.19];
const SHADOW: Color = [0.07, 0.07, 0.08];
const TRIM: Color = [0.75, 0.75, 0.77];
const GLASS: Color = [0.25, 0.45, 0.7];

/** A film camera that looks along -Z. */
export function camera(): Mesh {
  const body = place(box(BODY, [0.19, 0.23, 0.36]), { at: [0, 0, 0.15] });
  const sidePlate = place(box(TRIM, [0.012, 0.15, 0.27]), { at: [0.19, 0, 0.15] });
  const sideInlay = place(box(BODY, [0.012, 0.125, 0.245]), { at: [0.2, 0, 0.15] });
  const eyepiece = place(disc(TRIM, 0.06, 0.03), { turn: [90, 0, 0], at: [0, 0.1, 0.51] });
  const barrel = place(disc(TRIM, 0.14, 0.09), { turn: [90, 0, 0], at: [0, 0, -0.28] });
  const lens = ball(GLASS, { scale: [0.13, 0.13, 0.06], at: [0, 0, -0.38] });
  const reels = [-0.11, 0.325].map((z) => place(reel(), { turn: [0, 0, 90], at: [0, 0.445, z] }));
  const whole = join(
    body,
    pair("x", sidePlate, sideInlay),
    eyepiece,
    barrel,
    lens,
    hood(),
    ...reels,
  );
  return fit(whole, { min: [-0.446, -0.298, -0.665], max: [0.446, 0.674, 0.536] });
}

function disc(color: Color, radius: number, halfHeight: number, segments = 24): Mesh {
  return creasedLathe(color, segments, [
    [0, -halfHeight],
    [radius, -halfHeight],
    [radius, halfHeight],
    [0, halfHeight],
  ]);
}

function reel(): Mesh {
  const hole = place(disc(SHADOW, 0.047, 0.074, 12), { at: [0.11, 0, 0] });
  const holes = [0, 72, 144, 216, 288].map((angle) => place(hole, { turn: [0, angle, 0] }));
  return join(
    disc(BODY, 0.225, 0.06, 32),
    disc(TRIM, 0.195, 0.068, 32),
    disc(BODY, 0.03, 0.085, 12),
    ...holes,
  );
}

/** A rectangular funnel: each wall runs between two rectangles, given by top right corners. */
function hood(): Mesh {
  const neck: Vec3 = [0.19, 0.16, -0.35];
  const outerRim: Vec3 = [0.446, 0.298, -0.665];
  const innerRim: Vec3 = [0.416, 0.268, -0.665];
  const throat: Vec3 = [0.17, 0.14, -0.375];
  const back = place(box(BODY, [0.19, 0.16, 0.015]), { at: [0, 0, -0.36] });
  return join(
    back,
    walls(BODY, neck, outerRim),
    walls(TRIM, outerRim, innerRim),
    walls(SHADOW, innerRim, throat),
  );
}

function walls(color: Color, from: Vec3, to: Vec3): Mesh {
  const left = ([x, y, z]: Vec3): Vec3 => [-x, y, z];
  const below = ([x, y, z]: Vec3): Vec3 => [x, -y, z];
  const half = join(
    quad(color, [left(from), from, to, left(to)]),
    quad(color, [from, below(from), below(to), to]),
  );
  return join(half, place(half, { turn: [0, 0, 180] }));
}
