import type { Page } from "../../shell/page.ts";
import { attachArrowKeys } from "./arrow-keys.ts";
import { trackingCommands } from "./commands.ts";
import { showTimeline } from "./controls.tsx";

export { scrub } from "./cursor.ts";

/** The commands, keys and timeline of tracking. `frame` comes after the world's tick. */
export function addTracking({ editor, slots, workspace }: Page): { frame(): void } {
  editor.commands.add(...trackingCommands(editor));
  attachArrowKeys(editor);
  return { frame: showTimeline(slots.workspace, editor, workspace.trackingCursor) };
}
