import { t } from "../base/language/translate.ts";
import { openDialog } from "./dialog.tsx";

/** Asks for one line of text. Resolves to nothing if it is cancelled. */
export function askForText(
  title: string,
  label: string,
  initial = "",
): Promise<string | undefined> {
  return openDialog<string>(title, (close) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        close(String(new FormData(event.currentTarget).get("text")).trim());
      }}
    >
      <label class="text-row">
        {label}
        <input
          type="text"
          name="text"
          defaultValue={initial}
          required
          autofocus
          autocomplete="off"
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <footer>
        <button type="button" class="button" onClick={() => close()}>
          {t("Cancel")}
        </button>
        <button type="submit" class="button primary">
          {t("OK")}
        </button>
      </footer>
    </form>
  ));
}
