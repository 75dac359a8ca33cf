import { runStoppably } from "./stoppable.tsx";
import "./scripting.css";
import { type JSX, render } from "preact";
import { useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";
import { t } from "../../base/language/translate.ts";
import type { Scripting } from "../../core/scripting/scripting.ts";
import { useLanguage } from "../../ui/hooks.ts";
import { CommandHistory } from "./command-history.ts";

export function showConsole(element: HTMLElement, scripting: Scripting): void {
  render(<Console scripting={scripting} />, element);
  element.querySelector("input")?.focus();
}

function Console({ scripting }: { scripting: Scripting }): JSX.Element {
  useLanguage();
  const { lines, listeners } = scripting.output;
  const [history] = useState(() => new CommandHistory());
  const [revision, refresh] = useReducer((count: number, _: unknown) => count + 1, 0);
  const log = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    listeners.add(refresh);
    return () => void listeners.delete(refresh);
  }, [listeners]);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [revision]);

  function onKey(event: KeyboardEvent, input: HTMLInputElement): void {
    if (event.isComposing) return;
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      input.value = history.step(event.key === "ArrowUp" ? -1 : 1, input.value);
    } else if (event.key === "Enter" && input.value.trim() !== "") {
      const command = input.value.trim();
      input.value = "";
      history.add(command);
      void runStoppably(scripting.enter(command));
    }
  }

  return (
    <div class="side-panel console">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it is scrolled by the keyboard */}
      <div class="console-lines" role="log" tabIndex={0} ref={log}>
        {lines.map(({ type, text }, index) => (
          <div key={index} class={`console-${type}`}>
            {text}
          </div>
        ))}
      </div>
      <input
        type="text"
        aria-label={t("Lua command")}
        placeholder={t("Type Lua, such as help()")}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onKeyDown={(event) => onKey(event, event.currentTarget)}
      />
    </div>
  );
}
