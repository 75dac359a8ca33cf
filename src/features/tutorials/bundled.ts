/** The tutorials that come with the app. Only their titles are loaded with the page. */

import shelf from "bundled:tutorials";
import type { Tongue } from "./lesson.ts";

export interface Listing {
  readonly id: string;
  readonly title: string;
  readonly description: string;
}

export function pageTongue(): Tongue {
  return document.documentElement.lang === "cs" ? "cs" : "en";
}

export function listings(tongue: Tongue): Listing[] {
  return shelf.map(({ id, headers }) => ({ id, ...(headers[tongue] ?? headers.en) }));
}
