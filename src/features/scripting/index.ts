/** Scripting's commands and window. Lua itself is fetched when one of them or a scene needs it. */

import { msg } from "../../../components/message.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { hasScriptNodes } from "../../../systems/nodes/script.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { messageOf } from "../../base/errors.ts";
import { fileName, portableName } from "../../base/paths.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { decodeScript } from "../../core/files/script-file.ts";
import type { Scripting } from "../../core/scripting/scripting.ts";
import type { Page } from "../../shell/page.ts";
import { download, pickFiles } from "../../ui/files/dialogs.ts";
import { pickedScript } from "../../ui/files/dropped.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";

export async function loadScripting(editor: Editor): Promise<Scripting> {
  return (await import("../../core/scripting/scripting.ts")).scriptingOf(editor);
}

export function addScripting({ editor, dock }: Page): void {
  const selectedScripts = (): number[] =>
    selectedNodes(editor.world).filter((node) => isFamily(editor.world, node, "script"));

  /** Returns whether the script ran to its end. If not, the user sees why. */
  async function runPicked(file: File): Promise<boolean> {
    try {
      const script = await pickedScript(file);
      const { text, warning } = decodeScript(await script.read());
      if (warning) editor.notify("warning", warning);
      const failure = (await loadScripting(editor)).runFile(text, fileName(script.path));
      if (failure) dock.open("console");
      return !failure;
    } catch (error) {
      editor.notify(
        "error",
        msg("{file} could not be opened. {reason}", { file: file.name, reason: messageOf(error) }),
      );
      return false;
    }
  }

  addLazyPanel(
    dock,
    editor,
    { id: "console", title: msg("Console"), home: "right" },
    async (element) => {
      const [{ showConsole }, scripting] = await Promise.all([
        import("./console.tsx"),
        loadScripting(editor),
      ]);
      showConsole(element, scripting);
    },
  );

  editor.commands.add(
    {
      id: "script.edit",
      label: msg("Edit the script…"),
      suitsSelection: () => selectedScripts().length === 1,
      async run() {
        const id = editor.world.Node.id[selectedScripts()[0]];
        const [{ editScript }, scripting] = await Promise.all([
          import("./editor-dialog.tsx"),
          loadScripting(editor),
        ]);
        editScript(editor, scripting, id);
      },
    },
    {
      id: "script.runFile",
      label: msg("Run a Lua script…"),
      async run() {
        for (const file of await pickFiles(".lua,.zip")) {
          if (!(await runPicked(file))) return;
        }
      },
    },
    {
      id: "export.script",
      label: msg("Export as Lua script"),
      async run() {
        const script = (await import("../../core/scripting/to-script.ts")).toScript(
          editor.original.world,
        );
        download(`${portableName(editor.name)}.lua`, new Blob([script], { type: "text/x-lua" }));
      },
    },
  );

  // A script node may also arrive by pasting, by appending or with a draft.
  for (const type of ["worldReplaced", "edited"] as const) {
    editor.events.on(type, () => {
      if (editor.world.scripts || !hasScriptNodes(editor.world)) return;
      loadScripting(editor).catch(() =>
        editor.notify("error", msg("Lua could not be loaded, so scripts do not run.")),
      );
    });
  }
}
