import { type ComponentChild, render } from "preact";
import { t } from "../base/language/translate.ts";
import { activeWindow } from "./browser-windows.ts";
import { useLanguage } from "./hooks.ts";
import { closePopup } from "./popup.tsx";

let dialogsOpened = 0;

/**
 * Shows a modal dialog, which may open others. It resolves to what `close` was given, or to nothing
 * if it was dismissed. The browser keeps the focus inside, starting at `autofocus`, and returns it.
 */
export function openDialog<Result = void>(
  title: string | (() => string),
  content: (close: (result?: Result) => void) => ComponentChild,
): Promise<Result | undefined> {
  closePopup();
  // Dialogs stay off a detached window, which may be on the projector.
  if (activeWindow() !== window) window.focus();
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const titleId = `dialog-title-${++dialogsOpened}`;
  dialog.className = "dialog";
  // As on the page, a translating browser would freeze the texts that change.
  dialog.translate = false;
  dialog.setAttribute("aria-labelledby", titleId);
  let outcome: Result | undefined;
  const close = (result?: Result): void => {
    outcome = result;
    dialog.close();
  };
  function Heading(): ComponentChild {
    useLanguage();
    return <h2 id={titleId}>{typeof title === "string" ? title : title()}</h2>;
  }
  function Dismiss(): ComponentChild {
    useLanguage();
    return (
      <button type="button" class="plain dismiss" aria-label={t("Close")} onClick={() => close()}>
        ×
      </button>
    );
  }
  render(
    <>
      <Heading />
      {content(close)}
      <Dismiss />
    </>,
    dialog,
  );
  // When the focused control is removed, keys go to the page, whose shortcuts must stay out of it.
  const keepFocus = new MutationObserver(() => {
    if (document.activeElement === document.body) dialog.focus();
  });
  keepFocus.observe(dialog, { childList: true, subtree: true });
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      keepFocus.disconnect();
      render(null, dialog);
      dialog.remove();
      resolve(outcome);
    });
  });
}

/** Offers `answers` as buttons, the last as the main one. Cancel has the focus. */
export function choose<Answer extends string>(
  title: string,
  text: string,
  answers: Readonly<Record<Answer, string>>,
): Promise<Answer | undefined> {
  const offered = Object.keys(answers) as Answer[];
  return openDialog<Answer>(title, (close) => (
    <>
      <p>{text}</p>
      <footer>
        <button type="button" class="button" onClick={() => close()}>
          {t("Cancel")}
        </button>
        {offered.map((answer) => (
          <button
            key={answer}
            type="button"
            class={answer === offered.at(-1) ? "button primary" : "button"}
            onClick={() => close(answer)}
          >
            {answers[answer]}
          </button>
        ))}
      </footer>
    </>
  ));
}

/** Asks before something is lost. `action` labels the button that agrees. */
export async function confirmAction(title: string, text: string, action: string): Promise<boolean> {
  return (await choose(title, text, { agreed: action })) === "agreed";
}
