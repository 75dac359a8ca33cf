/** CodeMirror for Lua. Its colours are classes, which the style sheet takes from the theme. */

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import {
  bracketMatching,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { lua } from "@codemirror/legacy-modes/mode/lua";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

const markError = StateEffect.define<number | null>();
const ERROR_LINE = Decoration.line({ class: "error-line" });

const errorMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const effect = effects.find((candidate) => candidate.is(markError));
    if (!effect) return marks.map(changes);
    return effect.value === null ? Decoration.none : Decoration.set(ERROR_LINE.range(effect.value));
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function createCodeEditor(parent: HTMLElement, source: string, label: string): EditorView {
  return new EditorView({
    parent,
    doc: source,
    extensions: [
      lineNumbers(),
      history(),
      StreamLanguage.define(lua),
      syntaxHighlighting(classHighlighter),
      bracketMatching(),
      indentOnInput(),
      keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
      errorMark,
      EditorView.contentAttributes.of({ "aria-label": label }),
    ],
  });
}

/** Marks a line and scrolls to it. Line 0 clears the mark. */
export function showErrorLine(view: EditorView, line: number): void {
  const { doc } = view.state;
  const start = line > 0 ? doc.line(Math.min(line, doc.lines)).from : null;
  const scrolling = start === null ? [] : [EditorView.scrollIntoView(start)];
  view.dispatch({ effects: [markError.of(start), ...scrolling] });
}
