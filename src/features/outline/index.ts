import { msg } from "../../../components/message.ts";
import type { Page } from "../../shell/page.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";

/** The scene as a list and a form, for keyboards and screen readers. `frame` follows each tick. */
export function addOutline({ editor, dock }: Page): { frame(): void } {
  let update = (): void => {};
  addLazyPanel(
    dock,
    editor,
    { id: "outline", title: msg("Outline"), home: "left", keys: ["O"] },
    async (element) => {
      update = (await import("./outline-panel.tsx")).showOutline(element, editor);
    },
  );
  return { frame: () => update() };
}
