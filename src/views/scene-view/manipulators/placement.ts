/** Which transformations show a manipulator, and where in the world it stands. */

import { mat4 } from "gl-matrix";
import { NO_ENTITY } from "../../../../components/columns.ts";
import type { Numbers } from "../../../../components/settings.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { inputValue, localMatrix } from "../../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { CameraSequence } from "../../../../systems/nodes/camera.ts";
import { kindOf, titleOf, transformTypeOf } from "../../../../systems/nodes/catalogue.ts";
import { isSwitchedOff, SequenceInput, switchedOn } from "../../../../systems/nodes/sequence.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { hasManipulator, type Target } from "./kinds.ts";
import { cross, dot, vectorAt } from "./vectors.ts";

/** More than these would bury each other. */
const MOST_MANIPULATORS = 4;
/** Three axes that span less than this part of the box they could span count as flat. */
const FLAT = 1e-6;

export interface Placed {
  readonly id: number;
  readonly title: string;
  readonly worldFromLocal: Numbers;
}

export interface Placement extends Target, Placed {}

export function manipulatedNodes(world: World): number[] {
  return selectedNodes(world)
    .filter((node) => world.Node.settings[node].family === "transform")
    .filter((node) => hasManipulator(kindOf(world, node).keyword))
    .slice(0, MOST_MANIPULATORS);
}

/** The matrix with 1 in its corner; null if it is missing, projective or singular. */
export function asFrame(matrix: Numbers | null): Numbers | null {
  if (!matrix || [3, 7, 11].some((cell) => Math.abs(matrix[cell]) > 1e-9)) return null;
  const frame = matrix.map((cell) => cell / matrix[15]);
  const [x, y, z] = [0, 4, 8].map((start) => vectorAt(frame, start));
  const lengths = [x, y, z].map((axis) => Math.hypot(...axis));
  const isSolid =
    Math.abs(dot(cross(x, y), z)) > FLAT * lengths[0] * lengths[1] * lengths[2] &&
    Math.min(...lengths) > 1e-9 * Math.max(...lengths);
  return isSolid && frame.every(Number.isFinite) ? frame : null;
}

function product(factors: readonly (Numbers | null)[]): Numbers | null {
  const result = [...IDENTITY];
  for (const factor of factors) {
    if (!factor) return null;
    mat4.multiply(result, result, factor);
  }
  return result;
}

function inverse(frame: Numbers | null): Numbers | null {
  const result = [...IDENTITY];
  return frame && mat4.invert(result, frame) && result;
}

function frameOf(world: World, node: number): Numbers | null {
  const { parent, children } = world.Node;
  const sequence = parent[node];
  if (sequence === NO_ENTITY) return IDENTITY;
  // A wired matrix replaces the sequence's contents, so they move nothing.
  if (isPlugged(world, sequence, Side.Input, SequenceInput.Matrix)) return null;
  if (isSwitchedOff(world, node)) return null;
  const matricesOf = (nodes: readonly number[]) =>
    switchedOn(world, nodes).map((other) => localMatrix(world, other));
  const place = children[sequence].indexOf(node);
  const camera = parent[sequence];
  if (camera === NO_ENTITY) {
    const earlier = matricesOf(children[sequence].slice(0, place));
    return asFrame(product([inputValue(world, sequence, SequenceInput.Parent), ...earlier]));
  }
  // A camera's matrices lead away from the world, so the way back undoes all to the right.
  const gpu = children[camera].indexOf(sequence);
  if (gpu === CameraSequence.Viewport) return null;
  const later = [...children[sequence].slice(place + 1), ...children[camera].slice(0, gpu)];
  return inverse(asFrame(product(matricesOf(later))));
}

/** Null if the transformation has no frame in which handles would make sense. */
export function placementOf(world: World, node: number): Placement | null {
  const worldFromLocal = frameOf(world, node);
  if (!worldFromLocal) return null;
  const { id, parent } = world.Node;
  return {
    id: id[node],
    title: titleOf(world, node),
    type: transformTypeOf(world, node),
    settings: settingsOf(world, node, "transform"),
    movesCamera: parent[node] !== NO_ENTITY && parent[parent[node]] !== NO_ENTITY,
    worldFromLocal,
  };
}
