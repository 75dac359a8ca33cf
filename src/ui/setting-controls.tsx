/** Controls for a value that has an original to go back to. They are styled within `.settings`. */

import { RotateCcw } from "lucide";
import type { JSX } from "preact";
import { t } from "../base/language/translate.ts";
import { Icon } from "./icon.tsx";

interface CodeProps {
  readonly name: string;
  readonly color: string;
  readonly takesAlpha?: boolean;
  readonly set: (color: string) => void;
}

/** A colour as `#rrggbb`, which may be typed in any case and without the `#`. */
export function ColorCode({ name, color, takesAlpha, set }: CodeProps): JSX.Element {
  function takeTyped(input: HTMLInputElement): void {
    const typed = input.value.trim().toLowerCase().replace(/^#?/, "#");
    if ((takesAlpha ? /^#([0-9a-f]{2}){3,4}$/ : /^#[0-9a-f]{6}$/).test(typed)) {
      input.value = typed;
      set(typed);
      return;
    }
    input.setCustomValidity(
      takesAlpha ? t("Write a colour as #rrggbb or #rrggbbaa.") : t("Write a colour as #rrggbb."),
    );
    input.reportValidity();
  }
  return (
    <input
      type="text"
      class="color-code"
      spellcheck={false}
      aria-label={t("Code of {name}", { name })}
      value={color}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity("")}
      onChange={({ currentTarget }) => takeTyped(currentTarget)}
    />
  );
}

interface ResetProps {
  readonly name: string;
  readonly isChanged: boolean;
  readonly reset: () => void;
}

export function ResetButton({ name, isChanged, reset }: ResetProps): JSX.Element {
  const label = t("Reset {name}", { name });
  function onClick({ currentTarget }: { currentTarget: HTMLElement }): void {
    reset();
    // The button is about to be disabled, and would take the keyboard with it.
    currentTarget.parentElement?.querySelector("input")?.focus();
  }
  return (
    <button
      type="button"
      class="plain icon-button"
      disabled={!isChanged}
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Icon of={RotateCcw} />
    </button>
  );
}
