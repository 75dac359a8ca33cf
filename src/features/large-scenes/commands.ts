import { msg } from "../../../components/message.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { FrameOverlay } from "./frame-overlay.tsx";

export function registerRepeatCommand(editor: Editor): void {
  editor.commands.add({
    id: "edit.repeat",
    label: msg("Repeat in a grid…"),
    help: msg("Copies the selection many times, with an offset and a phase."),
    isAvailable: () => selectedNodes(editor.world).length > 0,
    run: async () => (await import("./repeat-dialog.tsx")).showRepeatDialog(editor),
  });
}

export interface FrameStats {
  /** Null while it is off, so that frames are not measured at all. */
  overlay: FrameOverlay | null;
  toggle(): Promise<void>;
}

export function addFrameStats(editor: Editor): FrameStats {
  const stats: FrameStats = {
    overlay: null,
    async toggle() {
      const { showFrameOverlay } = await import("./frame-overlay.tsx");
      stats.overlay?.remove();
      stats.overlay = stats.overlay ? null : showFrameOverlay(editor);
    },
  };
  editor.commands.add({
    id: "window.frameTimes",
    label: msg("Frame times"),
    help: msg("Shows how long each part of a frame takes."),
    isChecked: () => stats.overlay !== null,
    run: stats.toggle,
  });
  return stats;
}
