/** The author's list: the order of the cards, their labels and ranges, and those of each stop. */

import "./list.css";
import {
  ArrowDown,
  ArrowUp,
  Brackets,
  ChartLine,
  Footprints,
  GitCommitHorizontal,
  type IconNode,
  Monitor,
  PinOff,
  Play,
  SlidersHorizontal,
  StickyNote,
  Table,
  ToggleRight,
  Variable,
} from "lucide";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card, CardType } from "../../../components/stage.ts";
import { t, translate } from "../../base/language/translate.ts";
import { defaultLabel } from "../../core/cards/labels.ts";
import { moveCard, removeCard, replaceCard, shownCards } from "../../core/cards/pinning.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { useEditorEvents, useLanguage } from "../../ui/hooks.ts";
import { Icon } from "../../ui/icon.tsx";
import { TYPE_NAMES } from "./commands.ts";
import { CardOptions, StopCards } from "./list-forms.tsx";

const TYPE_ICONS: Readonly<Record<CardType, IconNode>> = {
  slider: GitCommitHorizontal,
  cycle: Play,
  numbers: Brackets,
  formula: Variable,
  screen: Monitor,
  plot: ChartLine,
  note: StickyNote,
  switch: ToggleRight,
  tracking: Footprints,
  table: Table,
};

interface RowProps {
  readonly editor: Editor;
  readonly card: Card;
  readonly before?: Card;
  readonly after?: Card;
}

function Row({ editor, card, before, after }: RowProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const type = translate(TYPE_NAMES[card.show]);
  const usual = defaultLabel(editor.world, card) || type;
  const name = card.label || usual;

  function change(changes: Partial<Card>): void {
    const members = Object.entries({ ...card, ...changes }).filter(
      ([, value]) => value !== undefined,
    );
    const changed = Object.fromEntries(members) as unknown as Card;
    editor.change("Edit card", (edit) => replaceCard(edit, changed));
  }

  function button(
    label: string,
    icon: IconNode,
    props: JSX.IntrinsicElements["button"],
  ): JSX.Element {
    return (
      <button
        type="button"
        class="plain icon-button"
        aria-label={`${label}: ${name}`}
        title={label}
        {...props}
      >
        <Icon of={icon} />
      </button>
    );
  }

  /** A button at the end of its way keeps the focus, which a disabled one would lose. */
  const mover = (target?: Card): JSX.IntrinsicElements["button"] => ({
    "aria-disabled": !target,
    onClick({ currentTarget }) {
      if (!target) return;
      editor.change("Move card", (edit) => moveCard(edit, card.id, target.id));
      // Moving an element takes the focus from it.
      setTimeout(() => currentTarget.focus());
    },
  });

  return (
    <li>
      <div class="card-row">
        <span class="card-type" role="img" aria-label={type} title={type}>
          <Icon of={TYPE_ICONS[card.show]} />
        </span>
        <input
          type="text"
          aria-label={t("Label of {name}", { name: usual })}
          placeholder={usual}
          value={card.label ?? ""}
          onChange={(event) => change({ label: event.currentTarget.value.trim() || undefined })}
        />
        {button(t("Options"), SlidersHorizontal, {
          "aria-expanded": isOpen,
          onClick: () => setOpen(!isOpen),
        })}
        {button(t("Move up"), ArrowUp, mover(before))}
        {button(t("Move down"), ArrowDown, mover(after))}
        {button(t("Unpin"), PinOff, {
          onClick({ currentTarget }) {
            const row = currentTarget.closest("li");
            (row?.nextElementSibling ?? row?.previousElementSibling)
              ?.querySelector("button")
              ?.focus();
            editor.change("Unpin", (edit) => removeCard(edit, card.id));
          },
        })}
      </div>
      {isOpen && <CardOptions editor={editor} card={card} onChange={change} />}
    </li>
  );
}

export interface CardsFormProps {
  readonly editor: Editor;
  /** The index of the stop whose cards are being chosen; -1 for none. */
  readonly stop: number;
}

export function CardsForm({ editor, stop }: CardsFormProps): JSX.Element {
  useEditorEvents(editor, "edited", "worldReplaced");
  useLanguage();
  const cards = shownCards(editor.world);
  if (editor.original.world !== editor.world) {
    return <p class="card-list">{t("Leave the presentation to edit its cards.")}</p>;
  }
  return (
    <div class="card-list">
      {cards.length === 0 ? (
        <p>{t("Choose “Pin to the stage” in a node's menu, and it becomes a card here.")}</p>
      ) : (
        <ol aria-label={t("Cards")}>
          {cards.map((card, i) => (
            <Row
              key={card.id}
              editor={editor}
              card={card}
              before={cards[i - 1]}
              after={cards[i + 1]}
            />
          ))}
        </ol>
      )}
      {cards.length > 0 && editor.world.document.stops[stop] && (
        <StopCards editor={editor} cards={cards} index={stop} />
      )}
    </div>
  );
}
