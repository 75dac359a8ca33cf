import { msg } from "../../components/message.ts";
import type { Editor } from "../core/editing/editor.ts";
import type { Panel, Panels } from "./panels.ts";

/** Adds a panel whose code is fetched when it first opens. `fill` gets the element to fill. */
export function addLazyPanel(
  panels: Panels,
  editor: Editor,
  panel: Omit<Panel, "element">,
  fill: (element: HTMLElement) => Promise<void>,
): void {
  const element = document.createElement("div");
  let isFilled = false;
  const onOpen = (): void => {
    panel.onOpen?.();
    if (isFilled) return;
    isFilled = true;
    fill(element).catch(() => {
      isFilled = false;
      editor.notify(
        "error",
        msg("This window could not be loaded. Check the connection and open it again."),
      );
    });
  };
  panels.add({ ...panel, element, onOpen });
}
