import { openBundle } from "../../core/files/bundle.ts";
import { LIST_FILE, readSceneList, SCENE_FOLDER, scenePath } from "../../core/files/scene-list.ts";
import { answerOrCopy } from "./network.ts";

const PATIENCE_MS = 5000;

/** Copies of a site's scenes and their models, for when its server is away. */
export class SceneStore {
  constructor(
    readonly root: string,
    readonly cacheName: string,
  ) {}

  covers(url: string): boolean {
    return url === this.root + LIST_FILE || url.startsWith(`${this.root}${SCENE_FOLDER}/`);
  }

  /** The server comes first, so that an edited scene shows as soon as it is next opened. */
  get(url: string): Promise<Response> {
    const findCopy = () => caches.match(url, { cacheName: this.cacheName, ignoreVary: true });
    return answerOrCopy(this.#download(url), findCopy, PATIENCE_MS);
  }

  /** Copies every listed scene with the files that it uses, and drops all other copies. */
  async keepListed(): Promise<void> {
    const wanted = new Set<string>();
    const want = (url: string): Promise<Response> => {
      wanted.add(url);
      return this.get(url);
    };
    const read = async (path: string): Promise<Uint8Array | undefined> => {
      const response = await want(new URL(path, this.root).href);
      return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
    };
    for (const name of await readSceneList(await want(this.root + LIST_FILE))) {
      const scene = await read(scenePath(name));
      const folder = (path: string) =>
        read(`${SCENE_FOLDER}/${path.split("/").map(encodeURIComponent).join("/")}`);
      // Opening it asks for just the files that the page will. The page reports a broken one.
      if (scene) await openBundle(scene, folder).catch(() => {});
    }
    const cache = await caches.open(this.cacheName);
    for (const { url } of await cache.keys()) if (!wanted.has(url)) await cache.delete(url);
  }

  async #download(url: string): Promise<Response> {
    const response = await fetch(url, { cache: "no-cache" });
    const copy = response.clone();
    // Full storage must not keep a scene from opening.
    await caches
      .open(this.cacheName)
      .then(async (cache) => {
        if (copy.ok) await cache.put(url, copy);
        else if (copy.status === 404) await cache.delete(url);
      })
      .catch(() => {});
    return response;
  }
}
