import { msg } from "../../../components/message.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import type { BarePage } from "../../shell/page.ts";
import type { FrameOverlay } from "./frame-overlay.tsx";

export interface LargeScenes {
  /** The frame times. Null while they are off, so that frames are not measured at all. */
  overlay: FrameOverlay | null;
  /** Shows the frame times if the address asks for them. */
  start(): Promise<void>;
}

export function addLargeScenes({ editor, address }: BarePage): LargeScenes {
  const feature: LargeScenes = {
    overlay: null,
    start: async () => (address.has("stats") ? toggleFrameTimes() : undefined),
  };

  async function toggleFrameTimes(): Promise<void> {
    const { showFrameOverlay } = await import("./frame-overlay.tsx");
    feature.overlay?.remove();
    feature.overlay = feature.overlay ? null : showFrameOverlay(editor);
  }

  editor.commands.add({
    id: "edit.repeat",
    label: msg("Repeat in a grid…"),
    help: msg("Makes the selection a group with many copies, each with an offset and a phase."),
    isAvailable: () => selectedNodes(editor.world).length > 0,
    run: async () => (await import("./repeat-dialog.tsx")).showRepeatDialog(editor),
  });
  editor.commands.add({
    id: "window.frameTimes",
    label: msg("Frame times"),
    help: msg("Shows how long each part of a frame takes."),
    isChecked: () => feature.overlay !== null,
    run: toggleFrameTimes,
  });
  return feature;
}
