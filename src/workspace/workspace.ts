import type { Rect } from "../../components/layout.ts";
import type { Editor } from "../editing/editor.ts";
import { onLanguageChange, t } from "../language/translate.ts";
import type { Pictures } from "../look/pictures.ts";
import { addPicture, attachPasting } from "./clipboard.ts";
import { registerWorkspaceCommands } from "./commands.ts";
import { cursorRect } from "./drawing/tracking.ts";
import { PointerInput } from "./input/pointers.ts";
import { attachWheel } from "./input/wheel.ts";
import { locatePart } from "./locate.ts";
import { Minimap } from "./minimap.ts";
import { showSavedView } from "./saved-view.ts";
import { Stage } from "./stage.ts";
import { WorkspaceView } from "./view.ts";
import { DETAIL_ZOOM } from "./viewport.ts";

export interface Workspace {
  readonly ready: Promise<void>;
  /** Call after the world's tick. Draws only if the picture would differ, and tells if it did. */
  frame(seconds: number): boolean;
  /** The client rectangle of a node or a part of it. */
  locate(id: number, part?: string): Rect | null;
  addPicture(image: Blob): Promise<void>;
  /** What is in view, in workspace units. */
  area(): Rect;
  /** The client rectangle of the tracking cursor. */
  trackingCursor(): Rect | null;
}

/** Fills `host`, which must be positioned, with the node editor. */
export function createWorkspace(host: HTMLElement, editor: Editor, pictures: Pictures): Workspace {
  const canvas = host.appendChild(document.createElement("canvas"));
  canvas.tabIndex = 0;
  canvas.role = "application";
  const nameCanvas = (): void => {
    canvas.ariaLabel = t(
      "Workspace. Tab adds a node, Shift+Tab leaves, and Control+K lists all commands.",
    );
  };
  nameCanvas();
  onLanguageChange(nameCanvas);
  const stage = new Stage(editor, host);
  const { viewport } = stage;
  const view = new WorkspaceView(canvas, editor, viewport, pictures, (text) =>
    editor.notify("warning", text),
  );
  const pointers = new PointerInput(canvas, stage);
  const minimap = new Minimap(stage);
  attachWheel(canvas, viewport);
  attachPasting(stage);
  registerWorkspaceCommands(stage);
  for (const type of ["opened", "workArea"] as const) {
    editor.events.on(type, () => showSavedView(stage.current(), viewport));
  }

  return {
    ready: view.start(),
    frame(seconds) {
      viewport.advance(seconds);
      pictures.advance(seconds);
      pointers.advance(seconds);
      stage.current();
      minimap.update();
      return view.draw(stage.feedback);
    },
    locate(id, part) {
      const isTooSmall = viewport.zoom < DETAIL_ZOOM && part !== undefined && part !== "header";
      const rect = isTooSmall ? null : locatePart(stage.current(), id, part);
      return rect && viewport.toClient(rect);
    },
    area: () => viewport.area,
    trackingCursor() {
      const rect = cursorRect(editor.world);
      return rect && viewport.toClient(rect);
    },
    addPicture: (image) => addPicture(stage, image),
  };
}
