import { recall, remember } from "../../ui/local-storage.ts";

const KEY = "consoleHistory";
const MOST_COMMANDS = 25;

/** The console's latest distinct commands, and a place among them that the arrow keys move. */
export class CommandHistory {
  #commands = [recall(KEY)]
    .flat()
    .filter((command) => typeof command === "string")
    .slice(-MOST_COMMANDS);
  #place = this.#commands.length;
  /** What was being typed when the first arrow key was pressed. */
  #draft = "";

  add(command: string): void {
    const others = this.#commands.filter((old) => old !== command);
    this.#commands = [...others, command].slice(-MOST_COMMANDS);
    this.#place = this.#commands.length;
    remember(KEY, this.#commands);
  }

  /** Returns what to show in place of `shown`. */
  step(direction: -1 | 1, shown: string): string {
    if (this.#place === this.#commands.length) this.#draft = shown;
    this.#place = Math.min(Math.max(this.#place + direction, 0), this.#commands.length);
    return this.#commands[this.#place] ?? this.#draft;
  }
}
