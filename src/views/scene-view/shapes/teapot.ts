import { type Color, fit, join, LIGHT_GREY, type Mesh, place, type Vec3 } from "./kit/mesh.ts";
import { bezier, lathe, type Point, tube } from "./kit/round.ts";

const SHADOW: Color = [0.25, 0.25, 0.25];

/** A teapot in the proportions of Martin Newell's, with its spout towards +X. */
export function teapot(): Mesh {
  const whole = join(pot(), lid(), handle(), spout());
  return fit(whole, { min: [-0.465, 0, -0.31], max: [0.532, 0.488, 0.31] });
}

function pot(): Mesh {
  // biome-ignore format: one curve a line
  const profile = bezier<Point>(7, [0, 0],
    [1.2, 0], [1.45, 0], [1.55, 0.14],
    [1.65, 0.28], [2, 0.45], [2, 0.92],
    [2, 1.4], [1.75, 1.92], [1.5, 2.4],
    [1.43, 2.54], [1.33, 2.52], [1.33, 2.34],
  );
  return lathe(LIGHT_GREY, 48, profile);
}

function lid(): Mesh {
  // biome-ignore format: one curve a line
  const profile = bezier<Point>(7, [1.36, 2.34],
    [1.25, 2.6], [0.4, 2.54], [0.2, 2.7],
    [0.1, 2.8], [0.36, 2.92], [0.36, 3.04],
    [0.36, 3.13], [0.16, 3.15], [0, 3.15],
  );
  return lathe(LIGHT_GREY, 48, profile);
}

function handle(): Mesh {
  // biome-ignore format: one curve a line
  const path = bezier<Vec3>(12, [-1.5, 2.1, 0.14],
    [-2.3, 2.15, 0.13], [-2.87, 2.15, 0.13], [-2.87, 1.72, 0.13],
    [-2.87, 1.25, 0.13], [-2.45, 0.85, 0.13], [-1.8, 0.68, 0.15],
  );
  return place(tube(LIGHT_GREY, 14, path), { scale: [1, 1, 1.6] });
}

function spout(): Mesh {
  // biome-ignore format: one curve a line
  const path = bezier<Vec3>(10, [1.6, 0.98, 0.5],
    [2.2, 1, 0.44], [2.48, 1.2, 0.32], [2.62, 1.6, 0.26],
    [2.74, 1.95, 0.21], [2.9, 2.2, 0.18], [3.29, 2.36, 0.18],
  );
  const lip = lathe(
    LIGHT_GREY,
    20,
    bezier<Point>(4, [0.18, -0.02], [0.19, 0.08], [0.13, 0.08], [0.125, 0]),
  );
  const opening = lathe(SHADOW, 20, [
    [0.125, 0],
    [0, -0.1],
  ]);
  const mouth = place(join(lip, opening), { at: [3.29, 2.36, 0], turn: [0, 0, -66] });
  return join(tube(LIGHT_GREY, 20, path), mouth);
}
