/** Scripting's commands and window. Lua itself is fetched when one of them or a scene needs it. */

import { msg } from "../../../components/message.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { hasScriptNodes } from "../../../systems/nodes/script.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { messageOf } from "../../base/errors.ts";
import { fileName, portableName } from "../../base/paths.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { decodeScript } from "../../core/files/script-file.ts";
import type { ScriptError } from "../../core/scripting/sandbox.ts";
import type { Scripting } from "../../core/scripting/scripting.ts";
import type { Page } from "../../shell/page.ts";
import { download, pickFiles } from "../../ui/files/dialogs.ts";
import { pickedScript } from "../../ui/files/dropped.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";

/** What a script that runs by itself gets at first, so that an endless one barely shows as a pause. */
const BRIEF_SECONDS = 0.2;

export async function loadScripting(editor: Editor): Promise<Scripting> {
  const { scriptingOf } = await import("../../core/scripting/scripting.ts");
  // A kiosk has nobody to allow more time.
  return scriptingOf(editor, (fresh) => editor.commands.isRestricted || keepBrief(editor, fresh));
}

/** Stops slow script nodes and timers early, and offers them their full time instead. */
function keepBrief(editor: Editor, scripting: Scripting): void {
  const { limits } = scripting;
  const full = limits.background;
  limits.background = BRIEF_SECONDS;
  const run = (): void => {
    limits.background = full;
    scripting.restartNodes();
  };
  scripting.onSlowScript = () => {
    if (limits.background === full) return;
    const text = msg("A script was stopped, because it held up the page.");
    editor.events.emit("notice", {
      level: "warning",
      text,
      action: { label: msg("Allow more time"), run },
    });
  };
}

/** Runs a file's source as one undo step, which the user can stop. */
export async function runScriptFile(
  scripting: Scripting,
  source: string,
  name: string,
): Promise<ScriptError | null> {
  return (await import("./stoppable.tsx")).runStoppably(scripting.runFileInSlices(source, name));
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
      const failure = await runScriptFile(await loadScripting(editor), text, fileName(script.path));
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
  followScriptNodes(editor);
}

/** A script node may also arrive by pasting, by appending, from a program or with a draft. */
export function followScriptNodes(editor: Editor): void {
  for (const type of ["worldReplaced", "edited"] as const) {
    editor.events.on(type, () => {
      if (editor.world.scripts || !hasScriptNodes(editor.world)) return;
      loadScripting(editor).catch(() =>
        editor.notify("error", msg("Lua could not be loaded, so scripts do not run.")),
      );
    });
  }
}
