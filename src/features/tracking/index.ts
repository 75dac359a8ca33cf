import type { Editor } from "../../core/editing/editor.ts";
import type { Page } from "../../shell/page.ts";
import { attachArrowKeys } from "./arrow-keys.ts";
import { trackingCommands } from "./commands.ts";
import { showTimeline } from "./controls.tsx";

export { scrub } from "./cursor.ts";

/** The commands and keys of tracking, which need no workspace. */
export function addTracking({ editor }: { readonly editor: Editor }): void {
  editor.commands.add(...trackingCommands(editor));
  attachArrowKeys(editor);
}

/** The timeline over the workspace. `frame` comes after the world's tick. */
export function addTimeline({ editor, slots, workspace }: Page): { frame(): void } {
  return { frame: showTimeline(slots.workspace, editor, workspace.trackingCursor) };
}
