/** Fetches the typesetting library when maths is first met, and keeps what it has made. */

import type { Maths } from "../../../components/maths.ts";
import { msg } from "../../../components/message.ts";
import { isMaths, splitMaths } from "../../../systems/layout/maths.ts";
import { UserError } from "../../base/errors.ts";
import type { Formula } from "./formula.ts";

/** A text that is being typed or animated makes formulas that are never needed again. */
const MOST_KEPT = 2000;
/** Views ask on every frame, which must not become a request on every frame. */
const RETRY_MS = 30_000;

let typeset: ((maths: Maths) => Formula | null) | undefined;
let nextAttempt = 0;
const kept = new Map<string, Formula | null>();
const listeners = new Set<() => void>();

async function load(): Promise<void> {
  const library = await import("./mathjax.ts");
  if (typeset) return;
  typeset = library.typeset;
  for (const listener of listeners) listener();
}

/** Null if it is to show as its source: it has a mistake, or the library is still on its way. */
export function formulaOf(maths: Maths): Formula | null {
  if (!typeset) {
    if (performance.now() >= nextAttempt) {
      nextAttempt = performance.now() + RETRY_MS;
      load().catch(() => {});
    }
    return null;
  }
  let formula = kept.get(maths.source);
  if (formula === undefined) {
    formula = typeset(maths);
    if (kept.size >= MOST_KEPT) kept.clear();
    kept.set(maths.source, formula);
  }
  return formula;
}

/** Changes when the library has arrived, so that views know to draw again. */
export function typesetRevision(): number {
  return typeset ? 1 : 0;
}

/** Calls `listener` when the revision changes. Returns a function that stops that. */
export function onTypesetRevision(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Resolves when these texts can be typeset, and fetches nothing if they have no maths. */
export async function prepareTypesetting(texts: Iterable<string>): Promise<void> {
  if (![...texts].some((text) => splitMaths(text).some(isMaths))) return;
  await load().catch(() => {
    throw new UserError(
      msg("The maths could not be typeset. Check the connection and reload the page."),
    );
  });
}
