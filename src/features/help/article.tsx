import { pictures } from "bundled:manual";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../base/language/translate.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { type ManualPage, type Place, placeOf } from "./book.ts";

/** A place that the reader went to, and how far they have scrolled there. */
export interface Visit extends Place {
  readonly takesFocus: boolean;
  scrollTop?: number;
}

interface Props {
  readonly pages: ReadonlyMap<string, ManualPage>;
  readonly visit: Visit;
  readonly follow: (place: Place) => void;
}

/** In characters. */
const LONGEST_NARROW_ROW = 80;

function connectLink(link: HTMLAnchorElement, { pages, visit, follow }: Props): void {
  const place = placeOf(link.getAttribute("href") ?? "", visit.path);
  if (!place) {
    Object.assign(link, { target: "_blank", rel: "noopener" });
  } else if (pages.has(place.path)) {
    // The site has no address for a page, so the link must not open in a tab of its own.
    link.removeAttribute("href");
    link.tabIndex = 0;
    link.setAttribute("role", "link");
    link.addEventListener("click", () => follow(place));
    link.addEventListener("keydown", ({ key }) => key === "Enter" && follow(place));
  } else {
    // The notes for contributors are not in Help.
    link.replaceWith(...link.childNodes);
  }
}

/** The window is often narrow, so a picture is a button that enlarges it. */
function connectPicture(image: HTMLImageElement, path: string): void {
  const { file, width, height } =
    pictures[placeOf(image.getAttribute("src") ?? "", path)?.path ?? ""];
  const address = new URL(file, import.meta.url).href;
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    className: "manual-picture",
    title: t("Enlarge the picture"),
  });
  button.addEventListener("click", () => {
    void openDialog(t("Manual"), () => (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
      <div class="manual-enlarged" tabIndex={0}>
        <img src={address} alt={image.alt} />
      </div>
    ));
  });
  // With its size known, the text does not jump when it arrives.
  Object.assign(image, { src: address, width, height });
  image.replaceWith(button);
  button.append(image);
}

/** In a narrow window a table of sentences becomes a list, with the headings in each entry. */
function prepareTable(table: HTMLTableElement): void {
  // A wide one scrolls by itself.
  table.tabIndex = 0;
  const [head, ...rows] = table.rows;
  const headings = Array.from(head.cells, ({ textContent }) => textContent);
  const isWordy = rows.some(({ textContent }) => textContent.length > LONGEST_NARROW_ROW);
  if (headings.length < 3 || !isWordy) return;
  table.classList.add("is-wordy");
  for (const cell of table.querySelectorAll("td")) cell.dataset.heading = headings[cell.cellIndex];
}

function contentOf(props: Props): DocumentFragment {
  // A template fetches no picture before its address has been put right.
  const template = document.createElement("template");
  template.innerHTML = props.pages.get(props.visit.path)?.html ?? "";
  const { content } = template;
  for (const link of content.querySelectorAll("a")) connectLink(link, props);
  for (const image of content.querySelectorAll("img")) connectPicture(image, props.visit.path);
  for (const table of content.querySelectorAll("table")) prepareTable(table);
  return content;
}

export function Article(props: Props): JSX.Element {
  const { visit } = props;
  const article = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const element = article.current;
    if (!element) return;
    element.replaceChildren(contentOf(props));
    const heading = element.querySelector<HTMLElement>(
      visit.anchor ? `[data-anchor="${visit.anchor}"]` : "h1",
    );
    element.scrollTop = visit.scrollTop ?? heading?.offsetTop ?? 0;
    if (heading && visit.takesFocus) {
      heading.tabIndex = -1;
      heading.focus({ preventScroll: true });
    }
  }, [visit]);

  return (
    <article
      translate
      ref={article}
      class="prose manual-text"
      lang="en"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
      tabIndex={0}
      onScroll={({ currentTarget }) => {
        visit.scrollTop = currentTarget.scrollTop;
      }}
    />
  );
}
