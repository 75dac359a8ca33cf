import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Message, msg } from "../../../../components/message.ts";
import { t, translate } from "../../../base/language/translate.ts";
import { type Anchor, openPopup, placeBeside } from "../../../ui/popup.tsx";

type Constant = readonly [label: string, value: number, note?: string];

const angle = (label: string, degrees: number): Constant => [
  label,
  (degrees * Math.PI) / 180,
  `${degrees}°`,
];

function withNegatives(positives: readonly Constant[]): Constant[] {
  const both = positives.flatMap(([label, value, note]): Constant[] => [
    [`−${label}`, -value, note && `−${note}`],
    [label, value, note],
  ]);
  return [...both, ["0", 0]];
}

const PAGES = {
  Angle: withNegatives([
    angle("π/6", 30),
    angle("π/4", 45),
    angle("π/3", 60),
    angle("π/2", 90),
    angle("π", 180),
    angle("3π/2", 270),
    angle("2π", 360),
  ]),
  Value: withNegatives([
    ["1/2", 0.5],
    ["√2/2", Math.SQRT1_2],
    ["√3/2", Math.sqrt(3) / 2],
    ["1", 1],
    ["2", 2],
    ["3", 3],
    ["4", 4],
  ]),
};

type Page = keyof typeof PAGES;

const PAGE_NAMES: Record<Page, Message> = { Angle: msg("Angle"), Value: msg("Value") };

/** The Choose Value menu. */
export function openConstants(anchor: Anchor, first: Page, choose: (value: number) => void): void {
  openPopup((close) => (
    <Constants
      anchor={anchor}
      first={first}
      choose={(value) => {
        close();
        choose(value);
      }}
    />
  ));
}

interface Props {
  readonly anchor: Anchor;
  readonly first: Page;
  readonly choose: (value: number) => void;
}

const ARROW_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -2,
  ArrowDown: 2,
};

function Constants({ anchor, first, choose }: Props): JSX.Element {
  const panel = useRef<HTMLDivElement>(null);
  const [page, setPage] = useState(first);
  useLayoutEffect(() => {
    if (panel.current) placeBeside(panel.current, anchor, "below");
    panel.current?.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  }, []);
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    const buttons = [...(panel.current?.querySelectorAll("button") ?? [])];
    const next = buttons.indexOf(target as HTMLButtonElement) + (ARROW_STEPS[key] ?? 0);
    buttons[Math.min(Math.max(next, 0), buttons.length - 1)].focus();
  };
  return (
    <div
      ref={panel}
      class="panel constants"
      role="dialog"
      aria-label={t("Choose Value")}
      onKeyDown={onKeyDown}
    >
      <div role="tablist">
        {(Object.keys(PAGES) as Page[]).map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={name === page}
            onClick={() => setPage(name)}
          >
            {translate(PAGE_NAMES[name])}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-label={translate(PAGE_NAMES[page])}>
        {PAGES[page].map(([label, value, note]) => (
          <button key={label} type="button" onClick={() => choose(value)}>
            {label} {note && <small>{note}</small>}
          </button>
        ))}
      </div>
    </div>
  );
}
