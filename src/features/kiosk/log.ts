import { printable } from "../../base/text.ts";
import { recall, remember } from "../../ui/local-storage.ts";

const STORAGE_KEY = "kioskLog.1";
export const MOST_ENTRIES = 200;
const LONGEST_TEXT = 500;

export interface LogEntry {
  readonly text: string;
  /** When it last happened, in ISO 8601. */
  readonly time: string;
  readonly count: number;
}

function isEntry(entry: Partial<LogEntry> | null): entry is LogEntry {
  return typeof entry?.text === "string" && typeof entry.time === "string" && !!entry.count;
}

/** A repeat is counted, so that one broken scene cannot push all else out. */
export function withEntry(entries: readonly LogEntry[], message: string, time: string): LogEntry[] {
  const text = printable(message).slice(0, LONGEST_TEXT);
  const count = 1 + (entries.find((entry) => entry.text === text)?.count ?? 0);
  const others = entries.filter((entry) => entry.text !== text);
  return [...others, { text, time, count }].slice(-MOST_ENTRIES);
}

/** Oldest first. */
export function readLog(): LogEntry[] {
  const stored = recall(STORAGE_KEY);
  return Array.isArray(stored) ? stored.filter(isEntry) : [];
}

export function log(message: string): void {
  console.warn(`Kiosk: ${printable(message)}`);
  remember(STORAGE_KEY, withEntry(readLog(), message, new Date().toISOString()));
}

export function clearLog(): void {
  remember(STORAGE_KEY, undefined);
}
