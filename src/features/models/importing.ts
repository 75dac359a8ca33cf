import { msg, plural } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { fileName, folderName, portableName, withoutExtension } from "../../base/paths.ts";
import type { Edit } from "../../core/editing/edit.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { adoptModel } from "../../core/editing/fragments.ts";
import { entriesMatching, type FileEntry, folderOf } from "../../core/files/folder.ts";
import { gatherModel, MODEL_FILE } from "../../core/files/models/gather.ts";
import type { StoredModel } from "../../core/files/models/store.ts";
import { addModelNode, setMaterials, setNormalised } from "../../core/models/edits.ts";
import { loadModel } from "../../core/models/load.ts";
import { longestSide } from "../../core/models/normalise.ts";
import { withProgress } from "../../ui/progress.ts";

/** A model outside these sizes is easily taken for one that failed to load. */
const EASILY_SEEN = { least: 0.05, most: 50 };

async function readModel(entries: readonly FileEntry[], file: FileEntry): Promise<StoredModel> {
  try {
    const [everything, beside] = [folderOf(entries), folderOf(entries, folderName(file.path))];
    const folder = async (path: string) => (await everything(path)) ?? beside(fileName(path));
    const { problem, ...source } = await gatherModel(folder, file.path, await file.read());
    if (problem) throw new UserError(problem);
    const name = portableName(withoutExtension(source.main).normalize("NFC"));
    return await loadModel({
      entry: { name, path: source.main, normalize: false, extra: null },
      source,
    });
  } catch (cause) {
    throw new UserError(
      msg("{file} could not be imported. {reason}", {
        file: fileName(file.path),
        reason: messageOf(cause),
      }),
      { cause },
    );
  }
}

/** Loads every model among the files, without touching any scene. */
async function readModels(entries: readonly FileEntry[]): Promise<StoredModel[]> {
  const files = entriesMatching(entries, MODEL_FILE);
  if (files.length === 0) {
    throw new UserError(msg("There is no .glb, .gltf or .obj file to import."));
  }
  return withProgress(msg("Importing…"), async (report) => {
    const models: StoredModel[] = [];
    for (const file of files) {
      report(msg("Importing {file}…", { file: fileName(file.path) }), models.length / files.length);
      models.push(await readModel(entries, file));
    }
    return models;
  });
}

/** A model that makes up for a missing one takes over its size and its edited materials. */
function adopt(edit: Edit, model: StoredModel): string {
  const { imports } = edit.world.document;
  const name = adoptModel(edit, model);
  const missing = imports.find((entry) => entry.name === name);
  if (missing?.normalize) setNormalised(edit, name, true);
  if (missing?.materials) setMaterials(edit, name, missing.materials);
  return name;
}

/** Imports all models among the files as one undo step, or none. Gives the new nodes' ids. */
export async function importModels(
  editor: Editor,
  entries: readonly FileEntry[],
  { addsNodes }: { addsNodes: boolean },
): Promise<number[]> {
  const { world } = editor;
  const models = await readModels(entries);
  if (editor.world !== world) {
    throw new UserError(msg("Another scene was opened during the import."));
  }
  const ids = editor.change("Import model", (edit) => {
    const names = models.map((model) => adopt(edit, model));
    const nodes = addsNodes ? names.map((name) => addModelNode(edit, name)) : [];
    return nodes.map((node) => world.Node.id[node]);
  });
  if (addsNodes) for (const model of models) warnIfHardToSee(editor, model);
  return ids;
}

function warnIfHardToSee(editor: Editor, { entry, parts = [] }: StoredModel): void {
  const size = Number(longestSide(parts).toPrecision(2));
  if (size >= EASILY_SEEN.least && size <= EASILY_SEEN.most) return;
  editor.notify(
    "warning",
    plural(
      size,
      "{name} spans {count} unit. File › Manage Models can normalise it.",
      "{name} spans {count} units. File › Manage Models can normalise it.",
      { name: entry.name },
    ),
  );
}
