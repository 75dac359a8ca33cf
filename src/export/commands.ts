import type { Rect } from "../../components/layout.ts";
import type { Command } from "../editing/commands.ts";
import type { Editor } from "../editing/editor.ts";
import type { Pictures } from "../look/pictures.ts";

export interface ExportContext {
  readonly editor: Editor;
  readonly pictures: Pictures;
  /** The part of the workspace that is in view. */
  readonly workspaceArea: () => Rect;
}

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
