import type { Convention } from "./convention.ts";
import { OPENGL } from "./convention.ts";
import type { MaterialEdit } from "./materials.ts";
import type { MatrixSize } from "./notation.ts";
import type { Opaque } from "./settings.ts";
import type { Card } from "./stage.ts";
import type { Stop } from "./stops.ts";
import { DEFAULT_LAYERS, type Layers, type ViewCamera } from "./view.ts";
import type { WireEnds } from "./wiring.ts";

/** The newest version of what Framewise keeps under a file's `framewise` key. */
export const FORMAT_VERSION = 2;

export interface SceneViewState {
  camera: ViewCamera;
  manipulators: boolean;
  /** Replaced, never changed, so that a view notices by identity. */
  layers: Layers;
  /** The id of the sequence from whose frame the scene is seen. */
  referenceFrame: number | null;
  /** Unknown keys of its entry in the file, and of its entry under the `framewise` key. */
  extra: Opaque | null;
  ownExtra?: Opaque | null;
}

/** The visible part of the workspace, in workspace units. */
export interface WorkArea {
  left: number;
  top: number;
  right: number;
  bottom: number;
  zoom: number;
}

export interface ImportedModel {
  readonly name: string;
  /** Relative to the scene file, with forward slashes. */
  readonly path: string;
  readonly normalize: boolean;
  /** Absent while all its materials are as in its files. */
  readonly materials?: readonly MaterialEdit[];
  readonly extra: Opaque | null;
}

/** The objects of a scene file, other than nodes and views, that can hold unknown keys. */
export type FileSection = "top" | "workspace" | "viewport" | "resources" | "framewise";

/** What people author besides nodes and wires. Only an edit changes it, by replacing a member. */
export interface SceneProperties {
  stops: readonly Stop[];
  /** In the order of the stage. Those of deleted nodes stay, and show again after an undo. */
  cards: readonly Card[];
  /** How nodes and Explain show matrices. */
  matrixSize: MatrixSize;
  convention: Convention;
}

/** What a scene holds besides nodes and wires. Looking around changes the rest, outside history. */
export interface SceneDocument extends SceneProperties {
  /** Never empty. */
  views: SceneViewState[];
  lightFollowsCamera: boolean;
  workArea: WorkArea;
  imports: ImportedModel[];
  readOnly: boolean;
  /** Above ours if it came from a newer file, whose additions are carried along in `extra`. */
  formatVersion: number;
  /** Wires to nodes whose pins are unknown: they carry nothing, but a save keeps them. */
  dormantWires: WireEnds[];
  extra: Partial<Record<FileSection, Opaque | null>>;
}

export function createViewCamera(): ViewCamera {
  return {
    mode: "orbit",
    azimuth: -90,
    elevation: 30,
    trackball: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    radius: 12,
    pivot: [0, 0, 0],
    fov: 90,
    near: 0.2,
    far: 270,
  };
}

export function createSceneViewState(): SceneViewState {
  return {
    camera: createViewCamera(),
    manipulators: true,
    layers: DEFAULT_LAYERS,
    referenceFrame: null,
    extra: null,
  };
}

export function createDocument(): SceneDocument {
  return {
    views: [createSceneViewState()],
    lightFollowsCamera: true,
    workArea: { left: 0, top: 0, right: 0, bottom: 0, zoom: 1 },
    imports: [],
    stops: [],
    cards: [],
    matrixSize: 4,
    convention: OPENGL,
    readOnly: false,
    formatVersion: FORMAT_VERSION,
    dormantWires: [],
    extra: {},
  };
}

export const MIN_ZOOM = 0.01;
export const MAX_ZOOM = 4;
