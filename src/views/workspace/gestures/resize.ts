import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import type { Gesture } from "./gesture.ts";

export function resizing({ editor }: WorkspaceContext, node: number, start: Pointer): Gesture {
  const edit = editor.begin("Resize");
  const settings = edit.world.Node.settings[node];
  const kind = kindOf(edit.world, node);
  return {
    cursor: "nwse-resize",
    scrolls: true,
    move(pointer) {
      const resized = kind.resized?.(settings, pointer.x - start.x, pointer.y - start.y);
      if (resized) edit.configure(node, resized);
      return undefined;
    },
    release: () => editor.commit(),
    cancel: () => editor.cancel(),
  };
}
