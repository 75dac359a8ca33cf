import type { JSX, TargetedKeyboardEvent } from "preact";
import { msg } from "../../../components/message.ts";
import { STOP_SECONDS, type Stop } from "../../../components/stops.ts";
import { hasMarkup, isTypesetAfter } from "../../../systems/layout/maths.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Presenter } from "./presenter.ts";
import { deleteStop, describeStop, updateStop } from "./stop-edits.ts";

interface Props {
  readonly editor: Editor;
  readonly presenter: Presenter;
  readonly index: number;
  readonly stop: Stop;
}

export function StopForm({ editor, presenter, index, stop }: Props): JSX.Element {
  function rename(field: HTMLInputElement): void {
    field.value = field.value.trim() || stop.name;
    describeStop(editor, index, { name: field.value });
  }

  function recaption(caption: string): void {
    const maths = isTypesetAfter(stop.maths, stop.caption, caption);
    describeStop(editor, index, { caption, maths });
  }

  function retime(field: HTMLInputElement): void {
    const seconds = Number(field.value.replace(",", "."));
    const { min, max } = STOP_SECONDS;
    if (seconds >= min && seconds <= max) {
      describeStop(editor, index, { seconds });
    } else {
      field.value = String(stop.seconds);
      editor.notify("warning", msg("A stop lasts from 0.5 to 3600 seconds."));
    }
  }

  /** Shortcuts rest while a field has the focus, so the browser would reload and lose its text. */
  function presentOnF5(event: TargetedKeyboardEvent<HTMLElement>): void {
    if (event.key !== "F5") return;
    event.preventDefault();
    event.currentTarget.blur();
    presenter.start();
  }

  return (
    <div class="stop-form">
      <label>
        {t("Name")}
        <input
          type="text"
          value={stop.name}
          onKeyDown={presentOnF5}
          onChange={(event) => rename(event.currentTarget)}
        />
      </label>
      <div class="stop-caption">
        <label>
          {t("Caption")}
          <textarea
            rows={4}
            onKeyDown={presentOnF5}
            value={stop.caption}
            onChange={(event) => recaption(event.currentTarget.value.trim())}
          />
        </label>
        {hasMarkup(stop.caption) && (
          <label class="stop-maths">
            <input
              type="checkbox"
              checked={stop.maths}
              onChange={(event) =>
                describeStop(editor, index, { maths: event.currentTarget.checked })
              }
            />
            {t("Typeset maths")}
          </label>
        )}
      </div>
      <label>
        {t("Seconds in a kiosk or a video")}
        <input
          type="text"
          inputMode="decimal"
          onKeyDown={presentOnF5}
          value={stop.seconds}
          onChange={(event) => retime(event.currentTarget)}
        />
      </label>
      <div class="button-row">
        <button
          type="button"
          class="button"
          onClick={() => updateStop(editor, index, presenter.capture())}
        >
          {t("Update from the screen")}
        </button>
        <button type="button" class="button" onClick={() => deleteStop(editor, index)}>
          {t("Delete")}
        </button>
      </div>
    </div>
  );
}
