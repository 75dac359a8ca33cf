import "./dialog-form.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Message } from "../../components/message.ts";
import { messageOf } from "../base/errors.ts";
import { t, translate } from "../base/language/translate.ts";

interface Props {
  readonly class: string;
  /** The label of the button that submits. */
  readonly action: string;
  readonly isBusy?: boolean;
  readonly children: ComponentChildren;
  submit(form: FormData): void | Promise<void>;
  close(): void;
}

/** Closes its dialog once `submit` has succeeded, and otherwise shows why it failed. */
export function DialogForm(props: Props): JSX.Element {
  const { action, isBusy, children, submit, close } = props;
  const [error, setError] = useState<Message | null>(null);
  async function attempt(form: FormData): Promise<void> {
    setError(null);
    try {
      await submit(form);
      close();
    } catch (failure) {
      setError(messageOf(failure));
    }
  }
  return (
    <form
      class={`dialog-form ${props.class}`}
      onSubmit={(event) => {
        event.preventDefault();
        void attempt(new FormData(event.currentTarget));
      }}
    >
      {children}
      {error && <p role="alert">{translate(error)}</p>}
      <footer>
        <button type="button" class="button" onClick={() => close()}>
          {t("Cancel")}
        </button>
        <button type="submit" class="button primary" disabled={isBusy}>
          {action}
        </button>
      </footer>
    </form>
  );
}
