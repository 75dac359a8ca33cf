/** The page's side of working offline. */

import type { PageMessage } from "./worker-scope.ts";

const GREETING_INTERVAL_MS = 5000;

export interface Offline {
  /** A newer version is stored whole, and a reload would start it. */
  readonly isOutdated: boolean;
  /** Looks for a newer version, and copies the listed scenes again. */
  refresh(): Promise<void>;
}

function ask(worker: ServiceWorker, message: PageMessage): Promise<string> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(message, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      resolve(data);
    };
  });
}

/**
 * Registers the worker, and sets `data-offline` on the root element to "ready" or "outdated".
 * Gives nothing where there can be no worker: without HTTPS, in some private windows, or under
 * the development server, whose page has no version.
 */
export async function startOffline(): Promise<Offline | undefined> {
  const version = document.querySelector<HTMLMetaElement>("meta[name=version]")?.content;
  if (!version || !navigator.serviceWorker) return undefined;
  const registration = await navigator.serviceWorker.register("./worker.js").catch(() => {});
  if (!registration) return undefined;

  async function keepScenes(): Promise<void> {
    const { active } = await navigator.serviceWorker.ready;
    if (active) await ask(active, { type: "keepScenes" });
    document.documentElement.dataset.offline ??= "ready";
  }

  const offline = {
    isOutdated: false,
    async refresh() {
      // It fails whenever the server is away, and the next try may do better.
      await registration.update().catch(() => {});
      await keepScenes();
    },
  };
  const greetWaitingWorker = async (): Promise<void> => {
    const { waiting } = registration;
    if (!waiting) return;
    offline.isOutdated = (await ask(waiting, { type: "introduce", version })) !== version;
    document.documentElement.dataset.offline = offline.isOutdated ? "outdated" : "ready";
  };
  const followInstalling = (): void =>
    registration.installing?.addEventListener("statechange", greetWaitingWorker);
  registration.addEventListener("updatefound", followInstalling);
  followInstalling();
  // A busy worker cannot be replaced, so the scenes come first. The greeting is repeated because
  // other pages, even the one that this was reloaded from, may not have gone yet.
  void keepScenes().then(() => {
    setInterval(greetWaitingWorker, GREETING_INTERVAL_MS);
    return greetWaitingWorker();
  });
  return offline;
}
