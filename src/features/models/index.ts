import { msg } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Page } from "../../shell/page.ts";
import { pickFiles } from "../../ui/files/dialogs.ts";
import { entriesOf } from "../../ui/files/dropped.ts";

/** Adds a Model node for each model among the files, and resolves to the id of the first. */
export async function importModel(editor: Editor, files: File | Iterable<File>): Promise<number> {
  try {
    const { importModels } = await import("./importing.ts");
    const entries = await entriesOf(files instanceof File ? [files] : [...files]);
    return (await importModels(editor, entries, { addsNodes: true }))[0];
  } catch (error) {
    editor.notify("error", messageOf(error));
    throw error;
  }
}

export interface Models {
  importModel(files: File | Iterable<File>): Promise<number>;
}

export function addModels({ editor, pictures }: Page): Models {
  editor.commands.add({
    id: "file.manageModels",
    label: msg("Manage models…"),
    run: async () => (await import("./manage-models.tsx")).openManageModels(editor, pictures),
  });
  const importing: Command = {
    id: "add.importModel",
    label: msg("Import…"),
    path: [msg("Model")],
    help: msg(
      "A glTF, OBJ, FBX, COLLADA, 3DS, PLY or STL file, picked together with the files that it needs.",
    ),
    async run() {
      const files = await pickFiles();
      // A failure has been shown already.
      if (files.length > 0) await importModel(editor, files).catch(() => {});
    },
  };
  // As a source, it comes after the models that the Add menu lists.
  editor.commands.addSource(() => [importing]);
  return { importModel: (files) => importModel(editor, files) };
}
