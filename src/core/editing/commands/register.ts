import type { Editor } from "../editor.ts";
import { buttonCommands } from "./buttons.ts";
import { conventionCommands } from "./conventions.ts";
import { editingCommands } from "./editing.ts";
import { groupCommands, leaveCommand } from "./groups.ts";
import { notationCommands } from "./notation.ts";
import { preferenceActions } from "./preferences.ts";
import { modelChoices, settingCommands, trackCommands } from "./settings.ts";
import { valueCommands } from "./values.ts";

/** The commands that need no view. A node's menu lists its commands in this order. */
export function registerEditingCommands(editor: Editor): void {
  editor.commands.add(
    leaveCommand(editor),
    ...editingCommands(editor),
    ...groupCommands(editor),
    ...buttonCommands(editor),
    ...trackCommands(editor),
    ...valueCommands(editor),
    ...settingCommands(editor),
    ...notationCommands(editor),
    ...conventionCommands(editor),
    ...preferenceActions(editor, "grid", "pinStyle", "angleUnit", "wheel", "minimap"),
  );
  editor.commands.addSource(() => modelChoices(editor));
}
