import { inEnglish } from "../../../../components/message.ts";
import { nodeWithId } from "../../../../systems/graph/tree.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { listenEverywhere } from "../../../ui/browser-windows.ts";
import { selectInScene } from "../selecting.ts";
import { Dragging } from "./dragging.ts";
import type { Handle } from "./handle.ts";
import { type Handled, handlesOf, settingsMovedBy } from "./handled.ts";
import { type HandleKey, handleAt, handleUnder } from "./overlay.ts";
import type { Space } from "./space.ts";
import type { Point } from "./vectors.ts";

const ARROW_KEYS = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
]);

/** What has handles as it is now, or null if it is gone. */
export type Locate = (id: number) => { placement: Handled; space: Space } | null;

const wantsSnap = (event: PointerEvent | KeyboardEvent): boolean => event.ctrlKey || event.metaKey;

/** Turns the pointer and the keys on the handles into edits. */
export class Input {
  dragging: Dragging | null = null;
  /** The node whose handle was used last. */
  lastUsed: number | null = null;
  /** Grows when the handles should look different, though the scene may be the same. */
  revision = 0;
  /** The listeners that last as long as a drag. */
  #listening: AbortController | null = null;
  #hovered: SVGElement | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly root: SVGElement,
    private readonly locate: Locate,
  ) {
    root.addEventListener("pointerdown", (event) => this.#onPress(event));
    root.addEventListener("pointermove", (event) => {
      if (!this.dragging) this.#hover(handleUnder(event)?.element);
    });
    root.addEventListener("pointerleave", () => this.#hover(undefined));
    root.addEventListener("keydown", (event) => this.#onArrowKey(event));
    // On a Mac, Ctrl with a press asks for a menu.
    root.addEventListener("contextmenu", (event) => event.preventDefault());
  }

  /** Keeps the held handle under the pointer, or lets go if it is no longer there. */
  follow(): void {
    const { dragging } = this;
    if (!dragging) return;
    const shown = dragging.isOpen && this.locate(dragging.id);
    if (shown) dragging.follow(shown.space);
    else this.end("cancel");
  }

  end(how: "commit" | "cancel"): void {
    const { dragging } = this;
    if (!dragging) return;
    this.dragging = null;
    this.#listening?.abort();
    this.revision++;
    dragging[how]();
  }

  #use({ id, name }: HandleKey): { placement: Handled; handle: Handle } | null {
    const shown = this.locate(id);
    if (!shown) return null;
    const { placement, space } = shown;
    const handle = handlesOf(placement, space).handles.find((other) => other.name === name);
    this.lastUsed = id;
    this.revision++;
    return handle ? { placement, handle } : null;
  }

  #hover(element: SVGElement | undefined): void {
    if (element === this.#hovered) return;
    this.#hovered?.removeAttribute("data-hover");
    element?.setAttribute("data-hover", "");
    this.#hovered = element;
  }

  #pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width } = this.root.getBoundingClientRect();
    // A stage magnifies the drawing.
    const scale = (this.root as SVGSVGElement).viewBox.baseVal.width / width || 1;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  #onPress(event: PointerEvent): void {
    const key = handleUnder(event);
    if (!key || event.button !== 0) return;
    event.stopPropagation();
    const used = !this.dragging && this.#use(key);
    if (!used) return;
    key.element.focus({ preventScroll: true, focusVisible: false });
    this.root.setPointerCapture(event.pointerId);
    this.dragging = new Dragging(this.editor, used.placement, used.handle, this.#pointOf(event));
    this.#listen(this.dragging, event.pointerId);
  }

  #listen(dragging: Dragging, pointerId: number): void {
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal, capture: true };
    const onPointer = (
      type: "pointermove" | "pointerup" | "pointercancel" | "lostpointercapture",
      act: (event: PointerEvent) => void,
    ): void =>
      this.root.addEventListener(
        type,
        (event) => event.pointerId === pointerId && act(event),
        options,
      );

    onPointer("pointermove", (event) => {
      dragging.moveTo(this.#pointOf(event), wantsSnap(event));
      this.revision++;
      this.follow();
    });
    onPointer("pointerup", ({ shiftKey }) => {
      this.end("commit");
      const node = this.editor.world.nodeById.get(dragging.id);
      // A figure's handle covers it, and must not keep it from being clicked.
      if (!dragging.hasMoved && "grips" in dragging.start)
        selectInScene(this.editor, node, shiftKey);
    });
    onPointer("pointercancel", () => this.end("cancel"));
    onPointer("lostpointercapture", () => this.end("cancel"));
    listenEverywhere("blur", () => this.end("cancel"), { signal: options.signal });

    // The keyboard can only snap or cancel: no command may pull the node away.
    const onKey = (event: KeyboardEvent): void => {
      event.preventDefault();
      event.stopPropagation();
      dragging.setSnap(wantsSnap(event));
      if (event.key === "Escape") this.end("cancel");
      else this.follow();
    };
    listenEverywhere("keydown", onKey, options);
    listenEverywhere("keyup", onKey, options);
  }

  #onArrowKey(event: KeyboardEvent): void {
    const arrow = ARROW_KEYS.get(event.key);
    const key = handleAt(event.target);
    const used = arrow && key && !event.altKey && this.#use(key);
    if (!used) return;
    event.preventDefault();
    event.stopPropagation();
    const { placement, handle } = used;
    const change = handle.nudge(arrow[0], arrow[1], event.shiftKey || wantsSnap(event));
    const settings = settingsMovedBy(placement, change);
    if (!settings) return;
    this.editor.change(inEnglish(handle.label), (edit) =>
      edit.configure(nodeWithId(edit.world, placement.id), settings),
    );
  }
}
