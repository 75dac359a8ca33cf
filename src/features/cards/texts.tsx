/** The cards that are mostly words, and the heading of the others. */

import type { ComponentChildren, JSX } from "preact";
import { isMaths, splitMaths } from "../../../systems/layout/maths.ts";
import { t } from "../../base/language/translate.ts";
import type { AxisIndex } from "../../core/cards/content-types.ts";
import { setSwitch } from "../../core/cards/operating.ts";
import { COMPONENTS } from "../../core/cards/values.ts";
import { TypesetText } from "../../ui/typeset/text.tsx";
import type { CardProps } from "./context.ts";

/** A label for screen readers: its maths is TeX, without the dollars. */
export function spoken(label: string): string {
  return splitMaths(label)
    .map((part) => (isMaths(part) ? part.tex : part))
    .join("");
}

/** Sets `--ink`, the colour of whatever stands for an axis. */
export function inkOf(axis: AxisIndex): Record<string, string> | undefined {
  return axis === null ? undefined : { "--ink": `var(--axis-${COMPONENTS[axis]})` };
}

export function Heading(props: {
  label: string;
  children?: ComponentChildren;
}): JSX.Element | null {
  if (!props.label && !props.children) return null;
  return (
    <div class="card-heading">
      <span class="card-label">
        <TypesetText text={props.label} />
      </span>
      {props.children && <span class="card-value">{props.children}</span>}
    </div>
  );
}

export function Note({ content: { label, text, maths } }: CardProps<"note">): JSX.Element {
  return (
    <>
      <Heading label={label} />
      <p>{maths ? <TypesetText text={text} /> : text}</p>
    </>
  );
}

export function Switch({ content: { label, isOn }, gesture }: CardProps<"switch">): JSX.Element {
  return (
    <button
      type="button"
      role="switch"
      aria-checked={isOn}
      aria-label={spoken(label) || t("Show in the scene")}
      onClick={() => gesture.change("Change value", (edit) => setSwitch(edit, gesture.card, !isOn))}
    >
      <span class="card-label">
        <TypesetText text={label} />
      </span>
      <span class="card-toggle" />
    </button>
  );
}
