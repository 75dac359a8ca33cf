/** The start-up modes for the public, `?kiosk` and `?embed`, and working offline. */

import { inEnglish } from "../../components/message.ts";
import { messageOf } from "../base/errors.ts";
import { openExample, openSceneAddress, sceneAddress } from "../features/documents/address.ts";
import { openAddress } from "../features/documents/opening.ts";
import { watchContexts } from "../features/kiosk/contexts.ts";
import { log } from "../features/kiosk/log.ts";
import type { Player, PlayerContext } from "../features/kiosk/player.ts";
import { Reloader, takeHandover } from "../features/kiosk/reloading.ts";
import { admitVisitors } from "../features/kiosk/visitors.ts";
import { type Offline, startOffline } from "../features/offline/offline.ts";

const RESTART_SECONDS = 60;

export interface Mode extends Player {
  /** Opens the first scene. Call once the views are ready, and with the clock running. */
  start(): Promise<void>;
  /** Does what must follow the page's start, and passes its outcome on. */
  supervise(starting: Promise<void>): Promise<void>;
}

type Parts = Pick<PlayerContext, "root" | "editor" | "panels" | "presenter">;

/** Such a page has no menus, and neither reads nor writes what the browser keeps for an author. */
export function isForVisitors(address: URLSearchParams): boolean {
  return address.has("kiosk") || address.has("embed");
}

/** Call in the same task that creates the views, before they have their contexts. */
export function createMode(address: URLSearchParams, parts: Parts): Mode {
  const { editor, panels, root } = parts;
  const isKiosk = address.has("kiosk");
  const isContextLost = isKiosk ? watchContexts() : () => false;
  // A reader of a course page has not asked for a copy of the whole app.
  const wantsOffline =
    !address.has("embed") && (address.get("clock") !== "manual" || address.has("offline"));
  let offline: Offline | undefined;
  let player: Player | undefined;
  if (isForVisitors(address)) admitVisitors(editor, panels);

  const scene = sceneAddress();
  const context: PlayerContext = {
    ...parts,
    openAddressed: scene ? () => openSceneAddress(editor, scene) : undefined,
    openExample: (id) => openExample(editor, id),
    openUrl: (url) => openAddress(editor, url),
  };

  return {
    async start() {
      if (address.get("kiosk") === "log") {
        (await import("../features/kiosk/log-page.tsx")).showLog(root);
      } else if (isKiosk) {
        const { Kiosk } = await import("../features/kiosk/kiosk.tsx");
        const kiosk = new Kiosk(context, { isContextLost, offline: () => offline });
        player = kiosk;
        await kiosk.start();
      } else if (address.has("embed")) {
        player = await (await import("../features/embed/embed.tsx")).startEmbed(context);
      }
    },
    async supervise(starting) {
      try {
        await starting;
      } catch (error) {
        if (isKiosk && !player) keepRestarting(error);
        throw error;
      } finally {
        // Only now, so that the download does not hold up the first frame.
        if (wantsOffline) void startOffline().then((started) => (offline = started));
      }
    },
    frame: (seconds) => player?.frame(seconds),
  };
}

/** A kiosk that could not start has no frames to count, so this alone runs on a timer. */
function keepRestarting(error: unknown): void {
  log(`The kiosk could not start. ${inEnglish(messageOf(error))}`);
  const restart = () => new Reloader().reload("It had not started.", takeHandover());
  setInterval(restart, 1000 * RESTART_SECONDS);
}
