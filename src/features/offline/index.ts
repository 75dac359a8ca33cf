import type { Page } from "../../shell/page.ts";
import { type Offline, startOffline } from "./offline.ts";

export type { Offline } from "./offline.ts";

export interface OfflineCopy {
  /** Undefined until the service worker is registered, and where there can be none. */
  worker: Offline | undefined;
  start(): void;
}

export function addOffline({ address }: Page): OfflineCopy {
  // A reader of a course page has not asked for a copy of the whole app.
  const isWanted =
    !address.has("embed") && (address.get("clock") !== "manual" || address.has("offline"));
  const copy: OfflineCopy = {
    worker: undefined,
    start() {
      if (isWanted) void startOffline().then((worker) => (copy.worker = worker));
    },
  };
  return copy;
}
