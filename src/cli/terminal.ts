import { printable } from "../base/text.ts";

/** Writes exactly one line to stderr. */
export function complain(message: string): void {
  console.error(`framewise: ${printable(message)}`);
}
