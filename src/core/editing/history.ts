import type { World } from "../../../components/world.ts";
import { changesContent, type Difference, restoreState } from "./difference.ts";

const MAX_STEPS = 1024;

export class History {
  readonly #done: Difference[] = [];
  readonly #undone: Difference[] = [];
  /** Stands for the content beneath the oldest step that is still held. */
  #floor: object = {};

  /** The same object whenever undo and redo lead to the same content, whatever is selected. */
  get version(): object {
    return this.#done.findLast(changesContent) ?? this.#floor;
  }

  /** The step that `undo` would take back. */
  get last(): Difference | undefined {
    return this.#done.at(-1);
  }

  /** The step that `redo` would make again. */
  get next(): Difference | undefined {
    return this.#undone.at(-1);
  }

  record(step: Difference): void {
    this.#done.push(step);
    const forgotten = this.#done.length > MAX_STEPS && this.#done.shift();
    if (forgotten && changesContent(forgotten)) this.#floor = forgotten;
    // Clicking around after an undo must not cost the way back.
    if (changesContent(step)) this.#undone.length = 0;
  }

  /** Erases the changes of selection made since `mark`, as by the two clicks of a double click. */
  retractSelections(world: World, mark: Difference | undefined): void {
    for (let step = this.last; step && step !== mark && !changesContent(step); step = this.last) {
      restoreState(world, step.before);
      this.#done.pop();
    }
  }

  undo(world: World): Difference | undefined {
    const step = this.#done.pop();
    if (!step) return undefined;
    restoreState(world, step.before);
    this.#undone.push(step);
    return step;
  }

  redo(world: World): Difference | undefined {
    const step = this.#undone.pop();
    if (!step) return undefined;
    restoreState(world, step.after);
    this.#done.push(step);
    return step;
  }
}
