import { inEnglish, type Message, msg } from "../../../components/message.ts";
import type { ScriptError } from "./sandbox.ts";

const MOST_LINES = 500;

/** The console shows `text`, which is English. An error's `reason` is for showing it elsewhere. */
type OutputLine =
  | { readonly type: "command" | "printed"; readonly text: string }
  | { readonly type: "error"; readonly text: string; readonly reason: Message };

export function describeError({ line, message: reason }: ScriptError): Message {
  return line > 0 ? msg("Line {line}: {reason}", { line, reason }) : reason;
}

export function describeNodeError(id: number, error: ScriptError): Message {
  return msg("Node {id}: {reason}", { id, reason: describeError(error) });
}

/** What the console shows: the latest lines, kept whether or not it is open. */
export class Output {
  readonly lines: OutputLine[] = [];
  readonly listeners = new Set<(line: OutputLine) => void>();

  add(type: "command" | "printed", text: string): void {
    this.#append({ type, text });
  }

  addError(reason: Message): void {
    this.#append({ type: "error", text: inEnglish(reason), reason });
  }

  #append(line: OutputLine): void {
    if (this.lines.push(line) > MOST_LINES) this.lines.shift();
    for (const listener of this.listeners) listener(line);
  }
}
