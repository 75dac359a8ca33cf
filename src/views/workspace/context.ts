import { NO_ENTITY } from "../../../components/columns.ts";
import type { Point } from "../../../components/layout.ts";
import type { World } from "../../../components/world.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { extentOf } from "../../../systems/layout/search.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { Tooltip } from "../../ui/tooltip.ts";
import { type Feedback, NO_FEEDBACK } from "./feedback.ts";
import { type Hit, hitTest } from "./hit.ts";
import { Viewport } from "./viewport.ts";

const FINGER_REACH = 24;
const BREADCRUMB_ROOM = 30;

/** A mouse, pen or finger at one moment. `x` and `y` are workspace units. */
export interface Pointer extends Point {
  readonly client: Point;
  readonly button: "left" | "middle" | "right";
  readonly isTouch: boolean;
  /** A finger or a pen: a tap types, and a long press stands for the right button. */
  readonly taps: boolean;
  readonly shift: boolean;
  readonly alt: boolean;
  /** Ctrl, or Cmd on a Mac. */
  readonly command: boolean;
}

/** What the workspace's gestures, popups and commands act on. */
export class WorkspaceContext {
  readonly viewport: Viewport;
  readonly tooltip = new Tooltip();
  feedback: Feedback = NO_FEEDBACK;
  /** Where the mouse is, in client pixels, while it is over the workspace. */
  mouse: Point | null = null;
  /** What was copied last, for browsers that will not let the page read the clipboard. */
  lastCopy = "";
  #level = NO_ENTITY;

  constructor(
    readonly editor: Editor,
    host: HTMLElement,
  ) {
    this.viewport = new Viewport(host, editor);
    editor.events.on("worldReplaced", () => this.show(NO_FEEDBACK));
    editor.events.on("edited", () =>
      this.show({ pickedLink: null, pickedKeyOf: null, hover: null }),
    );
  }

  /** The world, evaluated and laid out: an event between frames must not act on stale boxes. */
  current(): World {
    const { world } = this.editor;
    evaluate(world);
    layOut(world);
    if (this.#level !== world.layout.openGroup) this.#arrive(world);
    return world;
  }

  /** A level looks as it was left, and at first shows all of its nodes. */
  #arrive(world: World): void {
    const level = world.layout.openGroup;
    this.#level = level;
    this.viewport.stopGliding();
    this.show(NO_FEEDBACK);
    const extent = level !== NO_ENTITY && !world.Group.areas.has(level) && extentOf(world);
    if (!extent || this.viewport.area.width === 0) return;
    // The breadcrumb covers the top.
    const room = {
      ...extent,
      y: extent.y - BREADCRUMB_ROOM,
      height: extent.height + BREADCRUMB_ROOM,
    };
    this.viewport.fit(room, this.viewport.usualZoom);
    this.viewport.advance(Infinity);
  }

  hitAt(point: Point & { readonly isTouch?: boolean }): Hit {
    const { theme, preferences } = this.editor;
    const reach = Math.max(
      theme.sizes.pinReach * preferences.uiScale,
      point.isTouch ? FINGER_REACH : 0,
    );
    return hitTest(this.current(), point, this.viewport.zoom, reach);
  }

  show(changes: Partial<Feedback>): void {
    const differs = Object.entries(changes).some(
      ([key, value]) => this.feedback[key as keyof Feedback] !== value,
    );
    if (differs) this.feedback = { ...this.feedback, ...changes };
  }

  /** Where the mouse is, in workspace units. */
  get pointed(): Point | null {
    return this.mouse && this.viewport.toWorkspace(this.mouse);
  }

  /** Where something new belongs when no place was named: at the mouse, else in the middle. */
  get spot(): Point {
    return this.pointed ?? this.viewport.centre;
  }

  clientPoint(point: Point): Point {
    const { x, y } = this.viewport.toClient({ ...point, width: 0, height: 0 });
    return { x, y };
  }
}
