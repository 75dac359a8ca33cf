/** Which sequences and models a tracking involves, and the steps that they make. */

import { NO_ENTITY } from "../../components/columns.ts";
import type {
  MatrixRole,
  Motion,
  TrackingRequest,
  TrackingStep,
} from "../../components/tracking.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { outputAddress } from "../evaluation/addresses.ts";
import { outputFromOtherCopy, parentOf, readersOf } from "../graph/groups.ts";
import { isPlugged } from "../graph/pins.ts";
import { handleOf } from "../graph/tree.ts";
import { exponential } from "../math/joints.ts";
import { read } from "../math/vector.ts";
import { CAMERA_SEQUENCES, CameraOutput } from "../nodes/camera.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { SequenceInput, SequenceOutput, switchedOn } from "../nodes/sequence.ts";
import { isFamily } from "../nodes/settings.ts";
import { cameraSteps } from "./camera-steps.ts";
import { movesAt } from "./moves.ts";

export interface Chain {
  /** In the order that the cursor passes them. */
  readonly sequences: readonly number[];
  readonly camera: number;
}

/**
 * The sequence with all its ancestors. From the right, a camera at their root follows them. What
 * comes from another copy of a group counts as one sequence with one factor: the node that gives it.
 */
export function chainOf(world: World, start: number, from: TrackingRequest["from"]): Chain {
  const sequences: number[] = [];
  let node = handleOf(world, start);
  while (node !== NO_ENTITY && isFamily(world, node, "sequence")) {
    sequences.push(node);
    node = parentOf(world, node, SequenceInput.Parent);
  }
  if (node !== NO_ENTITY && outputFromOtherCopy(world, node) >= 0) {
    sequences.push(node);
    node = NO_ENTITY;
  }
  if (from === "left") return { sequences: sequences.reverse(), camera: NO_ENTITY };
  const inner = node === NO_ENTITY ? [] : (kindOf(world, node).factors?.(world, node) ?? []);
  return { sequences: [...sequences, ...inner], camera: node };
}

/** A model or a figure: a sequence places it, and nothing hangs below it. */
export function isCarried(world: World, node: number): boolean {
  const { appearance } = kindOf(world, node);
  return appearance === "model" || appearance === "figure";
}

/** The sequences, models and figures that hang below a sequence or a camera, parents before children. */
export function nodesBelow(world: World, start: number): number[] {
  const found = [handleOf(world, start)];
  for (const node of found) {
    if (isCarried(world, node)) continue;
    const output = isFamily(world, node, "camera") ? CameraOutput.Chain : SequenceOutput.Chain;
    for (const reader of readersOf(world, node, output)) {
      const { inputs } = kindOf(world, reader);
      const isChild = inputs.some(
        ({ type }, input) => type === "mul" && parentOf(world, reader, input) === node,
      );
      if (isChild) found.push(reader);
    }
  }
  return found.slice(1);
}

/** The nodes whose matrices make up a sequence's, from left to right. */
export function factorsOf(world: World, sequence: number): readonly number[] {
  const hasContents =
    isFamily(world, sequence, "sequence") &&
    !isPlugged(world, sequence, Side.Input, SequenceInput.Matrix);
  return hasContents ? switchedOn(world, world.Node.children[sequence]) : [sequence];
}

/** Where the matrix of a factor, or the local one of a sequence, lies in the arena. */
export function factorAddress(world: World, node: number): number {
  const output = outputFromOtherCopy(world, node);
  return output < 0 ? world.Node.address[node] : outputAddress(world, node, output);
}

const BLENDING: Motion = { by: "blending" };
const DECOMPOSING: Motion = { by: "decomposing" };
const EULER_AXES: Record<string, number[]> = {
  EulerX: [1, 0, 0],
  EulerY: [0, 1, 0],
  EulerZ: [0, 0, 1],
};
const ROTATING = ["Free", "Quat", "LookAt"];

function motionOf(world: World, node: number): Motion {
  const settings = world.Node.settings[node];
  if (settings.family !== "transform" || settings.cells) return DECOMPOSING;
  const { keyword } = kindOf(world, node);
  const { parameters } = settings;
  if (keyword in EULER_AXES) {
    return { by: "turning", axis: EULER_AXES[keyword], angle: parameters[0] };
  }
  if (keyword === "AxisAngle") {
    return { by: "turning", axis: parameters.slice(0, 3), angle: parameters[3] };
  }
  return ROTATING.includes(keyword) ? DECOMPOSING : BLENDING;
}

/** One step for each move that a transformation is made of, or else the step as it is. */
function moveSteps(world: World, step: TrackingStep, { from }: TrackingRequest): TrackingStep[] {
  const parts = movesAt(world, step.node).map(
    (move): TrackingStep => ({
      ...step,
      matrix: exponential(move),
      motion: { by: "screwing", move },
    }),
  );
  if (from === "right") parts.reverse();
  return parts.length > 0 ? parts : [step];
}

export function stepsOf(
  world: World,
  { sequences, camera }: Chain,
  request: TrackingRequest,
): TrackingStep[] {
  const steps: TrackingStep[] = [];
  for (const sequence of sequences) {
    const isInner = world.Node.parent[sequence] !== NO_ENTITY;
    const role: MatrixRole =
      isInner && camera !== NO_ENTITY
        ? CAMERA_SEQUENCES[world.Node.children[camera].indexOf(sequence)]
        : "model";
    const factors = factorsOf(world, sequence);
    for (const node of request.from === "left" ? factors : factors.toReversed()) {
      const matrix = read(world.arena.values, factorAddress(world, node), 16);
      const step = { node, sequence, role, part: null, matrix, motion: motionOf(world, node) };
      const place = { before: steps, isAlone: factors.length === 1 };
      steps.push(
        ...(cameraSteps(world, camera, step, place, request) ?? moveSteps(world, step, request)),
      );
    }
  }
  return steps;
}
