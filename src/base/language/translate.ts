/** Shows messages in the current language. The English text is the key in a catalogue. */

import {
  englishWording,
  format,
  type Message,
  type Values,
  type ValuesFor,
} from "../../../components/message.ts";

type PluralForms = Readonly<Partial<Record<Intl.LDMLPluralRule, string>>>;
export type Catalogue = Readonly<Record<string, string | PluralForms>>;

let entries = new Map<string, string | PluralForms>();
let pluralRules: Intl.PluralRules | undefined;
const listeners = new Set<() => void>();

export function useCatalogue(language: string, catalogue: Catalogue): void {
  entries = new Map(Object.entries(catalogue));
  pluralRules = new Intl.PluralRules(language);
  for (const listener of listeners) listener();
}

export function currentLanguage(): string {
  return pluralRules?.resolvedOptions().locale ?? "en";
}

/** Calls `listener` after every change of language, until the returned function is called. */
export function onLanguageChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function wordingOf(message: Message): string {
  const entry = entries.get(message.text);
  if (typeof entry === "string") return entry;
  const form = entry?.[pluralRules?.select(Number(message.values?.count)) ?? "other"];
  return form ?? englishWording(message);
}

export function translate(message: Message): string {
  return format(message, wordingOf);
}

/** Translates a text that is shown on the spot. Pass a literal, so that `npm run texts` finds it. */
export function t<Text extends string>(text: Text, ...values: ValuesFor<Text>): string;
export function t(text: string, values?: Values): string {
  return translate({ text, values });
}
