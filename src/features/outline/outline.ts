import { msg } from "../../../components/message.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";
import type { Panels } from "../../ui/panels.ts";

/** The scene as a list and a form, for keyboards and screen readers. `frame` follows each tick. */
export function addOutline(editor: Editor, panels: Panels): { frame(): void } {
  let update = (): void => {};
  addLazyPanel(
    panels,
    editor,
    { id: "outline", title: msg("Outline"), home: "left", keys: ["O"] },
    async (element) => {
      update = (await import("./outline-panel.tsx")).showOutline(element, editor);
    },
  );
  return { frame: () => update() };
}
