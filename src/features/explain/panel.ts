import { msg } from "../../../components/message.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Panels } from "../../ui/panels.ts";
import { canExplain } from "./product.ts";

export function addExplainPanel(panels: Panels, editor: Editor, element: HTMLElement): void {
  panels.add({ id: "explain", title: msg("Explain"), element, home: "right", keys: ["E"] });
  editor.commands.add({
    id: "node.explain",
    label: msg("Explain"),
    suitsSelection: () =>
      selectedNodes(editor.world).some((node) => canExplain(editor.world, node)),
    run: () => panels.open("explain"),
  });
}
