const CONTROL_CHARACTERS =
  /[\p{Control}\p{Bidi_Control}\p{Line_Separator}\p{Paragraph_Separator}]/gu;

/** Spells out control characters, so that text from a file can neither add lines nor restyle them. */
export function printable(text: string): string {
  return text.replace(
    CONTROL_CHARACTERS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Writes exactly one line to stderr. */
export function complain(message: string): void {
  console.error(`framewise: ${printable(message)}`);
}
