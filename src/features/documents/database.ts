/** The IndexedDB database that all tabs of the site share. */

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Draft, Piece, PieceName } from "./draft-format.ts";

export interface Recent {
  readonly id: string;
  readonly name: string;
  readonly time: number;
  readonly thumbnail?: string;
  /** A copy of the file, or its URL. */
  readonly source: File | string;
  readonly handle?: FileSystemFileHandle;
}

interface Schema extends DBSchema {
  drafts: { key: string; value: Draft };
  pieces: { key: [draft: string, name: PieceName, stamp: number]; value: Piece };
  recents: { key: string; value: Recent };
}

export type Database = IDBPDatabase<Schema>;

let opening: Promise<Database> | undefined;

/** Rejects where storage is blocked. After a failure or a lost connection it tries again. */
export async function database(): Promise<Database> {
  const forget = (): void => {
    opening = undefined;
  };
  opening ??= openDB<Schema>("framewise", 1, {
    upgrade(created) {
      created.createObjectStore("drafts", { keyPath: "id" });
      created.createObjectStore("pieces");
      created.createObjectStore("recents", { keyPath: "id" });
    },
    blocking(_current, _wanted, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  opening.catch(forget);
  return opening;
}

/** `crypto.randomUUID` is absent from pages served over plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

export function newestFirst<T extends { time: number }>(entries: T[]): T[] {
  return entries.sort((a, b) => b.time - a.time);
}

/** For housekeeping and for lists, which can do without storage. Drafts report their failures. */
export function withoutStorage(): undefined {}
