import "./manual.css";
import { pages as sources } from "bundled:manual";
import { ArrowLeft } from "lucide";
import { type JSX, render } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { useEditorEvents } from "../../ui/hooks.ts";
import { Icon } from "../../ui/icon.tsx";
import { Article, type Visit } from "./article.tsx";
import { CONTENTS, type Place, partsOf, readPage } from "./book.ts";
import { type Match, search } from "./search.ts";

const PAGES = new Map(Object.entries(sources).map(([path, text]) => [path, readPage(path, text)]));
const PARTS = partsOf(PAGES);
const READING_KEYS = /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|Home|End|Enter|Tab| )$/;

export function showManual(element: HTMLElement, editor: Editor): void {
  // Here they scroll and follow links, and must not reach the shortcuts of the scene.
  element.addEventListener("keydown", (event) => {
    if (READING_KEYS.test(event.key)) event.stopPropagation();
  });
  render(<Manual editor={editor} />, element);
}

function Manual({ editor }: { editor: Editor }): JSX.Element {
  useEditorEvents(editor, "preferences");
  const [visits, setVisits] = useState<Visit[]>([
    { path: CONTENTS, anchor: "", takesFocus: false },
  ]);
  const [query, setQuery] = useState("");
  const visit = visits[visits.length - 1];
  const matches = query.trim() ? search(PAGES.values(), query) : null;

  function go({ path, anchor }: Place, takesFocus = true): void {
    setVisits((earlier) => [...earlier, { path, anchor, takesFocus }]);
    setQuery("");
  }

  return (
    <div class="side-panel manual">
      <div class="manual-bar">
        <button
          type="button"
          class="button"
          aria-label={t("Go back")}
          title={t("Go back")}
          disabled={!matches && visits.length === 1}
          onClick={() => (matches ? setQuery("") : setVisits(visits.slice(0, -1)))}
        >
          <Icon of={ArrowLeft} />
        </button>
        <select
          aria-label={t("Chapter")}
          lang="en"
          value={visit.path}
          onChange={({ currentTarget }) => go({ path: currentTarget.value, anchor: "" }, false)}
        >
          <option value={CONTENTS}>{PAGES.get(CONTENTS)?.title}</option>
          {PARTS.map(([part, pages]) => (
            <optgroup key={part} label={part}>
              {pages.map(({ path, title }) => (
                <option key={path} value={path}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
        <input
          type="search"
          aria-label={t("Search the manual, in English")}
          placeholder={t("Search the manual, in English")}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={({ key }) => key === "Enter" && matches?.[0] && go(matches[0].section)}
        />
      </div>
      {matches ? (
        <Matches matches={matches} follow={go} />
      ) : (
        <Article pages={PAGES} visit={visit} follow={go} />
      )}
    </div>
  );
}

function Matches(props: { matches: Match[]; follow: (place: Place) => void }): JSX.Element {
  if (props.matches.length === 0) {
    return (
      <p role="status">{t("Nothing matches. Try another word, such as rotation or camera.")}</p>
    );
  }
  return (
    <ul class="manual-matches" lang="en">
      {props.matches.map(({ page, section, excerpt }) => (
        <li key={`${page.path}#${section.anchor}`}>
          <button type="button" onClick={() => props.follow(section)}>
            <strong>
              {section === page.sections[0] ? page.title : `${page.title} › ${section.heading}`}
            </strong>
            {excerpt.map((piece, index) => (index % 2 ? <mark key={index}>{piece}</mark> : piece))}
          </button>
        </li>
      ))}
    </ul>
  );
}
