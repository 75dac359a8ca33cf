import type { Convention, Preset } from "../../../components/convention.ts";
import type { Card } from "../../../components/stage.ts";
import type { Layers, ViewCamera } from "../../../components/view.ts";
import type { NodeSettings } from "./node-settings.ts";

export type { Convention, Preset };

/** Sixteen numbers, column-major. */
export type Matrix = number[];

/**
 * A float is a number; a vector, a quaternion (`[x, y, z, w]`) or a matrix is a list. Null marks
 * a pulse, a camera's picture, or a value that is missing because of degenerate maths.
 */
export type PinValue = number | number[] | null;

/** The state of a scene as plain JSON data. Keys are node ids, as in the file. */
export interface Snapshot {
  /** Null for a model whose matrix is missing. */
  models: Record<string, Matrix | null>;
  outputs: Record<string, PinValue[]>;
  /** While tracking: the matrix of each tracked model's moving copy. */
  tracked?: Record<string, Matrix | null>;
  /** While a camera's matrices are tracked: what has been applied to the whole scene so far. */
  trackedSpace?: Matrix | null;
  /** Why a node has no value, or a doubtful one. Present only if there are such nodes. */
  problems?: Record<string, string>;
}

export interface TrackOptions {
  /** The id of a sequence or a camera. */
  node: number | string;
  /** From the right, the default, each matrix moves the model; from the left, its frame. */
  from?: "left" | "right";
  /** From 0, the default, to 1. */
  progress?: number;
  /** How a camera's projection is split into steps. The default is "shirley". */
  decomposition?: "none" | "plain" | "shirley" | "brown";
  /** A camera's matrices move the tracked models instead of the whole scene. */
  inWorldSpace?: boolean;
}

/** A node's id. The keys of a snapshot are ids as text, so those count too. */
export type NodeId = number | string;

/** A node's id, and the number of one of its pins, from 0. */
export type Pin = readonly [id: NodeId, index: number];

export type Keyword = keyof NodeSettings;

/** What every node has, spelled as in a file. */
export interface CommonSettings {
  /** Null brings back the title of its kind. */
  label?: string | null;
  /** In the workspace. A new node without one is placed after the others. */
  position?: readonly number[];
  /** False hides it in the workspace. */
  render?: boolean;
  numberOfDecimals?: number;
  LOD?: "Full" | "SetValues" | "Label" | "LightCycle";
}

export type SettingsFor<K extends Keyword> = CommonSettings & NodeSettings[K];

/** A node as it is now: its settings under the names that `set` takes. */
export interface NodeDescription {
  keyword: string;
  label: string | null;
  position: [x: number, y: number];
  /** The group that it lies in, if any. */
  group?: number;
  [setting: string]: unknown;
}

/** Besides `matrixSize`, the switches of the first Scene View, such as `flat` and `grid`. */
export interface ShowOptions extends Partial<Layers> {
  /**
   * "linear3" shows matrices as the 3×3 of a linear map of space, 3 as the homogeneous 3×3 of the
   * plane and 2 as 2×2, wherever they fit. Values stay 4×4.
   */
  matrixSize?: 2 | 3 | "linear3" | 4;
}

export type CardDescription = Omit<Card, "extra">;

/** What is not said follows from the node. */
export type PinOptions = Partial<Omit<CardDescription, "id" | "node">>;

export interface StopOptions {
  name?: string;
  caption?: string;
  /** Whether `$…$` in the caption is typeset. It is, unless this is false. */
  maths?: boolean;
  /** How long a kiosk or a video stays there. The default is 8. */
  seconds?: number;
  /** The ids of the cards that it shows. All of them unless said. */
  cards?: readonly number[];
  /** Whether the stage shows the workspace too. */
  workspace?: boolean;
}

/** The eye circles `pivot` at the distance `radius`. Angles are degrees, as in scene files. */
export type CameraOptions = Partial<Omit<ViewCamera, "mode" | "trackball">>;

/** Each change is one undo step. A bad call throws its reason and changes nothing. */
export interface SceneBuilder {
  /** Returns the new node's id. With `group`, it lies in that group. */
  add<K extends Keyword>(keyword: K, settings?: SettingsFor<K> & { group?: NodeId }): number;
  /** Folds nodes into a group, and returns its id. They keep theirs. */
  group(ids: readonly NodeId[], settings?: SettingsFor<"Group">): number;
  /** Puts the members of one copy in the group's place. */
  ungroup(id: NodeId): void;
  /** Returns the id of a copy of the node, with all that it holds. A group's is linked to it. */
  duplicate(id: NodeId): number;
  /** Unlinks a group, so that it can be edited without the others. */
  makeUnique(id: NodeId): void;
  /** Changes only the settings that it names. Give `K` to have them checked against that kind. */
  set<K extends Keyword = Keyword>(id: NodeId, settings: SettingsFor<K>): void;
  get(id: NodeId): NodeDescription;
  /** Wires an output to an input, in place of the wire that the input had. Groups between them get pins. */
  connect(output: Pin, input: Pin): void;
  disconnect(input: Pin): void;
  /** Deletes a node with its wires and all that it holds. */
  remove(id: NodeId): void;
  /** Puts a node on the stage as a card, after the others. Returns the id of the card. */
  pin(id: NodeId, options?: PinOptions): number;
  /** Takes the id of a card, and not of its node. */
  unpin(card: number): void;
  /** In the order of the stage. */
  cards(): CardDescription[];
  /** Adds the scene as it stands, with its views and its tracking, as a stop. Returns its index. */
  addStop(options?: StopOptions): number;
  removeStop(index: number): void;
  /** Moves the eye of the first Scene View. Like any looking around, it is no undo step. */
  setCamera(options: CameraOptions): void;
  /** Changes only the options that it names. Of those, only `matrixSize` can be undone. */
  show(options: ShowOptions): void;
  /** Takes a preset, or changes only the members that it names. Nodes keep their numbers. */
  setConvention(convention: Preset | Partial<Convention>): void;
  /** The id of the first node with this label. */
  find(label: string): number | undefined;
}

export interface SceneOptions {
  /** Loads Lua even if the scene has no Script node yet, so that one added later runs. */
  scripts?: boolean;
}

export interface CreateOptions extends SceneOptions {
  /** The default is "opengl": right-handed, y up, column vectors, and depth from -1 to 1. */
  convention?: Preset | Partial<Convention>;
}

export interface Scene extends SceneBuilder {
  /** What was repaired or left out when the file was read. */
  readonly warnings: string[];
  /** How the scene writes vectors and lays out space. */
  readonly convention: Convention;
  /** Lets time pass, in one tick of any length. */
  advance(seconds: number): void;
  /** Starts or moves tracking; null stops it. Returns false if there is no matrix to track. */
  track(options: TrackOptions | null): boolean;
  /** Within groups, it gives the first copy. */
  snapshot(): Snapshot;
  /**
   * The matrices of all copies of a model, 16 numbers each. It is the very array that is drawn from:
   * each `advance` rewrites it, and after any edit you must ask for it again.
   */
  poses(model: NodeId): Float32Array;
  /** The text of a `.scene` file. */
  save(): string;
  /** The bytes of a `.zip` that holds `NAME.scene` and the files of its imported models. */
  saveZip(name?: string): Uint8Array;
}
