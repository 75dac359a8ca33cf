/** Which manipulator each transformation has, and what its handles do to the settings. */

import { mat4 } from "gl-matrix";
import type { Numbers, TransformSettings } from "../../../../components/settings.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { FREE } from "../../../../systems/nodes/transforms/affine.ts";
import { setMatrix, setParameters } from "../../../../systems/nodes/transforms/edit.ts";
import { movesOf } from "../../../../systems/nodes/transforms/moves.ts";
import { matrixOf } from "../../../../systems/nodes/transforms/state.ts";
import type { TransformType } from "../../../../systems/nodes/transforms/types.ts";
import { columnsManipulator } from "./columns.ts";
import type { Change, Manipulator, Subject } from "./handle.ts";
import { planeProjectionManipulator, reflectionManipulator } from "./mirror.ts";
import { gimbalsManipulator, linkManipulator } from "./moves.ts";
import { boxManipulator, intrinsicsManipulator, perspectiveManipulator } from "./planes.ts";
import { axisAngleManipulator, eulerManipulator, quaternionManipulator } from "./rotate.ts";
import { scaleManipulator } from "./scale.ts";
import { screwManipulator } from "./screw.ts";
import { shearManipulator } from "./shear.ts";
import type { Space } from "./space.ts";
import { lookAtManipulator, translateManipulator } from "./translate.ts";

interface Kind {
  readonly build: (subject: Subject) => Manipulator;
  /**
   * The numbers of the inverse transformation. Absent where they describe a camera already, or
   * where no other numbers of this kind give the inverse. Moves are also taken in reverse.
   */
  readonly invert?: (numbers: Numbers) => Numbers;
}

const negate = (numbers: Numbers): Numbers => numbers.map((value) => -value);
const negateLast = (numbers: Numbers): Numbers => numbers.with(-1, -numbers[numbers.length - 1]);
const reciprocals = (numbers: Numbers): Numbers => numbers.map((value) => value && 1 / value);
const invertMatrix = (cells: Numbers): Numbers =>
  (mat4.invert([], cells) as Numbers | null) ?? cells.map(() => Number.NaN);

const KINDS: Readonly<Record<string, Kind>> = {
  Free: { build: columnsManipulator, invert: invertMatrix },
  Translation: { build: translateManipulator, invert: negate },
  EulerX: { build: (subject) => eulerManipulator(subject, 0), invert: negate },
  EulerY: { build: (subject) => eulerManipulator(subject, 1), invert: negate },
  EulerZ: { build: (subject) => eulerManipulator(subject, 2), invert: negate },
  AxisAngle: { build: axisAngleManipulator, invert: negateLast },
  Quat: { build: quaternionManipulator, invert: (q) => negateLast(negate(q)) },
  Euler: { build: gimbalsManipulator, invert: negate },
  DH: { build: linkManipulator, invert: negate },
  Screw: { build: screwManipulator, invert: negateLast },
  Scale: { build: scaleManipulator, invert: reciprocals },
  Shear: { build: shearManipulator },
  Reflection: { build: reflectionManipulator },
  PlaneProjection: { build: planeProjectionManipulator },
  LookAt: { build: lookAtManipulator },
  Ortho: { build: (subject) => boxManipulator(subject, false) },
  Frustum: { build: (subject) => boxManipulator(subject, true) },
  Perspective: { build: perspectiveManipulator },
  Intrinsics: { build: intrinsicsManipulator },
};

/** A transformation to manipulate. */
export interface Target {
  readonly type: TransformType;
  readonly settings: TransformSettings;
  /** Within a camera the handles move the camera, which the inverse transformation places. */
  readonly movesCamera: boolean;
}

export function hasManipulator(keyword: string): boolean {
  return Object.hasOwn(KINDS, keyword);
}

/** Converts a transformation's numbers to those that the handles show, and also back. */
function converted({ type, movesCamera }: Target, numbers: Numbers): Numbers {
  const { invert } = KINDS[type.keyword];
  return movesCamera && invert ? invert(numbers) : numbers;
}

/** What the handles show: the parameters, or the cells of a free matrix, which has none. */
function shownNumbers(target: Target, settings: TransformSettings): Numbers {
  const numbers = target.type === FREE ? (settings.cells ?? IDENTITY) : settings.parameters;
  return converted(target, numbers);
}

/** `initial` are the settings at the start of the drag in progress. */
export function manipulatorOf(
  target: Target,
  space: Space,
  initial = target.settings,
): Manipulator {
  const parameters = shownNumbers(target, target.settings);
  const moves = movesOf(target.type.keyword, parameters, target.settings);
  return KINDS[target.type.keyword].build({
    space,
    type: target.type,
    settings: target.settings,
    parameters,
    moves: target.movesCamera ? moves.toReversed() : moves,
    initial: shownNumbers(target, initial),
    synergies: target.settings.synergies,
  });
}

/** The settings after a change, or null if they would give no matrix, as with eye at center. */
export function settingsAfter(target: Target, { index, values }: Change): TransformSettings | null {
  const shown = shownNumbers(target, target.settings).toSpliced(index, values.length, ...values);
  // Adding 0 turns -0 into 0.
  const numbers = converted(target, shown).map((value) => value + 0);
  if (!numbers.every(Number.isFinite)) return null;
  if (target.type === FREE) return setMatrix(FREE, target.settings, numbers);
  const changed = numbers.slice(index, index + values.length);
  const settings = setParameters(target.type, target.settings, index, changed);
  const isWorse = !matrixOf(target.type, settings) && matrixOf(target.type, target.settings);
  return isWorse ? null : settings;
}
