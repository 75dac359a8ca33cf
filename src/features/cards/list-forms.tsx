/** The forms of the author's list. */

import type { JSX } from "preact";
import { msg } from "../../../components/message.ts";
import type { Card } from "../../../components/stage.ts";
import type { Stop } from "../../../components/stops.ts";
import { t, translate } from "../../base/language/translate.ts";
import { defaultLabel } from "../../core/cards/labels.ts";
import { nodesOf } from "../../core/cards/pinning.ts";
import { DEGREE, scaleOf, unitOf } from "../../core/cards/scales.ts";
import { valueShownBy } from "../../core/cards/values.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { readNumber } from "../../core/editing/expression.ts";
import { TypesetText } from "../../ui/typeset/text.tsx";
import { TYPE_NAMES } from "./commands.ts";

const BOUNDS = { min: msg("min"), max: msg("max"), step: msg("step") } as const;
type Bound = keyof typeof BOUNDS;

interface TickProps {
  readonly label: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

function Tick({ label, isOn, onChange }: TickProps): JSX.Element {
  return (
    <label>
      <input
        type="checkbox"
        checked={isOn}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span>
        <TypesetText text={label} />
      </span>
    </label>
  );
}

interface OptionsProps {
  readonly editor: Editor;
  readonly card: Card;
  readonly onChange: (changes: Partial<Card>) => void;
}

/** It is typed as it is shown, so an angle is in degrees. An empty field follows the node. */
function Range({ editor, card, onChange, unit }: OptionsProps & { unit: number }): JSX.Element {
  const scale = scaleOf(editor.world, nodesOf(editor.world, card)[0], card);
  const textOf = (bound: Bound): string => (card[bound] === undefined ? "" : String(scale[bound]));

  function accept(bound: Bound, field: HTMLInputElement): void {
    const isAngle = unit === DEGREE;
    const reading = field.value.trim()
      ? readNumber(field.value, isAngle ? "degrees" : "radians", isAngle)
      : { value: undefined };
    field.value = textOf(bound);
    if ("error" in reading) {
      editor.notify("warning", reading.error);
      return;
    }
    const changed: Card = { ...card, [bound]: reading.value };
    const { min = -Infinity, max = Infinity, step = 0 } = changed;
    if (min < max && step >= 0) onChange({ [bound]: reading.value });
    else
      editor.notify("warning", msg("A slider needs a min below its max, and a step of 0 or more."));
  }

  return (
    <div class="card-range">
      {(Object.keys(BOUNDS) as Bound[]).map((bound) => (
        <label>
          {translate(BOUNDS[bound])}
          <input
            type="text"
            placeholder={String(scale[bound])}
            value={textOf(bound)}
            onChange={(event) => accept(bound, event.currentTarget)}
          />
        </label>
      ))}
    </div>
  );
}

export function CardOptions(props: OptionsProps): JSX.Element {
  const { editor, card, onChange } = props;
  const { world } = editor;
  const [node] = nodesOf(world, card);
  const value = ["slider", "numbers"].includes(card.show)
    ? valueShownBy(world, node, card)
    : undefined;
  const unit = unitOf(world, node, card, value);
  const isTable = card.show === "table";
  return (
    <div class="card-options">
      {card.show === "slider" && <Range {...props} unit={unit} />}
      {(isTable || card.show === "cycle" || (value && value.type !== "matrix")) && (
        <Tick
          label={t("Show radians as degrees")}
          isOn={isTable ? card.degrees !== false : unit === DEGREE}
          onChange={(degrees) => onChange({ degrees })}
        />
      )}
      <Tick
        label={t("Over the scene")}
        isOn={card.place === "over"}
        onChange={(isOver) => onChange({ place: isOver ? "over" : "beside" })}
      />
    </div>
  );
}

interface StopProps {
  readonly editor: Editor;
  readonly cards: readonly Card[];
  readonly index: number;
}

export function StopCards({ editor, cards, index }: StopProps): JSX.Element {
  const { stops, cards: all } = editor.world.document;
  const { cards: chosen, workspace, ...stop } = stops[index];
  const isShown = ({ id }: Card): boolean => chosen?.includes(id) ?? true;

  /** A stop that shows every card also shows those that are pinned later. */
  function change(shown: readonly Card[], hasWorkspace: boolean): void {
    const changed: Stop = {
      ...stop,
      ...(shown.length < all.length && { cards: shown.map(({ id }) => id) }),
      ...(hasWorkspace && { workspace: true }),
    };
    editor.change("Edit stop", (edit) => edit.setProperty("stops", stops.with(index, changed)));
  }

  return (
    <fieldset class="card-options">
      <legend>{t("Shown at “{name}”", { name: stop.name })}</legend>
      {cards.map((card) => (
        <Tick
          key={card.id}
          label={card.label || defaultLabel(editor.world, card) || translate(TYPE_NAMES[card.show])}
          isOn={isShown(card)}
          onChange={(isOn) =>
            change(
              all.filter((each) => (each === card ? isOn : isShown(each))),
              workspace ?? false,
            )
          }
        />
      ))}
      <Tick
        label={t("Show the workspace too")}
        isOn={workspace ?? false}
        onChange={(isOn) => change(all.filter(isShown), isOn)}
      />
    </fieldset>
  );
}
