/** Cut, copy and paste through the system clipboard, so that they work between tabs. */

import type { Point } from "../../../components/layout.ts";
import { msg, plural } from "../../../components/message.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { hasMarkup } from "../../../systems/layout/maths.ts";
import { contains } from "../../../systems/layout/rects.ts";
import { extentOf } from "../../../systems/layout/search.ts";
import { NOTE, PICTURE } from "../../../systems/nodes/annotations.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { quoted } from "../../base/text.ts";
import { cellAccess } from "../../core/editing/cells.ts";
import { spaceWarnings } from "../../core/editing/conventions.ts";
import {
  COPY_OFFSET,
  fragmentOf,
  insertFragment,
  withModels,
} from "../../core/editing/fragments.ts";
import { readTable } from "../../core/editing/number-table.ts";
import { pasteAsFree, pasteIntoCell } from "../../core/editing/paste-numbers.ts";
import { addNode, deleteNodes } from "../../core/editing/structure.ts";
import { type StoredModel, storedModels } from "../../core/files/models/store.ts";
import { loadWorld, sceneData } from "../../core/files/scene/world-codec.ts";
import { writeScene } from "../../core/files/scene/write.ts";
import { activeWindow, listenEverywhere } from "../../ui/browser-windows.ts";
import { copyText } from "../../ui/copy-text.ts";
import { embedImage } from "../../ui/files/images.ts";
import { isTyping } from "../../ui/keys.ts";
import type { WorkspaceContext } from "./context.ts";
import { unoccupied } from "./popups/add.ts";

const MIDDLE_BUTTON = 1;
const LONGEST_NOTE = 5000;
/** The longer side of a newly pasted picture, at most, in workspace units. */
const PICTURE_SIZE = 360;

/** The clipboard carries only text, so the models of the last copy wait here. */
let copiedModels: readonly StoredModel[] = [];

/** A paste event needs no permission, which is why Ctrl+V is left for the browser to handle. */
export function attachPasting(context: WorkspaceContext): void {
  // On Linux, letting go of the middle button pastes. Here it ends a pan.
  let isEndingPan = false;
  const onRelease = ({ button }: MouseEvent): void => {
    isEndingPan = button === MIDDLE_BUTTON;
    setTimeout(() => (isEndingPan = false));
  };
  listenEverywhere("mouseup", onRelease, { capture: true });
  listenEverywhere("paste", (event) => {
    if (isEndingPan) return;
    if (context.editor.commands.isRestricted || isTyping(event.target) || !event.clipboardData) {
      return;
    }
    event.preventDefault();
    const image = [...event.clipboardData.files].find(({ type }) => type.startsWith("image/"));
    void insert(context, chosenOf(event.clipboardData.getData("text/plain"), image));
  });
}

/** A spreadsheet offers its cells as a picture too. A copied picture may bring its name or address. */
function chosenOf(text: string, image: Blob | undefined): string | Blob {
  const isOnlyAName =
    /^\s*(|(https?|file|blob|data):\S+|.+\.(png|jpe?g|gif|webp|avif|bmp))\s*$/i.test(text);
  return image && isOnlyAName ? image : text;
}

export async function copySelection(context: WorkspaceContext): Promise<void> {
  const { world } = context.editor;
  const fragment = fragmentOf(world, selectedNodes(world));
  const text = writeScene(fragment);
  copiedModels = storedModels(world).filter(({ entry }) =>
    fragment.document.imports.includes(entry),
  );
  context.lastCopy = text;
  await copyText(text);
}

export async function cutSelection(context: WorkspaceContext): Promise<void> {
  const copying = copySelection(context);
  context.editor.change("Cut", (edit) => deleteNodes(edit, selectedNodes(edit.world)));
  await copying;
}

export async function pasteAt(context: WorkspaceContext, at?: Point): Promise<void> {
  await insert(context, await readClipboard().catch(() => context.lastCopy), at);
}

async function insert(
  context: WorkspaceContext,
  content: string | Blob,
  at?: Point,
): Promise<void> {
  const { editor } = context;
  try {
    if (typeof content !== "string") await addPicture(context, content, at);
    else if (insertNumbers(context, content, at)) return;
    else if (content.trimStart().startsWith("{")) insertNodes(context, content, at);
    else if (content.trim() !== "") insertNote(context, content.trim(), at);
    else editor.notify("info", msg("There is nothing to paste."));
  } catch (error) {
    editor.notify("error", msg("That could not be pasted. {reason}", { reason: messageOf(error) }));
  }
}

/** Into the cell under the mouse, or else as a new matrix. Returns false if the text is neither. */
function insertNumbers(context: WorkspaceContext, text: string, at?: Point): boolean {
  const { editor, pointed } = context;
  const table = readTable(text);
  if (!table) return false;
  const hit = !at && pointed ? context.hitAt(pointed) : null;
  if (hit?.type !== "cell" || cellAccess(editor.world, hit.node, hit.item.source) === "readOnly") {
    return pasteAsFree(editor, table, unoccupied(context.current(), at ?? context.spot));
  }
  const reason = pasteIntoCell(editor, hit.node, hit.item.source, table);
  if (reason) throw new UserError(reason);
  return true;
}

function insertNodes(context: WorkspaceContext, text: string, at?: Point): void {
  const { world, warnings } = loadWorld(text);
  layOut(world);
  const extent = extentOf(world) ?? { x: 0, y: 0, width: 0, height: 0 };
  const pointed = at ?? context.pointed;
  const beside = { x: extent.x + COPY_OFFSET.x, y: extent.y + COPY_OFFSET.y };
  // The copy goes where the mouse points, or else beside the original if that is in view.
  const unpointed = contains(context.viewport.area, beside) ? beside : context.viewport.centre;
  const corner = unoccupied(
    context.current(),
    pointed && !contains(extent, pointed) ? pointed : unpointed,
  );
  const offset = { x: corner.x - extent.x, y: corner.y - extent.y };
  // Windows gives the text back with its own line ends.
  const isOwnCopy = text.replaceAll("\r\n", "\n") === context.lastCopy;
  const models = isOwnCopy ? copiedModels : storedModels(world);
  context.editor.change("Paste", (edit) =>
    insertFragment(edit, withModels(edit, sceneData(world), models), offset),
  );
  for (const { entry, parts } of models) {
    if (parts || context.editor.world.assets.meshes.has(entry.name)) continue;
    warnings.push(
      msg("The model {name} shows as a cube until its file is imported here.", {
        name: quoted(entry.name),
      }),
    );
  }
  warnings.push(
    ...spaceWarnings(world.document.convention, context.editor.world.document.convention),
  );
  if (warnings.length > 0) {
    context.editor.notify("warning", msg("Not everything could be pasted as it was."), warnings);
  }
}

function insertNote(context: WorkspaceContext, text: string, at = context.spot): void {
  if (text.length > LONGEST_NOTE) {
    throw new UserError(
      plural(
        LONGEST_NOTE,
        "A pasted note holds up to {count} character.",
        "A pasted note holds up to {count} characters.",
      ),
    );
  }
  context.editor.change("Paste", (edit) => {
    const note = addNode(edit, kindNamed(NOTE.keyword), at);
    edit.configure(note, { ...settingsOf(edit.world, note, "note"), text, maths: hasMarkup(text) });
    edit.select([note]);
  });
}

async function readClipboard(): Promise<string | Blob> {
  for (const item of await activeWindow().navigator.clipboard.read()) {
    const image = item.types.find((type) => type.startsWith("image/"));
    const text = item.types.includes("text/plain") && (await item.getType("text/plain"));
    if (!image && !text) continue;
    return chosenOf(text ? await text.text() : "", image ? await item.getType(image) : undefined);
  }
  return "";
}

export async function addPicture(
  context: WorkspaceContext,
  image: Blob,
  at = context.spot,
): Promise<void> {
  const { source, width, height } = await embedImage(image);
  const scale = Math.min(PICTURE_SIZE / Math.max(width, height), 1);
  const settings = {
    family: "picture",
    source,
    width: width * scale,
    height: height * scale,
  } as const;
  const place = unoccupied(context.current(), at);
  context.editor.change("Add picture", (edit) =>
    edit.select([addNode(edit, kindNamed(PICTURE.keyword), place, settings)]),
  );
}
