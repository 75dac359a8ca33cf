/** The manual's Markdown as pages and sections, and the links between them. */

import MarkdownIt from "markdown-it";

/** A page by its path in docs/, and a heading of it. No anchor is the top of the page. */
export interface Place {
  readonly path: string;
  readonly anchor: string;
}

/** A heading, and the plain text from there to the next one. */
export interface Section extends Place {
  readonly heading: string;
  text: string;
}

export interface ManualPage {
  readonly path: string;
  readonly title: string;
  readonly html: string;
  readonly sections: readonly Section[];
  /** The addresses of its links and pictures as they are written, each with its section. */
  readonly links: readonly { readonly address: string; readonly section: Section }[];
}

export const CONTENTS = "guide/README.md";

const markdown = new MarkdownIt();

/** As GitHub makes them, so that one link works there and in Help. */
function anchorOf(heading: string, earlier: readonly Section[]): string {
  const stem = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
  const isTaken = (anchor: string): boolean => earlier.some((other) => other.anchor === anchor);
  let anchor = stem;
  for (let repeat = 1; isTaken(anchor); repeat++) anchor = `${stem}-${repeat}`;
  return anchor;
}

/** The page must begin with a heading. */
export function readPage(path: string, source: string): ManualPage {
  const tokens = markdown.parse(source, {});
  const sections: Section[] = [];
  const links: ManualPage["links"][number][] = [];
  tokens.forEach(({ type, content, children }, index) => {
    if (type !== "inline" && type !== "fence") return;
    const words = children?.map((child) => (child.type === "softbreak" ? " " : child.content));
    const text = words?.join("") ?? content;
    const opening = tokens[index - 1];
    if (type === "inline" && opening.type === "heading_open") {
      const anchor = anchorOf(text, sections);
      opening.attrSet("data-anchor", anchor);
      sections.push({ path, anchor, heading: text, text: "" });
      return;
    }
    const section = sections[sections.length - 1];
    section.text += `${text} `;
    for (const child of children ?? []) {
      const address = child.attrGet("href") ?? child.attrGet("src");
      if (address !== null) links.push({ address: String(address), section });
    }
  });
  const html = markdown.renderer.render(tokens, markdown.options, {});
  return { path, title: sections[0].heading, html, sections, links };
}

/** Where a link on the page `from` leads, or null if that is another site. */
export function placeOf(address: string, from: string): Place | null {
  const { protocol, pathname, hash } = new URL(address, `file:///${from}`);
  if (protocol !== "file:") return null;
  return { path: pathname.slice(1), anchor: decodeURIComponent(hash.slice(1)) };
}

/** The headings of the contents, each with the pages that are listed beneath it. */
export function partsOf(pages: ReadonlyMap<string, ManualPage>): [string, ManualPage[]][] {
  const { sections = [], links = [] } = pages.get(CONTENTS) ?? {};
  return sections
    .slice(1)
    .map((part) => [
      part.heading,
      links
        .filter(({ section }) => section === part)
        .flatMap(({ address }) => pages.get(placeOf(address, CONTENTS)?.path ?? "") ?? []),
    ]);
}
