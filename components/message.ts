/** Text that is made in one place and shown in another, where it is translated. */

/** Strings and numbers are shown as they are. A message is translated in turn. */
export type Value = string | number | Message;
export type Values = Readonly<Record<string, Value>>;

export interface Message {
  /** In English, with `{placeholders}`. It is also the key in the catalogues. */
  readonly text: string;
  readonly values?: Values;
  /** The English for when `values.count` is 1. */
  readonly singular?: string;
}

type Placeholder<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholder<Rest>
  : never;

/** The argument that gives a text's placeholders their values, if any are left to give. */
export type ValuesFor<Text, Given = never> = [Placeholder<Text>] extends [Given]
  ? []
  : [values: Readonly<Record<Exclude<Placeholder<Text>, Given>, Value>>];

export const PLACEHOLDER = /\{(\w+)\}/g;

/** Pass a literal, so that `npm run texts` finds it. */
export function msg<Text extends string>(text: Text, ...values: ValuesFor<Text>): Message;
export function msg(text: string, values?: Values): Message {
  return values ? { text, values } : { text };
}

/** A message whose wording depends on a number, which fills `{count}`. */
export function plural<Text extends string>(
  count: number,
  singular: string,
  text: Text,
  ...values: ValuesFor<Text, "count">
): Message;
export function plural(count: number, singular: string, text: string, values?: Values): Message {
  return { text, singular, values: { ...values, count } };
}

/** A name, or someone else's text, where a message is wanted. It is never translated. */
export function verbatim(text: string): Message {
  return { text: "{text}", values: { text } };
}

/** Spells out a message and those within it. `wordingOf` gives the text of each in one language. */
export function format(message: Message, wordingOf: (message: Message) => string): string {
  const { values } = message;
  if (!values) return wordingOf(message);
  return wordingOf(message).replace(PLACEHOLDER, (whole, name: string) => {
    const value = values[name] ?? whole;
    return typeof value === "object" ? format(value, wordingOf) : String(value);
  });
}

export function englishWording({ text, singular, values }: Message): string {
  return singular !== undefined && values?.count === 1 ? singular : text;
}

/** For logs, the command line, Lua and the API, which are never translated. */
export function inEnglish(message: Message): string {
  return format(message, englishWording);
}

/** Whether two messages say the same. It allocates nothing, so it may be asked every frame. */
export function isSameMessage(a?: Value | null, b?: Value | null): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object" || a.text !== b.text) return false;
  for (const name in a.values) if (!isSameMessage(a.values[name], b.values?.[name])) return false;
  return true;
}
