import { inEnglish } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import type { Page } from "../../shell/page.ts";
import type { OfflineCopy } from "../offline/index.ts";
import type { Player, PlayerContext } from "../visitors/index.ts";
import { watchContexts } from "./contexts.ts";
import { log } from "./log.ts";
import { Reloader, takeHandover } from "./reloading.ts";

const RESTART_SECONDS = 60;

export interface KioskMode extends Player {
  /** Starts the kiosk if the address asks for one. Call once the clock runs. */
  start(): Promise<void>;
  /** Passes the page's failure on. A kiosk keeps trying again. */
  failedToStart(error: unknown): never;
}

/** Call in the same task that creates the views, before they have their contexts. */
export function addKiosk(
  { root, address }: Page,
  context: PlayerContext,
  offline: OfflineCopy,
): KioskMode {
  const isKiosk = address.has("kiosk");
  const isContextLost = isKiosk ? watchContexts() : () => false;
  let player: Player | undefined;
  return {
    async start() {
      if (address.get("kiosk") === "log") {
        (await import("./log-page.tsx")).showLog(root);
      } else if (isKiosk) {
        const { Kiosk } = await import("./kiosk.tsx");
        const kiosk = new Kiosk(context, { isContextLost, offline: () => offline.worker });
        player = kiosk;
        await kiosk.start();
      }
    },
    failedToStart(error) {
      if (isKiosk && !player) keepRestarting(error);
      throw error;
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
