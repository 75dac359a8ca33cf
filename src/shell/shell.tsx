import { createRef, render } from "preact";
import { menuButtonIn } from "../ui/menu-bar.tsx";
import { createBarePage, slotIn } from "./bare-page.tsx";
import { withDock } from "./docked-page.tsx";
import { DropTarget } from "./drop-target.tsx";
import { layoutCommands } from "./layouts.ts";
import type { Page } from "./page.ts";
import { paletteCommand } from "./palette.ts";
import { TopBar } from "./top-bar.tsx";

/** Builds the author's page: the top bar over a dock with a panel for each view. */
export function createPage(root: HTMLElement): Page {
  const top = slotIn(root);
  const bare = createBarePage(root, { isRemembering: true });
  const { editor } = bare;
  editor.commands.add(paletteCommand(editor));
  const topBarSlot = createRef<HTMLDivElement>();
  // Before the dock is measured.
  render(<TopBar editor={editor} slot={topBarSlot} />, top);
  const page = withDock(bare);
  editor.commands.addSource(() => layoutCommands(page.dock));
  const drops = slotIn(root);
  return {
    ...page,
    slots: { ...page.slots, topBar: topBarSlot.current },
    menuButton: (name) => menuButtonIn(root, name),
    takeDrops: (onFiles) => render(<DropTarget onFiles={onFiles} />, drops),
  };
}
