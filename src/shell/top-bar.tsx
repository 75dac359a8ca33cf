import type { JSX } from "preact";
import type { Editor } from "../editing/editor.ts";
import { t } from "../language/translate.ts";
import { useEditorEvents } from "../ui/hooks.ts";
import { MenuBar } from "../ui/menu-bar.tsx";
import { menuOf } from "../ui/menu-items.ts";
import { SceneName } from "./scene-name.tsx";

const FILE_MENU = [
  ...[
    "file.new",
    "file.open",
    "file.openFolder",
    "file.recent.",
    "start.recent",
    "file.recover",
    "file.append",
    "script.runFile",
    "-",
  ],
  ...["file.save", "file.saveAs", "file.share", "file.embedCode", "-"],
  "start.show",
  "export.",
  "-",
  ...["file.manageModels", "-"],
  "file.exit",
];
const EDIT_MENU = [
  ...["edit.undo", "edit.redo", "-"],
  ...["edit.cut", "edit.copy", "edit.paste", "edit.duplicate", "edit.delete", "-"],
  ...["edit.repeat", "-"],
  ...["app.palette", "-"],
  ...["preferences.language.", "theme.", "window.styleEditor", "app.preferences"],
];
const PRESENT_MENU = [
  ...["present.start", "-"],
  ...["present.addStop", "window.stops", "present.goTo.", "-"],
  "transport.",
];
const TUTORIALS_MENU = [
  ...["start.show", "-"],
  ...["tutorial.start.", "-"],
  ...["tutorial.open", "tutorial.openFolder", "tutorial.reload", "tutorial.close"],
];

export function TopBar({ editor }: { editor: Editor }): JSX.Element {
  useEditorEvents(editor, "opened", "preferences");
  const menus = {
    File: () => menuOf(editor.commands, FILE_MENU),
    Edit: () => menuOf(editor.commands, EDIT_MENU),
    Present: () => menuOf(editor.commands, PRESENT_MENU),
    Windows: () =>
      menuOf(editor.commands, ["start.show", "-", "window.", "scene.newView", "-", "layout."]),
    Tutorials: () => menuOf(editor.commands, TUTORIALS_MENU),
    Help: () =>
      menuOf(editor.commands, ["help.manual", "help.shortcuts", "-", "log.", "-", "help.about"]),
  };
  return (
    <header class="top-bar">
      <Logo />
      <MenuBar label="Main" menus={menus} />
      <button
        type="button"
        class="button examples"
        onClick={() => editor.commands.run("start.examples")}
      >
        {t("Examples")}
      </button>
      <div class="transport-slot" />
      <SceneName editor={editor} />
    </header>
  );
}

function Logo(): JSX.Element {
  return (
    <h1 class="logo">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M10 14h12" stroke="var(--axis-x)" />
        <path d="M10 14V2" stroke="var(--axis-y)" />
        <path d="M10 14l-8 8" stroke="var(--axis-z)" />
      </svg>
      Framewise
    </h1>
  );
}
