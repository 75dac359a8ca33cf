import type { JSX } from "preact";
import { useState } from "preact/hooks";

const KEY_STEPS: Record<string, number> = { ArrowUp: -3, ArrowDown: 3 };

/** The bar between the two views. It sets `--split` on its parent, in percent of the height. */
export function Splitter(): JSX.Element {
  const [split, setSplit] = useState(46);
  const moveTo = (bar: HTMLElement, percent: number): void => {
    const clamped = Math.min(Math.max(percent, 10), 90);
    bar.parentElement?.style.setProperty("--split", `${clamped}%`);
    setSplit(clamped);
  };
  return (
    <hr
      class="splitter"
      tabIndex={0}
      aria-label="Height of the Scene View"
      aria-valuenow={Math.round(split)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget: bar, pointerId, clientY }) => {
        const area = bar.parentElement?.getBoundingClientRect();
        if (!area || !bar.hasPointerCapture(pointerId)) return;
        moveTo(bar, (100 * (clientY - area.top)) / area.height);
      }}
      onKeyDown={({ currentTarget, key }) => moveTo(currentTarget, split + (KEY_STEPS[key] ?? 0))}
    />
  );
}
