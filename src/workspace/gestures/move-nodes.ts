import { rootOf } from "../../../systems/graph/tree.ts";
import type { Gesture, Pointer, Stage } from "./gesture.ts";

export function movingNodes({ editor }: Stage, grabbed: number, start: Pointer): Gesture {
  const edit = editor.begin("Move");
  const { Node } = edit.world;
  const node = rootOf(edit.world, grabbed);
  const [x, y] = [Node.x[node], Node.y[node]];
  return {
    cursor: "grabbing",
    move(pointer) {
      edit.update(node, { x: x + pointer.x - start.x, y: y + pointer.y - start.y });
      return undefined;
    },
    release: () => editor.commit(),
    cancel: () => editor.cancel(),
  };
}
