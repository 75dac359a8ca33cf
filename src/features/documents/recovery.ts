/** Bringing back drafts and recent scenes, and telling the user of it. */

import { msg } from "../../../components/message.ts";
import type { Editor, Notice } from "../../core/editing/editor.ts";
import { copyOfScene } from "../../core/editing/scenes.ts";
import { openEntries } from "../../core/files/bundle.ts";
import { fileOf } from "../../ui/files/handles.ts";
import type { ReplacedScene } from "./autosave.ts";
import { claimedDrafts } from "./claims.ts";
import { type Recent, withoutStorage } from "./database.ts";
import type { Draft } from "./draft-format.ts";
import { readDraft, recoverableDrafts } from "./drafts.ts";
import type { OpenFiles } from "./open-files.ts";
import { alreadyReported, open, openAddress } from "./opening.ts";
import { downloadScene } from "./saving.ts";

export function openDraft(editor: Editor, draft: Draft): Promise<void> {
  const { id, name, address, handle, isUnsaved } = draft;
  return open(editor, name, async (prepare) => {
    const scene = await openEntries(await readDraft(id), prepare);
    // What another tab has open is copied, and that tab keeps its draft and its file.
    const takenOver = (await claimedDrafts()).has(id) ? {} : { draft: id, handle };
    return { ...scene, name, origin: { address, isUnsaved, ...takenOver } };
  });
}

/** The tab's own draft if it belongs to this address, or else work that a closed tab left there. */
export async function draftToResume(address: string, own?: Draft): Promise<Draft | undefined> {
  const belongs = (draft: Draft): boolean => (draft.address ?? "") === address;
  if (own && (!address || belongs(own))) {
    // Without changes, the original is as good and may be newer.
    return own.isUnsaved || own.address !== address ? own : undefined;
  }
  const left = await recoverableDrafts().catch(withoutStorage);
  return left?.find((draft) => !draft.isSetAside && belongs(draft));
}

export async function openRecent(
  editor: Editor,
  { name, source, handle }: Recent,
  openFiles: OpenFiles,
): Promise<void> {
  if (typeof source === "string") return openAddress(editor, source);
  const current = handle && (await fileOf(handle).catch(() => undefined));
  await openFiles([current ?? source]);
  if (!handle || current) return;
  editor.notify(
    "warning",
    msg("The file of {name} cannot be read, so the browser's copy was opened.", { name }),
  );
}

/** Says that a draft was restored, and offers the scene that it began as, if it has an address. */
export function announceRestored(
  editor: Editor,
  { name, address }: Draft,
  openOriginal: (address: string) => void | Promise<void>,
): void {
  const text = msg("Your unsaved changes to {name} were restored.", { name });
  const action =
    address === undefined
      ? undefined
      : { label: msg("Open the original"), run: () => openOriginal(address) };
  editor.events.emit("notice", { level: "info", text, action });
}

export function offerRecovery(editor: Editor, name: string, run: () => Promise<void>): void {
  const action = { label: msg("Recover"), run: () => run().catch(alreadyReported) };
  const notice: Notice = {
    level: "info",
    text: msg("{name} had unsaved changes.", { name }),
    action,
  };
  // Opening a scene clears the notices, and may still be doing so.
  queueMicrotask(() => editor.events.emit("notice", notice));
}

/** It comes back from memory, so this works even where no draft could be written. */
export function offerReplaced(editor: Editor, { world, label, draft }: ReplacedScene): void {
  const { name, address, handle } = label;
  offerRecovery(editor, name, async () => {
    const origin = { address, handle, isUnsaved: true, draft: await draft };
    editor.open(copyOfScene(world), name, origin);
  });
}

export function reportStorageFailure(editor: Editor, error: unknown): void {
  const text =
    (error as Error | null)?.name === "QuotaExceededError"
      ? msg("The browser's storage is full, so your changes will be lost when this tab closes.")
      : msg("The browser's storage is blocked, so your changes will be lost when this tab closes.");
  const action = { label: msg("Download"), run: () => downloadScene(editor) };
  editor.events.emit("notice", { level: "error", text, action });
}
