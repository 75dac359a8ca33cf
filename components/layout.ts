import RBush from "rbush";
import { NO_ENTITY } from "./columns.ts";
import type { MathsMeasure, TextPart } from "./maths.ts";
import type { Side } from "./wiring.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The time of a Keyframes node's key, or component `index` of its value. */
export interface KeySource {
  readonly of: "keyTime" | "keyValue";
  readonly key: number;
  readonly index: number;
}

/** Which number of its node a cell shows. */
export type CellSource =
  | KeySource
  /** Component `index` of an output. */
  | { readonly of: "output"; readonly pin: number; readonly index: number }
  /** Component `index` of a setting, or of what a wire brings in its place. */
  | { readonly of: "setting"; readonly key: string; readonly index: number }
  /** Cell `index` of a transformation's matrix, column-major. */
  | { readonly of: "matrix"; readonly index: number }
  | { readonly of: "parameter"; readonly index: number };

export type Control =
  | "display"
  | "menu"
  | "pulse"
  | "editScript"
  | "halfAngle"
  | "previousKey"
  | "nextKey"
  | "addKey"
  | "deleteKey"
  | "playPause"
  | "stop"
  | "skipToStart"
  | "skipToEnd"
  | "previous"
  | "next"
  | "smooth"
  | "once"
  | "repeat"
  | "pingPong";

export type Tone = "normal" | "dim" | "x" | "y" | "z";

export type Content =
  | { readonly type: "title"; readonly text: string }
  | { readonly type: "text"; readonly text: string; readonly tone: Tone }
  | { readonly type: "pin"; readonly side: Side; readonly index: number }
  | {
      readonly type: "cell";
      readonly source: CellSource;
      readonly row: number;
      readonly column: number;
      readonly angle: boolean;
    }
  /** A text setting, broken into lines. */
  | { readonly type: "field"; readonly key: string; readonly lines: readonly string[] }
  /** Where the default of an input shows while it is unplugged. */
  | { readonly type: "default"; readonly input: number }
  | { readonly type: "control"; readonly control: Control; readonly caption: string }
  /** The place of the node's child at `index`. */
  | { readonly type: "child"; readonly index: number }
  /** The room of an empty sequence. */
  | { readonly type: "dropZone" }
  /** A cycle's position within its range. */
  | { readonly type: "progress" }
  /** A setting's position between its limits, which can be dragged. */
  | { readonly type: "track"; readonly key: string }
  /** The curves and the keys of a Keyframes node. */
  | { readonly type: "timeline" }
  /** The chart of a Plot node. */
  | { readonly type: "plot" }
  /** What a Screen shows, a preview of a model, or a pasted picture. */
  | { readonly type: "picture" }
  /** One line of a note. `baseline` is from its top. */
  | {
      readonly type: "line";
      readonly parts: readonly TextPart[];
      readonly size: number;
      readonly baseline: number;
    }
  /** The corner to drag. It lies over whatever else is there. */
  | { readonly type: "resize" };

/** A piece of a node, placed relative to the node's corner. */
export type Item = Readonly<Rect> & Content;

/** How a node looks inside. Nodes that look alike share one. */
export interface Blueprint {
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
}

/** An entry of a spatial index. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly entity: number;
  readonly isWire: boolean;
}

/** A laid-out node in workspace coordinates. */
export interface NodeBox extends Readonly<Rect> {
  readonly blueprint: Blueprint;
}

/** A laid-out wire. A leftward one leaves its output to the left, as a camera's picture does. */
export interface WirePath {
  readonly fromX: number;
  readonly fromY: number;
  readonly toX: number;
  readonly toY: number;
  /** How far the curve's handles reach to the right; negative for a leftward wire. */
  readonly reach: number;
}

export interface LayoutState {
  /** Entities to lay out again; null stands for all of them. */
  stale: Set<number> | null;
  revision: number;
  /** The group whose inside the workspace shows. Only its members are laid out. */
  openGroup: number;
  /** The transformation that is being dragged. It lies at its own position, and its slot stays open. */
  lifted: number;
  /** By entity. A node that is not shown, as inside a collapsed sequence, has no box. */
  readonly boxes: Map<number, NodeBox>;
  /** Of a wire that is not routed yet there is none. `wiresIn` routes all that it returns. */
  readonly paths: Map<number, WirePath>;
  /** Wires that nobody has looked at yet, with generous bounds. One counts while `bounds` holds it. */
  unrouted: Bounds[];
  /** An area that none of them touches. */
  routedArea: Rect | null;
  /** Outermost nodes and wires by place, so that drawing and hit testing cost what is visible. */
  readonly nodeIndex: RBush<Bounds>;
  readonly wireIndex: RBush<Bounds>;
  /** By entity. */
  readonly bounds: (Bounds | undefined)[];
  readonly blueprints: Map<string, Blueprint>;
  /** Given by the view, since only a page can typeset. */
  measureMaths: MathsMeasure;
}

export function createLayoutState(): LayoutState {
  return {
    stale: null,
    revision: 0,
    openGroup: NO_ENTITY,
    lifted: NO_ENTITY,
    boxes: new Map(),
    paths: new Map(),
    unrouted: [],
    routedArea: null,
    nodeIndex: new RBush(),
    wireIndex: new RBush(),
    bounds: [],
    blueprints: new Map(),
    measureMaths: () => null,
  };
}
