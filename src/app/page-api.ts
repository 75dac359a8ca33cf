import type { Scene } from "../core/api/types.ts";
import type { Openable } from "../features/documents/index.ts";

export interface ClientRect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What the page offers to embedders, tutorials and tests, as `window.framewise`. */
export interface Framewise {
  /** Resolves once the first frame is drawn. */
  readonly ready: Promise<void>;
  readonly scene: Scene;
  /** Does what dropping files does. If it rejects, the open scene is untouched. */
  open(source: Openable): Promise<void>;
  /** Imports a model with its companion files, adds a Model node and resolves to that node's id. */
  importModel(files: File | Iterable<File>): Promise<number>;
  /** Runs a command, such as `edit.undo`. A slider, such as `model.opacity`, takes a value. */
  run(commandId: string, value?: number): void | Promise<void>;
  /** Where a node or a part of it is on the page; null if it is not shown. */
  locate(id: number | string, part?: string): ClientRect | null;
  /** Runs and draws one frame. With `?clock=manual` nothing else does. */
  frame(seconds?: number): void;
}

declare global {
  interface Window {
    framewise: Framewise;
  }
}
