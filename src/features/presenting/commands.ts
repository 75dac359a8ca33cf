import { type Message, msg, verbatim } from "../../../components/message.ts";
import { restartCycles } from "../../../systems/cycles/restart.ts";
import { tick } from "../../../systems/tick.ts";
import type { Action, Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Panels } from "../../ui/panels.ts";
import type { Presenter } from "./presenter.ts";
import { addStop } from "./stop-edits.ts";
import { STOPS_PANEL } from "./windows.ts";

/** The scene's time in a single step, at normal speed. */
const STEP_SECONDS = 1 / 30;

export function presentCommands(editor: Editor, presenter: Presenter, panels: Panels): Command[] {
  const count = (): number => editor.world.document.stops.length;
  const jump = (id: string, label: Message, target: () => number): Command => ({
    id: `present.${id}`,
    label,
    isAvailable: () => presenter.isActive && target() >= 0 && target() < count(),
    run: () => presenter.goTo(target()),
  });
  return [
    {
      id: "present.start",
      label: msg("Present"),
      help: msg("Shows the scene's stops on the full screen. Leaving puts everything back."),
      keys: ["F5"],
      isAvailable: () => !presenter.isActive,
      run: () => presenter.start(),
    },
    {
      id: "present.resume",
      label: msg("Resume presenting"),
      help: msg("Presents from the stop where you left off."),
      keys: ["Shift+F5"],
      isAvailable: () => !presenter.isActive,
      run: () => presenter.start({ resumes: true }),
    },
    {
      id: "present.blank",
      label: msg("Blank the screen"),
      isAvailable: () => presenter.isActive,
      isChecked: () => presenter.isBlank,
      run() {
        presenter.isBlank = !presenter.isBlank;
      },
    },
    {
      id: "present.addStop",
      label: msg("Add stop"),
      help: msg("Keeps what is on screen as a stop of the presentation."),
      isAvailable: () => !presenter.isActive,
      run() {
        addStop(editor, presenter.capture());
        panels.open(STOPS_PANEL);
      },
    },
    jump("next", msg("Next stop"), () => presenter.current + 1),
    jump("previous", msg("Previous stop"), () => presenter.current - 1),
    jump("first", msg("First stop"), () => 0),
    jump("last", msg("Last stop"), () => count() - 1),
    {
      id: "present.reset",
      label: msg("Reset this stop"),
      isAvailable: () => presenter.isActive,
      run: () => presenter.reset(),
    },
    {
      id: "present.leave",
      label: msg("Leave the presentation"),
      isAvailable: () => presenter.hasChrome,
      run: () => presenter.leave(),
    },
  ];
}

export function goToCommands(editor: Editor, presenter: Presenter): Command[] {
  return editor.world.document.stops.map(({ name }, index) => ({
    id: `present.goTo.${index + 1}`,
    label: verbatim(name),
    path: [msg("Go to stop")],
    run: () => presenter.goTo(index),
  }));
}

export function transportCommands(editor: Editor, presenter: Presenter): Action[] {
  const { transport } = editor;
  return [
    {
      id: "transport.pause",
      label: msg("Pause the scene"),
      keys: ["P"],
      isChecked: () => transport.paused,
      run() {
        transport.paused = !transport.paused;
      },
    },
    {
      id: "transport.step",
      label: msg("Single step"),
      help: msg("Pauses the scene and moves it on by a thirtieth of a second."),
      keys: ["N"],
      run() {
        transport.paused = true;
        tick(editor.world, STEP_SECONDS * transport.speed);
      },
    },
    {
      id: "transport.restart",
      label: msg("Restart the scene"),
      help: msg("Puts every cycle back at its start."),
      keys: ["Shift+P"],
      run() {
        restartCycles(editor.world);
        presenter.reset({ glide: false });
      },
    },
    {
      id: "transport.speed",
      label: msg("Scene speed"),
      min: 0.1,
      max: 4,
      step: 0.05,
      get: () => transport.speed,
      set(speed) {
        transport.speed = speed;
      },
    },
  ];
}
