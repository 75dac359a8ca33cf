import { CHAPTERS } from "../examples/index.ts";
import "./start-window.css";
import { Box, FilePlus, FolderOpen, type IconNode, X } from "lucide";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../base/language/translate.ts";
import { Emblem } from "../../shell/emblem.tsx";
import { openDialog } from "../../ui/dialog.tsx";
import { Icon } from "../../ui/icon.tsx";
import { type Card, found, SECTIONS, type Section, type StartContext } from "./sections.ts";

/** One row of the window at its full width. */
const FOLDED_CARDS = 4;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const loadCards = (context: StartContext): Promise<Card[][]> =>
  Promise.all(SECTIONS.map((section) => section.cards(context)));

/** Resolves once it is shown, with the focus on the first card of the section `wanted`. */
export async function showStartWindow(context: StartContext, wanted?: string): Promise<void> {
  const initial = await loadCards(context);
  if (document.querySelector(".start")) return;
  void openDialog(t("Start"), (close) => <StartWindow {...{ context, initial, wanted, close }} />);
  showSection(wanted === "course" ? CHAPTERS[0].id : wanted);
}

function showSection(id?: string): void {
  const section = document.querySelector(`.start [data-section="${id}"]`);
  section?.querySelector("button")?.focus();
  section?.scrollIntoView();
}

/** An arrow key goes to the nearest card in its direction, across sections too. */
function moveFocus(event: KeyboardEvent): void {
  if (!Object.hasOwn(ARROWS, event.key)) return;
  event.preventDefault();
  const [x, y] = ARROWS[event.key];
  const from = (event.currentTarget as HTMLElement).getBoundingClientRect();
  const distance = (card: Element): number => {
    const { left, top } = card.getBoundingClientRect();
    const [dx, dy] = [left - from.left, top - from.top];
    const isAhead = dx * x + dy * y > 1 && (y !== 0 || Math.abs(dy) < 1);
    return isAhead ? Math.abs(dx) + 10 * Math.abs(dy) : Infinity;
  };
  const ahead = [...document.querySelectorAll<HTMLElement>(".start .card")].filter(
    (card) => distance(card) < Infinity,
  );
  ahead.sort((a, b) => distance(a) - distance(b))[0]?.focus();
}

interface Props {
  readonly context: StartContext;
  readonly initial: Card[][];
  readonly wanted?: string;
  readonly close: () => void;
}

function StartWindow({ context, initial, wanted, close }: Props): JSX.Element {
  const [cards, setCards] = useState(initial);
  const [query, setQuery] = useState("");
  // A scene that is dropped on the window opens behind it.
  useEffect(() => {
    const { events } = context.editor;
    events.on("opened", close);
    return () => events.off("opened", close);
  }, []);
  const reload = async (): Promise<void> => setCards(await loadCards(context));
  const action = (id: string, icon: IconNode, label: string, isPrimary = false): JSX.Element => (
    <button
      type="button"
      class={isPrimary ? "button primary" : "button"}
      autofocus={isPrimary}
      onClick={() => {
        close();
        void context.editor.commands.run(id);
      }}
    >
      <Icon of={icon} />
      {label}
    </button>
  );
  const shown = SECTIONS.map((section, index) => ({
    section,
    cards: found(section, cards[index], query),
  })).filter(({ section, cards }) => cards.length > 0 || (section.id === wanted && query === ""));
  return (
    <div class="start">
      <div class="welcome">
        <Emblem />
        <p class="product">Framewise</p>
        <p>{t("Wire matrices, quaternions and cameras, and watch the scene follow.")}</p>
        {action("file.new", FilePlus, t("New scene"), true)}
        {action("file.open", FolderOpen, t("Open…"))}
        <nav aria-label={t("Chapters")}>
          {shown.map(({ section }) => (
            <button
              key={section.id}
              type="button"
              class="plain"
              onClick={() => showSection(section.id)}
            >
              {section.title()}
            </button>
          ))}
        </nav>
        <p class="hint">
          {t("Or drop a scene anywhere on the page. Your work stays on this device.")}
        </p>
      </div>
      <div class="shelves">
        <div class="search">
          <input
            type="search"
            aria-label={t("Search lessons, tutorials and scenes")}
            placeholder={t("Search lessons, tutorials and scenes")}
            onInput={({ currentTarget }) => setQuery(currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== "Enter" && event.key !== "ArrowDown") return;
              event.preventDefault();
              showSection(shown[0]?.section.id);
            }}
          />
        </div>
        {shown.map(({ section, cards }) => (
          <CardSection
            key={section.id}
            isWanted={section.id === wanted}
            {...{ section, cards, close, reload }}
          />
        ))}
        <p role="status">
          {shown.length === 0 &&
            t("Nothing matches. Try another word, such as rotation or camera.")}
        </p>
      </div>
    </div>
  );
}

interface CardActions {
  close(): void;
  reload(): Promise<void>;
}

function CardSection(
  props: { section: Section; cards: Card[]; isWanted: boolean } & CardActions,
): JSX.Element {
  const { section, cards, isWanted, close, reload } = props;
  const [isUnfolded, setUnfolded] = useState(isWanted);
  const canFold = section.folds && cards.length > FOLDED_CARDS;
  const shown = canFold && !isUnfolded ? cards.slice(0, FOLDED_CARDS) : cards;
  return (
    <section data-section={section.id} aria-label={section.title()}>
      <h3>{section.title()}</h3>
      {cards.length === 0 && <p>{section.whenEmpty?.()}</p>}
      <ul>
        {shown.map((card) => (
          <CardItem key={card.id} {...{ card, close, reload }} />
        ))}
      </ul>
      {canFold && (
        <button
          type="button"
          class="button fold"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        >
          {isUnfolded ? t("Show fewer") : t("Show all ({count})", { count: cards.length })}
        </button>
      )}
    </section>
  );
}

function CardItem(props: { card: Card } & CardActions): JSX.Element {
  const { title, description, thumbnail, open, removal } = props.card;
  return (
    <li>
      <button
        type="button"
        class="card"
        onKeyDown={moveFocus}
        onClick={() => {
          props.close();
          void open();
        }}
      >
        <span class="picture">
          {thumbnail ? <img src={thumbnail} alt="" /> : <Icon of={Box} />}
        </span>
        <strong>{title}</strong>
        <span class="description">{description}</span>
      </button>
      {removal && (
        <button
          type="button"
          class="plain icon-button remove"
          aria-label={removal.label}
          title={removal.label}
          onClick={() => removal.run().then(props.reload)}
        >
          <Icon of={X} />
        </button>
      )}
    </li>
  );
}
