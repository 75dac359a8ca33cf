import { msg } from "../../../components/message.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { ExportContext } from "./context.ts";

export function exportCommands(context: ExportContext): Command[] {
  return [
    {
      id: "export.picture",
      label: msg("Export a picture…"),
      run: async () => (await import("./picture-dialog.tsx")).showPictureDialog(context),
    },
    {
      id: "export.video",
      label: msg("Export a video…"),
      run: async () => (await import("./video-dialog.tsx")).showVideoDialog(context.editor),
    },
  ];
}
