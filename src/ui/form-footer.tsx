import type { JSX } from "preact";
import { t, translateMessage } from "../language/translate.ts";

interface Props {
  readonly action: string;
  /** Why the last attempt failed, if it did. */
  readonly error?: string | null;
  close(): void;
}

export function FormFooter({ action, error, close }: Props): JSX.Element {
  return (
    <>
      {error && <p role="alert">{translateMessage(error)}</p>}
      <footer>
        <button type="button" class="button" onClick={() => close()}>
          {t("Cancel")}
        </button>
        <button type="submit" class="button primary">
          {action}
        </button>
      </footer>
    </>
  );
}
