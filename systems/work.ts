/** Long jobs, written so that their caller decides whether they run in one go or in slices. */

/** A job that can be paused wherever it yields. It yields the share that is done, from 0 to 1. */
export type Work<Result = void> = Generator<number, Result>;

const ITEMS_BETWEEN_PAUSES = 256;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* visitAll<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
): Work {
  for (let i = 0; i < items.length; i++) {
    visit(items[i], i);
    if ((i + 1) % ITEMS_BETWEEN_PAUSES === 0) yield i / items.length;
  }
}

/** `work` as the stretch from `start` to `end` of a larger job. */
export function* portion<Result>(start: number, end: number, work: Work<Result>): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield start + (end - start) * step.value;
  }
}
