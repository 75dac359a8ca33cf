import { msg } from "../../../components/message.ts";
import type { Page } from "../../shell/page.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";

export function addHelp({ editor, dock }: Page): void {
  addLazyPanel(
    dock,
    editor,
    // The panels that it tells its reader to open are on the right, and would cover it there.
    { id: "manual", title: msg("Manual"), home: "left" },
    async (element) => {
      (await import("./manual.tsx")).showManual(element, editor);
    },
  );
  editor.commands.add(
    { id: "help.manual", label: msg("Manual"), run: () => dock.open("manual") },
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
