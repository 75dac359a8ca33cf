import { NO_ENTITY } from "../../../components/columns.ts";
import type { Rect } from "../../../components/layout.ts";
import { openGroup } from "../../../systems/graph/membership.ts";
import { onLanguageChange, t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Pictures } from "../../ui/pictures.ts";
import { addPicture, attachPasting } from "./clipboard.ts";
import { registerWorkspaceCommands } from "./commands.ts";
import { WorkspaceContext } from "./context.ts";
import { cursorRect } from "./drawing/tracking.ts";
import { showBreadcrumb } from "./groups/breadcrumb.tsx";
import { PointerInput } from "./input/pointers.ts";
import { attachWheel } from "./input/wheel.ts";
import { locatePart } from "./locate.ts";
import { Minimap } from "./minimap.ts";
import { showSavedView } from "./saved-view.ts";
import { WorkspaceView } from "./view.ts";
import { DETAIL_ZOOM } from "./viewport.ts";

export interface Workspace {
  readonly ready: Promise<void>;
  /** The element that it fills. */
  readonly host: HTMLElement;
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
  canvas.setAttribute("role", "application");
  const nameCanvas = (): void => {
    canvas.setAttribute(
      "aria-label",
      t("Workspace. Tab adds a node, Shift+Tab leaves, and Control+K lists all commands."),
    );
  };
  nameCanvas();
  onLanguageChange(nameCanvas);
  const context = new WorkspaceContext(editor, host);
  const { viewport } = context;
  const view = new WorkspaceView(canvas, editor, viewport, pictures, (text) =>
    editor.notify("warning", text),
  );
  const pointers = new PointerInput(canvas, context);
  const minimap = new Minimap(context);
  const updateBreadcrumb = showBreadcrumb(host, editor);
  attachWheel(canvas, viewport);
  attachPasting(context);
  registerWorkspaceCommands(context);
  for (const type of ["opened", "workArea"] as const) {
    editor.events.on(type, () => {
      openGroup(editor.world, NO_ENTITY);
      showSavedView(context.current(), viewport);
    });
  }

  return {
    host,
    ready: view.start(),
    frame(seconds) {
      // Linked groups follow a drag as it goes.
      if (editor.pendingEdit) editor.attempt(() => editor.pendingEdit?.settle());
      // A glide must not go on in a level that has opened since.
      context.current();
      viewport.advance(seconds);
      pictures.advance(seconds);
      pointers.advance(seconds);
      context.current();
      minimap.update();
      updateBreadcrumb();
      return view.draw(context.feedback);
    },
    locate(id, part) {
      const isTooSmall = viewport.zoom < DETAIL_ZOOM && part !== undefined && part !== "header";
      const rect = isTooSmall ? null : locatePart(context.current(), id, part);
      return rect && viewport.toClient(rect);
    },
    area: () => viewport.area,
    trackingCursor() {
      const rect = cursorRect(editor.world);
      return rect && viewport.toClient(rect);
    },
    addPicture: (image) => addPicture(context, image),
  };
}
