/**
 * The English text is its own key. Layers below the page write plain English and know nothing of
 * languages: their messages are translated where they are shown, by matching them against the
 * catalogue's entries that have `{placeholders}`.
 */

export type Catalogue = Readonly<Record<string, string>>;
export type Values = Readonly<Record<string, string | number>>;

interface Template {
  readonly pattern: RegExp;
  readonly names: readonly string[];
  readonly translation: string;
}

const PLACEHOLDER = /\{(\w+)\}/g;
/** No message of ours is longer, and matching someone's long text could take long. */
const LONGEST_MESSAGE = 600;

let entries = new Map<string, string>();
let templates: Template[] = [];
const listeners = new Set<() => void>();

const isNested = (placeholder: string): boolean => placeholder.startsWith("reason");

export function placeholdersIn(text: string): string[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, name]) => name);
}

export function useCatalogue(catalogue: Catalogue): void {
  entries = new Map(Object.entries(catalogue));
  const fixedLength = (english: string): number => english.replace(PLACEHOLDER, "").length;
  templates = [...entries]
    .filter(([english]) => fixedLength(english) < english.length)
    .sort(([a], [b]) => fixedLength(b) - fixedLength(a))
    .map(([english, translation]) => {
      const escaped = english.replace(/[.*+?^$()|[\]\\]/g, "\\$&");
      const pattern = new RegExp(`^${escaped.replace(PLACEHOLDER, "(.+?)")}$`, "s");
      return { pattern, names: placeholdersIn(english), translation };
    });
  for (const listener of listeners) listener();
}

/** Calls `listener` after every change of language, until the returned function is called. */
export function onLanguageChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function fill(text: string, values: Values): string {
  return text.replace(PLACEHOLDER, (whole, name) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** Translates a text of the interface. Pass a literal, so that `npm run texts` finds it. */
export function t(english: string, values: Values = {}): string {
  return fill(entries.get(english) ?? english, values);
}

/**
 * Translates a finished English message. `{reason}`, `{reason2}` and so on are messages too; other
 * values stay as they are. Never pass it a text that is wholly the user's.
 */
export function translateMessage(message: string): string {
  const exact = entries.get(message);
  if (exact !== undefined || message.length > LONGEST_MESSAGE) return exact ?? message;
  const matches = templates.flatMap(({ pattern, names, translation }) => {
    const found = pattern.exec(message)?.slice(1);
    return found ? { translation, values: names.map((name, i) => [name, found[i]]) } : [];
  });
  // A value that runs over a full stop has most likely swallowed a sentence of an outer message.
  const best =
    matches.find(({ values }) =>
      values.every(([name, value]) => isNested(name) || !value.includes(". ")),
    ) ?? matches[0];
  if (!best) return message;
  const values = best.values.map(([name, value]) => [
    name,
    isNested(name) ? translateMessage(value) : value,
  ]);
  return fill(best.translation, Object.fromEntries(values));
}

/** What a command or a submenu is called in the current language. */
export function labelOf(item: { readonly label: string; readonly isVerbatim?: boolean }): string {
  return item.isVerbatim ? item.label : translateMessage(item.label);
}
