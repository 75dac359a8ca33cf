/** Finding, reading and clearing away the drafts of all tabs. */

import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import type { FileEntry } from "../../core/files/folder.ts";
import { claimedDrafts } from "./claims.ts";
import { database, newestFirst } from "./database.ts";
import { type Draft, filesOfDraft } from "./draft-format.ts";

/** Of drafts that no tab has open. One without unsaved changes serves only to restore its tab. */
const MOST_UNSAVED = 20;
const MOST_SAVED = 5;
const TAB_KEY = "framewise.drafts";

/** An array sorts after every name of a piece. */
export function piecesOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id], [id, []]);
}

/** Notes this tab's drafts, newest first, where a reload finds them. */
export function noteTabDrafts(...ids: (string | undefined)[]): void {
  try {
    sessionStorage.setItem(TAB_KEY, ids.join(" "));
  } catch {
    // A reload then finds the draft as it would after a crash.
  }
}

/** The draft that this tab had before a reload, or that of the tab which it duplicates. */
export async function tabDraft(): Promise<Draft | undefined> {
  const stored = await database();
  for (const id of sessionStorage.getItem(TAB_KEY)?.split(" ") ?? []) {
    const draft = await stored.get("drafts", id);
    if (draft) return draft;
  }
  return undefined;
}

async function abandonedDrafts(): Promise<Draft[]> {
  const drafts = await (await database()).getAll("drafts");
  if (drafts.length === 0) return [];
  const claimed = await claimedDrafts();
  return newestFirst(drafts.filter(({ id }) => !claimed.has(id)));
}

/** Unsaved work that no tab has open, newest first. */
export async function recoverableDrafts(): Promise<Draft[]> {
  return (await abandonedDrafts()).filter(({ isUnsaved }) => isUnsaved);
}

export async function readDraft(id: string): Promise<FileEntry[]> {
  const reading = (await database()).transaction(["drafts", "pieces"]);
  const draft = await reading.objectStore("drafts").get(id);
  if (!draft) throw new UserError(msg("Its draft was recovered or discarded in another tab."));
  const pieces = reading.objectStore("pieces");
  return filesOfDraft(
    draft,
    await Promise.all(draft.pieces.map((key) => pieces.get([id, ...key]))),
  );
}

export async function discardDraft(id: string): Promise<void> {
  const writing = (await database()).transaction(["drafts", "pieces"], "readwrite");
  await Promise.all([
    writing.objectStore("drafts").delete(id),
    writing.objectStore("pieces").delete(piecesOf(id)),
    writing.done,
  ]);
}

/** Discards the oldest drafts, and the pieces of any whose tab died during its first write. */
export async function pruneDrafts(): Promise<void> {
  const abandoned = await abandonedDrafts();
  const surplus = [
    ...abandoned.filter(({ isUnsaved }) => isUnsaved).slice(MOST_UNSAVED),
    ...abandoned.filter(({ isUnsaved }) => !isUnsaved).slice(MOST_SAVED),
  ];
  for (const { id } of surplus) await discardDraft(id);

  const stored = await database();
  const owners = new Set((await stored.getAllKeys("pieces")).map(([id]) => id));
  const claimed = await claimedDrafts();
  for (const id of owners) {
    if (!claimed.has(id) && !(await stored.getKey("drafts", id))) await discardDraft(id);
  }
}
