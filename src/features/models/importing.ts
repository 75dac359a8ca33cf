import { type Message, msg, plural, verbatim } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { fileName, portableName, withoutExtension } from "../../base/paths.ts";
import type { Edit } from "../../core/editing/edit.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { adoptModel } from "../../core/editing/fragments.ts";
import { entriesMatching, type FileEntry, folderOf } from "../../core/files/folder.ts";
import { gatherModel, MODEL_FILE } from "../../core/files/models/gather.ts";
import type { StoredModel } from "../../core/files/models/store.ts";
import { addModelNode, setMaterials, setNormalised } from "../../core/models/edits.ts";
import { loadModel } from "../../core/models/load.ts";
import { longestSide } from "../../core/models/normalise.ts";
import { withdrawNotices } from "../../shell/notices.tsx";
import { withProgress } from "../../ui/progress.ts";

/** A model outside these sizes is easily taken for one that failed to load. */
const EASILY_SEEN = { least: 0.05, most: 50 };

/** A model that was read, and what it has to do without. */
interface Read {
  readonly model: Required<StoredModel>;
  readonly warnings: readonly Message[];
}

const failureOf = (file: string, reason: Message): Message =>
  msg("{file} could not be imported. {reason}", { file, reason });

const incomplete = (file: string): Message => msg("{file} was imported with warnings.", { file });

async function readModel(entries: readonly FileEntry[], file: FileEntry): Promise<Read> {
  const gathered = await gatherModel(folderOf(entries), file.path, await file.read());
  const { source, problem } = gathered;
  if (problem) throw new UserError(problem);
  const name = portableName(withoutExtension(source.main).normalize("NFC"));
  const entry = { name, path: source.main, normalize: false, extra: null };
  const { parts = [], warnings = [] } = await loadModel({ entry, source });
  return { model: { entry, source, parts }, warnings: [...gathered.warnings, ...warnings] };
}

/** Loads every model among the files, without touching any scene. */
async function readModels(
  entries: readonly FileEntry[],
): Promise<{ read: Read[]; failures: Message[] }> {
  const files = entriesMatching(entries, MODEL_FILE);
  if (files.length === 0) {
    throw new UserError(
      msg("There is no glTF, OBJ, FBX, COLLADA, 3DS, PLY or STL file to import."),
    );
  }
  return withProgress(msg("Importing…"), async (report) => {
    const read: Read[] = [];
    const failures: Message[] = [];
    for (const [index, file] of files.entries()) {
      const name = fileName(file.path);
      report(msg("Importing {file}…", { file: name }), index / files.length);
      try {
        read.push(await readModel(entries, file));
      } catch (error) {
        failures.push(failureOf(name, messageOf(error)));
      }
    }
    return { read, failures };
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

/**
 * Imports the models among the files as one undo step, and gives the new nodes' ids. It tells of
 * those that cannot be read, and throws only if none can.
 */
export async function importModels(
  editor: Editor,
  entries: readonly FileEntry[],
  { addsNodes }: { addsNodes: boolean },
): Promise<number[]> {
  const { world } = editor;
  const { read, failures } = await readModels(entries);
  const models = read.map(({ model }) => model);
  if (models.length === 0) {
    reportFailures(editor, failures.slice(1));
    throw new UserError(failures[0]);
  }
  if (editor.world !== world) {
    throw new UserError(msg("Another scene was opened during the import."));
  }
  const ids = editor.change("Import model", (edit) => {
    const names = models.map((model) => adopt(edit, model));
    const nodes = addsNodes ? names.map((name) => addModelNode(edit, name)) : [];
    return nodes.map((node) => world.Node.id[node]);
  });
  if (addsNodes) for (const model of models) warnIfHardToSee(editor, model);
  for (const { model } of read) withdrawEarlier(editor, model.source.main);
  for (const { model, warnings } of read) {
    if (warnings.length > 0) editor.notify("warning", incomplete(model.source.main), warnings);
  }
  reportFailures(editor, failures);
  return ids;
}

/** What was said of an earlier attempt at a file of this name no longer holds. */
function withdrawEarlier(editor: Editor, file: string): void {
  const earlier = [failureOf(file, verbatim("")), incomplete(file)].map(({ text }) => text);
  withdrawNotices(editor, ({ text, values }) => earlier.includes(text) && values?.file === file);
}

function reportFailures(editor: Editor, failures: readonly Message[]): void {
  if (failures.length === 1) editor.notify("error", failures[0]);
  if (failures.length > 1) editor.notify("error", msg("Some models were left out."), failures);
}

function warnIfHardToSee(editor: Editor, { entry, parts = [] }: StoredModel): void {
  const size = Number(longestSide(parts).toPrecision(2));
  if (size >= EASILY_SEEN.least && size <= EASILY_SEEN.most) return;
  editor.notify(
    "warning",
    plural(
      size,
      "{name} spans {count} unit. File › Manage models can normalise it.",
      "{name} spans {count} units. File › Manage models can normalise it.",
      { name: entry.name },
    ),
  );
}
