import { log } from "./log.ts";

const RETRY_SECONDS = 30;

/** What one page hands to the next, in the history entry that they share. */
export interface Handover {
  readonly reloads: number;
  readonly exhibit: number;
}

export function takeHandover(): Handover {
  const { reloads = 0, exhibit = 0 } = history.state?.kiosk ?? {};
  return { reloads, exhibit };
}

/** Reloads only if the page can be had: nothing would lead back from the browser's error page. */
export class Reloader {
  #sinceTry = Infinity;

  advance(seconds: number): void {
    this.#sinceTry += seconds;
  }

  async reload(reason: string, handover: Handover): Promise<void> {
    if (this.#sinceTry < RETRY_SECONDS) return;
    this.#sinceTry = 0;
    const response = await fetch(location.pathname, { cache: "no-store" }).catch(() => undefined);
    if (!response?.ok) return log(`${reason} A reload has to wait for the server.`);
    log(`${reason} The page was reloaded.`);
    history.replaceState({ kiosk: handover }, "");
    location.reload();
  }
}
