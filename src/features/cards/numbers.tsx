/** A number, a vector, a matrix or a table. A cell is dragged sideways, or tapped and typed in. */

import "./numbers.css";
import type { JSX, TargetedKeyboardEvent, TargetedPointerEvent } from "preact";
import { useState } from "preact/hooks";
import type { Message } from "../../../components/message.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { NumberCell } from "../../core/cards/content-types.ts";
import { setNumber } from "../../core/cards/operating.ts";
import { DEGREE } from "../../core/cards/scales.ts";
import { COMPONENTS } from "../../core/cards/values.ts";
import { snapped } from "../../core/editing/cells.ts";
import { readNumber } from "../../core/editing/expression.ts";
import { TypesetText } from "../../ui/typeset/text.tsx";
import type { CardProps, Gesture } from "./context.ts";
import { emOf, followPress } from "./drag.ts";
import { Heading, inkOf, spoken } from "./texts.tsx";

/** For a drag of one em, and for an arrow key. */
const RATES = { plain: { drag: 0.25, snap: 0.05, key: 0.1 }, angle: { drag: 10, snap: 1, key: 5 } };
const ARROWS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

interface FieldProps {
  readonly cell: NumberCell;
  readonly name: string;
  readonly gesture: Gesture;
  readonly onComplaint: (reason: Message | null) => void;
}

function Field({ cell, name, gesture, onComplaint }: FieldProps): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const [isInvalid, setInvalid] = useState(false);
  const rates = cell.isAngle ? RATES.angle : RATES.plain;
  const start = Number.isFinite(cell.value) ? cell.value : 0;
  const set = (value: number): void =>
    gesture.update("Change value", (edit) => setNumber(edit, gesture.card, cell.index, value));

  function complain(reason: Message | null): void {
    setInvalid(reason !== null);
    onComplaint(reason);
  }

  function discard(): void {
    setTyped(null);
    complain(null);
  }

  function accept(): void {
    if (typed === null) return;
    const reading = readNumber(typed, cell.isAngle ? "degrees" : "radians", cell.isAngle);
    if ("error" in reading) {
      complain(reading.error);
      return;
    }
    set(cell.isAngle ? reading.value / DEGREE : reading.value);
    gesture.finish();
    discard();
  }

  function onKeyDown(event: TargetedKeyboardEvent<HTMLInputElement>): void {
    if (event.key === "Enter") {
      accept();
    } else if (event.key === "Escape") {
      if (typed === null) event.currentTarget.blur();
      discard();
    } else if (Object.hasOwn(ARROWS, event.key)) {
      discard();
      set(snapped(start + ARROWS[event.key] * rates.key, { step: rates.snap }));
      gesture.finish();
    } else return;
    event.preventDefault();
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLInputElement>): void {
    const field = event.currentTarget;
    if (event.button !== 0 || typed !== null) return;
    // Without the focus, a drag brings up no keyboard.
    event.preventDefault();
    const em = emOf(field);
    followPress(event, {
      move: (x) => set(snapped(start + (x / em) * rates.drag, { step: rates.snap })),
      drop: () => gesture.finish(),
      cancel: () => gesture.cancel(),
      tap() {
        field.focus();
        field.select();
      },
    });
  }

  return (
    <input
      type="text"
      role="spinbutton"
      size={1}
      autoComplete="off"
      spellcheck={false}
      enterKeyHint="done"
      aria-label={name}
      aria-valuenow={start}
      aria-valuetext={cell.text}
      aria-invalid={isInvalid}
      value={typed ?? cell.text}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onMouseDown={(event) => typed === null && event.preventDefault()}
      onBlur={() => {
        accept();
        discard();
      }}
    />
  );
}

export function Numbers({ content, gesture }: CardProps<"numbers">): JSX.Element {
  const { label, rows, columns } = content;
  const [complaint, setComplaint] = useState<Message | null>(null);
  const name = spoken(label);
  const nameOf = ({ index }: NumberCell, row: number, column: number): string => {
    if (columns) return `${name} ${spoken(columns[column].text)}${row + 1}`.trim();
    if (rows.length === 1) return rows[0].length === 1 ? name : `${name} ${COMPONENTS[index]}`;
    return `${name}: ${t("Row {row}, column {column}", { row: row + 1, column: column + 1 })}`;
  };
  const shape = rows[0].length > 1 ? "has-brackets" : "is-alone";
  return (
    <>
      <Heading label={label} />
      <table aria-label={name} class={columns ? undefined : shape}>
        {columns && (
          <thead>
            <tr>
              <th scope="col">
                <TypesetText text="$i$" />
              </th>
              {columns.map(({ text, axis }) => (
                <th scope="col" style={inkOf(axis)}>
                  <TypesetText text={text} />
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((cells, row) => (
            <tr>
              {columns && <th scope="row">{row + 1}</th>}
              {cells.map((cell, column) => (
                <td key={cell.index} style={inkOf(cell.axis)} aria-current={cell.isCurrent}>
                  {cell.isEditable ? (
                    <Field
                      cell={cell}
                      name={nameOf(cell, row, column) || t("Value")}
                      gesture={gesture}
                      onComplaint={setComplaint}
                    />
                  ) : (
                    <span>{cell.text}</span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {complaint && <p role="alert">{translate(complaint)}</p>}
    </>
  );
}
