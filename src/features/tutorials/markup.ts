/** A tutorial's text as a tree. Nothing in it is HTML, so nothing in it can run. */

import MarkdownIt from "markdown-it";
import type { TextPart } from "../../../components/maths.ts";
import { maskMaths, sourceOf, splitMaths } from "../../../systems/layout/maths.ts";
import { pathInside, percentDecoded } from "../../base/paths.ts";

export type Inline =
  | TextPart
  | { readonly type: "accent" | "bold"; readonly children: Inline[] }
  | { readonly type: "link"; readonly address: string; readonly children: Inline[] }
  | { readonly type: "picture"; readonly path: string; readonly description: string };

export interface Line {
  readonly type: "text" | "heading" | "bullet" | "rule";
  /** The rank of a heading, or else how far the line is indented. */
  readonly level: number;
  readonly children: Inline[];
}

const inline = new MarkdownIt("zero").enable(["emphasis", "escape", "link", "image"]);
const WEB_ADDRESS = /^https?:\/\//i;

/** Markdown would take T*R*S for emphasis, and needs an address with a space in brackets. */
function asMarkdown(text: string): string {
  let isOpen = false;
  const stars = /\\.|( ?)(\*+)/g;
  return text
    .replace(stars, (whole: string, space: string, run: string | undefined, at: number) => {
      if (!run) return whole;
      const [before, after] = [space || text[at - 1] || " ", text[at + whole.length] ?? " "];
      const isClosing = isOpen && !(space && after === " ");
      if (isClosing) {
        isOpen = false;
        // I3T lets an accent end after a space.
        return run + space;
      }
      if (/[\p{L}\p{N})\]'′]/u.test(before)) return whole.replaceAll("*", "\\*");
      isOpen ||= after !== " ";
      return whole;
    })
    .replace(
      /(!\[[^\]]*\])\(([^()<>"]* [^()<>"]*)\)/g,
      (_, label, path) => `${label}(<${path.trim()}>)`,
    );
}

type Unmask = (text: string) => TextPart[];

function inlinesOf(text: string, unmask: Unmask): Inline[] {
  const open: Inline[][] = [[]];
  for (const token of inline.parseInline(asMarkdown(text), {})[0].children ?? []) {
    const siblings = open[open.length - 1];
    const address = String(token.attrGet("href") ?? token.attrGet("src"));
    if (token.nesting < 0) open.pop();
    else if (token.type === "link_open" && !WEB_ADDRESS.test(address)) open.push(siblings);
    else if (token.nesting > 0) {
      const children: Inline[] = [];
      if (token.tag === "a") siblings.push({ type: "link", address, children });
      else siblings.push({ type: token.tag === "em" ? "accent" : "bold", children });
      open.push(children);
    } else if (token.type === "image") {
      const path = pathInside(percentDecoded(address));
      const description = sourceOf(unmask(token.content));
      siblings.push(path ? { type: "picture", path, description } : description);
    } else if (token.content) siblings.push(...unmask(token.content));
  }
  return open[0];
}

function lineOf(text: string, unmask: Unmask): Line {
  if (/^\s*(\*{3,}|_{3,})\s*$/.test(text)) return { type: "rule", level: 0, children: [] };
  const [, hashes, title] = /^(#{1,3}) +(.*)/.exec(text) ?? [];
  if (hashes) return { type: "heading", level: hashes.length, children: inlinesOf(title, unmask) };
  const indent = Math.floor(text.search(/[^ ]|$/) / 2);
  const [, marker, item] = /^ *([*-]) +(.*)/.exec(text) ?? [];
  if (!marker) return { type: "text", level: indent, children: inlinesOf(text.trim(), unmask) };
  // A star needs two spaces to be a bullet at all.
  const level = marker === "*" ? Math.max(indent - 1, 0) : indent;
  return { type: "bullet", level, children: inlinesOf(item, unmask) };
}

/** Formulas are set aside first, so their stars, underscores and line ends are not markup. */
export function parseMarkup(text: string, hasMaths = false): Line[] {
  const { masked, unmask } = maskMaths(hasMaths ? splitMaths(text) : [text]);
  return masked.split("\n").map((line) => lineOf(line, unmask));
}
