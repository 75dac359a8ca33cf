import {
  type Color,
  join,
  type Mesh,
  type Pose,
  place,
  unit,
  type Vec3,
  type Vertex,
} from "./mesh.ts";

export type Point = [x: number, y: number];

/** The values of `at` from 0 to 1, in equal steps. */
function sample<T>(steps: number, at: (t: number) => T): T[] {
  return Array.from({ length: steps + 1 }, (_, step) => at(step / steps));
}

/** A chain of cubic Bézier curves: a start, then two handles and an end for each curve. */
export function bezier<P extends number[]>(stepsPerCurve: number, ...controls: P[]): P[] {
  const points = [controls[0]];
  for (let first = 0; first + 3 < controls.length; first += 3) {
    const [a, b, c, d] = controls.slice(first);
    const curve = sample(stepsPerCurve, (t) => {
      const s = 1 - t;
      return a.map((_, i) => s * s * (s * a[i] + 3 * t * b[i]) + t * t * (3 * s * c[i] + t * d[i]));
    });
    points.push(...(curve.slice(1) as P[]));
  }
  return points;
}

/**
 * Spins a smooth profile of [radius, height] points about Y. The outside is on the right of
 * someone walking along the profile.
 */
export function lathe(color: Color, segments: number, profile: Point[]): Mesh {
  const rings = profile.map(([radius, y], index) => {
    const [dx, dy] = direction(profile, index);
    const isPole = radius === 0 && profile.length > 2;
    return ring(segments, (cos, sin) => ({
      position: [radius * cos, y, -radius * sin],
      normal: isPole ? [0, -Math.sign(dx), 0] : [dy * cos, -dx, -dy * sin],
      color,
    }));
  });
  return stitch(rings);
}

/** Like `lathe`, with a crease at every point of the profile. */
export function creasedLathe(color: Color, segments: number, profile: Point[]): Mesh {
  return join(...profile.slice(1).map((end, i) => lathe(color, segments, [profile[i], end])));
}

/** An open pipe along a path of [x, y, radius] points in the XY plane. */
export function tube(color: Color, segments: number, path: Vec3[]): Mesh {
  const rings = path.map(([x, y, radius], index) => {
    const [dx, dy, flare] = direction(path, index);
    return ring(segments, (cos, sin) => ({
      position: [x + radius * dy * cos, y - radius * dx * cos, -radius * sin],
      normal: unit([dy * cos - flare * dx, -dx * cos - flare * dy, -sin]),
      color,
    }));
  });
  return stitch(rings);
}

/** A unit sphere with its poles on Y, posed. */
export function ball(color: Color, pose: Pose, segments = 16): Mesh {
  const meridian = sample(segments / 2, (t): Point => {
    const isPole = t === 0 || t === 1;
    return [isPole ? 0 : Math.sin(Math.PI * t), -Math.cos(Math.PI * t)];
  });
  return place(lathe(color, segments, meridian), pose);
}

/** How each coordinate changes at a point of a path, per unit of distance in the XY plane. */
function direction(path: number[][], index: number): number[] {
  const before = path[index - 1] ?? path[index];
  const after = path[index + 1] ?? path[index];
  const distance = Math.hypot(after[0] - before[0], after[1] - before[1]);
  return after.map((value, i) => (value - before[i]) / distance);
}

function ring(segments: number, vertexAt: (cos: number, sin: number) => Vertex): Vertex[] {
  return Array.from({ length: segments }, (_, segment) => {
    const angle = (2 * Math.PI * segment) / segments;
    return vertexAt(Math.cos(angle), Math.sin(angle));
  });
}

/** Joins each ring to the next, leaving out the empty triangles where a ring is a single point. */
function stitch(rings: Vertex[][]): Mesh {
  const segments = rings[0].length;
  const isOpen = rings.map(([a, b]) => a.position.some((value, i) => value !== b.position[i]));
  const indices: number[] = [];
  for (let row = 0; row + 1 < rings.length; row++) {
    for (let segment = 0; segment < segments; segment++) {
      const here = row * segments + segment;
      const next = row * segments + ((segment + 1) % segments);
      if (isOpen[row]) indices.push(here, next, next + segments);
      if (isOpen[row + 1]) indices.push(here, next + segments, here + segments);
    }
  }
  return { vertices: rings.flat(), indices };
}
