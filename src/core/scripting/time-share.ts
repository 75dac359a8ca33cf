import { msg } from "../../../components/message.ts";
import type { Result } from "./sandbox.ts";

const USED_UP = msg("The script was stopped: the scene's script nodes together ran too long.");

/**
 * The time that all script nodes have between them, so that many slow ones cannot add up to a hang.
 * It is whole again once the page has had its turn.
 */
export class TimeShare {
  readonly #limits: { readonly together: number };
  #spent = 0;

  constructor(limits: { readonly together: number }) {
    this.#limits = limits;
  }

  readonly renew = (): void => {
    this.#spent = 0;
  };

  /** Makes the call, unless no time is left. */
  spend(call: () => Result): Result {
    if (this.#spent >= this.#limits.together) return { error: { line: 0, message: USED_UP } };
    if (this.#spent === 0) queueMicrotask(this.renew);
    const [before, start] = [this.#spent, performance.now()];
    const result = call();
    // Not added on, since a call made within this one has been counted as well.
    this.#spent = before + (performance.now() - start) / 1000;
    return result;
  }
}
