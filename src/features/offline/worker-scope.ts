/** What the service worker uses of its scope. TypeScript's types for it clash with the DOM's. */

interface Extendable {
  waitUntil(work: Promise<unknown>): void;
}

interface WorkerEvents {
  install: Extendable;
  activate: Extendable;
  fetch: Extendable & { request: Request; respondWith(response: Promise<Response>): void };
  message: Extendable & MessageEvent<PageMessage>;
}

export type PageMessage =
  /** To a waiting worker, which answers with its own version. */
  | { type: "introduce"; version: string }
  /** To the active worker, which answers once it has tried. */
  | { type: "keepScenes" };

export interface WorkerScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof WorkerEvents>(
    type: Type,
    listener: (event: WorkerEvents[Type]) => void,
  ): void;
}
