/** Where the files of the bundled tutorials lie. It is loaded with whatever first needs one. */

import bundled from "bundled:tutorial-files";
import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import type { Source, TutorialLanguage } from "./lesson.ts";

/** The bundler gives addresses relative to the script, not to the page. */
const resolved = (address: string): string => new URL(address, import.meta.url).href;

export function thumbnailOf(id: string, language: TutorialLanguage): string | undefined {
  const entry = bundled.find((each) => each.id === id);
  const address = entry?.addresses[entry.thumbnails[language] ?? entry.thumbnails.en ?? ""];
  return address && resolved(address);
}

export function bundledSource(id: string): Source | undefined {
  const entry = bundled.find((each) => each.id === id);
  if (!entry) return undefined;
  const { languages, addresses } = entry;
  return {
    id,
    files: Object.fromEntries(languages.map((language) => [language, `${language}.tut`])),
    async folder(path) {
      if (!Object.hasOwn(addresses, path)) return undefined;
      const response = await fetch(resolved(addresses[path])).catch(() => undefined);
      if (!response?.ok) throw new UserError(msg("Check the connection and try again."));
      return new Uint8Array(await response.arrayBuffer());
    },
  };
}
