import { addEntity, createWorld as createEcsWorld } from "bitecs";
import { type Arena, createArena } from "./arena.ts";
import { type Assets, createAssets } from "./assets.ts";
import type { KeyframesStore, PlotStore } from "./charts.ts";
import { growStore } from "./columns.ts";
import { type CycleStore, createCycleStore } from "./cycle.ts";
import { createDocument, type SceneDocument } from "./document.ts";
import { createDrawableStore, type DrawableStore } from "./drawable.ts";
import type { CopyState, GroupStore } from "./groups.ts";
import { createCopyState, createGroupStore } from "./groups.ts";
import { createLayoutState, type LayoutState } from "./layout.ts";
import { createNodeStore, type NodeStore } from "./node.ts";
import { createNotationState, type NotationState } from "./notation.ts";
import { createPlan, type Plan, type Problem } from "./plan.ts";
import type { ScriptRunner } from "./scripts.ts";
import { createTraceStore, type TraceStore } from "./trace.ts";
import {
  createTrackedStore,
  createTrackingState,
  type TrackedStore,
  type TrackingState,
} from "./tracking.ts";
import { createLinkStore, createPinStore, type LinkStore, type PinStore } from "./wiring.ts";

/** A component without data. */
export type Tag = Record<string, never>;

/** Counters that only grow. A view redraws when one that it depends on has moved. */
export interface Revisions {
  /** Anything that people author: nodes, settings, positions, wires. */
  authored: number;
  /** Authored data that the 3D scene shows or depends on: all but positions and labels. */
  scene: number;
  selection: number;
  /** Any pin value or cycle state. */
  values: number;
  /** Where anything in the scene is. */
  poses: number;
  /** Which models have copies, and the arrays that hold them. */
  copies: number;
}

/** The whole state of one scene. Capitalised members are bitECS components, except for `Pin`. */
export interface World {
  readonly Node: NodeStore;
  readonly Pin: PinStore;
  readonly Link: LinkStore;
  readonly Cycle: CycleStore;
  readonly Tracked: TrackedStore;
  readonly Drawable: DrawableStore;
  readonly Trace: TraceStore;
  readonly Keyframes: KeyframesStore;
  readonly Plot: PlotStore;
  readonly Group: GroupStore;
  readonly Model: Tag;
  readonly Camera: Tag;
  readonly Screen: Tag;
  readonly Script: Tag;
  readonly Selected: Tag;

  readonly nodeById: Map<number, number>;
  readonly arena: Arena;
  readonly assets: Assets;
  readonly plan: Plan;
  readonly copies: CopyState;
  readonly problems: Map<number, Problem>;
  readonly tracking: TrackingState;
  readonly layout: LayoutState;
  readonly notation: NotationState;
  readonly revisions: Revisions;
  document: SceneDocument;
  scripts: ScriptRunner | null;

  /** The length of every typed column of a component. */
  capacity: number;
  /** The largest node id and the largest `order` handed out so far. */
  lastId: number;
  lastOrder: number;
}

const INITIAL_CAPACITY = 256;

export function createWorld(): World {
  return createEcsWorld<World>({
    Node: createNodeStore(INITIAL_CAPACITY),
    Pin: createPinStore(INITIAL_CAPACITY),
    Link: createLinkStore(INITIAL_CAPACITY),
    Cycle: createCycleStore(INITIAL_CAPACITY),
    Tracked: createTrackedStore(INITIAL_CAPACITY),
    Drawable: createDrawableStore(),
    Trace: createTraceStore(),
    Keyframes: { selected: [] },
    Plot: { histories: new Map() },
    Group: createGroupStore(),
    Model: {},
    Camera: {},
    Screen: {},
    Script: {},
    Selected: {},
    nodeById: new Map(),
    arena: createArena(),
    assets: createAssets(),
    plan: createPlan(),
    copies: createCopyState(),
    problems: new Map(),
    tracking: createTrackingState(),
    layout: createLayoutState(),
    notation: createNotationState(),
    revisions: { authored: 0, scene: 0, selection: 0, values: 0, poses: 0, copies: 0 },
    document: createDocument(),
    scripts: null,
    capacity: INITIAL_CAPACITY,
    lastId: 0,
    lastOrder: 0,
  });
}

/** Adds an entity and makes room for it. Numbers are reused, so set every field that you read. */
export function createEntity(world: World): number {
  const entity = addEntity(world);
  if (entity >= world.capacity) reserveEntities(world, 2 * world.capacity);
  return entity;
}

/** Makes room for this many entities in all. One step is far cheaper than many doublings. */
export function reserveEntities(world: World, capacity: number): void {
  if (capacity <= world.capacity) return;
  world.capacity = capacity;
  const { Node, Link, Cycle, Tracked, Drawable } = world;
  for (const store of [Node, Link, Cycle, Tracked, Drawable]) growStore(store, capacity);
}
