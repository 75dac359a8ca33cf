import "./kiosk.css";
import { render } from "preact";
import { t } from "../../base/language/translate.ts";
import { clearLog, readLog } from "./log.ts";

/** What `?kiosk=log` shows the operator, newest first. */
export function showLog(root: HTMLElement): void {
  const host = root.appendChild(document.createElement("div"));
  const clear = (): void => {
    clearLog();
    show();
  };
  function show(): void {
    const entries = readLog().toReversed();
    render(
      <section class="kiosk-log">
        <h1>{t("The kiosk's log")}</h1>
        {entries.length === 0 && <p>{t("Nothing has gone wrong in this browser.")}</p>}
        <ul>
          {entries.map(({ time, count, text }) => (
            <li key={text}>
              <time dateTime={time}>{new Date(time).toLocaleString()}</time> ×{count} {text}
            </li>
          ))}
        </ul>
        <button type="button" class="button" onClick={clear}>
          {t("Clear the log")}
        </button>
      </section>,
      host,
    );
  }
  show();
}
