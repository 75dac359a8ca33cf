/** Which manipulator each transformation has, and what its handles do to the settings. */

import type { Numbers, TransformSettings } from "../../../../components/settings.ts";
import { setParameters } from "../../../../systems/nodes/transforms/edit.ts";
import { matrixOf } from "../../../../systems/nodes/transforms/state.ts";
import type { TransformType } from "../../../../systems/nodes/transforms/types.ts";
import type { Change, Manipulator, Subject } from "./handle.ts";
import { boxManipulator, perspectiveManipulator } from "./planes.ts";
import { axisAngleManipulator, eulerManipulator, quaternionManipulator } from "./rotate.ts";
import { scaleManipulator } from "./scale.ts";
import type { Space } from "./space.ts";
import { lookAtManipulator, translateManipulator } from "./translate.ts";

interface Kind {
  readonly build: (subject: Subject) => Manipulator;
  /**
   * A parameter number of the inverse transformation. Absent where the parameters describe a
   * camera already.
   */
  readonly invert?: (value: number, index: number) => number;
}

const negate = (value: number): number => -value;

const KINDS: Readonly<Record<string, Kind>> = {
  Translation: { build: translateManipulator, invert: negate },
  EulerX: { build: (subject) => eulerManipulator(subject, 0), invert: negate },
  EulerY: { build: (subject) => eulerManipulator(subject, 1), invert: negate },
  EulerZ: { build: (subject) => eulerManipulator(subject, 2), invert: negate },
  AxisAngle: { build: axisAngleManipulator, invert: (value, i) => (i === 3 ? -value : value) },
  Quat: { build: quaternionManipulator, invert: (value, i) => (i === 3 ? value : -value) },
  Scale: { build: scaleManipulator, invert: (value) => (value === 0 ? 0 : 1 / value) },
  LookAt: { build: lookAtManipulator },
  Ortho: { build: (subject) => boxManipulator(subject, false) },
  Frustum: { build: (subject) => boxManipulator(subject, true) },
  Perspective: { build: perspectiveManipulator },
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

/** Converts parameter numbers to those that the handles show, and also back. */
function converted({ type, movesCamera }: Target, values: Numbers, index = 0): Numbers {
  const { invert } = KINDS[type.keyword];
  return movesCamera && invert ? values.map((value, i) => invert(value, index + i)) : values;
}

/** `initial` are the settings at the start of the drag in progress. */
export function manipulatorOf(
  target: Target,
  space: Space,
  initial = target.settings,
): Manipulator {
  return KINDS[target.type.keyword].build({
    space,
    parameters: converted(target, target.settings.parameters),
    initial: converted(target, initial.parameters),
    synergies: target.settings.synergies,
  });
}

/** The settings after a change, or null if they would give no matrix, as with eye at center. */
export function settingsAfter(target: Target, { index, values }: Change): TransformSettings | null {
  // Adding 0 turns -0 into 0.
  const numbers = converted(target, values, index).map((value) => value + 0);
  if (!numbers.every(Number.isFinite)) return null;
  const settings = setParameters(target.type, target.settings, index, numbers);
  const isWorse = !matrixOf(target.type, settings) && matrixOf(target.type, target.settings);
  return isWorse ? null : settings;
}
