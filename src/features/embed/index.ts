/** Handing a scene to others: the embedded player, the code that embeds it, and a page of its own. */

import { msg } from "../../../components/message.ts";
import type { Page } from "../../shell/page.ts";

export { addEmbed, type Placing } from "./embed.tsx";

export function addHandingOut({ editor }: Page): void {
  editor.commands.add(
    {
      id: "file.embedCode",
      label: msg("Copy embed code…"),
      help: msg("Copies the HTML that shows this scene within another page."),
      run: async () => (await import("./code-dialog.tsx")).showEmbedCode(editor),
    },
    {
      id: "export.webPage",
      label: msg("Export as a web page"),
      help: msg("One HTML file that plays the scene from a disk, a mail or a course page."),
      run: async () => (await import("./web-page.ts")).exportWebPage(editor),
    },
  );
}
