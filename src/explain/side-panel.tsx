import "./side-panel.css";
import { X } from "lucide";
import { render } from "preact";
import { selectedNodes } from "../../systems/graph/selection.ts";
import type { Editor } from "../editing/editor.ts";
import { CommandButton } from "../ui/command-button.tsx";
import { canExplain } from "./product.ts";

/** Puts `content` in a closable panel at the right of the views. It starts hidden. */
export function mountExplainPanel(root: HTMLElement, editor: Editor, content: HTMLElement): void {
  const panel = root.appendChild(document.createElement("aside"));
  Object.assign(panel, { className: "explain-side", ariaLabel: "Explain", hidden: true });
  const header = document.createElement("header");
  panel.append(header, content);
  const show = (isShown: boolean): void => {
    panel.hidden = !isShown;
  };
  const close = { id: "window.closeExplain", label: "Close Explain", run: () => show(false) };
  render(
    <>
      Explain
      <CommandButton command={close} icon={X} />
    </>,
    header,
  );
  editor.commands.add(
    {
      id: "window.explain",
      label: "Explain panel",
      help: "The product as a formula, what it does, and where it takes a point.",
      keys: ["E"],
      isChecked: () => !panel.hidden,
      run: () => show(panel.hidden !== false),
    },
    {
      id: "node.explain",
      label: "Explain",
      suitsSelection: () =>
        selectedNodes(editor.world).some((node) => canExplain(editor.world, node)),
      run: () => show(true),
    },
  );
}
