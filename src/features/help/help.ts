import { msg } from "../../../components/message.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";
import type { Panels } from "../../ui/panels.ts";

export function addHelp(editor: Editor, panels: Panels): void {
  addLazyPanel(
    panels,
    editor,
    { id: "manual", title: msg("Manual"), home: "right" },
    async (element) => {
      (await import("./manual.tsx")).showManual(element, editor);
    },
  );
  editor.commands.add(
    { id: "help.manual", label: msg("Manual"), run: () => panels.open("manual") },
    {
      id: "help.shortcuts",
      label: msg("Keyboard shortcuts"),
      keys: ["?"],
      run: async () => (await import("./dialogs.tsx")).showShortcuts(editor),
    },
    {
      id: "help.about",
      label: msg("About Framewise"),
      run: async () => (await import("./dialogs.tsx")).showAbout(),
    },
  );
}
