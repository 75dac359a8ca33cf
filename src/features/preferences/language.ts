import { msg, verbatim } from "../../../components/message.ts";
import {
  chooseLanguage,
  LANGUAGE_NAMES,
  type Language,
  loadCatalogue,
} from "../../base/language/languages.ts";
import { useCatalogue } from "../../base/language/translate.ts";
import { preferenceChoices } from "../../core/editing/commands/preferences.ts";
import type { Editor } from "../../core/editing/editor.ts";

/** Keeps the page in the preferred language. Resolves once the first one is in use. */
export function startLanguage(editor: Editor): Promise<void> {
  let wanted: Language = "en";

  async function follow(): Promise<void> {
    const language = chooseLanguage(editor.preferences.language, navigator.languages);
    if (language === wanted) return;
    wanted = language;
    const catalogue = await loadCatalogue(language).catch(() => null);
    // Another language may have been chosen while this one was on its way.
    if (language !== wanted) return;
    if (!catalogue) {
      editor.notify(
        "error",
        msg("The language could not be loaded. Check the connection and reload."),
      );
      return;
    }
    document.documentElement.lang = language;
    useCatalogue(language, catalogue);
    // Views draw again on new preferences.
    editor.setPreferences({});
  }

  const { en, cs, ru, uk } = LANGUAGE_NAMES;
  const choices = {
    auto: msg("Follow the browser"),
    en: verbatim(en),
    cs: verbatim(cs),
    ru: verbatim(ru),
    uk: verbatim(uk),
  };
  editor.commands.add(...preferenceChoices(editor, "language", msg("Language"), choices));
  editor.events.on("preferences", follow);
  addEventListener("languagechange", follow);
  return follow();
}
