import type { BarePage } from "../../shell/page.ts";
import { type Offline, startOffline } from "./offline.ts";

export type { Offline } from "./offline.ts";

export interface OfflineCopy {
  /** Undefined until the service worker is registered, and where there can be none. */
  worker: Offline | undefined;
  start(): void;
}

export function addOffline({ address }: BarePage): OfflineCopy {
  const isWanted = address.get("clock") !== "manual" || address.has("offline");
  const copy: OfflineCopy = {
    worker: undefined,
    start() {
      if (isWanted) void startOffline().then((worker) => (copy.worker = worker));
    },
  };
  return copy;
}
