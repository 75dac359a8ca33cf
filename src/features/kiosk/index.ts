import { inEnglish } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { watchContexts } from "../../ui/contexts.ts";
import type { OfflineCopy } from "../offline/index.ts";
import type { Player, PlayerContext } from "../visitors/index.ts";
import { Kiosk } from "./kiosk.tsx";
import { log } from "./log.ts";
import { showLog } from "./log-page.tsx";
import { Reloader, takeHandover } from "./reloading.ts";

const RESTART_SECONDS = 60;

/** Call in the same task that creates the views, before they have their contexts. */
export function addKiosk(context: PlayerContext, offline: OfflineCopy): Player {
  const contexts = watchContexts();
  let kiosk: Kiosk | undefined;
  return {
    async start() {
      if (context.address.get("kiosk") === "log") return showLog(context.root);
      kiosk = new Kiosk(context, {
        isContextLost: contexts.isAnyLost,
        offline: () => offline.worker,
      });
      await kiosk.start();
    },
    failedToStart(error) {
      if (!kiosk) keepRestarting(error);
      throw error;
    },
    frame: (seconds) => kiosk?.frame(seconds),
  };
}

/** A kiosk that could not start has no frames to count, so this alone runs on a timer. */
function keepRestarting(error: unknown): void {
  log(`The kiosk could not start. ${inEnglish(messageOf(error))}`);
  const restart = () => new Reloader().reload("It had not started.", takeHandover());
  setInterval(restart, 1000 * RESTART_SECONDS);
}
