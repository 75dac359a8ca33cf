/** The tracking system. Nothing is recomputed unless something that it shows has changed. */

import type {
  TrackingBasis,
  TrackingRequest,
  TrackingResult,
  TrackingStep,
} from "../../components/tracking.ts";
import type { World } from "../../components/world.ts";
import { evaluate } from "../evaluation/evaluate.ts";
import { parentOf } from "../graph/groups.ts";
import { handleOf } from "../graph/tree.ts";
import { isFamily } from "../nodes/settings.ts";
import { chainOf, factorAddress, factorsOf, nodesBelow, stepsOf } from "./chain.ts";
import { makeCopies, measureLowerParts, poseCopies, removeCopies } from "./copies.ts";
import { cursorAt, productAt } from "./motion.ts";
import { makerOf } from "./moves.ts";

export const DEFAULT_TRACKING: Omit<TrackingRequest, "node" | "from"> = {
  progress: 0,
  decomposition: "shirley",
  inWorldSpace: false,
  viewportScale: { xy: 50, z: 50 },
};

export function canTrack(world: World, node: number): boolean {
  return isFamily(world, node, "sequence") || isFamily(world, node, "camera");
}

/** A camera's product is only ever read from the right. */
export function canTrackFromLeft(world: World, node: number): boolean {
  return isFamily(world, handleOf(world, node), "sequence");
}

/** Starts, changes or with null stops tracking. Returns whether there is a matrix to track. */
export function setTracking(world: World, request: TrackingRequest | null): boolean {
  world.tracking.request = request;
  evaluate(world);
  track(world);
  return world.tracking.result !== null;
}

function stop(world: World): void {
  const { tracking } = world;
  tracking.request = tracking.result = tracking.basis = null;
  Object.assign(tracking.playback, { playing: false, held: 0, rest: 0 });
  removeCopies(world);
}

/** Brings the result up to date. The world must be evaluated. */
export function track(world: World): void {
  const { tracking } = world;
  const { request, result } = tracking;
  if (!request && !result) return;
  const start = request ? world.nodeById.get(request.node) : undefined;
  if (!request || start === undefined || !canTrack(world, start)) {
    stop(world);
    return;
  }

  const isSameStart = result?.request.node === request.node && result.request.from === request.from;
  const isUnedited = isSameStart && tracking.basis?.sceneRevision === shapeRevision(world);
  const shape = result && isUnedited ? result : shapeOf(world, start, request);
  const basis =
    isUnedited && tracking.basis ? tracking.basis : basisOf(world, shape, tracking.basis);
  const isNewShape = basis !== tracking.basis;
  const hasNewNumbers = takeNumbers(world, basis) || isNewShape;
  tracking.basis = basis;
  if (!hasNewNumbers && request === result?.request) return;

  const steps = stepsOf(world, { sequences: shape.chain, camera: shape.camera }, request);
  if (steps.length === 0) {
    stop(world);
    return;
  }
  if (isNewShape) makeCopies(world, shape.below);
  if (hasNewNumbers) measureLowerParts(world, shape.below);
  tracking.result = resultOf(request, shape, steps);
  poseCopies(world, tracking.result.applied);
}

type Shape = Pick<TrackingResult, "chain" | "camera" | "below">;

/** A chain also depends on which copies there are, and on which are chosen. */
function shapeRevision({ revisions }: World): number {
  return revisions.scene + revisions.copies + revisions.selection;
}

function shapeOf(world: World, start: number, { from }: TrackingRequest): Shape {
  const { sequences, camera } = chainOf(world, start, from);
  return { chain: sequences, camera, below: nodesBelow(world, start) };
}

/** The previous basis if an edit has left everything that takes part as it was. */
function basisOf(
  world: World,
  { chain, camera, below }: Shape,
  previous: TrackingBasis | null,
): TrackingBasis {
  const { settings } = world.Node;
  const factors = chain.flatMap((sequence) => factorsOf(world, sequence));
  const makers = factors.map((factor) => makerOf(world, factor));
  const members = [
    world.document.convention,
    ...[camera, ...chain, ...factors, ...makers].flatMap((node) => [node, settings[node]]),
    ...below.flatMap((node) => [node, parentOf(world, node)]),
  ];
  const sceneRevision = shapeRevision(world);
  const sequencesBelow = below.filter((node) => isFamily(world, node, "sequence"));
  const addresses = [...factors, ...sequencesBelow].map((node) => factorAddress(world, node));
  const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
    a.length === b.length && a.every((entry, i) => entry === b[i]);
  if (previous && isSame(members, previous.members) && isSame(addresses, previous.addresses)) {
    return Object.assign(previous, { sceneRevision });
  }
  return {
    sceneRevision,
    valuesRevision: -1,
    members,
    addresses,
    numbers: new Float64Array(16 * addresses.length),
  };
}

/** Copies the matrices that take part, and tells whether any differs from last time. */
function takeNumbers({ arena: { values }, revisions }: World, basis: TrackingBasis): boolean {
  if (basis.valuesRevision === revisions.values) return false;
  basis.valuesRevision = revisions.values;
  const { addresses, numbers } = basis;
  let differs = false;
  for (let i = 0; i < numbers.length; i++) {
    const value = values[addresses[i >> 4] + (i & 15)];
    differs ||= !Object.is(value, numbers[i]);
    numbers[i] = value;
  }
  return differs;
}

function resultOf(
  request: TrackingRequest,
  { chain, camera, below }: Shape,
  steps: TrackingStep[],
): TrackingResult {
  const cursor = cursorAt(steps.length, request.progress);
  const movesModels = ({ role }: TrackingStep): boolean => role === "model" || request.inWorldSpace;
  const applied = productAt(steps, request.from, cursor, movesModels);
  const movesScene = !movesModels(steps[cursor.current]);
  const space = movesScene
    ? productAt(steps, request.from, cursor, (step) => !movesModels(step))
    : null;
  return { request, steps, ...cursor, chain, camera, below, applied, space };
}
