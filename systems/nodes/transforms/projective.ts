import { type Message, msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import { frustum, ortho, perspective, viewport } from "../../math/projection.ts";
import { isClose } from "../../math/vector.ts";
import type { DepthConvention, Parameter, Synergy, TransformType } from "./types.ts";

const NEAR = 1;
const FAR = 10;

function scalars(initial: Record<string, number>): Parameter[] {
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

const PERSPECTIVE_DEPTH: DepthConvention = {
  toVulkan: (m22, m23) => [(m22 - 1) / 2, m23 / 2],
  toOpenGL: (m22, m23) => [2 * m22 + 1, 2 * m23],
};

function volumeObjection([left, right, bottom, top, near, far]: Numbers): Message | undefined {
  if (left >= right) return msg("Left is not less than right, so the picture is mirrored.");
  if (bottom >= top) return msg("Bottom is not less than top, so the picture is upside down.");
  if (near >= far) return msg("Near is not less than far, so depth is reversed.");
}

/** A depth cell of ±1 puts a plane at infinity, which then takes its default. */
function depthRange(m: Numbers): [number, number] {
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
  depth: {
    toVulkan: (m22, m23) => [m22 / 2, (m23 + 1) / 2],
    toOpenGL: (m22, m23) => [2 * m22, 2 * m23 - 1],
  },
};

export const PERSPECTIVE: TransformType = {
  keyword: "Perspective",
  title: "perspective",
  submenu: msg("projection"),
  help: msg("A centred perspective projection, from a vertical field of view."),
  parameters: [
    { name: "fovy", initial: [(70 * Math.PI) / 180], angle: true },
    ...scalars({ aspect: 1.33, near: NEAR, far: FAR }),
  ],
  mask: "x... .x.. ..xx ....",
  build: perspective,
  recover: (m) => [2 * Math.atan(1 / m[5]), m[5] / m[0], ...depthRange(m)],
  objection([fovy, aspect, near, far]) {
    if (fovy <= 0 || fovy >= Math.PI) return msg("The field of view must lie between 0 and 180°.");
    if (aspect <= 0) return msg("The aspect is negative, so the picture is mirrored.");
    if (near <= 0) {
      return msg("Near must be greater than 0: the near plane lies in front of the eye.");
    }
    if (near >= far) return msg("Near is not less than far, so depth is reversed.");
  },
  depth: PERSPECTIVE_DEPTH,
};

export const FRUSTUM: TransformType = {
  keyword: "Frustum",
  title: "frustum",
  submenu: msg("projection"),
  help: msg("A perspective projection through any window on the near plane."),
  parameters: viewVolume(1),
  mask: "x.x. .xx. ..xx ....",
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
  synergy: SYMMETRY,
  depth: PERSPECTIVE_DEPTH,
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
  depth: {
    toVulkan: (m22, m23) => [2 * m22, m23 - m22],
    toOpenGL: (m22, m23) => [m22 / 2, m23 + m22 / 2],
  },
};
