import { dequal } from "dequal/lite";
import { inEnglish } from "../../../../components/message.ts";
import { nodeWithId } from "../../../../systems/graph/tree.ts";
import type { Edit } from "../../../core/editing/edit.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import type { Drag, Handle } from "./handle.ts";
import { type Handled, settingsMovedBy } from "./handled.ts";
import type { Held } from "./overlay.ts";
import type { Space } from "./space.ts";
import type { Point } from "./vectors.ts";

/** One drag of one handle, and the edit that it keeps open. */
export class Dragging implements Held {
  readonly id: number;
  readonly name: string;
  guide = "";
  readonly #editor: Editor;
  readonly #edit: Edit;
  readonly start: Handled;
  readonly #drag: Drag;
  /** Null until the pointer has moved, so that a click changes nothing. */
  #aim: { pointer: Point; snap: boolean } | null = null;

  constructor(editor: Editor, start: Handled, handle: Handle, pointer: Point) {
    this.id = start.id;
    this.name = handle.name;
    this.#editor = editor;
    this.#edit = editor.begin(inEnglish(handle.label));
    this.start = start;
    this.#drag = handle.grab(pointer);
  }

  get hasMoved(): boolean {
    return this.#aim !== null;
  }

  /** False once anything else has edited or replaced the scene, which closes the edit. */
  get isOpen(): boolean {
    return this.#editor.pendingEdit === this.#edit;
  }

  moveTo(pointer: Point, snap: boolean): void {
    this.#aim = { pointer, snap };
  }

  setSnap(snap: boolean): void {
    if (this.#aim) this.#aim.snap = snap;
  }

  /** Brings the handle under the pointer. Call it whenever the pointer or the space has moved. */
  follow(space: Space): void {
    if (!this.#aim || !this.isOpen) return;
    const change = this.#drag(space, this.#aim.pointer, this.#aim.snap);
    const settings = change && settingsMovedBy(this.start, change);
    if (!change || !settings) return;
    this.guide = change.guide ?? "";
    const { world } = this.#edit;
    const node = nodeWithId(world, this.id);
    if (!dequal(settings, world.Node.settings[node])) this.#edit.configure(node, settings);
  }

  commit(): void {
    if (this.isOpen) this.#editor.commit();
  }

  cancel(): void {
    if (this.isOpen) this.#editor.cancel();
  }
}
