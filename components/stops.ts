import type { Rect } from "./layout.ts";
import type { Family, Numbers, Opaque, Settings, SettingsOf } from "./settings.ts";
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

/** What is on screen at one moment. Immutable. It names nodes by id, and they may be gone since. */
export interface Moment {
  readonly views: readonly StopView[];
  /** The part of the workspace in view; null if that is not known. */
  readonly region: Rect | null;
  /** The ids of the panels that show. */
  readonly panels: readonly string[];
  /** Shared with the nodes and between stops, so an entry costs a reference. */
  readonly values: ReadonlyMap<number, Settings>;
  readonly cycles: ReadonlyMap<number, CyclePose>;
  readonly tracking: StopTracking | null;
}

export interface Stop extends Moment {
  readonly name: string;
  readonly caption: string;
  /** How long a kiosk or a video stays here. */
  readonly seconds: number;
  /** Keys of its file that this version does not know. */
  readonly extra?: Opaque;
}

export const STOP_SECONDS = { initial: 8, min: 0.5, max: 3600 } as const;

/** The settings that a stop governs. The others stay as the scene has them. */
const GOVERNED: { readonly [F in Family]?: readonly (keyof SettingsOf<F>)[] } = {
  value: ["value"],
  transform: ["parameters", "cells", "synergies", "vulkan"],
  cycle: ["from", "to", "step", "stepDuration"],
  model: ["visible", "showAxes", "opaque", "opacity", "tint", "tintStrength"],
  camera: ["showCamera", "showAxes", "showFrustum", "fillFrustum"],
};

export type StopValue = number | boolean | Numbers | null;

export function isGoverned({ family }: Settings): boolean {
  return family in GOVERNED;
}

export function governedValues(settings: Settings): Record<string, StopValue> {
  const keys: readonly string[] = GOVERNED[settings.family] ?? [];
  return Object.fromEntries(Object.entries(settings).filter(([key]) => keys.includes(key)));
}
