import type { World } from "../../../components/world.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { type Database, newId } from "./database.ts";
import { DRAFT_VERSION, type DraftLabel, type PieceName, pageOf, pieceOf } from "./draft-format.ts";
import { piecesOf } from "./drafts.ts";

function writesBefore(id: string, name: PieceName, stamp: number): IDBKeyRange {
  return IDBKeyRange.bound([id, name], [id, name, stamp], false, true);
}

/**
 * Keeps one draft in step with one world, a few pieces at a time. New pieces lie beside the old
 * until a last transaction switches over, so the stored draft is whole whenever the tab dies.
 * Every writer has an id of its own: no two tabs ever write to the same draft.
 */
export class DraftWriter {
  readonly id = newId();
  /** The pieces to write, each with the moment at which it last changed. */
  readonly #stale = new Map<PieceName, number>();
  /** The stamp of each piece's latest write. */
  readonly #written = new Map<PieceName, number>();
  /** Pieces whose earlier writes are still in storage. */
  readonly #superseded = new Set<PieceName>();
  #files: ReadonlyMap<string, Uint8Array> = new Map();
  #clock = 0;
  #isStored = false;

  /** The draft `predecessor` is discarded as soon as this one is whole. */
  constructor(
    readonly world: World,
    readonly predecessor?: string,
  ) {
    this.touchNodes(world.nodeById.keys());
    this.touchModels();
  }

  touchNodes(ids: Iterable<number>): void {
    const now = ++this.#clock;
    for (const id of ids) this.#stale.set(pageOf(id), now);
  }

  touchModels(): void {
    const [before, after] = [this.#files, new Map(this.world.assets.files)];
    for (const path of [...before.keys(), ...after.keys()]) {
      if (before.get(path) !== after.get(path)) this.#stale.set(path, ++this.#clock);
    }
    this.#files = after;
  }

  /** Writes for about this many milliseconds. Tells whether that brought the draft up to date. */
  async write(stored: Database, label: DraftLabel, milliseconds: number): Promise<boolean> {
    const { id, world } = this;
    const deadline = performance.now() + milliseconds;
    const stamp = ++this.#clock;
    const writing = stored.transaction(["drafts", "pieces"], "readwrite");
    const [drafts, pieces] = [writing.objectStore("drafts"), writing.objectStore("pieces")];
    const requests: Promise<unknown>[] = [writing.done];
    const storedCount = drafts.count(id);
    requests.push(storedCount);
    // The pieces that this write deals with, and whether each still exists.
    const taken = new Map<PieceName, boolean>();
    const listed = new Map(this.#written);
    let isWhole = false;
    try {
      for (const name of this.#stale.keys()) {
        const piece = pieceOf(world, name);
        if (piece) requests.push(pieces.put(piece, [id, name, stamp]));
        taken.set(name, !!piece);
        this.#superseded.add(name);
        if (piece) listed.set(name, stamp);
        else listed.delete(name);
        if (performance.now() > deadline) break;
      }
      isWhole = taken.size === this.#stale.size;
      if (isWhole) {
        const selected = selectedNodes(world).map((node) => world.Node.id[node]);
        const content = { document: world.document, selected, pieces: [...listed] };
        requests.push(
          drafts.put({ version: DRAFT_VERSION, id, time: Date.now(), ...label, ...content }),
        );
        for (const name of this.#superseded) {
          requests.push(pieces.delete(writesBefore(id, name, listed.get(name) ?? stamp)));
        }
        if (this.predecessor && !this.#isStored) {
          requests.push(drafts.delete(this.predecessor), pieces.delete(piecesOf(this.predecessor)));
        }
      }
      // A page that is closing does not live to see its transaction commit by itself.
      writing.commit();
    } catch (error) {
      void Promise.allSettled(requests);
      writing.abort();
      throw error;
    }
    const wasStored = this.#isStored;
    // The transaction's error names the cause, where those of its requests say only "aborted".
    await Promise.all(requests).catch((error) => Promise.reject(writing.error ?? error));

    for (const [name, exists] of taken) {
      if (exists) this.#written.set(name, stamp);
      else this.#written.delete(name);
      if ((this.#stale.get(name) ?? 0) < stamp) this.#stale.delete(name);
    }
    if (wasStored && (await storedCount) === 0) return this.#startOver();
    if (isWhole) {
      this.#superseded.clear();
      this.#isStored = true;
    }
    return isWhole && this.#stale.size === 0;
  }

  /** The draft was deleted behind this tab's back, as when the site's data is cleared. */
  #startOver(): false {
    this.#isStored = false;
    for (const name of this.#written.keys()) this.#stale.set(name, ++this.#clock);
    return false;
  }
}
