import { msg } from "../../../components/message.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import type { Page } from "../../shell/page.ts";
import { createExplain } from "./explain.tsx";
import { canExplain } from "./product.ts";

/** `frame` comes after the world's tick, and before the Scene View's. */
export function addExplain({ editor, dock, sceneView }: Page): { frame(): void } {
  const { element, layer, frame } = createExplain(editor);
  sceneView.addLayer(layer);
  dock.add({ id: "explain", title: msg("Explain"), element, home: "right", keys: ["E"] });
  editor.commands.add({
    id: "node.explain",
    label: msg("Explain"),
    suitsSelection: () =>
      selectedNodes(editor.world).some((node) => canExplain(editor.world, node)),
    run: () => dock.open("explain"),
  });
  return { frame };
}
