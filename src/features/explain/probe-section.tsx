import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Message } from "../../../components/message.ts";
import type { MatrixSize } from "../../../components/notation.ts";
import type { Numbers } from "../../../components/settings.ts";
import { goesWithoutSaying, KEPT_AXES } from "../../../systems/math/two-dimensions.ts";
import { t, translate } from "../../base/language/translate.ts";
import { formatNumber } from "../../base/number-text.ts";
import type { Preferences } from "../../base/preferences.ts";
import { readNumber } from "../../core/editing/expression.ts";
import type { Journey } from "./probe.ts";

const AXES = ["x", "y", "z", "w"];

/** Those that the size keeps, and any in which a point differs from (x, y, 0, 1). */
function axesToShow(size: MatrixSize, points: readonly Numbers[]): number[] {
  const isNeeded = (axis: number): boolean =>
    points.some(
      (point) => axis < point.length && !goesWithoutSaying(point[axis], Number(axis === 3)),
    );
  return [0, 1, 2, 3].filter((axis) => KEPT_AXES[size].includes(axis) || isNeeded(axis));
}

interface FieldsProps {
  readonly size: MatrixSize;
  readonly point: Numbers;
  readonly angleUnit: Preferences["angleUnit"];
  readonly onChange: (point: Numbers) => void;
}

interface Typed {
  readonly point: Numbers;
  readonly axis: number;
  readonly text: string;
  readonly error?: Message;
}

export function ProbeFields({ size, point, angleUnit, onChange }: FieldsProps): JSX.Element {
  // What is being typed stays as typed until the field is left, or the point is moved otherwise.
  const [typed, setTyped] = useState<Typed>({ point, axis: -1, text: "" });
  const draft = typed.point === point ? typed : null;
  const axes = axesToShow(size, [point]);
  // A field does not vanish while its number is typed over.
  const isShown = (axis: number): boolean => axes.includes(axis) || draft?.axis === axis;

  function type(axis: number, text: string): void {
    const reading = readNumber(text, angleUnit);
    const next = "error" in reading ? point : point.with(axis, reading.value);
    setTyped({ point: next, axis, text, error: "error" in reading ? reading.error : undefined });
    onChange(next);
  }

  return (
    <>
      <div class="probe-fields">
        {point.map(
          (value, axis) =>
            isShown(axis) && (
              <label key={AXES[axis]}>
                <var class={AXES[axis]}>{AXES[axis]}</var>
                <input
                  aria-label={t("Probe {axis}", { axis: AXES[axis] })}
                  aria-invalid={draft?.axis === axis && draft.error !== undefined}
                  spellcheck={false}
                  value={draft?.axis === axis ? draft.text : String(Number(value.toFixed(4)))}
                  onInput={({ currentTarget }) => type(axis, currentTarget.value)}
                  onFocus={({ currentTarget }) => currentTarget.select()}
                  onBlur={() => setTyped({ point, axis: -1, text: "" })}
                  onKeyDown={({ key, currentTarget }) => {
                    if (key === "Escape" || (key === "Enter" && !draft?.error))
                      currentTarget.blur();
                  }}
                />
              </label>
            ),
        )}
      </div>
      {draft?.error && (
        <p class="complaint" role="alert">
          {translate(draft.error)}
        </p>
      )}
    </>
  );
}

export function JourneyTable({
  journey,
  size,
}: {
  journey: Journey;
  size: MatrixSize;
}): JSX.Element {
  const axes = axesToShow(
    size,
    journey.stations.map(({ point }) => point),
  );
  return (
    <>
      <table class="journey" aria-label={t("The probe in every space")}>
        <thead>
          <tr>
            <td />
            {axes.map((i) => (
              <th key={i} scope="col">
                <var class={AXES[i]}>{AXES[i]}</var>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {journey.stations.map(({ name, role, point, isMinor }, row) => (
            <tr key={row} class={`${role} ${isMinor ? "minor" : ""}`}>
              <th scope="row" title={name}>
                {name}
              </th>
              {axes.map((i) => (
                <td key={i}>
                  {i < point.length && formatNumber(point[i], role === "viewport" && i < 2 ? 1 : 2)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {journey.outside && (
        <p class="outside">{t("Outside the frustum: {side}.", { side: journey.outside })}</p>
      )}
      {journey.pixelsNote && <p class="aside">{translate(journey.pixelsNote)}</p>}
    </>
  );
}
