/**
 * The English text is its own key. Layers below the page write plain English and know nothing of
 * languages: their messages are translated where they are shown, by matching them against the
 * catalogue's entries that have `{placeholders}`.
 */

export type Catalogue = Readonly<Record<string, string>>;
export type Values = Readonly<Record<string, string | number>>;

interface Template {
  readonly pattern: RegExp;
  readonly translation: string;
}

const PLACEHOLDER = /\{(\w+)\}/g;
/** No message of ours is longer, and matching someone's long text could take long. */
const LONGEST_MESSAGE = 600;

let entries = new Map<string, string>();
let templates: Template[] = [];

export function useCatalogue(catalogue: Catalogue): void {
  entries = new Map(Object.entries(catalogue));
  const fixedLength = (english: string): number => english.replace(PLACEHOLDER, "").length;
  templates = [...entries]
    .filter(([english]) => fixedLength(english) < english.length)
    .sort(([a], [b]) => fixedLength(b) - fixedLength(a))
    .map(([english, translation]) => {
      const escaped = english.replace(/[.*+?^$()|[\]\\]/g, "\\$&");
      return {
        pattern: new RegExp(`^${escaped.replace(PLACEHOLDER, "(?<$1>.+?)")}$`, "s"),
        translation,
      };
    });
}

function fill(text: string, values: Values): string {
  return text.replace(PLACEHOLDER, (whole, name) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** Translates a text of the interface. Write it as a literal, so that the catalogues can be checked. */
export function t(english: string, values: Values = {}): string {
  return fill(entries.get(english) ?? english, values);
}

/** Translates a finished English message. A `{reason}` within it is a message too; other values stay. */
export function translateMessage(message: string): string {
  const exact = entries.get(message);
  if (exact !== undefined || message.length > LONGEST_MESSAGE) return exact ?? message;
  for (const { pattern, translation } of templates) {
    const values = pattern.exec(message)?.groups;
    if (!values) continue;
    return fill(
      translation,
      "reason" in values ? { ...values, reason: translateMessage(values.reason) } : values,
    );
  }
  return message;
}
