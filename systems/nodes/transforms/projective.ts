import { type Message, msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import { AT_INFINITY, frustum, ortho, perspective, viewport } from "../../math/projection.ts";
import { isClose } from "../../math/vector.ts";
import { flag } from "../setting.ts";
import type { Formulas, Parameter, Synergy, TransformType } from "./types.ts";

const NEAR = 1;
const FAR = 10;

export function scalars(initial: Record<string, number>): Parameter[] {
  return Object.entries(initial).map(([name, value]) => ({ name, initial: [value] }));
}

function viewVolume(half: number): Parameter[] {
  return scalars({ left: -half, right: half, bottom: -half, top: half, near: NEAR, far: FAR });
}

const SYMMETRY: Synergy = {
  meaning: msg("left mirrors right and bottom mirrors top"),
  holds: ([left, right, bottom, top]) => isClose([-left, -bottom], [right, top], 1e-4),
  tiedParameters: 4,
  // The sides come in pairs, 0 with 1 and 2 with 3.
  tieParameters: (planes, changed) =>
    changed < 4 ? planes.with(changed ^ 1, -planes[changed]) : planes,
};

const reversed = flag(false, { menu: [{ toggle: msg("Reversed depth") }] });
const infinite = flag(false, { menu: [{ toggle: msg("Infinite far plane") }] });

/** The formulas and options of a perspective projection, whose last parameter is `far`. */
export function converging(
  parameters: readonly Parameter[],
  finite: Required<Formulas>,
  build: Formulas["build"],
): Formulas & Pick<TransformType, "parameters" | "options" | "variant"> {
  const far = parameters.length - 1;
  const endless: Formulas = {
    build,
    recover(m, current) {
      // Whatever its cell says, the far plane is taken to lie at infinity.
      const recovered = finite.recover(m.with(10, m[11] < 0 ? -1 : 1), current);
      return recovered.with(far, current[far]);
    },
    objection: (values) => finite.objection(values.with(far, Infinity)),
  };
  return {
    ...finite,
    parameters,
    options: { infinite, reversed },
    variant: (options) => (options.infinite ? endless : undefined),
  };
}

export function depthObjection(near: number, far: number): Message | undefined {
  if (near <= 0)
    return msg("Near must be greater than 0: the near plane lies in front of the eye.");
  if (near >= far) return msg("Near is not less than far, so depth is reversed.");
}

function volumeObjection([left, right, bottom, top, near, far]: Numbers): Message | undefined {
  if (left >= right) return msg("Left is not less than right, so the picture is mirrored.");
  if (bottom >= top) return msg("Bottom is not less than top, so the picture is upside down.");
  if (near >= far) return msg("Near is not less than far, so depth is reversed.");
}

/** A depth cell of ±1 puts a plane at infinity, which then takes its default. */
export function depthRange(m: Numbers): [number, number] {
  return [m[10] === 1 ? NEAR : m[14] / (m[10] - 1), m[10] === -1 ? FAR : m[14] / (m[10] + 1)];
}

export const ORTHO: TransformType = {
  keyword: "Ortho",
  title: "ortho",
  aliases: ["orthogonal", "orthographic"],
  submenu: msg("projection"),
  help: msg("A parallel projection of a box."),
  parameters: viewVolume(5),
  mask: "x..x .x.x ..xx ....",
  build: ortho,
  recover: (m) => [
    (-1 - m[12]) / m[0],
    (1 - m[12]) / m[0],
    (-1 - m[13]) / m[5],
    (1 - m[13]) / m[5],
    (m[14] + 1) / m[10],
    (m[14] - 1) / m[10],
  ],
  objection: volumeObjection,
  synergy: SYMMETRY,
  options: { reversed },
  stage: "projection",
  depth: true,
};

export const PERSPECTIVE: TransformType = {
  keyword: "Perspective",
  title: "perspective",
  submenu: msg("projection"),
  help: msg("A centred perspective projection, from a vertical field of view."),
  mask: "x... .x.. ..xx ....",
  ...converging(
    [
      { name: "fovy", initial: [(70 * Math.PI) / 180], angle: true },
      ...scalars({ aspect: 1.33, near: NEAR, far: FAR }),
    ],
    {
      build: perspective,
      recover: (m) => [2 * Math.atan(1 / m[5]), m[5] / m[0], ...depthRange(m)],
      objection([fovy, aspect, near, far]) {
        if (fovy <= 0 || fovy >= Math.PI)
          return msg("The field of view must lie between 0 and 180°.");
        if (aspect <= 0) return msg("The aspect is negative, so the picture is mirrored.");
        return depthObjection(near, far);
      },
    },
    (v, out, fovy, aspect, near) => perspective(v, out, fovy, aspect, near, AT_INFINITY),
  ),
  stage: "projection",
  depth: true,
};

export const FRUSTUM: TransformType = {
  keyword: "Frustum",
  title: "frustum",
  submenu: msg("projection"),
  help: msg("A perspective projection through any window on the near plane."),
  mask: "x.x. .xx. ..xx ....",
  ...converging(
    viewVolume(1),
    {
      build: frustum,
      recover(m) {
        const [near, far] = depthRange(m);
        const sides = (offset: number, zoom: number): number[] =>
          [-1, 1].map((side) => (near * (offset + side)) / zoom);
        return [...sides(m[8], m[0]), ...sides(m[9], m[5]), near, far];
      },
      objection(planes) {
        const [near, far] = planes.slice(4);
        if (near === 0 || far === 0) {
          return msg("A plane passes through the eye, so all depth is lost.");
        }
        return volumeObjection(planes);
      },
    },
    (v, out, left, right, bottom, top, near) =>
      frustum(v, out, left, right, bottom, top, near, AT_INFINITY),
  ),
  synergy: SYMMETRY,
  stage: "projection",
  depth: true,
};

export const VIEWPORT: TransformType = {
  keyword: "Viewport",
  title: "viewport",
  help: msg("Maps normalised device coordinates to pixels and a depth range."),
  parameters: scalars({ x: 0, y: 0, width: 640, height: 480, near: 0, far: 1 }),
  mask: "x..x .x.x ..xx ....",
  build: viewport,
  recover: (m) => [m[12] - m[0], m[13] - m[5], 2 * m[0], 2 * m[5], m[14] - m[10], m[14] + m[10]],
  objection: ([, , width, height]) =>
    width < 0 || height < 0 ? msg("The width and the height must not be negative.") : undefined,
  stage: "viewport",
  depth: true,
};
