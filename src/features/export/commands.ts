import type { Command } from "../../core/editing/commands.ts";
import type { ExportContext } from "./context.ts";

export function exportCommands(context: ExportContext): Command[] {
  return [
    {
      id: "export.picture",
      label: "Export a picture…",
      run: async () => (await import("./picture-dialog.tsx")).showPictureDialog(context),
    },
    {
      id: "export.video",
      label: "Export a video…",
      run: async () => (await import("./video-dialog.tsx")).showVideoDialog(context.editor),
    },
  ];
}
