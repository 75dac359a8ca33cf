/** Reads the `.tut` format: first into blocks of lines, and those into steps. */

import { type Message, msg, plural } from "../../../components/message.ts";
import { decodeText, type FileContent } from "../../base/text.ts";
import { faultAt, readHeader } from "./header.ts";
import {
  type Element,
  emptyStep,
  isQuestion,
  newElement,
  type Step,
  type Target,
  type Tutorial,
  tasksOf,
} from "./tutorial.ts";

const KEYWORDS = [
  ...["headline", "task", "hint", "choice", "multichoice", "input"],
  ...["x", "o", "answers", "script", "scriptFile", "check", "show", "point"],
] as const;

interface Block {
  readonly keyword: (typeof KEYWORDS)[number] | "explanation" | "--";
  /** Where its text begins. */
  line: number;
  readonly lines: string[];
}

const MOST_LINES = 10_000;
const LONGEST_LINE = 10_000;

const POINT = /^(node|kind|menu|panel)\s+(.+?)(?:\s+\/\s+(header|picture|[a-z]+:\S+))?$/;

const CODE = ["script", "check", "show"];

/** The keyword that a line begins with, if it has one where it stands. */
function keywordOf(
  text: string,
  blocks: readonly Block[],
  open?: Block,
): Block["keyword"] | undefined {
  const [word] = text.split(/\s/, 1);
  // In Lua, task:complete() is a call and --- is a comment.
  const isInCode = open !== undefined && CODE.includes(open.keyword);
  if (word === "--" || (!isInCode && /^-{3,}$/.test(text))) return "--";
  const keyword = KEYWORDS.find((name) =>
    isInCode ? word === `${name}:` : word.startsWith(`${name}:`),
  );
  if (keyword !== "x" && keyword !== "o") return keyword;
  // Anywhere but in a question, "x:" is about a coordinate.
  const owner = blocks.findLast((block) => /^(--|task|input|(multi)?choice)$/.test(block.keyword));
  return owner?.keyword.endsWith("choice") ? keyword : undefined;
}

function blocksOf(lines: readonly string[], skipped: number): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const [index, text] of lines.slice(skipped).entries()) {
    const line = skipped + index + 1;
    const [word] = text.trim().split(/\s/, 1);
    const keyword = keywordOf(text.trim(), blocks, open);
    if (word === "%") continue;
    if (word === "") open = undefined;
    else if (keyword) {
      const rest = text
        .trim()
        .slice(keyword.length + 1)
        .trim();
      blocks.push({ keyword, line, lines: rest ? [rest] : [] });
      open = rest || keyword === "--" ? undefined : blocks.at(-1);
    } else if (!open) {
      open = { keyword: "explanation", line, lines: [text] };
      blocks.push(open);
    } else {
      if (open.lines.length === 0) open.line = line;
      open.lines.push(open.keyword === "explanation" ? text : text.replace(/^[ \t]{1,2}/, ""));
    }
  }
  return blocks;
}

function targetOf(text: string, line: number): Target {
  const [, type, name, part] = POINT.exec(text.trim()) ?? [];
  if (type === "node" || type === "kind") return { type, name, part };
  if ((type === "menu" || type === "panel") && !part) return { type, name };
  throw faultAt(line, msg("After point: comes node, kind, menu or panel, and then a name."));
}

/** Adds a block to the step, as an element of its own or to the one that it belongs to. */
function addBlock(step: Step, { keyword, line, lines }: Block): void {
  const text = lines.join("\n");
  const owner = step.content.findLast((element) => "completed" in element);
  switch (keyword) {
    case "--":
      break;
    case "script":
      step.scripts.push({ source: text, line });
      break;
    case "scriptFile":
      if (lines.length !== 1) {
        throw faultAt(line, msg("After scriptFile: comes the name of one file."));
      }
      step.scripts.push({ file: text });
      break;
    case "point":
      (tasksOf(step).at(-1) ?? step).points.push(...lines.map((each) => targetOf(each, line)));
      break;
    case "check":
    case "show":
      if (owner?.type !== "task") {
        throw faultAt(line, msg("There is no task for this {keyword}: line.", { keyword }));
      }
      if (owner[keyword]) {
        throw faultAt(line, msg("The task already has a {keyword}: line.", { keyword }));
      }
      owner[keyword] = { source: text, line };
      break;
    case "x":
    case "o":
      if (!owner || !("choices" in owner)) break;
      if (keyword === "x") owner.correct.push(owner.choices.length);
      owner.choices.push(text);
      break;
    case "answers":
      if (owner?.type !== "input") throw faultAt(line, msg("These answers follow no input: line."));
      owner.answers.push(...text.split(/[;\n]/).flatMap((each) => each.trim() || []));
      break;
    default:
      step.content.push(newElement(keyword, text));
  }
}

function checkAnswers(element: Element, line: number): void {
  if (!isQuestion(element)) return;
  const { length } = element.type === "input" ? element.answers : element.correct;
  if (length === 0) throw faultAt(line, msg("This question has no right answer."));
  if (length > 1 && element.type === "choice") {
    throw faultAt(
      line,
      msg("A question with several right answers needs multichoice: as its keyword."),
    );
  }
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/, MOST_LINES + 1);
  if (lines.length > MOST_LINES) {
    throw faultAt(
      lines.length,
      plural(
        MOST_LINES,
        "A tutorial may have {count} line at most.",
        "A tutorial may have {count} lines at most.",
      ),
    );
  }
  const long = lines.findIndex(({ length }) => length > LONGEST_LINE);
  if (long >= 0) {
    throw faultAt(
      long + 1,
      plural(
        LONGEST_LINE,
        "A line may have {count} character at most.",
        "A line may have {count} characters at most.",
      ),
    );
  }
  return lines;
}

/** Throws an error that names the line. */
export function parseTutorial(content: FileContent): Tutorial & { warnings: Message[] } {
  const { text, warning } = decodeText(content);
  const lines = linesOf(text);
  const { header, length } = readHeader(lines);
  const all = [emptyStep()];
  const lineOf = new Map<Element, number>();
  for (const block of blocksOf(lines, length)) {
    if (block.keyword === "--") all.push(emptyStep());
    const step = all[all.length - 1];
    addBlock(step, block);
    const newest = step.content.at(-1);
    if (newest && !lineOf.has(newest)) lineOf.set(newest, block.line);
  }
  for (const [element, line] of lineOf) checkAnswers(element, line);
  const steps = all.filter(({ content, scripts }) => content.length + scripts.length > 0);
  if (steps.length === 0) throw faultAt(length, msg("Nothing follows the header."));
  return { header, steps, warnings: warning ? [warning] : [] };
}
