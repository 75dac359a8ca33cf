/** A tutorial as data. Texts hold markup. Lua and the player change what is not readonly. */

export interface Header {
  title: string;
  description: string;
  readonly thumbnail?: string;
  readonly scene?: string;
  /** Lua that runs once, before the first step. */
  readonly scriptFile?: string;
  /** Its place among the bundled tutorials. */
  readonly order?: number;
  /** Whether `$…$` in its steps is typeset. */
  readonly maths?: boolean;
}

export interface Lua {
  readonly source: string;
  /** Where it begins in the `.tut`. */
  readonly line: number;
}

export interface LuaFile {
  readonly file: string;
}

export type Target =
  | { readonly type: "node" | "kind"; readonly name: string; readonly part?: string }
  | { readonly type: "menu" | "panel"; readonly name: string };

export interface Prose {
  readonly type: "explanation" | "headline";
  content: string;
}

export interface Hint {
  readonly type: "hint";
  content: string;
  expanded: boolean;
}

export interface Task {
  readonly type: "task";
  content: string;
  completed: boolean;
  check?: Lua;
  show?: Lua;
  /** Pointed at while this is the task to do. */
  readonly points: Target[];
}

export interface Choice {
  readonly type: "choice" | "multichoice";
  content: string;
  completed: boolean;
  choices: string[];
  /** Indices into `choices`. */
  correct: number[];
}

export interface Input {
  readonly type: "input";
  content: string;
  completed: boolean;
  answers: string[];
}

export type Question = Choice | Input;
export type Element = Prose | Hint | Task | Question;

export interface Step {
  content: Element[];
  /** Next is disabled while a script holds this false. */
  completed: boolean;
  readonly scripts: (Lua | LuaFile)[];
  readonly points: Target[];
}

export interface Tutorial {
  readonly header: Header;
  readonly steps: Step[];
}

export function emptyStep(): Step {
  return { content: [], completed: true, scripts: [], points: [] };
}

export function newElement(type: Element["type"], content: string): Element {
  switch (type) {
    case "hint":
      return { type, content, expanded: false };
    case "task":
      return { type, content, completed: false, points: [] };
    case "choice":
    case "multichoice":
      return { type, content, completed: false, choices: [], correct: [] };
    case "input":
      return { type, content, completed: false, answers: [] };
    default:
      return { type, content };
  }
}

export function tasksOf({ content }: Step): Task[] {
  return content.filter((element) => element.type === "task");
}

export function isQuestion(element: Element): element is Question {
  return "choices" in element || "answers" in element;
}

/** Numbers are compared by value, with a decimal point or comma, and other text exactly. */
function comparable(answer: string): string | number {
  const text = answer.trim().normalize("NFC");
  const number = text.replace(",", ".").replace("−", "-");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(number) ? Number(number) : text;
}

/** `answer` is what was typed, or the indices of what was chosen. */
export function isRight(question: Question, answer: string | readonly number[]): boolean {
  if (question.type === "input") {
    return question.answers.some((right) => comparable(right) === comparable(String(answer)));
  }
  const right = new Set(question.correct);
  if (typeof answer === "string") return false;
  return answer.length === right.size && answer.every((index) => right.has(index));
}
