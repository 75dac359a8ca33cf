import type { IconNode } from "lucide";
import { h, type JSX } from "preact";

/** An icon of the Lucide set, in the colour of the text around it. */
export function Icon({ of }: { of: IconNode }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}
