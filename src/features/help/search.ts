import { CONTENTS, type ManualPage, type Section } from "./book.ts";

export interface Match {
  readonly page: ManualPage;
  readonly section: Section;
  /** Text from around the first word found. Every second piece is a word that was asked for. */
  readonly excerpt: readonly string[];
}

const MOST_MATCHES = 30;
const EXCERPT = { before: 40, length: 150 };
const WEIGHTS = { heading: 10, title: 4, guide: 1.5 };

/** A word matches at the start of a word, so "rotat" finds "rotation" but "pin" not "spin". */
const patternOf = (word: string): string =>
  `(?<![\\p{L}\\p{N}])${word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")}`;

/** Zero unless every word is found, and one of them in the section itself. */
function scoreOf(page: ManualPage, { heading, text }: Section, words: readonly RegExp[]): number {
  const count = (within: string, word: RegExp): number => within.match(word)?.length ?? 0;
  const own = words.map(
    (word) => WEIGHTS.heading * Math.sign(count(heading, word)) + Math.sqrt(count(text, word)),
  );
  const all = words.map((word, index) => own[index] + WEIGHTS.title * count(page.title, word));
  if (all.includes(0) || own.every((score) => score === 0)) return 0;
  return all.reduce((a, b) => a + b) * (page.path.startsWith("guide/") ? WEIGHTS.guide : 1);
}

function excerptOf(text: string, anyWord: RegExp): string[] {
  const start = text.lastIndexOf(" ", text.search(anyWord) - EXCERPT.before) + 1;
  const end = text.indexOf(" ", start + EXCERPT.length);
  const shown = end < 0 ? text.slice(start) : `${text.slice(start, end)}…`;
  return `${start > 0 ? "…" : ""}${shown}`.split(anyWord);
}

/** The sections that hold every word of the query, the best first. */
export function search(pages: Iterable<ManualPage>, query: string): Match[] {
  const patterns = query.split(/\s+/).filter(Boolean).map(patternOf);
  const words = patterns.map((pattern) => new RegExp(pattern, "giu"));
  const anyWord = new RegExp(`(${patterns.join("|")})`, "iu");
  return [...pages]
    .filter(({ path }) => path !== CONTENTS)
    .flatMap((page) =>
      page.sections.map((section) => ({ page, section, score: scoreOf(page, section, words) })),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_MATCHES)
    .map(({ page, section }) => ({ page, section, excerpt: excerptOf(section.text, anyWord) }));
}
