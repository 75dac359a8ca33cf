import { inEnglish } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";

export const RETRY_SECONDS = 30;
export const LONGEST_WAIT_SECONDS = 60;

export interface Exhibit {
  readonly name: string;
  /** Rejects if it is broken. Of two that overlap, the one asked for last stays open. */
  open(): Promise<void>;
}

export interface PlaylistOptions {
  /** Asked at the start of every round, so that scenes can come and go. */
  list(): Promise<readonly Exhibit[]>;
  onOpened(): void;
  log(message: string): void;
}

/** Which exhibit is on, and the way to the next one that opens. */
export class Playlist {
  state: "opening" | "showing" | "resting" = "opening";
  /** From a round in which every exhibit failed, through the retries, until one opens. */
  isOutOfOrder = false;
  index = 0;
  #exhibits: readonly Exhibit[] = [];
  #latestRequest = 0;
  #waited = 0;
  #giveUp: ((reason: Error) => void) | undefined;

  constructor(readonly options: PlaylistOptions) {}

  get count(): number {
    return this.#exhibits.length;
  }

  /** Opens that exhibit afresh, or the nearest in `direction` that is not broken. */
  async show(index: number, direction: 1 | -1 = 1): Promise<void> {
    const request = ++this.#latestRequest;
    const isLatest = (): boolean => request === this.#latestRequest;
    this.state = "opening";
    const startsRound = this.count > 0 && index >= this.count;
    if (startsRound || this.count === 0) {
      this.#exhibits = await this.#inTime(this.options.list()).catch(() => this.#exhibits);
    }
    const { count } = this;
    for (let tried = 0; tried < count && isLatest(); tried++) {
      this.index = ((startsRound ? 0 : index) + direction * tried + count) % count;
      const { name, open } = this.#exhibits[this.index];
      try {
        await this.#inTime(open());
        if (!isLatest()) return;
        this.options.onOpened();
        this.state = "showing";
        this.isOutOfOrder = false;
        return;
      } catch (error) {
        this.options.log(`${name} was skipped. ${inEnglish(messageOf(error))}`);
      }
    }
    if (!isLatest()) return;
    this.state = "resting";
    this.isOutOfOrder = true;
    this.#waited = 0;
  }

  step(direction: 1 | -1): Promise<void> {
    return this.show(this.index + direction, direction);
  }

  advance(seconds: number): void {
    if (this.state === "showing") return;
    this.#waited += seconds;
    if (this.state === "resting" && this.#waited >= RETRY_SECONDS) void this.show(this.count);
    else if (this.#waited >= LONGEST_WAIT_SECONDS) {
      this.#giveUp?.(new Error(`It did not open in ${LONGEST_WAIT_SECONDS} seconds.`));
    }
  }

  #inTime<Result>(work: Promise<Result>): Promise<Result> {
    this.#waited = 0;
    return new Promise((resolve, reject) => {
      this.#giveUp = reject;
      work.then(resolve, reject);
    });
  }
}
