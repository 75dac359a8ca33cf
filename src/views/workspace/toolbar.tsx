import type { JSX } from "preact";
import { msg } from "../../../components/message.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { useEditorEvents } from "../../ui/hooks.ts";
import { describeChord } from "../../ui/keys.ts";
import { MenuBar } from "../../ui/menu-bar.tsx";
import { workspaceMenus } from "./menus.ts";

export function WorkspaceToolbar({ editor }: { editor: Editor }): JSX.Element {
  useEditorEvents(editor, "preferences");
  return (
    <div class="view-bar">
      <MenuBar label={msg("Workspace")} menus={workspaceMenus(editor.commands)} />
      <span class="hint">
        {t(
          "Drag a number to change it · Double-click to add · Right-drag to pan · {keys} for all commands",
          { keys: describeChord("Mod+K") },
        )}
      </span>
    </div>
  );
}
