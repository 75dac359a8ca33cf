export interface Searchable {
  readonly label: string;
  /** Other names that it answers to. */
  readonly aliases?: readonly string[];
  /** Where it belongs, such as its menu. */
  readonly detail?: string;
  readonly help?: string;
}

const TYPED_SIGNS: Record<string, string> = { "→": "->", "·": ".", "×": "x", "−": "-" };

/** Case, accents and typesetting do not count, so "uhel" finds "Úhel" and "→" finds "->". */
function plain(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[→·×−]/g, (sign) => TYPED_SIGNS[sign])
    .toLowerCase();
}

/** Lower is better; Infinity is no match. */
function rank({ label, aliases = [], detail = "", help = "" }: Searchable, query: string): number {
  const name = plain(label);
  if (name === query) return 0;
  if (aliases.some((alias) => plain(alias) === query)) return 0.5;
  if (name.startsWith(query)) return 1;
  if (aliases.some((alias) => plain(alias).startsWith(query))) return 1.5;
  if (name.includes(` ${query}`)) return 1.75;
  const words = query.split(/\s+/);
  const names = plain([label, ...aliases].join(" "));
  const places = [name, `${names} ${plain(detail)}`, `${names} ${plain(detail)} ${plain(help)}`];
  const place = places.findIndex((text) => words.every((word) => text.includes(word)));
  if (place >= 0) return 2 + place;
  return name.replaceAll(" ", "").includes(words.join("")) ? 3 : Infinity;
}

/** The entries that match, best first. Equally good ones keep their order. */
export function search<T extends Searchable>(entries: readonly T[], typed: string): T[] {
  const query = plain(typed.trim());
  if (query === "") return [...entries];
  return entries
    .map((entry) => ({ entry, rank: rank(entry, query) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
