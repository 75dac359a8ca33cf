import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { plural } from "../../components/message.ts";
import { t, translate } from "../base/language/translate.ts";
import { type Anchor, openPopup, placeBeside } from "./popup.tsx";
import { type Searchable, search } from "./ranking.ts";

export interface Choice extends Searchable {
  readonly keys?: string;
  readonly disabled?: boolean;
  readonly pick: () => void;
}

export interface PickerOptions {
  readonly prompt: string;
  readonly choices: readonly Choice[];
  /** Without one, it opens at the top of the window. */
  readonly anchor?: Anchor;
  readonly onClose?: () => void;
}

const MOST_SHOWN = 400;

/** A list to choose from by typing. */
export function openPicker(options: PickerOptions): void {
  openPopup((close) => <Picker {...options} close={close} />, options);
}

function Picker({
  prompt,
  choices,
  anchor,
  close,
}: PickerOptions & { close: () => void }): JSX.Element {
  const panel = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState("");
  const [active, setActive] = useState(0);
  const matches = useMemo(() => search(choices, typed), [choices, typed]);
  const shown = matches.slice(0, MOST_SHOWN);

  useLayoutEffect(() => {
    if (anchor && panel.current) placeBeside(panel.current, anchor, "below");
    panel.current?.querySelector("input")?.focus();
  }, []);
  useLayoutEffect(() => {
    panel.current?.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }, [active, typed]);

  const pick = (choice: Choice | undefined): void => {
    if (!choice || choice.disabled) return;
    close();
    choice.pick();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    const by = { ArrowDown: 1, ArrowUp: -1, Tab: event.shiftKey ? -1 : 1 }[event.key];
    if (by) setActive((index) => (index + by + shown.length) % shown.length || 0);
    else if (event.key === "Enter") pick(shown[active]);
    else return;
    event.preventDefault();
  };

  return (
    <div ref={panel} class={`panel picker ${anchor ? "" : "central"}`}>
      <input
        type="text"
        role="combobox"
        aria-label={prompt}
        aria-expanded
        aria-controls="picker-list"
        aria-activedescendant={shown.length > 0 ? `picker-${active}` : undefined}
        placeholder={prompt}
        spellcheck={false}
        autocomplete="off"
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id="picker-list" role="listbox" aria-label={prompt}>
        {shown.map((choice, index) => (
          <button
            key={index}
            id={`picker-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            aria-disabled={choice.disabled}
            onMouseDown={(event) => event.preventDefault()}
            onPointerMove={() => setActive(index)}
            onClick={() => pick(choice)}
          >
            <span>{choice.label}</span>
            <small>{choice.detail}</small>
            {choice.keys && <kbd>{choice.keys}</kbd>}
          </button>
        ))}
        {matches.length > MOST_SHOWN && (
          <p>
            {translate(
              plural(
                matches.length,
                "{count} match. Type more to narrow it down.",
                "{count} matches. Type more to narrow them down.",
              ),
            )}
          </p>
        )}
      </div>
      <p>{shown.length === 0 ? t("Nothing matches. Try fewer letters.") : shown[active]?.help}</p>
    </div>
  );
}
