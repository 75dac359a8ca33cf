import { msg } from "../../../components/message.ts";
import { axisRotation, planeRotation, scaling, translation } from "../../math/affine.ts";
import type { Sweep } from "../kind.ts";
import { angle, matrix, UNIT_Y, vec3 } from "../pins.ts";
import { LOOK_AT } from "../transforms/affine.ts";
import { EULER } from "../transforms/euler.ts";
import { INTRINSICS } from "../transforms/intrinsics.ts";
import { DH, SCREW } from "../transforms/joints.ts";
import { FRUSTUM, ORTHO, PERSPECTIVE, VIEWPORT } from "../transforms/projective.ts";
import { type Operator, operatorGroup } from "./declare.ts";
import { wiredForm } from "./wired-form.ts";

const [X, Y, Z] = [0, 1, 2];

/** Rotations that turn one axis towards another. A sweep, because most cycles drive one. */
function sweepTurning(first: number, second: number): Sweep {
  return ({ arena: { values: v }, plan: { outputs, firstOperand, operands } }, steps, count) => {
    for (let n = 0; n < count; n++) {
      const out = outputs[steps[n]];
      const radians = operands[firstOperand[steps[n]]];
      if (Number.isNaN(v[radians])) v.fill(Number.NaN, out, out + 16);
      else planeRotation(v, out, radians, first, second);
    }
  };
}

const builders: Operator[] = [
  {
    keyword: "MakeTranslation",
    title: "translate",
    help: msg("A matrix that moves by a vector."),
    inputs: [vec3()],
    compute: translation,
    bounded: true,
  },
  {
    keyword: "MakeEulerX",
    title: "eulerAngleX",
    aliases: ["rotation X"],
    help: msg("A matrix that turns about the X axis."),
    inputs: [angle("angle")],
    sweep: sweepTurning(Y, Z),
  },
  {
    keyword: "MakeEulerY",
    title: "eulerAngleY",
    aliases: ["rotation Y"],
    help: msg("A matrix that turns about the Y axis."),
    inputs: [angle("angle")],
    sweep: sweepTurning(Z, X),
  },
  {
    keyword: "MakeEulerZ",
    title: "eulerAngleZ",
    aliases: ["rotation Z"],
    help: msg("A matrix that turns about the Z axis."),
    inputs: [angle("angle")],
    sweep: sweepTurning(X, Y),
  },
  {
    keyword: "MakeAxisAngle",
    title: "rotate",
    aliases: ["rotation about an axis", "axisAngle"],
    help: msg("A matrix that turns about any axis through the origin."),
    inputs: [angle("angle"), vec3("axis", UNIT_Y)],
    compute: axisRotation,
  },
  {
    keyword: "MakeScale",
    title: "scale",
    help: msg("A matrix that stretches along X, Y and Z."),
    inputs: [vec3("", [1, 1, 1])],
    compute: scaling,
    bounded: true,
  },
  ...[EULER, DH, SCREW].map(wiredForm),
  ...[ORTHO, PERSPECTIVE, FRUSTUM, INTRINSICS, LOOK_AT, VIEWPORT].map(wiredForm),
];

export const TRANSFORMATION_OPERATORS = operatorGroup(
  msg("transformation"),
  builders.map((builder) => ({ ...builder, outputs: [matrix()] })),
);
