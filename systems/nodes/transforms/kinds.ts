import { msg } from "../../../components/message.ts";
import { Display } from "../../../components/node.ts";
import type { KindDeclaration } from "../kind.ts";
import { settingsOf } from "../settings.ts";
import {
  AXIS_ANGLE,
  EULER_X,
  EULER_Y,
  EULER_Z,
  FREE,
  LOOK_AT,
  QUATERNION,
  SCALE,
  TRANSLATION,
} from "./affine.ts";
import { FRUSTUM, ORTHO, PERSPECTIVE, VIEWPORT } from "./projective.ts";
import { assess, initialState } from "./state.ts";
import type { TransformType } from "./types.ts";

const TYPES = [
  FREE,
  TRANSLATION,
  EULER_X,
  EULER_Y,
  EULER_Z,
  AXIS_ANGLE,
  QUATERNION,
  SCALE,
  LOOK_AT,
  ORTHO,
  PERSPECTIVE,
  FRUSTUM,
  VIEWPORT,
];

const BY_KEYWORD = new Map(TYPES.map((type) => [type.keyword, type]));

export function findTransformType(keyword: string): TransformType | undefined {
  return BY_KEYWORD.get(keyword);
}

function declare(type: TransformType): KindDeclaration {
  const hasParameters = type.parameters.length > 0;
  return {
    keyword: type.keyword,
    title: type.title,
    aliases: type.aliases,
    menu: [msg("Transformation"), ...(type.submenu ? [type.submenu] : [])],
    help: type.help,
    settings: { family: "transform", ...initialState(type), stored: null },
    decimals: type.decimals,
    displays: hasParameters ? [Display.Full, Display.SetValues, Display.Label] : undefined,
    initialDisplay: type.opensOnParameters ? Display.SetValues : Display.Full,
    fitsSequence: true,
    evaluate(world, node, out) {
      const { matrix, problem } = assess(type, settingsOf(world, node, "transform"));
      if (matrix) world.arena.values.set(matrix, out);
      else world.arena.values.fill(Number.NaN, out, out + 16);
      if (problem) return problem;
    },
  };
}

export const TRANSFORM_KINDS = TYPES.map(declare);
