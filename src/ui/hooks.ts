import { useLayoutEffect, useReducer } from "preact/hooks";
import { onLanguageChange } from "../base/language/translate.ts";
import type { Editor, EditorEvents } from "../core/editing/editor.ts";

/** Renders the component again whenever the editor announces one of these. */
export function useEditorEvents(editor: Editor, ...types: (keyof EditorEvents)[]): void {
  const [, refresh] = useReducer((count: number, _: unknown) => count + 1, 0);
  useLayoutEffect(() => {
    for (const type of types) editor.events.on(type, refresh);
    return () => {
      for (const type of types) editor.events.off(type, refresh);
    };
  }, [editor, ...types]);
}

/** Renders the component again when the language changes. */
export function useLanguage(): void {
  const [, refresh] = useReducer((count: number, _: unknown) => count + 1, 0);
  useLayoutEffect(() => onLanguageChange(() => refresh(null)), []);
}
