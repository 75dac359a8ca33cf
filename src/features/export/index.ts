import { msg } from "../../../components/message.ts";
import type { Page } from "../../shell/page.ts";

export function addExport(page: Page): void {
  const { editor } = page;
  editor.commands.add(
    {
      id: "export.picture",
      label: msg("Export a picture…"),
      run: async () => (await import("./picture-dialog.tsx")).showPictureDialog(page),
    },
    {
      id: "export.video",
      label: msg("Export a video…"),
      run: async () => (await import("./video-dialog.tsx")).showVideoDialog(editor),
    },
  );
}
