import * as v from "valibot";
import { NO_ENTITY } from "../../../components/columns.ts";
import { OPENGL, type Space } from "../../../components/convention.ts";
import { msg } from "../../../components/message.ts";
import { Display } from "../../../components/node.ts";
import type {
  Numbers,
  Settings,
  TransformSettings,
  TransformState,
} from "../../../components/settings.ts";
import { noteWiringChange } from "../../graph/changes.ts";
import type { KindDeclaration, NodeKind } from "../kind.ts";
import { isSwitchedOff } from "../sequence.ts";
import { type AnySetting, data, flag, optional } from "../setting.ts";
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
import { reset } from "./edit.ts";
import { EULER } from "./euler.ts";
import { INTRINSICS } from "./intrinsics.ts";
import { DH, SCREW } from "./joints.ts";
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
  EULER,
  QUATERNION,
  SCALE,
  SHEAR,
  REFLECTION,
  DH,
  SCREW,
  LOOK_AT,
  ORTHO,
  PERSPECTIVE,
  FRUSTUM,
  INTRINSICS,
  PLANE_PROJECTION,
  VIEWPORT,
];

const BY_KEYWORD = new Map(TYPES.map((type) => [type.keyword, type]));

const BY_SPACE = new WeakMap<Space, Map<string, TransformType>>();

/** The type as it computes in a space. Only one with a `stage` differs from space to space. */
export function findTransformType(
  keyword: string,
  space: Space = OPENGL,
): TransformType | undefined {
  const type = BY_KEYWORD.get(keyword);
  if (!type?.stage || space === OPENGL) return type;
  let types = BY_SPACE.get(space);
  if (!types) {
    types = new Map(TYPES.map((each) => [each.keyword, inSpace(each, space)]));
    BY_SPACE.set(space, types);
  }
  return types.get(keyword);
}

function inSpace(type: TransformType, space: Space): TransformType {
  const parameters = type.parameters.map((parameter) => ({
    ...parameter,
    initial: parameter.initialIn?.(space) ?? parameter.initial,
  }));
  return { ...type, parameters, space };
}

/** The settings of a new node in a space. */
export function initialSettingsIn({ keyword, initial }: NodeKind, space: Space): Settings {
  const type = findTransformType(keyword, space);
  return type?.space && initial.family === "transform" ? reset(type, initial) : initial;
}

function declareSettings(type: TransformType): Record<string, AnySetting> {
  const options = Object.entries(type.options ?? {});
  const initial = initialState(type);
  const parameters = numbers(initial.parameters.length);
  const state: Shape<TransformState> = {
    schema: v.strictObject({
      parameters: parameters.schema,
      cells: v.nullable(FLAT_MATRIX.schema),
      synergies: v.boolean(),
      locked: v.boolean(),
      vulkan: v.boolean(),
      ...Object.fromEntries(options.map(([key, { shape }]) => [key, v.optional(shape.schema)])),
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
    ...Object.fromEntries(options.map(([key, option]) => [key, { ...option, inStops: true }])),
    off: flag(false, { inStops: true }),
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
    install(world, node, previous) {
      const wasOff = previous?.family === "transform" && previous.off === true;
      if (!previous || wasOff === isSwitchedOff(world, node)) return;
      const sequence = world.Node.parent[node];
      if (sequence !== NO_ENTITY) noteWiringChange(world, sequence);
    },
    evaluate(world, node, out) {
      const { convention } = world.document;
      const placed = (type.stage && findTransformType(type.keyword, convention)) ?? type;
      const settings = settingsOf(world, node, "transform");
      const { matrix, problem } = assess(placed, settings, convention.vectors);
      if (matrix) world.arena.values.set(matrix, out);
      else world.arena.values.fill(Number.NaN, out, out + 16);
      if (problem) return problem;
    },
  };
}

export const TRANSFORM_KINDS = TYPES.map(declare);
