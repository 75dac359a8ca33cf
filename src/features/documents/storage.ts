import firstScene from "../../../assets/examples/first-steps.scene";
import { msg, verbatim } from "../../../components/message.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { loadWorld } from "../../core/files/scene/world-codec.ts";
import type { Page } from "../../shell/page.ts";
import { noteDroppedHandle } from "../../ui/files/handles.ts";
import { followAddress, openSceneAddress, sceneAddress } from "./address.ts";
import { Autosave } from "./autosave.ts";
import type { Recent } from "./database.ts";
import { withoutStorage } from "./database.ts";
import type { Draft } from "./draft-format.ts";
import { discardDraft, pruneDrafts, recoverableDrafts, tabDraft } from "./drafts.ts";
import type { OpenFiles } from "./open-files.ts";
import { alreadyReported } from "./opening.ts";
import { Recents } from "./recents.ts";
import * as recovery from "./recovery.ts";
import { Thumbnails } from "./thumbnails.ts";

/** What the browser keeps of scenes. Each `open` tells the user of a failure itself. */
export interface SceneStorage {
  readonly recents: Recents;
  drafts(): Promise<Draft[]>;
  discardDraft(id: string): Promise<void>;
  openDraft(draft: Draft): Promise<void>;
  openRecent(recent: Recent): Promise<void>;
  /** Opens the tab's draft, or else what the address names, or else the first example. */
  start(): Promise<void>;
  /** Call right after the Scene View has drawn. */
  sceneDrawn(): void;
}

export function startStorage({ editor, sceneView }: Page, openFiles: OpenFiles): SceneStorage {
  const thumbnails = new Thumbnails();
  const recents = new Recents();
  const openDraft = (draft: Draft): Promise<void> =>
    recovery.openDraft(editor, draft).catch(alreadyReported);
  const openRecent = (recent: Recent): Promise<void> =>
    recovery.openRecent(editor, recent, openFiles).catch(alreadyReported);
  editor.commands.addSource(() =>
    recents.list.map((recent, index) => ({
      id: `file.recent.${index + 1}`,
      label: verbatim(recent.name),
      path: [msg("Recent")],
      run: () => openRecent(recent),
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
    recents,
    drafts: async () => (await recoverableDrafts().catch(withoutStorage)) ?? [],
    discardDraft: (id) => discardDraft(id).catch(withoutStorage),
    openDraft,
    openRecent,
    async start() {
      await resumeOrOpen(editor, openDraft);
      followAddress(editor);
      void recents.refresh();
      pruneDrafts().catch(withoutStorage);
    },
    sceneDrawn() {
      if (editor.world !== editor.original.world) return;
      if (!editor.pendingEdit && thumbnails.take(editor.world, sceneView.canvas))
        setTimeout(noteRecent);
    },
  };
}

async function resumeOrOpen(editor: Editor, openDraft: SceneStorage["openDraft"]): Promise<void> {
  const openDefault = (): void =>
    editor.open(loadWorld(firstScene), "First steps", { address: "" });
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
