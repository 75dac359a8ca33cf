/** Editing a transformation. Each function returns new settings and leaves the old untouched. */

import { OPENGL } from "../../../components/convention.ts";
import type { Numbers, TransformSettings, TransformState } from "../../../components/settings.ts";
import { IDENTITY } from "../../math/matrix.ts";
import { fromOpenGL, toOpenGL } from "../../math/space.ts";
import { isClose } from "../../math/vector.ts";
import {
  hasSameOptions,
  initialState,
  isCellEditable,
  isInMask,
  matrixOf,
  parameterOffsets,
  recoverParameters,
  withMatrix,
} from "./state.ts";
import type { TransformType } from "./types.ts";

/**
 * Sets the parameter numbers from `index` on. The matrix is rebuilt from the parameters, so
 * hand-edited cells are gone and the node is locked again.
 */
export function setParameters(
  type: TransformType,
  settings: TransformSettings,
  index: number,
  values: Numbers,
): TransformSettings {
  const synergies = settings.synergies || type.synergy?.essential === true;
  const typed = settings.parameters.toSpliced(index, values.length, ...values);
  const parameters = (synergies && type.synergy?.tieParameters?.(typed, index)) || typed;
  return { ...settings, parameters, cells: null, synergies, locked: true };
}

/** Sets exactly these parameters. A synergy that they break is switched off. */
export function setAllParameters(
  type: TransformType,
  settings: TransformSettings,
  parameters: Numbers,
): TransformSettings {
  const synergies = settings.synergies && (type.synergy?.holds?.(parameters) ?? true);
  return { ...settings, parameters, cells: null, synergies };
}

/** `setAllParameters`, for some of them by name. */
export function setNamedParameters(
  type: TransformType,
  settings: TransformSettings,
  values: ReadonlyMap<string, Numbers>,
): TransformSettings {
  const offsets = parameterOffsets(type);
  const parameters = type.parameters.flatMap(
    ({ name, initial }, i) =>
      values.get(name) ?? settings.parameters.slice(offsets[i], offsets[i] + initial.length),
  );
  return setAllParameters(type, settings, parameters);
}

/** Shows exactly this matrix, locked or not, and has the parameters follow where they can. */
export function setMatrix(
  type: TransformType,
  settings: TransformSettings,
  matrix: Numbers,
): TransformSettings {
  const shown = matrixOf(type, settings);
  if (shown && isClose(shown, matrix, 0)) return settings;
  const parameters = recoverParameters(type, settings, matrix);
  const synergies = settings.synergies && (type.synergy?.holds?.(parameters) ?? true);
  return withMatrix(type, { ...settings, parameters, synergies }, matrix, 1e-9);
}

/** Sets one cell, and has the parameters follow where they can. A locked cell changes nothing. */
export function setCell(
  type: TransformType,
  settings: TransformSettings,
  cell: number,
  value: number,
): TransformSettings {
  if (!isCellEditable(type, settings, cell)) return settings;
  const start = matrixOf(type, settings) ?? matrixOf(type, initialState(type)) ?? IDENTITY;
  const matrix = start.with(cell, value);
  const { synergy } = type;
  let { parameters, synergies } = settings;
  if (isInMask(type, cell) && (synergies || !synergy?.essential)) {
    if (synergies) synergy?.tieCells?.(matrix, cell);
    parameters = recoverParameters(type, settings, matrix);
    // Dragging a frustum off centre asks for an asymmetric one.
    if (synergy?.holds && !synergy.holds(parameters)) synergies = false;
  }
  return withMatrix(type, { ...settings, parameters, synergies }, matrix, 1e-9);
}

/** Switches the depth convention. The parameters stay, so the same volume is seen. */
export function setVulkan(
  type: TransformType,
  settings: TransformSettings,
  vulkan: boolean,
): TransformSettings {
  if (!type.depth || vulkan === settings.vulkan) return settings;
  const switched = { ...settings, vulkan };
  const { cells } = settings;
  if (!cells || !type.stage) return switched;
  // Only the two cells of depth change, whatever was typed into the others.
  const depth = (matrixOf(type, initialState(type)) as Numbers)
    .with(10, cells[10])
    .with(14, cells[14]);
  toOpenGL(depth, 0, type.stage, type.space ?? OPENGL, settings);
  fromOpenGL(depth, 0, type.stage, type.space ?? OPENGL, switched);
  return { ...switched, cells: cells.with(10, depth[10]).with(14, depth[14]) };
}

/** Like a parameter, an option that is switched rebuilds the matrix, unless cells come with it. */
export function afterSwitching(
  type: TransformType,
  before: TransformSettings,
  after: TransformSettings,
): TransformSettings {
  const isStale = after.cells === before.cells && !hasSameOptions(type, before, after);
  return isStale ? { ...after, cells: null } : after;
}

/** The options and the Vulkan switch stay. */
export function reset(type: TransformType, settings: TransformSettings): TransformSettings {
  const { parameters, cells, synergies, locked } = initialState(type);
  return { ...settings, parameters, cells, synergies, locked };
}

export function stateOf({ family, stored, off, ...state }: TransformSettings): TransformState {
  return state;
}

export function store(settings: TransformSettings): TransformSettings {
  return { ...settings, stored: stateOf(settings) };
}

export function restore(settings: TransformSettings): TransformSettings {
  return { ...settings, ...settings.stored };
}
