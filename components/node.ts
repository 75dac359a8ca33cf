import type { Opaque, Settings } from "./settings.ts";

export const Display = { Full: 0, SetValues: 1, Label: 2, LightCycle: 3 } as const;
export type Display = (typeof Display)[keyof typeof Display];

export interface NodeStore {
  /** Stable across saves, history and scripts, unlike the entity number. */
  id: Int32Array;
  /** Index into the catalogue. */
  kind: Uint16Array;
  /** Top-left corner in workspace units. Layout overrules it inside a sequence or a camera. */
  x: Float64Array;
  y: Float64Array;
  /** Place in the file. Later nodes are drawn on top. */
  order: Int32Array;
  decimals: Uint8Array;
  display: Uint8Array;
  hidden: Uint8Array;
  parent: Int32Array;
  /** The Group node that it lies in. A child lies in the same one as its parent. */
  group: Int32Array;
  /** Nodes with the same key stand for each other in linked groups. 0 outside a group. */
  key: Int32Array;
  firstPin: Int32Array;
  /** Where the node's outputs start in the arena. */
  address: Int32Array;
  /** Null shows the title of its kind. */
  label: (string | null)[];
  settings: Settings[];
  /** A sequence's transformations, left to right; a camera's view, projection and viewport. */
  children: (readonly number[])[];
  extra: (Opaque | null)[];
}

export function createNodeStore(capacity: number): NodeStore {
  return {
    id: new Int32Array(capacity),
    kind: new Uint16Array(capacity),
    x: new Float64Array(capacity),
    y: new Float64Array(capacity),
    order: new Int32Array(capacity),
    decimals: new Uint8Array(capacity),
    display: new Uint8Array(capacity),
    hidden: new Uint8Array(capacity),
    parent: new Int32Array(capacity),
    group: new Int32Array(capacity),
    key: new Int32Array(capacity),
    firstPin: new Int32Array(capacity),
    address: new Int32Array(capacity),
    label: [],
    settings: [],
    children: [],
    extra: [],
  };
}

/** Everything authored on one node, free of entity numbers: the unit of files and history. */
export interface NodeRecord {
  readonly id: number;
  readonly keyword: string;
  readonly x: number;
  readonly y: number;
  readonly order: number;
  readonly decimals: number;
  readonly display: Display;
  readonly hidden: boolean;
  readonly label: string | null;
  readonly settings: Settings;
  /** Ids, in the order of `NodeStore.children`. */
  readonly children: readonly number[];
  /** The id of its group, and its key there. A node that has just joined has no key yet. */
  readonly group?: number;
  readonly key?: number;
  readonly extra: Opaque | null;
}
