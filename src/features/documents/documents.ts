/** Files, drafts, recent scenes, links and the Start window: all that visitors do without. */

import { msg, verbatim } from "../../../components/message.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { noteDroppedHandle } from "../../ui/files/handles.ts";
import type { StartContext } from "../start/sections.ts";
import { followAddress, openExample, openSceneAddress, sceneAddress } from "./address.ts";
import { Autosave } from "./autosave.ts";
import { withoutStorage } from "./database.ts";
import { pruneDrafts, tabDraft } from "./drafts.ts";
import { fileCommands } from "./file-commands.ts";
import type { OpenFiles } from "./open-files.ts";
import { alreadyReported } from "./opening.ts";
import { Recents } from "./recents.ts";
import * as recovery from "./recovery.ts";
import { Thumbnails } from "./thumbnails.ts";

interface Keeping {
  /** Opens the tab's draft, or else what the address names, or else `openDefault`'s scene. */
  openFirstScene(openDefault: () => void): Promise<void>;
  /** Call right after the Scene View within `host` has drawn. */
  sceneDrawn(host: HTMLElement): void;
}

export function startKeeping(editor: Editor, openFiles: OpenFiles): Keeping {
  const thumbnails = new Thumbnails();
  const recents = new Recents();
  const context: StartContext = {
    editor,
    recents,
    openExample: (id) => openExample(editor, id).catch(alreadyReported),
    openDraft: (draft) => recovery.openDraft(editor, draft).catch(alreadyReported),
    openRecent: (recent) => recovery.openRecent(editor, recent, openFiles).catch(alreadyReported),
  };
  editor.commands.add(...fileCommands(editor, openFiles), ...startCommands(context));
  editor.commands.addSource(() =>
    recents.list.map((recent, index) => ({
      id: `file.recent.${index + 1}`,
      label: verbatim(recent.name),
      path: [msg("Recent")],
      run: () => context.openRecent(recent),
    })),
  );

  function noteRecent(): void {
    const { name, origin } = editor;
    const { world } = editor.original;
    const { source, handle } = origin;
    if (source) void recents.add({ name, source, handle, thumbnail: thumbnails.of(world) });
  }

  new Autosave(editor, thumbnails, {
    onFailure: (error) => recovery.reportStorageFailure(editor, error),
    onReplaced: (scene) => recovery.offerReplaced(editor, scene),
  });
  editor.events.on("opened", noteRecent);
  editor.events.on("saved", noteRecent);
  window.addEventListener("drop", noteDroppedHandle, { capture: true });
  window.addEventListener("focus", () => void recents.refresh());

  return {
    async openFirstScene(openDefault) {
      await resumeOrOpen(context, openDefault);
      followAddress(editor);
      void recents.refresh();
      pruneDrafts().catch(withoutStorage);
    },
    sceneDrawn(host) {
      if (editor.world !== editor.original.world) return;
      if (!editor.pendingEdit && thumbnails.take(editor.world, host)) setTimeout(noteRecent);
    },
  };
}

async function resumeOrOpen(
  { editor, openDraft }: StartContext,
  openDefault: () => void,
): Promise<void> {
  const address = sceneAddress();
  const openAt = (at: string): Promise<void> => openSceneAddress(editor, at).catch(alreadyReported);
  const own = await tabDraft().catch(withoutStorage);
  const draft = await recovery.draftToResume(address, own);
  // It stays if nothing else opens, which the user is told.
  openDefault();
  const fallback = editor.world;
  if (draft) await openDraft(draft);
  if (editor.world === fallback) await openAt(address);
  else if (draft?.isUnsaved) {
    recovery.announceRestored(editor, draft, (at) => (at ? openAt(at) : openDefault()));
  }
  if (own?.isUnsaved && own !== draft) {
    recovery.offerRecovery(editor, own.name, () => openDraft(own));
  }
}

function startCommands(context: StartContext): Command[] {
  const show = (section?: string) => async () =>
    (await import("../start/start-window.tsx")).showStartWindow(context, section);
  return [
    { id: "start.show", label: msg("Start Window…"), run: show() },
    {
      id: "start.recent",
      label: msg("All recent scenes…"),
      path: [msg("Recent")],
      run: show("recent"),
    },
    { id: "start.examples", label: msg("Examples…"), run: show("examples") },
    {
      id: "file.recover",
      label: msg("Recover…"),
      help: msg("Scenes that were closed or replaced with unsaved changes."),
      run: show("recover"),
    },
  ];
}
