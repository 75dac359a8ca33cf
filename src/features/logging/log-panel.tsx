import { render } from "preact";
import { t, translate } from "../../base/language/translate.ts";
import { type Command, isAvailable } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { InteractionLog } from "./log.ts";

const MOST_SHOWN = 300;

export function showLog(element: HTMLElement, log: InteractionLog, editor: Editor): void {
  const update = (): void => {
    const commands = editor.commands.all().filter(({ id }) => id.startsWith("log.")) as Command[];
    render(
      <div class="side-panel">
        {commands
          .filter(({ isChecked }) => isChecked)
          .map(({ id, label, keys, isChecked, run }) => (
            <label key={id}>
              <input type="checkbox" checked={isChecked?.()} onChange={() => run()} />{" "}
              {translate(label)} <kbd>{keys?.[0]}</kbd>
            </label>
          ))}
        <div class="button-row">
          {commands
            .filter(({ isChecked }) => !isChecked)
            .map((command) => (
              <button
                key={command.id}
                type="button"
                class="button"
                disabled={!isAvailable(command)}
                onClick={() => command.run()}
              >
                {translate(command.label)}
              </button>
            ))}
        </div>
        <textarea
          class="log-lines"
          readOnly
          aria-label={t("The log, newest first")}
          placeholder={t("Nothing has been logged. Tick what you want to record.")}
          value={log.lines.slice(-MOST_SHOWN).reverse().join("\n")}
        />
      </div>,
      element,
    );
  };
  log.listeners.add(update);
  editor.events.on("preferences", update);
  update();
}
