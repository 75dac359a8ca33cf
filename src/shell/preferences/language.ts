import { msg } from "../../../components/message.ts";
import { chooseLanguage, type Language, loadCatalogue } from "../../base/language/languages.ts";
import { useCatalogue } from "../../base/language/translate.ts";
import { preferenceActions } from "../../core/editing/commands/preferences.ts";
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

  editor.commands.add(...preferenceActions(editor, "language"));
  editor.events.on("preferences", follow);
  addEventListener("languagechange", follow);
  return follow();
}
