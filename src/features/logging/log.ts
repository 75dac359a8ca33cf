/** What people did, for studying how the app is used. It never leaves the browser by itself. */

import { CONTROL_CHARACTERS } from "../../base/text.ts";

export type Category = "popups" | "logic" | "values" | "mouse" | "tutorial";

const PREFIXES: Record<Category, string> = {
  popups: "P",
  logic: "L",
  values: "M",
  mouse: "Mouse",
  tutorial: "T",
};

export const MOST_LINES = 5000;
const LONGEST_LINE = 300;

function timestamp(time: Date): string {
  const two = (value: number): string => String(value).padStart(2, "0");
  const date = `${two(time.getDate())}.${two(time.getMonth() + 1)}.${time.getFullYear()}`;
  const clock = [time.getHours(), time.getMinutes(), time.getSeconds()].map(two).join(":");
  return `[${date} ${clock}:${String(time.getMilliseconds()).padStart(3, "0")}]`;
}

export class InteractionLog {
  readonly #enabled = new Set<Category>();
  /** Called after each change. */
  readonly listeners = new Set<() => void>();
  #lines: string[];

  constructor(earlier: readonly string[] = []) {
    this.#lines = earlier.slice(-MOST_LINES);
  }

  get lines(): readonly string[] {
    return this.#lines;
  }

  /** Steps of a tutorial are logged along with anything else. */
  isOn(category: Category): boolean {
    return category === "tutorial" ? this.#enabled.size > 0 : this.#enabled.has(category);
  }

  toggle(category: Category): void {
    const wasOn = this.#enabled.has(category);
    this.#enabled.add(category);
    this.write(category, wasOn ? "logging stopped" : "logging started");
    if (wasOn) this.#enabled.delete(category);
    this.#announce();
  }

  write(category: Category, text: string, time = new Date()): void {
    if (!this.isOn(category)) return;
    // One event is one line, whatever a label holds.
    const line = text.slice(0, LONGEST_LINE).replace(CONTROL_CHARACTERS, " ");
    this.#lines.push(`${timestamp(time)}: ${PREFIXES[category]}: ${line}`);
    if (this.#lines.length > MOST_LINES) this.#lines.shift();
    this.#announce();
  }

  clear(): void {
    this.#lines = [];
    this.#announce();
  }

  #announce(): void {
    for (const listener of this.listeners) listener();
  }
}
