import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Message } from "../../../components/message.ts";
import { translate } from "../../base/language/translate.ts";
import type { Steps } from "../../base/preferences.ts";

type Choices = readonly (readonly [value: string, label: string])[];

export function translated(choices: Readonly<Record<string, Message>>): Choices {
  return Object.entries(choices).map(([value, label]) => [value, translate(label)]);
}

interface Props<T> {
  readonly id: string;
  readonly value: T;
  readonly set: (value: T) => void;
}

export function Select({
  id,
  value,
  set,
  choices,
}: Props<string> & { choices: Choices }): JSX.Element {
  return (
    <select id={id} value={value} onChange={({ currentTarget }) => set(currentTarget.value)}>
      {choices.map(([choice, label]) => (
        <option key={choice} value={choice}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface RangeProps extends Props<number>, Steps {
  /** For a value that would move the slider from under the pointer. */
  readonly waitsForRelease?: boolean;
}

export function Range({
  id,
  value,
  set,
  min,
  max,
  step,
  waitsForRelease,
}: RangeProps): JSX.Element {
  const [held, hold] = useState<number | null>(null);
  return (
    <span class="range">
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        step={step}
        value={held ?? value}
        onInput={({ currentTarget }) => (waitsForRelease ? hold : set)(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => {
          set(currentTarget.valueAsNumber);
          hold(null);
        }}
      />
      <span aria-hidden="true">
        {(held ?? value).toFixed(String(step).split(".")[1]?.length ?? 0)}
      </span>
    </span>
  );
}
