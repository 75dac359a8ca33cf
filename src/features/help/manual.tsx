import MarkdownIt from "markdown-it";
import { type JSX, render } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { useEditorEvents } from "../../ui/hooks.ts";
import { PAGES } from "./pages.ts";

const markdown = new MarkdownIt().disable("image");

export function showManual(element: HTMLElement, editor: Editor): void {
  render(<Manual editor={editor} />, element);
}

function Manual({ editor }: { editor: Editor }): JSX.Element {
  useEditorEvents(editor, "preferences");
  const [page, setPage] = useState("workspace.md");
  const article = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const element = article.current;
    if (!element) return;
    element.innerHTML = markdown.render(PAGES.get(page) ?? "");
    element.parentElement?.scrollTo(0, 0);
    for (const link of element.querySelectorAll("a")) {
      const target = link.getAttribute("href")?.replace(/#.*/, "") ?? "";
      // Pages for developers are not bundled, so a link to one becomes plain text.
      if (!PAGES.has(target)) link.replaceWith(...link.childNodes);
      link.addEventListener("click", (event) => {
        event.preventDefault();
        setPage(target);
      });
    }
  }, [page]);

  return (
    <div class="side-panel">
      <select
        aria-label={t("Chapter")}
        value={page}
        onChange={({ currentTarget }) => setPage(currentTarget.value)}
      >
        {[...PAGES].map(([name, text]) => (
          <option key={name} value={name} lang="en">
            {/^# (.*)/.exec(text)?.[1]}
          </option>
        ))}
      </select>
      <article translate ref={article} class="prose" lang="en" />
    </div>
  );
}
