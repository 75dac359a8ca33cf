import * as v from "valibot";
import { msg } from "../../../components/message.ts";
import { Display } from "../../../components/node.ts";
import type { Numbers, TransformSettings, TransformState } from "../../../components/settings.ts";
import type { KindDeclaration } from "../kind.ts";
import { type Declared, data, flag, optional } from "../setting.ts";
import { settingsOf } from "../settings.ts";
import { FLAT_MATRIX, numbers, type Shape } from "../shapes.ts";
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
import { PLANE_PROJECTION, REFLECTION } from "./plane.ts";
import { FRUSTUM, ORTHO, PERSPECTIVE, VIEWPORT } from "./projective.ts";
import { SHEAR } from "./shear.ts";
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
  SHEAR,
  REFLECTION,
  LOOK_AT,
  ORTHO,
  PERSPECTIVE,
  FRUSTUM,
  PLANE_PROJECTION,
  VIEWPORT,
];

const BY_KEYWORD = new Map(TYPES.map((type) => [type.keyword, type]));

export function findTransformType(keyword: string): TransformType | undefined {
  return BY_KEYWORD.get(keyword);
}

function declareSettings(type: TransformType): Declared<TransformSettings> {
  const initial = initialState(type);
  const parameters = numbers(initial.parameters.length);
  const state: Shape<TransformState> = {
    schema: v.strictObject({
      parameters: parameters.schema,
      cells: v.nullable(FLAT_MATRIX.schema),
      synergies: v.boolean(),
      locked: v.boolean(),
      vulkan: v.boolean(),
    }),
    wanted: msg("the state of a transformation"),
  };
  return {
    parameters: data<Numbers, TransformSettings>(initial.parameters, {
      shape: parameters,
      inStops: true,
    }),
    cells: optional<Numbers, TransformSettings>(
      { type: "data", shape: FLAT_MATRIX },
      { inStops: true },
    ),
    synergies: flag(initial.synergies, { inStops: true }),
    locked: flag(initial.locked),
    vulkan: flag(initial.vulkan, { inStops: true }),
    stored: optional({ type: "data", shape: state }),
  };
}

function declare(type: TransformType): KindDeclaration {
  const hasParameters = type.parameters.length > 0;
  return {
    keyword: type.keyword,
    title: type.title,
    aliases: type.aliases,
    menu: [msg("Transformation"), ...(type.submenu ? [type.submenu] : [])],
    help: type.help,
    family: "transform",
    settings: declareSettings(type),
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
