import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Choices } from "./fields.ts";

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

interface RangeProps extends Props<number> {
  readonly min: number;
  readonly max: number;
  /** For a value that would move the slider from under the pointer. */
  readonly waitsForRelease?: boolean;
}

export function Range({ id, value, set, min, max, waitsForRelease }: RangeProps): JSX.Element {
  const [held, hold] = useState<number | null>(null);
  return (
    <span class="range">
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        step={0.05}
        value={held ?? value}
        onInput={({ currentTarget }) => (waitsForRelease ? hold : set)(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => {
          set(currentTarget.valueAsNumber);
          hold(null);
        }}
      />
      <span aria-hidden="true">{(held ?? value).toFixed(2)}</span>
    </span>
  );
}
