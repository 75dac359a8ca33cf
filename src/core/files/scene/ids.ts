import type { Opaque } from "../../../../components/settings.ts";
import { isObject } from "../../../../systems/nodes/shapes.ts";

/** Hands out node ids while a file is read, so that a repair never takes an id that comes later. */
export class IdPool {
  readonly #claimed = new Set<number>();
  readonly #workspace: Opaque;
  #mentioned: Set<unknown> | null = null;
  #candidate = 0;

  constructor(workspace: Opaque) {
    this.#workspace = workspace;
  }

  /** False if another node has it already. */
  claim(id: number): boolean {
    if (this.#claimed.has(id)) return false;
    this.#claimed.add(id);
    return true;
  }

  /** An id that no node has and that no wire refers to. */
  fresh(): number {
    this.#mentioned ??= mentionedIds(this.#workspace, new Set());
    do this.#candidate++;
    while (this.#mentioned.has(this.#candidate) || this.#claimed.has(this.#candidate));
    return this.#candidate;
  }
}

function mentionedIds(owner: Opaque, ids: Set<unknown>): Set<unknown> {
  ids.add(owner.id);
  for (const [key, list] of Object.entries(owner)) {
    if (!Array.isArray(list)) continue;
    for (const entry of list) {
      if (isObject(entry)) mentionedIds(entry, ids);
      else if (/^(edges|ownEdges)$/.test(key) && Array.isArray(entry))
        ids.add(entry[0]).add(entry[2]);
    }
  }
  return ids;
}
