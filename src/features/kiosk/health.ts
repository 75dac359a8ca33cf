/** When a page that nobody attends should reload itself. */

const RESTORE_SECONDS = 10;
/** The fault may be the page's own: a browser never asks again for a module that failed to load. */
const OUT_OF_ORDER_SECONDS = 600;
/** A new scene cannot cure this many errors, each within so many seconds of the last. */
const STRIKES = { count: 3, seconds: 20 };
const PAUSE = { first: 60, longest: 1800 };
/** A page that has lasted this long owes nothing to the reloads before it. */
const SETTLED_SECONDS = 3600;

export class Health {
  #age = 0;
  #withoutContext = 0;
  #outOfOrder = 0;
  #sinceError = 0;
  #strikes = 0;

  /** `earlierReloads` is how many in a row led to this page. */
  constructor(readonly earlierReloads: number) {}

  /** The count for the next page to start with. */
  get reloads(): number {
    return this.#age >= SETTLED_SECONDS ? 1 : this.earlierReloads + 1;
  }

  /** The first reload is at once, and each one in a row waits twice as long as the last. */
  get mayReload(): boolean {
    if (this.earlierReloads === 0) return true;
    return this.#age >= Math.min(PAUSE.first * 2 ** (this.earlierReloads - 1), PAUSE.longest);
  }

  /** Why only a reload will help, if that is so. */
  get ailment(): string | undefined {
    if (this.#withoutContext >= RESTORE_SECONDS) return "A lost WebGL context was not restored.";
    if (this.#outOfOrder >= OUT_OF_ORDER_SECONDS) return "No scene would open.";
    return this.#strikes >= STRIKES.count ? "Errors keep coming." : undefined;
  }

  noteError(): void {
    this.#strikes++;
    this.#sinceError = 0;
  }

  advance(seconds: number, { isContextLost = false, isOutOfOrder = false } = {}): void {
    this.#age += seconds;
    this.#withoutContext = isContextLost ? this.#withoutContext + seconds : 0;
    this.#outOfOrder = isOutOfOrder ? this.#outOfOrder + seconds : 0;
    this.#sinceError += seconds;
    if (this.#sinceError > STRIKES.seconds) this.#strikes = 0;
  }
}
