import { msg } from "../../../components/message.ts";
import { preferenceActions } from "../../core/editing/commands/preferences.ts";
import type { Action } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { newScene } from "../../core/editing/scenes.ts";
import { pickFiles, pickFolder } from "../../ui/files/dialogs.ts";
import { pickWithHandles } from "../../ui/files/handles.ts";
import { exit } from "./exit.ts";
import type { OpenFiles } from "./open-files.ts";
import { alreadyReported, appendFile } from "./opening.ts";
import { save, saveAs } from "./saving.ts";

const APPENDABLE = [".scene", ".zip", ".html"];
const OPENABLE = [...APPENDABLE, ".lua", ".tut", ".yml", ".yaml"];

export function fileCommands(editor: Editor, openFiles: OpenFiles): Action[] {
  async function openPicked(files: File[]): Promise<void> {
    if (files.length > 0) await openFiles(files).catch(alreadyReported);
  }

  return [
    {
      id: "file.new",
      label: msg("New"),
      // Most browsers keep Ctrl+N for themselves.
      keys: ["Alt+N", "Mod+N"],
      run: () => editor.open(newScene(editor.preferences.newSceneHasCube), "Untitled"),
    },
    ...preferenceActions(editor, "newSceneHasCube"),
    {
      id: "file.open",
      label: msg("Open…"),
      keys: ["Mod+O"],
      run: async () =>
        openPicked((await pickWithHandles(OPENABLE)) ?? (await pickFiles(OPENABLE.join()))),
    },
    {
      id: "file.openFolder",
      label: msg("Open folder…"),
      help: msg("A scene together with the scene_data folder that holds its models."),
      run: () => pickFolder().then(openPicked),
    },
    {
      id: "file.append",
      label: msg("Append…"),
      help: msg("Adds the nodes and models of another scene to this one."),
      async run() {
        const files = await pickFiles(APPENDABLE.join());
        for (const file of files) await appendFile(editor, file).catch(alreadyReported);
      },
    },
    {
      id: "file.save",
      label: msg("Save"),
      keys: ["Mod+S"],
      worksWhileTyping: true,
      run: () => save(editor),
    },
    {
      id: "file.saveAs",
      label: msg("Save as…"),
      keys: ["Mod+Shift+S"],
      worksWhileTyping: true,
      run: () => saveAs(editor),
    },
    {
      id: "file.share",
      label: msg("Share a link…"),
      help: msg("Copies a link that holds the whole scene."),
      run: async () => (await import("./share-dialog.tsx")).showShareDialog(editor),
    },
    { id: "file.exit", label: msg("Exit"), run: () => exit(editor) },
  ];
}
