/**
 * I3T rebuilds a transformation from its parameters on load, in OpenGL's space. A matrix that
 * would not survive that, or whose type I3T lacks, is written as `Free`. What it really is goes in
 * the `framewise` key. One that is switched off is written as a `Free` identity.
 */

import { dequal } from "dequal/lite";
import { OPENGL } from "../../../../components/convention.ts";
import type {
  Numbers,
  Opaque,
  TransformOptions,
  TransformSettings,
  TransformState,
} from "../../../../components/settings.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { isClose } from "../../../../systems/math/vector.ts";
import { I3T_KEYWORDS } from "../../../../systems/nodes/i3t-keywords.ts";
import { FLAG, FLAT_MATRIX, numbers } from "../../../../systems/nodes/shapes.ts";
import { FREE } from "../../../../systems/nodes/transforms/affine.ts";
import {
  buildMatrix,
  hasSameOptions,
  initialState,
  matrixOf,
  optionsOf,
  parameterOffsets,
  recoverParameters,
  withMatrix,
} from "../../../../systems/nodes/transforms/state.ts";
import type { TransformType } from "../../../../systems/nodes/transforms/types.ts";
import type { Fields } from "./fields.ts";
import { reals, typedValue } from "./json.ts";

/** I3T computes in 32 bits, so its saved matrix differs from ours by about this much. */
const SINGLE_PRECISION = 1e-4;

export function readTransform(type: TransformType, node: Fields, own: Fields): TransformSettings {
  const initial = initialState(type);
  const start: TransformState = {
    ...initial,
    synergies: (node.read("synergies", FLAG) ?? true) && initial.synergies,
    locked: node.read("locked", FLAG) ?? true,
    ...readOptions(type, node),
  };
  const matrix = node.value("value", 16);
  const savedMatrix = node.value("savedValue", 16);
  const parameters = node.object("defaultValues");
  node.skip("savedDefaults");

  const state = own.has("state")
    ? readState(type, own.object("state"))
    : inferState(type, start, matrix, parameters);
  let stored: TransformState | null = null;
  if (own.has("stored")) stored = readState(type, own.object("stored"));
  else if (savedMatrix) stored = inferState(type, state, savedMatrix);
  return { family: "transform", ...state, stored, off: own.read("off", FLAG) ?? false };
}

/** Parameters come from the file where it has them, else from the matrix; the matrix is kept. */
function inferState(
  type: TransformType,
  start: TransformState,
  matrix: Numbers | undefined,
  written?: Fields,
): TransformState {
  const given = type.parameters.map(({ name, initial }) => {
    const key = name === "angle" && !written?.has(name) ? "rotation" : name;
    return written?.value(key, initial.length);
  });
  const isComplete = given.every((value) => value !== undefined);
  const fallback =
    matrix && !isComplete ? recoverParameters(type, start, matrix) : start.parameters;
  const offsets = parameterOffsets(type);
  const parameters = type.parameters.flatMap(
    ({ initial }, i) => given[i] ?? fallback.slice(offsets[i], offsets[i] + initial.length),
  );
  const state = { ...start, parameters, cells: null };
  if (!matrix) return state;
  if (type === FREE) return withMatrix(type, state, matrix, 0);

  const built = buildMatrix(type, parameters, state).matrix;
  // Degenerate parameters have no matrix, so the one in the file is only a stand-in.
  if (built ? isClose(built, matrix, SINGLE_PRECISION) : isComplete) return state;
  // I3T saves a Vulkan matrix without saying that it is one.
  const inVulkan = type.depth && buildMatrix(type, parameters, { ...state, vulkan: true }).matrix;
  if (inVulkan && isClose(inVulkan, matrix, SINGLE_PRECISION)) return { ...state, vulkan: true };
  return { ...state, cells: matrix };
}

function readState(type: TransformType, fields: Fields): TransformState {
  const initial = initialState(type);
  return {
    parameters: fields.read("parameters", numbers(initial.parameters.length)) ?? initial.parameters,
    cells: fields.read("cells", FLAT_MATRIX) ?? null,
    synergies: (fields.read("synergies", FLAG) ?? true) && initial.synergies,
    locked: fields.read("locked", FLAG) ?? true,
    vulkan: (fields.read("vulkan", FLAG) ?? false) && type.depth !== undefined,
    ...readOptions(type, fields),
  };
}

function readOptions(type: TransformType, fields: Fields): TransformOptions {
  const given = Object.entries(type.options ?? {}).map(([key, { shape }]) => [
    key,
    fields.read(key, shape),
  ]);
  return optionsOf(type, Object.fromEntries(given));
}

function writeState(type: TransformType, state: TransformState): Opaque {
  const { parameters, cells, synergies, locked, vulkan } = state;
  return {
    parameters: reals(parameters),
    cells: cells ? reals(cells) : undefined,
    synergies,
    locked,
    vulkan,
    ...(hasSameOptions(type, state, {}) ? {} : optionsOf(type, state)),
  };
}

/** Whether I3T would build this very matrix from the parameters. */
function survives(type: TransformType, state: TransformState): boolean {
  if (!I3T_KEYWORDS.has(type.keyword) || state.cells || state.vulkan) return false;
  if (!hasSameOptions(type, state, {})) return false;
  return !type.space || dequal(matrixOf(type, state), matrixOf({ ...type, space: OPENGL }, state));
}

interface WrittenTransform {
  readonly node: Opaque;
  readonly own: Opaque;
  /** It is written as `Free` although it is not. */
  readonly disguised: boolean;
}

export function writeTransform(type: TransformType, settings: TransformSettings): WrittenTransform {
  const { parameters, stored, off } = settings;
  const disguised = type !== FREE && (off || !survives(type, settings));
  const isFree = disguised || type === FREE;
  // With synergies on, I3T would force the parameters into line.
  const synergies = settings.synergies && !isFree && (type.synergy?.holds?.(parameters) ?? true);
  const finiteMatrix = (state: TransformState): unknown =>
    typedValue(matrixOf(type, state) ?? (matrixOf(type, initialState(type)) as Numbers));
  const offsets = parameterOffsets(type);
  const named = type.parameters.map(({ name, initial }, i) => [
    name,
    typedValue(parameters.slice(offsets[i], offsets[i] + initial.length)),
  ]);
  const needsState = disguised || off || synergies !== settings.synergies;
  return {
    disguised,
    node: {
      type: isFree ? FREE.keyword : type.keyword,
      value: off ? typedValue(IDENTITY) : finiteMatrix(settings),
      synergies,
      locked: settings.locked,
      defaultValues: isFree ? undefined : Object.fromEntries(named),
      savedDefaults: isFree ? undefined : {},
      savedValue: stored ? finiteMatrix(stored) : undefined,
    },
    own: {
      type: disguised ? type.keyword : undefined,
      state: needsState ? writeState(type, settings) : undefined,
      off: off || undefined,
      stored: stored ? writeState(type, stored) : undefined,
    },
  };
}
