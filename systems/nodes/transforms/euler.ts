import { vec3 } from "gl-matrix";
import * as v from "valibot";
import { msg, verbatim } from "../../../components/message.ts";
import type { Numbers, TransformOptions } from "../../../components/settings.ts";
import type { Move } from "../../../components/tracking.ts";
import {
  angleOfFactor,
  axisOfFactor,
  EULER_ORDERS,
  type EulerForm,
  eulerAngles,
  eulerRotation,
} from "../../math/euler.ts";
import { exponential } from "../../math/joints.ts";
import { choices, flag, text } from "../setting.ts";
import { turnAbout } from "./axial.ts";
import { type Formulas, READ_ONLY, type TransformType } from "./types.ts";

const EULER_SYMBOLS = ["θ₁", "θ₂", "θ₃"];

const USUAL: EulerForm = { order: "XYZ", intrinsic: true };

function formulasFor(form: EulerForm): Formulas {
  return {
    build: (v, out, angles) => eulerRotation(v, out, angles, form),
    recover: (m, current) => eulerAngles(m, form, current),
  };
}

/** For each order, the extrinsic and the intrinsic form. */
const FORMULAS = new Map(
  EULER_ORDERS.map((order) => [
    order,
    [false, true].map((intrinsic) => formulasFor({ order, intrinsic })),
  ]),
);

const order = text(USUAL.order, {
  shape: {
    schema: v.picklist(EULER_ORDERS),
    wanted: msg("one of {names}", { names: EULER_ORDERS.join(", ") }),
  },
  menu: [
    {
      path: [msg("Order of axes")],
      choices: EULER_ORDERS.map((id) => ({ id, label: verbatim(id), value: id })),
    },
  ],
});

const intrinsic = flag(USUAL.intrinsic, {
  menu: [
    {
      id: "axes",
      path: [msg("Turn about")],
      choices: choices<boolean>({
        intrinsic: [msg("Moving axes (intrinsic)"), true],
        extrinsic: [msg("Fixed axes (extrinsic)"), false],
      }),
    },
  ],
});

export const EULER: TransformType = {
  keyword: "Euler",
  title: "euler",
  aliases: ["Euler angles", "Tait-Bryan", "yaw pitch roll", "gimbal"],
  submenu: msg("rotate"),
  help: msg("Three turns in any of twelve orders, about the moving or the fixed axes."),
  parameters: [{ name: "angles", initial: [0, 0, 0], angle: true }],
  mask: READ_ONLY,
  opensOnParameters: true,
  decimals: 2,
  options: { order, intrinsic },
  ...formulasFor(USUAL),
  variant: ({ order = USUAL.order, intrinsic = USUAL.intrinsic }) =>
    FORMULAS.get(order)?.[Number(intrinsic)],
};

export function eulerMoves(angles: Numbers, options: TransformOptions): Move[] {
  const form = { ...USUAL, ...options };
  return [0, 1, 2].map((factor) => {
    const angle = angleOfFactor(form, factor);
    return turnAbout(axisOfFactor(form, factor), EULER_SYMBOLS[angle], angles, angle);
  });
}

/** In radians: close enough for 1.57 to count as a right angle. */
const LOCKED_WITHIN = 2e-3;

/** In gimbal lock, the axis that the first and the last of three turns share. */
export function lockedAxis(turns: readonly Move[]): Numbers | null {
  if (turns.length !== 3) return null;
  const [outer, middle, inner] = turns;
  const carried = vec3.transformMat4([], inner.omega, exponential(middle));
  return vec3.length(vec3.cross([], outer.omega, carried)) < LOCKED_WITHIN ? outer.omega : null;
}
