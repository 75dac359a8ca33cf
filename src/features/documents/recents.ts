import { database, newestFirst, newId, type Recent, withoutStorage } from "./database.ts";

const MOST_RECENTS = 15;
/** Copies must not take the room that drafts need. */
const LARGEST_COPY = 32 * 2 ** 20;

type Visit = Omit<Recent, "id" | "time">;

async function isSameFile(a: Visit, b: Visit): Promise<boolean> {
  if (a.handle && b.handle) return a.handle.isSameEntry(b.handle);
  if (typeof a.source === "string" || typeof b.source === "string") return a.source === b.source;
  return a.source.name === b.source.name;
}

/** The scenes that were last opened or saved, in any tab. */
export class Recents {
  /** Newest first, as of the last `refresh`. Menus cannot wait for storage. */
  list: readonly Recent[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  refresh(): Promise<void> {
    return this.#update(async () => {});
  }

  add(visit: Visit): Promise<void> {
    return this.#update(async () => {
      let { source } = visit;
      if (typeof source !== "string") {
        if (source.size > LARGEST_COPY) return;
        // A picked file is only a reference, which breaks when the file changes.
        source = new File([await source.arrayBuffer()], source.name);
      }
      const stored = await database();
      const others: Recent[] = [];
      let earlier: Recent | undefined;
      for (const recent of newestFirst(await stored.getAll("recents"))) {
        if (!earlier && (await isSameFile(recent, visit))) earlier = recent;
        else others.push(recent);
      }
      const thumbnail = visit.thumbnail ?? earlier?.thumbnail;
      const id = earlier?.id ?? newId();
      await stored.put("recents", { ...visit, source, thumbnail, id, time: Date.now() });
      for (const { id } of others.slice(MOST_RECENTS - 1)) await stored.delete("recents", id);
    });
  }

  remove(id: string): Promise<void> {
    return this.#update(async () => (await database()).delete("recents", id));
  }

  #update(change: () => Promise<void>): Promise<void> {
    const done = this.#queue
      .then(change)
      .then(async () => {
        this.list = newestFirst(await (await database()).getAll("recents"));
      })
      .catch(withoutStorage);
    this.#queue = done;
    return done;
  }
}
