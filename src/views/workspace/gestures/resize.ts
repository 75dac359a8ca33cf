import type { Settings } from "../../../../components/settings.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import type { Gesture } from "./gesture.ts";

const SMALLEST = 48;
/** A Screen is drawn anew at this size whenever the scene moves. */
const LARGEST_SCREEN = 2048;

function resized(settings: Settings, right: number, down: number): Settings {
  const grown = (size: number, by: number, most = Infinity): number =>
    Math.min(Math.max(Math.round(size + by), SMALLEST), most);
  switch (settings.family) {
    case "note":
      return { ...settings, width: grown(settings.width, right) };
    case "picture": {
      const width = grown(settings.width, right);
      return { ...settings, width, height: (settings.height * width) / settings.width };
    }
    case "frame":
    case "screen": {
      const most = settings.family === "screen" ? LARGEST_SCREEN : undefined;
      return {
        ...settings,
        width: grown(settings.width, right, most),
        height: grown(settings.height, down, most),
      };
    }
    default:
      return settings;
  }
}

export function resizing({ editor }: WorkspaceContext, node: number, start: Pointer): Gesture {
  const edit = editor.begin("Resize");
  const settings = edit.world.Node.settings[node];
  return {
    cursor: "nwse-resize",
    scrolls: true,
    move(pointer) {
      edit.configure(node, resized(settings, pointer.x - start.x, pointer.y - start.y));
      return undefined;
    },
    release: () => editor.commit(),
    cancel: () => editor.cancel(),
  };
}
