/**
 * The service worker. Every script and style has its version in its address, and `index.html`
 * alone says which version a page is. So that one file is asked of the server first and the rest
 * come from whichever cache has them: a new page is never stale, and an open one never gets newer
 * files.
 */

import { answerOrCopy } from "./network.ts";
import { SceneStore } from "./scene-store.ts";
import type { WorkerScope } from "./worker-scope.ts";

declare const self: WorkerScope;
/** Filled in by the build. */
declare const BUILD: { version: string; files: { path: string; integrity?: string }[] };

const PATIENCE_MS = 3000;

const root = self.registration.scope;
// Several sites may share an origin, and with it the names of caches.
const appPrefix = `framewise ${root} app `;
const ownCache = appPrefix + BUILD.version;
const scenes = new SceneStore(root, `framewise ${root} scenes`);

async function appCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(appPrefix)).reverse();
}

/** From the newest version that has it. */
async function findCopy(url: string): Promise<Response | undefined> {
  for (const cacheName of await appCaches()) {
    const copy = await caches.match(url, { cacheName, ignoreVary: true });
    if (copy) return copy;
  }
  return undefined;
}

/** All or nothing: the hashes refuse a site that is only half uploaded. */
async function install(): Promise<void> {
  const requests = BUILD.files.map(
    ({ path, integrity }) => new Request(root + path, { integrity, cache: "no-cache" }),
  );
  await (await caches.open(ownCache)).addAll(requests);
}

async function activate(): Promise<void> {
  // A version that is newer still may be filling its cache.
  if (!self.registration.installing) {
    for (const name of await appCaches()) if (name !== ownCache) await caches.delete(name);
  }
  await self.clients.claim();
}

/** A reload leaves no moment without a page, so the browser would keep this worker waiting. */
async function takeOverIfAlone(): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  if (pages.filter(({ url }) => url.startsWith(root)).length <= 1) await self.skipWaiting();
}

async function findPage(): Promise<Response | undefined> {
  const copy = await findCopy(`${root}index.html`);
  // Some hosts redirect from this name, and a navigation refuses an answer that came that way.
  return copy && new Response(copy.body, copy);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { url } = request;
  if (request.method !== "GET" || !url.startsWith(root)) return;
  const [path] = url.slice(root.length).split(/[?#]/);
  if (path === "" || path === "index.html") {
    event.respondWith(answerOrCopy(fetch(request, { cache: "no-cache" }), findPage, PATIENCE_MS));
  } else if (request.mode !== "navigate" && scenes.covers(url)) {
    event.respondWith(scenes.get(url));
  } else {
    event.respondWith(findCopy(url).then((copy) => copy ?? fetch(request)));
  }
});

self.addEventListener("message", (event) => {
  const { data, ports } = event;
  const answer = (): void => ports[0]?.postMessage(BUILD.version);
  if (data.type === "keepScenes") event.waitUntil(scenes.keepListed().then(answer, answer));
  if (data.type !== "introduce") return;
  answer();
  if (data.version === BUILD.version) event.waitUntil(takeOverIfAlone());
});
