/** The tutorials that come with the app. Only their titles are loaded with the page. */

import bundled from "bundled:tutorials";
import type { TutorialLanguage } from "./lesson.ts";

export interface Listing {
  readonly id: string;
  readonly title: string;
  readonly description: string;
}

export function pageLanguage(): TutorialLanguage {
  return document.documentElement.lang === "cs" ? "cs" : "en";
}

export function listings(language: TutorialLanguage): Listing[] {
  return bundled.map(({ id, headers }) => ({ id, ...(headers[language] ?? headers.en) }));
}
