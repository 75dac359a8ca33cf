import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { inEnglish, type Message } from "../../components/message.ts";
import { translate } from "../base/language/translate.ts";
import { type Command, isAvailable, isCommand, type Slider } from "../core/editing/commands.ts";
import { describeChord } from "./keys.ts";
import { isSubmenu, type MenuItem, SEPARATOR, type Submenu } from "./menu-items.ts";
import { type Anchor, openPopup, type PopupOptions, placeBeside } from "./popup.tsx";

export interface MenuOptions extends PopupOptions {
  readonly label: Message;
  /** Left and right where there is no submenu to enter or leave, as in a menu bar. */
  readonly onSideways?: (by: number) => void;
}

export function openMenu(anchor: Anchor, items: readonly MenuItem[], options: MenuOptions): void {
  const { label, onSideways } = options;
  openPopup(
    (close) => <Menu {...{ anchor, items, label, close, onSideways }} side="below" takesFocus />,
    options,
  );
}

interface MenuProps {
  readonly anchor: Anchor;
  readonly side: "below" | "right";
  readonly items: readonly MenuItem[];
  readonly label: Message;
  readonly takesFocus: boolean;
  readonly close: () => void;
  readonly onBack?: () => void;
  readonly onSideways?: (by: number) => void;
}

/** A pointer on its way into a submenu may cross other rows for this many milliseconds. */
const SUBMENU_GRACE = 180;

interface Opened {
  readonly submenu: Submenu;
  readonly row: HTMLElement;
  readonly takesFocus: boolean;
}

function Menu({
  anchor,
  side,
  items,
  label,
  takesFocus,
  close,
  onBack,
  onSideways,
}: MenuProps): JSX.Element {
  const panel = useRef<HTMLDivElement>(null);
  const timer = useRef(0);
  const [opened, setOpened] = useState<Opened | null>(null);
  const rows = (): HTMLElement[] => [
    ...(panel.current?.querySelectorAll<HTMLElement>("button, input") ?? []),
  ];

  useLayoutEffect(() => {
    if (panel.current) placeBeside(panel.current, anchor, side);
    return () => clearTimeout(timer.current);
  }, []);
  useLayoutEffect(() => {
    if (takesFocus) (side === "right" ? rows()[0] : panel.current)?.focus();
  }, [takesFocus]);

  const open = (item: MenuItem, row: HTMLElement, withFocus: boolean): void => {
    clearTimeout(timer.current);
    setOpened(isSubmenu(item) ? { submenu: item, row, takesFocus: withFocus } : null);
  };
  const hover = (item: MenuItem, { currentTarget, pointerType }: PointerEvent): void => {
    if (pointerType === "touch") return;
    const row = currentTarget as HTMLElement;
    row.focus({ preventScroll: true });
    clearTimeout(timer.current);
    if (opened) timer.current = window.setTimeout(() => open(item, row, false), SUBMENU_GRACE);
    else open(item, row, false);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const all = rows();
    const row = event.target as HTMLElement;
    const at = all.indexOf(row);
    const startsWithKey = (other: HTMLElement): boolean =>
      (other.textContent ?? "").trim().toLowerCase().startsWith(event.key.toLowerCase());
    if (row.matches("input") && /Left|Right|Home|End/.test(event.key)) return;
    if (event.key === "ArrowDown") all[(at + 1) % all.length].focus();
    else if (event.key === "ArrowUp") all.at(Math.max(at, 0) - 1)?.focus();
    else if (event.key === "Home") all.at(0)?.focus();
    else if (event.key === "End") all.at(-1)?.focus();
    else if (event.key === "ArrowRight" && row.getAttribute("aria-haspopup")) row.click();
    else if (event.key === "ArrowRight") onSideways?.(1);
    else if ((event.key === "ArrowLeft" || event.key === "Escape") && onBack) onBack();
    else if (event.key === "ArrowLeft") onSideways?.(-1);
    else if (event.key === "Tab") close();
    else if (/^\S$/.test(event.key)) [...all.slice(at + 1), ...all].find(startsWithKey)?.focus();
    else return;
    event.preventDefault();
  };

  const rowOf = (item: MenuItem, index: number): JSX.Element => {
    if (item === SEPARATOR) return <hr key={index} />;
    const onPointerEnter = (event: PointerEvent): void => hover(item, event);
    if (isSubmenu(item)) {
      return (
        <button
          key={inEnglish(item.label)}
          type="button"
          role="menuitem"
          aria-haspopup="menu"
          aria-expanded={opened?.submenu === item}
          onPointerEnter={onPointerEnter}
          onClick={({ currentTarget }) => open(item, currentTarget, true)}
        >
          <span>{translate(item.label)}</span>
        </button>
      );
    }
    if (isCommand(item)) {
      return <CommandRow key={item.id} command={item} {...{ close, onPointerEnter }} />;
    }
    return <SliderRow key={item.id} slider={item} />;
  };

  const rowBox = opened?.row.getBoundingClientRect();
  return (
    <>
      <div
        ref={panel}
        class="panel menu"
        role="menu"
        aria-label={translate(label)}
        tabIndex={-1}
        onKeyDown={onKeyDown}
      >
        {items.map(rowOf)}
      </div>
      {opened && rowBox && (
        <div onPointerEnter={() => clearTimeout(timer.current)}>
          <Menu
            key={inEnglish(opened.submenu.label)}
            anchor={{ x: rowBox.x - 3, y: rowBox.y - 5, width: rowBox.width + 6 }}
            side="right"
            items={opened.submenu.items}
            label={opened.submenu.label}
            takesFocus={opened.takesFocus}
            close={close}
            onSideways={onSideways}
            onBack={() => {
              opened.row.focus();
              setOpened(null);
            }}
          />
        </div>
      )}
    </>
  );
}

interface CommandRowProps {
  readonly command: Command;
  readonly close: () => void;
  readonly onPointerEnter: (event: PointerEvent) => void;
}

function CommandRow({ command, close, onPointerEnter }: CommandRowProps): JSX.Element {
  const available = isAvailable(command);
  const checked = command.isChecked?.();
  const role =
    checked === undefined
      ? ({ role: "menuitem" } as const)
      : ({ role: "menuitemcheckbox", "aria-checked": checked } as const);
  const choose = (): void => {
    if (!available) return;
    close();
    void command.run();
  };
  return (
    <button
      type="button"
      {...role}
      aria-keyshortcuts={command.keys && describeChord(command.keys[0]).replace("Ctrl", "Control")}
      aria-disabled={!available}
      title={command.help && translate(command.help)}
      onPointerEnter={onPointerEnter}
      onClick={choose}
    >
      {command.swatch && <i class="swatch" style={{ background: command.swatch }} />}
      <span>{translate(command.label)}</span>
      {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: a kbd takes no focus, and aria-keyshortcuts names the keys. */}
      {command.keys && <kbd aria-hidden="true">{describeChord(command.keys[0])}</kbd>}
    </button>
  );
}

function SliderRow({ slider }: { slider: Slider }): JSX.Element {
  const { min, max, step } = slider;
  const [value, setValue] = useState(slider.get());
  return (
    <div class="slider" role="menuitem" tabIndex={-1}>
      <span>{translate(slider.label)}</span>
      <input
        type="range"
        aria-label={translate(slider.label)}
        {...{ min, max, step, value }}
        disabled={!isAvailable(slider)}
        onInput={({ currentTarget }) => {
          slider.set(currentTarget.valueAsNumber);
          setValue(currentTarget.valueAsNumber);
        }}
        onChange={() => slider.done?.()}
      />
      <output>{Number(value.toFixed(2))}</output>
    </div>
  );
}
