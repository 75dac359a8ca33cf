import { type Message, msg } from "../../../components/message.ts";
import { quoted } from "../../base/text.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import {
  activeWindow,
  asElement,
  inEveryWindow,
  listenEverywhere,
} from "../../ui/browser-windows.ts";
import { download } from "../../ui/files/dialogs.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";
import { recall, remember } from "../../ui/local-storage.ts";
import type { Panels } from "../../ui/panels.ts";
import { editEntries } from "./edits.ts";
import { type Category, InteractionLog } from "./log.ts";

const STORAGE_KEY = "log.1";
/** Milliseconds from a change of the log to its storing. */
const STORING_DELAY = 2000;
/** Milliseconds between two entries of where the mouse is. */
const POSITION_INTERVAL = 2000;

const SWITCHES: readonly (readonly [Category, label: Message, key: string])[] = [
  ["popups", msg("Log menus and buttons"), "F1"],
  ["logic", msg("Log nodes and wires"), "F2"],
  ["values", msg("Log values"), "F3"],
  ["mouse", msg("Log the mouse"), "F4"],
];

/** Every category is off until someone switches it on, at each visit. */
export function startLogging(editor: Editor, panels: Panels): InteractionLog {
  const stored = recall(STORAGE_KEY);
  const log = new InteractionLog(
    Array.isArray(stored) ? stored.filter((line) => typeof line === "string") : [],
  );
  keepStored(log);
  logEdits(log, editor);
  logNodeButtons(log, editor);
  logControls(log);
  logMouse(log);
  editor.commands.add(...logCommands(log, editor));
  addLazyPanel(
    panels,
    editor,
    { id: "log", title: msg("Interaction log"), home: "right" },
    async (element) => {
      (await import("./log-panel.tsx")).showLog(element, log, editor);
    },
  );
  return log;
}

function logCommands(log: InteractionLog, editor: Editor): Command[] {
  const path = [msg("Logging")];
  const hasLines = (): boolean => log.lines.length > 0;
  return [
    ...SWITCHES.map(
      ([category, label, key]): Command => ({
        id: `log.${category}`,
        label,
        path,
        keys: [key],
        isChecked: () => log.isOn(category),
        run() {
          log.toggle(category);
          // A function key is easily hit by accident, and nobody should be logged unawares.
          const isAnyOn = SWITCHES.some(([other]) => log.isOn(other));
          editor.notify(
            "info",
            isAnyOn ? msg("Logging is on. The log stays in this browser.") : msg("Logging is off."),
          );
        },
      }),
    ),
    {
      id: "log.download",
      label: msg("Download the log"),
      path,
      isAvailable: hasLines,
      run: () => download("UserInteraction.log", new Blob([`${log.lines.join("\n")}\n`])),
    },
    {
      id: "log.clear",
      label: msg("Clear the log"),
      path,
      isAvailable: hasLines,
      run: () => log.clear(),
    },
  ];
}

function keepStored(log: InteractionLog): void {
  let timer = 0;
  const store = (): void => {
    timer = 0;
    remember(STORAGE_KEY, log.lines.length > 0 ? log.lines : undefined);
  };
  log.listeners.add(() => {
    timer ||= window.setTimeout(store, STORING_DELAY);
  });
  window.addEventListener("pagehide", () => timer && store());
}

function logEdits(log: InteractionLog, editor: Editor): void {
  editor.events.on("edited", (step) => {
    if (!log.isOn("logic") && !log.isOn("values")) return;
    const isUndo = editor.history.next === step;
    const [before, after] = isUndo ? [step.after, step.before] : [step.before, step.after];
    const entries = editEntries(before, after, editor.world.document.convention);
    for (const [category, text] of entries) log.write(category, text);
  });
}

function logNodeButtons(log: InteractionLog, editor: Editor): void {
  editor.events.on("pressed", ({ id, control }) =>
    log.write("popups", `pressed ${quoted(control)} on #${id}`),
  );
}

/** Read from the page's roles and names, so that no menu or button has to know about logging. */
function logControls(log: InteractionLog): void {
  const nameOf = (element: Element): string => {
    const caption = element.querySelector(":scope > span") ?? element;
    return quoted(element.getAttribute("aria-label") ?? caption.textContent?.trim() ?? "");
  };
  const onUse = (target: Element | null | undefined): void => {
    if (!target) return;
    const isChoice = /^(menuitem|option)/.test(target.getAttribute("role") ?? "");
    const verb = target.getAttribute("aria-haspopup")
      ? "opened menu"
      : isChoice
        ? "chose"
        : "pressed";
    log.write("popups", `${verb} ${nameOf(target)}`);
  };
  const options = { capture: true };
  listenEverywhere("click", ({ target }) => onUse(asElement(target)?.closest("button")), options);
  listenEverywhere(
    "keydown",
    ({ key, target }) => {
      const active = asElement(target)?.getAttribute("aria-activedescendant");
      if (key === "Enter" && active) onUse(activeWindow().document.getElementById(active));
    },
    options,
  );
  const popups = new MutationObserver((changes) => {
    for (const added of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
      const popup = asElement(added)?.querySelector(":scope.popup [aria-label]");
      if (popup) log.write("popups", `opened popup ${nameOf(popup)}`);
    }
  });
  inEveryWindow(({ document }) => popups.observe(document.body, { childList: true }));
}

function logMouse(log: InteractionLog): void {
  const place = ({ clientX, clientY }: PointerEvent): string =>
    `${Math.round(clientX)}, ${Math.round(clientY)}`;
  const options = { capture: true };
  let lastPosition = -POSITION_INTERVAL;
  const onButton = (way: string) => (event: PointerEvent) =>
    log.write("mouse", `button ${event.button} ${way} at ${place(event)}`);
  const onMove = (event: PointerEvent): void => {
    if (!log.isOn("mouse") || event.timeStamp - lastPosition < POSITION_INTERVAL) return;
    lastPosition = event.timeStamp;
    log.write("mouse", `at ${place(event)}`);
  };
  listenEverywhere("pointerdown", onButton("down"), options);
  listenEverywhere("pointerup", onButton("up"), options);
  listenEverywhere("pointermove", onMove, options);
}
