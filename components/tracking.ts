import type { Message } from "./message.ts";
import type { Numbers } from "./settings.ts";

export type TrackingDirection = "left" | "right";

/** The spaces that a point passes through, each named by the matrices that lead out of the last. */
export type MatrixRole = "model" | "view" | "projection" | "viewport";

/** What to track and how far. Immutable, and never saved. */
export interface TrackingRequest {
  /** The id of the sequence or the camera that it was started on. */
  readonly node: number;
  readonly from: TrackingDirection;
  /** From 0 to 1. */
  readonly progress: number;
  /** How a projection that stands alone in its sequence is split. */
  readonly decomposition: "none" | "plain" | "shirley" | "brown";
  /** The camera's matrices move the tracked models instead of the whole scene. */
  readonly inWorldSpace: boolean;
  /** Pixels to a unit of the scene, in which the viewport step is shown. */
  readonly viewportScale: { readonly xy: number; readonly z: number };
}

/** Moving for a time `theta` with an angular velocity, and a velocity of the point at the origin. */
export interface Twist {
  readonly omega: Numbers;
  readonly v: Numbers;
  readonly theta: number;
}

/** One of the turns, slides or screw motions that a transformation is a product of. */
export interface Move extends Twist {
  /** What books call its theta. */
  readonly symbol: string;
  /** Absent if it is the whole transformation. */
  readonly name?: Message;
  /** Which of the transformation's parameter numbers its theta is. */
  readonly parameter: number;
}

/** How the identity becomes a step's matrix. */
export type Motion =
  /** Cell by cell. */
  | { readonly by: "blending" }
  /** A turn through a known angle, however large. */
  | { readonly by: "turning"; readonly axis: Numbers; readonly angle: number }
  /** Along the helix of a move, however far. */
  | { readonly by: "screwing"; readonly move: Move }
  /** Whatever turn the matrix holds goes the short way, and the rest is blended. */
  | { readonly by: "decomposing" };

/** The parts that a projection is split into. */
export type ProjectionPart = "shear" | "depth" | "window" | "squash" | "box" | "whole" | "flip";

/** One matrix of the product. */
export interface TrackingStep {
  /** A transformation, or a sequence whose matrix comes by wire. */
  readonly node: number;
  readonly sequence: number;
  readonly role: MatrixRole;
  /** Null unless it is one part of a split projection. */
  readonly part: ProjectionPart | null;
  /** All NaN if it is missing. A viewport's is scaled down to be looked at. */
  readonly matrix: Numbers;
  readonly motion: Motion;
}

/** What the tracking system derives from a request. Immutable. Nodes are entities. */
export interface TrackingResult {
  readonly request: TrackingRequest;
  /** In the order that they are applied. Never empty. */
  readonly steps: readonly TrackingStep[];
  /** The step under the cursor, and how much of it is applied. */
  readonly current: number;
  readonly fraction: number;
  /** The sequences of the product, empty ones too, in the order that the cursor passes them. */
  readonly chain: readonly number[];
  /** The camera whose matrices are among the steps, if any. */
  readonly camera: number;
  /** The sequences and models that hang below the start. */
  readonly below: readonly number[];
  /** What has been applied to the tracked models so far. */
  readonly applied: Numbers;
  /** What has been applied to the whole scene so far; null while that is nothing. */
  readonly space: Numbers | null;
}

/** The cursor moving by itself. */
export interface Playback {
  playing: boolean;
  loops: boolean;
  /** +1 or -1 while a key holds the cursor moving on or back. */
  held: number;
  /** Steps a second. */
  speed: number;
  /** Seconds of rest left at the boundary that it has reached. */
  rest: number;
}

export interface TrackingState {
  request: TrackingRequest | null;
  /** A new object exactly when something in it, or a tracked matrix, has changed. */
  result: TrackingResult | null;
  readonly playback: Playback;
  /** What the result was derived from. */
  basis: TrackingBasis | null;
}

export interface TrackingBasis {
  sceneRevision: number;
  valuesRevision: number;
  /** Every node that takes part, with its settings. */
  readonly members: readonly unknown[];
  /** The addresses of the matrices that take part, and the numbers that were there. */
  readonly addresses: readonly number[];
  readonly numbers: Float64Array;
}

export function createTrackingState(): TrackingState {
  const playback = { playing: false, loops: false, held: 0, speed: 1, rest: 0 };
  return { request: null, result: null, playback, basis: null };
}

/** The moving copy of a model: an entity of its own while tracking lasts. */
export interface TrackedStore {
  model: Int32Array;
  /** Where its matrix lies in the arena. The sixteen numbers after it are its fixed, lower part. */
  address: Int32Array;
}

export function createTrackedStore(capacity: number): TrackedStore {
  return { model: new Int32Array(capacity), address: new Int32Array(capacity) };
}
