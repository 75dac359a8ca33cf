import { msg } from "../../../components/message.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { choose } from "../../ui/dialog.tsx";
import { setLeavingConfirmed } from "./persistence.ts";
import { save } from "./saving.ts";

/** Milliseconds after which a page that is still there has been refused its closing. */
const CLOSING_TIME = 300;

/** Closes the tab or the installed app. Unsaved work stays as a draft, as after any closing. */
export async function exit(editor: Editor): Promise<void> {
  if (editor.isUnsaved) {
    const answer = await choose(
      t("Save {name} before you leave?", { name: editor.name }),
      t("Unsaved changes stay in this browser only, under File ▸ Recover."),
      { leave: t("Exit without saving"), save: t("Save and exit") },
    );
    if (answer === "save") await save(editor);
    if (!answer || (answer === "save" && editor.isUnsaved)) return;
  }
  setLeavingConfirmed(true);
  window.close();
  setTimeout(() => {
    setLeavingConfirmed(false);
    editor.notify(
      "info",
      msg("The browser does not let this page close its tab. You can close it now."),
    );
  }, CLOSING_TIME);
}
