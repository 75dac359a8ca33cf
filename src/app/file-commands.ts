import { createWorld } from "../../components/world.ts";
import type { Command } from "../editing/commands.ts";
import type { Editor } from "../editing/editor.ts";
import { saveBundle } from "../files/bundle.ts";
import { download, pickFiles, pickFolder } from "../files/dialogs.ts";
import { saveWorld } from "../files/scene/world-codec.ts";
import { alreadyReported, openSource } from "./opening.ts";

export function fileCommands(editor: Editor): Command[] {
  async function openPicked(files: File[]): Promise<void> {
    if (files.length > 0) await openSource(editor, files).catch(alreadyReported);
  }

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
      run: () => pickFiles(".scene,.zip").then(openPicked),
    },
    {
      id: "file.openFolder",
      label: "Open Folder…",
      help: "A scene together with the scene_data folder that holds its models.",
      run: () => pickFolder().then(openPicked),
    },
    {
      id: "file.save",
      label: "Save",
      keys: ["Mod+S"],
      run() {
        const { world, name } = editor;
        if (world.assets.files.size > 0)
          download(`${name}.zip`, new Blob([saveBundle(world, name)]));
        else download(`${name}.scene`, new Blob([saveWorld(world)]));
      },
    },
  ];
}
