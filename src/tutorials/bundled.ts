/** The tutorials that come with the app. Only their headers are loaded with the page. */

import shelf from "bundled:tutorials";
import type { Source, Tongue } from "./lesson.ts";

export interface Listing {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly thumbnail?: string;
}

/** The bundler gives addresses relative to the script, not to the page. */
const resolved = (address: string): string => new URL(address, import.meta.url).href;

export function pageTongue(): Tongue {
  return document.documentElement.lang === "cs" ? "cs" : "en";
}

export function listings(tongue: Tongue): Listing[] {
  return shelf.map(({ id, headers, addresses }) => {
    const { title, description, thumbnail = "" } = headers[tongue] ?? headers.en;
    const picture = addresses[thumbnail];
    return { id, title, description, thumbnail: picture && resolved(picture) };
  });
}

export function bundledSource(id: string): Source | undefined {
  const entry = shelf.find((each) => each.id === id);
  if (!entry) return undefined;
  const { headers, addresses } = entry;
  return {
    id,
    files: Object.fromEntries(Object.keys(headers).map((tongue) => [tongue, `${tongue}.tut`])),
    async folder(path) {
      if (!Object.hasOwn(addresses, path)) return undefined;
      const response = await fetch(resolved(addresses[path])).catch(() => undefined);
      if (!response?.ok) throw new Error("Check the connection and try again.");
      return new Uint8Array(await response.arrayBuffer());
    },
  };
}
