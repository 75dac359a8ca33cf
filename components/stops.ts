import type { Rect } from "./layout.ts";
import type { Opaque, Settings } from "./settings.ts";
import type { TrackingRequest } from "./tracking.ts";
import type { Layers, ViewCamera } from "./view.ts";

/** A running cycle carries on from wherever it is; a resting one follows its `from`. */
export type CyclePose =
  "running" | "resting" | { readonly value: number; readonly direction: number };

export interface StopView {
  readonly camera: Readonly<ViewCamera>;
  readonly layers: Layers;
  readonly referenceFrame: number | null;
}

export interface StopTracking {
  readonly request: TrackingRequest;
  readonly playing: boolean;
  readonly loops: boolean;
}

/** By the id of a sequence, the ids of its factors. */
export type Orders = ReadonlyMap<number, readonly number[]>;

/** What is on screen at one moment. Immutable. It names nodes by id, and they may be gone since. */
export interface Moment {
  readonly views: readonly StopView[];
  /** The part of the workspace in view; null if that is not known. */
  readonly region: Rect | null;
  /** The id of the group whose inside the workspace shows. */
  readonly group?: number;
  /** The ids of the panels that show. */
  readonly panels: readonly string[];
  /** Shared with the nodes and between stops, so an entry costs a reference. */
  readonly values: ReadonlyMap<number, Settings>;
  readonly cycles: ReadonlyMap<number, CyclePose>;
  readonly tracking: StopTracking | null;
  /** Of the sequences that are pinned as formulas. */
  readonly orders?: Orders;
}

export interface Caption {
  readonly caption: string;
  /** Whether `$…$` in it is typeset. */
  readonly maths: boolean;
}

export interface Stop extends Moment, Caption {
  readonly name: string;
  /** How long a kiosk or a video stays here. */
  readonly seconds: number;
  /** The ids of the cards that the stage shows here. All of them unless said. */
  readonly cards?: readonly number[];
  /** Whether the stage shows the workspace too. */
  readonly workspace?: boolean;
  /** Keys of its file that this version does not know. */
  readonly extra?: Opaque;
}

export const STOP_SECONDS = { initial: 8, min: 0.5, max: 3600 } as const;
