import type { Card } from "../../../components/stage.ts";
import type { Stop } from "../../../components/stops.ts";
import type { TrackingRequest } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { rootNodes } from "../../../systems/graph/tree.ts";
import { setTracking } from "../../../systems/tracking/track.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { deleteNodes } from "../../core/editing/structure.ts";
import type { SceneData } from "../../core/files/scene/data.ts";
import { sceneData } from "../../core/files/scene/world-codec.ts";

/** The graph, its cards and its stops at one moment. Records are immutable, so it shares them with the world. */
export interface Checkpoint extends Pick<SceneData, "nodes" | "wires" | "selected"> {
  readonly cards: readonly Card[];
  readonly stops: readonly Stop[];
  readonly tracking: TrackingRequest | null;
}

export function checkpointOf(world: World): Checkpoint {
  const { nodes, wires, selected } = sceneData(world);
  const { cards, stops } = world.document;
  return { nodes, wires, selected, cards, stops, tracking: world.tracking.request };
}

/** One undo step, after which every node has the id that it had. */
export function returnTo(editor: Editor, checkpoint: Checkpoint): void {
  const { nodes, wires, selected, cards, stops, tracking } = checkpoint;
  const { world } = editor;
  editor.change("Tutorial", (edit) => {
    setTracking(world, null);
    deleteNodes(edit, rootNodes(world));
    edit.put(nodes);
    for (const wire of wires) edit.connect(wire);
    edit.setProperty("cards", cards);
    edit.setProperty("stops", stops);
    edit.select([...selected].flatMap((id) => world.nodeById.get(id) ?? []));
  });
  setTracking(world, tracking);
}
