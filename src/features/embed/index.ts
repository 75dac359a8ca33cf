/** The embedded player, and the code that embeds it. */

import { msg } from "../../../components/message.ts";
import type { Page } from "../../shell/page.ts";
import type { Player, PlayerContext } from "../visitors/index.ts";

export interface Embed extends Player {
  /** Starts the player if the address asks for one. Call once the clock runs. */
  start(): Promise<void>;
}

export function addEmbed({ editor, address, isForVisitors }: Page, context: PlayerContext): Embed {
  let player: Player | undefined;
  if (!isForVisitors) {
    editor.commands.add({
      id: "file.embedCode",
      label: msg("Copy Embed Code…"),
      help: msg("Copies the HTML that shows this scene within another page."),
      run: async () => (await import("./code-dialog.tsx")).showEmbedCode(editor),
    });
  }
  return {
    async start() {
      if (!address.has("embed") || address.has("kiosk")) return;
      player = await (await import("./embed.tsx")).startEmbed(context);
    },
    frame: (seconds) => player?.frame(seconds),
  };
}
