/** Decides when the open scene's draft is written, and what becomes of it when another opens. */

import type { World } from "../../../components/world.ts";
import { changesContent } from "../../core/editing/difference.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { claim } from "./claims.ts";
import { database, withoutStorage } from "./database.ts";
import type { DraftLabel } from "./draft-format.ts";
import { DraftWriter } from "./draft-writer.ts";
import { discardDraft, noteTabDrafts, pruneDrafts } from "./drafts.ts";
import { askForPersistence, mustAskBeforeClosing } from "./persistence.ts";
import type { Thumbnails } from "./thumbnails.ts";

/** Milliseconds: from an edit to its write, and the most that one slice takes from a frame. */
const DELAY = 300;
const SLICE = 3;

export interface ReplacedScene {
  readonly world: World;
  readonly label: DraftLabel;
  /** Resolves to its draft's id once that is written, or has failed to be. */
  readonly draft: Promise<string>;
}

interface Listeners {
  /** Unsaved work cannot be kept. Called once, until a write has succeeded again. */
  onFailure(error: unknown): void;
  onReplaced(scene: ReplacedScene): void;
}

interface OpenDraft {
  readonly writer: DraftWriter;
  readonly release: () => void;
  label: DraftLabel;
  /** A scene that the address gives again needs no draft until it changes. */
  isWanted: boolean;
}

export class Autosave {
  #open?: OpenDraft;
  #timer?: ReturnType<typeof setTimeout>;
  /** Writes in slices take turns. */
  #queue: Promise<unknown> = Promise.resolve();
  #isFailing = false;

  constructor(
    readonly editor: Editor,
    readonly thumbnails: Thumbnails,
    readonly listeners: Listeners,
  ) {
    editor.events.on("opened", () => this.#follow());
    editor.events.on("saved", () => this.#schedule());
    editor.events.on("played", (id) => {
      this.#open?.writer.touchNodes([id]);
      this.#schedule();
    });
    editor.events.on("edited", (step) => {
      if (!changesContent(step)) return;
      const { nodes, wires, models } = step.after;
      this.#open?.writer.touchNodes([...nodes.keys(), ...wires.map(({ to }) => to)]);
      if (models) this.#open?.writer.touchModels();
      this.#schedule();
    });
    document.addEventListener("visibilitychange", () => document.hidden && this.#flush());
    window.addEventListener("beforeunload", (event) => {
      if (editor.isUnsaved && mustAskBeforeClosing(this.#isFailing)) event.preventDefault();
      this.#flush();
    });
  }

  #follow(): void {
    const { world, origin } = this.editor;
    if (this.#open) this.#leave(this.#open);
    const writer = new DraftWriter(world, origin.draft);
    this.#open = { writer, release: claim(writer.id), label: this.#label(), isWanted: false };
    noteTabDrafts(writer.id, origin.draft);
    this.#schedule();
  }

  #leave(open: OpenDraft): void {
    const { writer, label } = open;
    open.label = { ...label, isSetAside: true };
    const draft = this.#inTurn(async () => {
      if (label.isUnsaved) await this.#write(open, SLICE);
      else if (open.isWanted) await discardDraft(writer.id).catch(withoutStorage);
      open.release();
      if (open.isWanted) pruneDrafts().catch(withoutStorage);
      return writer.id;
    });
    if (label.isUnsaved) this.listeners.onReplaced({ world: writer.world, label, draft });
  }

  #label(): DraftLabel {
    const { name, isUnsaved, origin } = this.editor;
    return { name, isUnsaved, isSetAside: false, address: origin.address, handle: origin.handle };
  }

  #schedule(): void {
    const open = this.#open;
    if (!open) return;
    open.label = this.#label();
    open.isWanted ||= open.label.isUnsaved || open.label.address === undefined;
    if (!open.isWanted) return;
    if (open.label.isUnsaved) askForPersistence();
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.#inTurn(async () => this.#open && this.#write(this.#open, SLICE));
    }, DELAY);
  }

  /** A hidden page has no frames to spare, and may not run again. */
  #flush(): void {
    if (this.#open) void this.#write(this.#open, Infinity);
  }

  #inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(task);
    this.#queue = result;
    return result;
  }

  async #write(open: OpenDraft, milliseconds: number): Promise<void> {
    if (!open.isWanted) return;
    const { writer } = open;
    try {
      for (let isDone = false; !isDone; ) {
        const stored = await database();
        // A gesture may yet be cancelled, so the draft waits for its end.
        if (this.editor.pendingEdit?.world === writer.world) return this.#schedule();
        const thumbnail = this.thumbnails.of(writer.world);
        isDone = await writer.write(stored, { ...open.label, thumbnail }, milliseconds);
      }
      this.#isFailing = false;
    } catch (error) {
      if (this.#isFailing || !open.label.isUnsaved) return;
      this.#isFailing = true;
      this.listeners.onFailure(error);
    }
  }
}
