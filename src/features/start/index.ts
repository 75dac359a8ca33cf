/** The Start window: unsaved work, recent scenes, the course and tutorials. */

import { msg } from "../../../components/message.ts";
import type { Page } from "../../shell/page.ts";
import type { SceneStorage } from "../documents/index.ts";

export function addStart({ editor }: Page, storage: SceneStorage): void {
  const show = (section?: string) => async () =>
    (await import("./start-window.tsx")).showStartWindow({ editor, storage }, section);
  editor.commands.add(
    { id: "start.show", label: msg("Start Window…"), run: show() },
    {
      id: "start.recent",
      label: msg("All recent scenes…"),
      path: [msg("Recent")],
      run: show("recent"),
    },
    { id: "start.examples", label: msg("Examples…"), run: show("course") },
    {
      id: "file.recover",
      label: msg("Recover…"),
      help: msg("Scenes that were closed or replaced with unsaved changes."),
      run: show("recover"),
    },
  );
}
