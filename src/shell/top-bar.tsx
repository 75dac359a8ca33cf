import type { JSX, Ref } from "preact";
import { msg } from "../../components/message.ts";
import { t } from "../base/language/translate.ts";
import type { Editor } from "../core/editing/editor.ts";
import { useEditorEvents } from "../ui/hooks.ts";
import { MenuBar } from "../ui/menu-bar.tsx";
import { menuOf } from "../ui/menu-items.ts";
import { Emblem } from "./emblem.tsx";
import { SceneName } from "./scene-name.tsx";

const FILE_MENU = [
  ...["file.new", "file.open", "file.openFolder", "file.recent.", "start.recent", "file.recover"],
  ...["file.append", "script.runFile", "-"],
  ...["file.save", "file.saveAs", "file.share", "file.embedCode", "-"],
  ...["start.show", "export.", "-"],
  ...["file.manageModels", "-"],
  "file.exit",
];
const EDIT_MENU = [
  ...["edit.undo", "edit.redo", "-"],
  ...["edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.delete", "-"],
  ...["edit.repeat", "-"],
  ...["convention.", "-"],
  ...["app.palette", "-"],
  ...["preferences.language.", "theme.", "window.styleEditor", "app.preferences"],
];
const PRESENT_MENU = [
  ...["present.start", "present.resume", "-"],
  ...["present.addStop", "window.stops", "present.goTo.", "-"],
  "transport.",
];
const WINDOWS_MENU = ["start.show", "-", "window.", "scene.newView", "-", "layout."];
const TUTORIALS_MENU = [
  ...["start.show", "-"],
  ...["tutorial.start.", "-"],
  ...["tutorial.open", "tutorial.openFolder", "tutorial.reload", "tutorial.close"],
];
const HELP_MENU = ["help.manual", "help.shortcuts", "-", "log.", "-", "help.about"];

export function TopBar({
  editor,
  slot,
}: {
  editor: Editor;
  slot: Ref<HTMLDivElement>;
}): JSX.Element {
  useEditorEvents(editor, "opened", "preferences");
  const menus = [
    { label: msg("File"), items: () => menuOf(editor.commands, FILE_MENU) },
    { label: msg("Edit"), items: () => menuOf(editor.commands, EDIT_MENU) },
    { label: msg("Present"), items: () => menuOf(editor.commands, PRESENT_MENU) },
    { label: msg("Windows"), items: () => menuOf(editor.commands, WINDOWS_MENU) },
    { label: msg("Tutorials"), items: () => menuOf(editor.commands, TUTORIALS_MENU) },
    { label: msg("Help"), items: () => menuOf(editor.commands, HELP_MENU) },
  ];
  return (
    <header class="top-bar">
      <h1 class="logo">
        <Emblem />
        Framewise
      </h1>
      <MenuBar label={msg("Main")} menus={menus} foldedLabel={msg("Menu")} />
      <button
        type="button"
        class="button examples"
        onClick={() => editor.commands.run("start.examples")}
      >
        {t("Examples")}
      </button>
      <div class="transport-slot" ref={slot} />
      <SceneName editor={editor} />
    </header>
  );
}
