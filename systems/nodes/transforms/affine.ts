import { msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import {
  axisRotation,
  lookAt,
  rotationX,
  rotationY,
  rotationZ,
  scaling,
  translation,
} from "../../math/affine.ts";
import { setIdentity } from "../../math/matrix.ts";
import { fromMatrix, NO_ROTATION, toAngleAxis, toMatrix } from "../../math/quaternion.ts";
import { initialEye, upVector } from "../../math/space.ts";
import { isClose, read } from "../../math/vector.ts";
import { flag } from "../setting.ts";
import { READ_ONLY, type TransformType } from "./types.ts";

export const FREE: TransformType = {
  keyword: "Free",
  title: "free",
  help: msg("Any matrix: all sixteen cells are yours."),
  parameters: [],
  mask: "xxxx xxxx xxxx xxxx",
  build: setIdentity,
  recover: () => [],
};

export const TRANSLATION: TransformType = {
  keyword: "Translation",
  title: "translate",
  help: msg("Moves by the vector in its last column."),
  parameters: [{ name: "translation", initial: [0, 0, 0] }],
  mask: "...x ...x ...x ....",
  build: translation,
  recover: (m) => m.slice(12, 15),
};

/** A rotation that turns axis number `first` towards axis number `second`. */
function euler(
  axis: string,
  [first, second]: [number, number],
  mask: string,
  build: TransformType["build"],
): TransformType {
  const [cosine, twinCosine] = [5 * first, 5 * second];
  const [sine, negatedSine] = [4 * first + second, 4 * second + first];
  // The other function keeps its sign, so that dragging a cell never jumps to another quadrant.
  const partner = (value: number, signOf: number): number =>
    Math.sqrt(1 - value * value) * (signOf < 0 ? -1 : 1);
  return {
    keyword: `Euler${axis}`,
    title: `eulerAngle${axis}`,
    aliases: [`rotation ${axis}`],
    submenu: msg("rotate"),
    help: msg("Turns about the {axis} axis.", { axis }),
    parameters: [{ name: "angle", initial: [0], angle: true }],
    mask,
    build,
    recover: (m) => [Math.atan2(m[sine], m[cosine])],
    synergy: {
      meaning: msg("the sines and cosines move together and stay a rotation"),
      essential: true,
      tieCells(m, changed) {
        const value = Math.min(Math.max(m[changed], -1), 1);
        const isCosine = changed === cosine || changed === twinCosine;
        const newSine = isCosine ? partner(value, m[sine]) : changed === sine ? value : -value;
        m[cosine] = m[twinCosine] = isCosine ? value : partner(value, m[cosine]);
        m[sine] = newSine;
        m[negatedSine] = -newSine;
      },
    },
  };
}

export const EULER_X = euler("X", [1, 2], ".... .xx. .xx. ....", rotationX);
export const EULER_Y = euler("Y", [2, 0], "x.x. .... x.x. ....", rotationY);
export const EULER_Z = euler("Z", [0, 1], "xx.. xx.. .... ....", rotationZ);

function quaternionOf(matrix: Numbers): Numbers {
  const v = Float64Array.of(...matrix, 0, 0, 0, 0);
  fromMatrix(v, 16, 0);
  return normalized(read(v, 16, 4));
}

function normalized(quaternion: Numbers): Numbers {
  const length = Math.hypot(...quaternion);
  return length === 0 ? NO_ROTATION : quaternion.map((component) => component / length);
}

const isUnit = (quaternion: Numbers): boolean => Math.abs(Math.hypot(...quaternion) - 1) < 1e-5;

export const AXIS_ANGLE: TransformType = {
  keyword: "AxisAngle",
  title: "axisAngle",
  aliases: ["rotation about an axis"],
  submenu: msg("rotate"),
  help: msg("Turns about any axis through the origin."),
  parameters: [
    { name: "axis", initial: [0, 1, 0] },
    { name: "angle", initial: [0], angle: true },
  ],
  mask: READ_ONLY,
  build: (v, out, axis, angle) => axisRotation(v, out, angle, axis),
  recover(matrix, current) {
    const v = Float64Array.of(...quaternionOf(matrix), 0, 0, 0, 0);
    toAngleAxis(v, 4, 0);
    const axis = v[4] === 0 ? current.slice(0, 3) : read(v, 5, 3);
    return [...axis, v[4]];
  },
};

export const QUATERNION: TransformType = {
  keyword: "Quat",
  title: "quat",
  submenu: msg("rotate"),
  help: msg("Turns by a quaternion."),
  parameters: [{ name: "quat", initial: NO_ROTATION }],
  mask: READ_ONLY,
  opensOnParameters: true,
  decimals: 4,
  build: toMatrix,
  recover: quaternionOf,
  objection: (q) => (isUnit(q) ? undefined : msg("The quaternion's length is not 1.")),
  synergy: {
    meaning: msg("the quaternion keeps a length of 1"),
    holds: isUnit,
    tiedParameters: 4,
    tieParameters(quaternion) {
      // Normalising alone would never let a dragged component reach ±1.
      const pinned = quaternion.findIndex((component) => Math.abs(component) > 1.2);
      if (pinned < 0) return normalized(quaternion);
      return quaternion.map((component, i) => (i === pinned ? Math.sign(component) : 0));
    },
  },
};

export const SCALE: TransformType = {
  keyword: "Scale",
  title: "scale",
  help: msg("Stretches along X, Y and Z."),
  parameters: [{ name: "scale", initial: [1, 1, 1] }],
  mask: "x... .x.. ..x. ....",
  build: scaling,
  recover: (m) => [m[0], m[5], m[10]],
  synergy: {
    meaning: msg("all three axes scale alike"),
    holds: ([x, y, z]) => isClose([y, z], [x, x], 1e-4),
    tiedParameters: 3,
    tieParameters: (factors, changed) => factors.map(() => factors[changed]),
    tieCells(m, changed) {
      m[0] = m[5] = m[10] = m[changed];
    },
  },
};

export const LOOK_AT: TransformType = {
  keyword: "LookAt",
  title: "lookAt",
  help: msg("The view matrix of a camera at eye that faces center."),
  parameters: [
    { name: "eye", initial: [0, 0, 10], initialIn: initialEye },
    { name: "center", initial: [0, 0, 0] },
    { name: "up", initial: [0, 1, 0], initialIn: upVector },
  ],
  mask: READ_ONLY,
  opensOnParameters: true,
  stage: "view",
  options: {
    vision: flag(false, { menu: [{ toggle: msg("Z forward, y down (computer vision)") }] }),
  },
  build: lookAt,
  recover(m, current) {
    const axes = [0, 1, 2];
    // The matrix knows the line of sight, but not how far along it the center lies.
    const distance = Math.hypot(...axes.map((i) => current[i] - current[3 + i])) || 1;
    const eye = axes.map((i) => -(m[4 * i] * m[12] + m[4 * i + 1] * m[13] + m[4 * i + 2] * m[14]));
    const center = axes.map((i) => eye[i] - distance * m[4 * i + 2]);
    return [...eye, ...center, ...axes.map((i) => m[4 * i + 1])];
  },
};
