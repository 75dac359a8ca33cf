import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { inEnglish, type Message } from "../../components/message.ts";
import { translate } from "../base/language/translate.ts";
import { useLanguage } from "./hooks.ts";
import { openMenu } from "./menu.tsx";
import type { MenuItem } from "./menu-items.ts";
import { closePopup } from "./popup.tsx";
import { NARROW, useMedia } from "./small-screen.ts";

/** Each menu's name, and what it holds at the moment that it opens. */
export type Menus = readonly { readonly label: Message; items(): readonly MenuItem[] }[];

/** The button of a menu bar within `root`, by the English name of its menu. */
export function menuButtonIn(root: HTMLElement, name: string): HTMLElement | undefined {
  return root.querySelector<HTMLElement>(`[data-menu="${CSS.escape(name)}"]`) ?? undefined;
}

/** On a narrow screen, all menus lie in one that is called `foldedLabel`. */
export function MenuBar(props: {
  label: Message;
  menus: Menus;
  foldedLabel?: Message;
}): JSX.Element {
  const { label, foldedLabel } = props;
  const asSubmenus = (): MenuItem[] =>
    props.menus.map((menu) => ({ label: menu.label, items: [...menu.items()] }));
  const menus =
    useMedia(NARROW) && foldedLabel ? [{ label: foldedLabel, items: asSubmenus }] : props.menus;
  useLanguage();
  const bar = useRef<HTMLDivElement>(null);
  const [current, setCurrent] = useState(-1);

  const buttonAt = (index: number): HTMLElement =>
    bar.current?.children[(index + menus.length) % menus.length] as HTMLElement;

  const open = (wanted: number): void => {
    const index = (wanted + menus.length) % menus.length;
    openMenu(buttonAt(index).getBoundingClientRect(), menus[index].items(), {
      label: menus[index].label,
      opener: bar.current,
      onClose: () => setCurrent(-1),
      onSideways: (by) => open(index + by),
    });
    setCurrent(index);
  };
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    if (event.key === "ArrowDown") open(index);
    else if (event.key === "ArrowRight") buttonAt(index + 1).focus();
    else if (event.key === "ArrowLeft") buttonAt(index - 1).focus();
    else return;
    event.preventDefault();
  };

  return (
    <div ref={bar} class="menu-bar" role="menubar" aria-label={translate(label)}>
      {menus.map((menu, index) => (
        <button
          key={inEnglish(menu.label)}
          type="button"
          class="plain"
          role="menuitem"
          data-menu={inEnglish(menu.label)}
          aria-haspopup="menu"
          aria-expanded={index === current}
          // The focus stays in the view, where it returns to after the command.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => (index === current ? closePopup() : open(index))}
          onPointerEnter={({ pointerType }) =>
            pointerType === "mouse" && current >= 0 && current !== index && open(index)
          }
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {translate(menu.label)}
        </button>
      ))}
    </div>
  );
}
