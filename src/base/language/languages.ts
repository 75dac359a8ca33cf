import type { Catalogue } from "./translate.ts";

export type Language = "en" | "cs" | "ru" | "uk";

/** Each is named in itself, so that it can be found from any other. */
export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  en: "English",
  cs: "Čeština",
  ru: "Русский",
  uk: "Українська",
};

/** The countries' codes, which people often write for the languages'. */
const ALIASES = new Map([
  ["cz", "cs"],
  ["ua", "uk"],
]);

const LOADERS = {
  cs: () => import("../../../assets/languages/cs.json"),
  ru: () => import("../../../assets/languages/ru.json"),
  uk: () => import("../../../assets/languages/uk.json"),
};

/** The language that a tag such as "cs-CZ" names, if Framewise speaks it. */
export function languageOf(tag: string | null | undefined): Language | undefined {
  const [code] = (tag ?? "").toLowerCase().split(/[-_]/);
  const language = ALIASES.get(code) ?? code;
  return Object.hasOwn(LANGUAGE_NAMES, language) ? (language as Language) : undefined;
}

export function chooseLanguage(
  preference: Language | "auto",
  browserTags: readonly string[],
): Language {
  if (preference !== "auto") return preference;
  return browserTags.map(languageOf).find(Boolean) ?? "en";
}

export async function loadCatalogue(language: Language): Promise<Catalogue> {
  return language === "en" ? {} : (await LOADERS[language]()).default;
}
