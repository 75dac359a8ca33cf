import { createWorld } from "../../components/world.ts";
import type { Command } from "../editing/commands.ts";
import type { Editor } from "../editing/editor.ts";
import { download, pickFiles } from "../files/dialogs.ts";
import { saveWorld } from "../files/scene/world-codec.ts";
import { alreadyReported, openSource } from "./opening.ts";

export function fileCommands(editor: Editor): Command[] {
  return [
    {
      id: "file.new",
      label: "New",
      // Most browsers keep Ctrl+N for themselves.
      keys: ["Alt+N", "Mod+N"],
      run: () => editor.open({ world: createWorld(), warnings: [] }, "Untitled"),
    },
    {
      id: "file.open",
      label: "Open…",
      keys: ["Mod+O"],
      async run() {
        const files = await pickFiles(".scene");
        if (files.length > 0) await openSource(editor, files).catch(alreadyReported);
      },
    },
    {
      id: "file.save",
      label: "Save",
      keys: ["Mod+S"],
      run: () => download(`${editor.name}.scene`, new Blob([saveWorld(editor.world)])),
    },
  ];
}
