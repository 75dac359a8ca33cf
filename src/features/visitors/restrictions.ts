/** What the public may do, at a kiosk or in an embedded player. What is not named here is off. */

import type { Editor } from "../../core/editing/editor.ts";
import type { Panels } from "../../ui/panels.ts";

/** Ids of commands. One that ends in a dot stands for all that start with it. */
const COMMANDS = [
  ...["player.", "cycle.", "pulse.send", "tracking."],
  ...["edit.undo", "edit.redo", "edit.deselect", "edit.typeValue"],
  ...["view.zoomToAll", "view.zoomToSelection", "view.zoomReset", "view.zoomIn", "view.zoomOut"],
  ...["group.enter", "group.leave", "group.previousCopy", "group.nextCopy"],
  ...["scene.look.", "scene.frameAll", "scene.frameSelection", "scene.resetFrame"],
];

const PANELS = ["sceneView", "workspace", "explain"];

export function isForVisitors(id: string): boolean {
  return COMMANDS.some((entry) => (entry.endsWith(".") ? id.startsWith(entry) : id === entry));
}

/** The workspace's gestures follow the commands, and the class hides menus and tabs. */
export function admitVisitors(editor: Editor, panelsShown: () => Panels | undefined): void {
  editor.commands.restrictTo(isForVisitors);
  // It would cover what the author put in that corner.
  editor.setPreferences({ minimap: false });
  document.documentElement.classList.add("for-visitors");
  // A stop may have been captured with any panel open, and closing one may uncover another.
  editor.events.on("presenting", () => {
    const panels = panelsShown();
    if (!panels) return;
    const forbidden = (): string | undefined => panels.shown().find((id) => !PANELS.includes(id));
    for (let id = forbidden(); id; id = forbidden()) panels.close(id);
    if (panels.shown().length === 0) panels.open("sceneView");
  });
  // Left alone, the browser would show a dropped file in place of the page.
  for (const type of ["dragover", "drop"]) {
    window.addEventListener(type, (event) => event.preventDefault());
  }
}
