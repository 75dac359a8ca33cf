import type { JSX } from "preact";

/** Three axes in the theme's colours. */
export function Emblem(): JSX.Element {
  return (
    <svg class="emblem" viewBox="0 0 24 24" fill="none" stroke-linecap="round" aria-hidden="true">
      <path d="M10 14h12" stroke="var(--axis-x)" />
      <path d="M10 14V2" stroke="var(--axis-y)" />
      <path d="M10 14l-8 8" stroke="var(--axis-z)" />
    </svg>
  );
}
