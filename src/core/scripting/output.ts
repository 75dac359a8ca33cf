import type { ScriptError } from "./sandbox.ts";

const MOST_LINES = 500;

interface OutputLine {
  readonly type: "command" | "printed" | "error";
  readonly text: string;
}

export function describeError({ line, message: reason }: ScriptError): string {
  return line > 0 ? `Line ${line}: ${reason}` : reason;
}

export function describeNodeError(id: number, error: ScriptError): string {
  const reason = describeError(error);
  return `Node ${id}: ${reason}`;
}

/** What the console shows: the latest lines, kept whether or not it is open. */
export class Output {
  readonly lines: OutputLine[] = [];
  readonly listeners = new Set<(line: OutputLine) => void>();

  add(type: OutputLine["type"], text: string): void {
    const line = { type, text };
    if (this.lines.push(line) > MOST_LINES) this.lines.shift();
    for (const listener of this.listeners) listener(line);
  }
}
