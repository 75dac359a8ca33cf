/** The buttons that the kiosk and the embedded player share. */

import "./player-controls.css";
import { ChevronLeft, ChevronRight, type IconNode, Pause, Play } from "lucide";
import type { JSX } from "preact";
import { msg } from "../../components/message.ts";
import type { Command } from "../core/editing/commands.ts";
import type { Editor } from "../core/editing/editor.ts";
import { ChangeDetector } from "./change-detector.ts";
import { CommandButton } from "./command-button.tsx";

interface Playing {
  readonly editor: Editor;
  readonly presenter: { readonly current: number; goTo(index: number): void };
}

export function playerCommands({ editor, presenter }: Playing): Command[] {
  const stepping = (by: number): Pick<Command, "isAvailable" | "run"> => ({
    isAvailable: () => presenter.current + by in editor.world.document.stops,
    run: () => presenter.goTo(presenter.current + by),
  });
  return [
    {
      id: "player.pause",
      label: msg("Play or pause"),
      run() {
        editor.transport.paused = !editor.transport.paused;
      },
    },
    { id: "player.previousStop", label: msg("Previous stop"), keys: ["PageUp"], ...stepping(-1) },
    { id: "player.nextStop", label: msg("Next stop"), keys: ["PageDown"], ...stepping(1) },
  ];
}

export function PlayerButton(props: { editor: Editor; name: string; icon: IconNode }): JSX.Element {
  const command = props.editor.commands.get(`player.${props.name}`) as Command;
  return <CommandButton command={command} icon={props.icon} />;
}

export function PauseButton({ editor }: { editor: Editor }): JSX.Element {
  return (
    <PlayerButton editor={editor} name="pause" icon={editor.transport.paused ? Play : Pause} />
  );
}

export function StopButtons({ editor, presenter }: Playing): JSX.Element | null {
  const { length } = editor.world.document.stops;
  if (length < 2) return null;
  return (
    <span class="player-stops">
      <PlayerButton editor={editor} name="previousStop" icon={ChevronLeft} />
      {presenter.current + 1} / {length}
      <PlayerButton editor={editor} name="nextStop" icon={ChevronRight} />
    </span>
  );
}

/** Returns a function for every frame, which calls `draw` only when the controls would differ. */
export function whenChanged(
  { editor, presenter }: Playing,
  draw: () => void,
): (...details: unknown[]) => void {
  const shown = new ChangeDetector();
  return (...details) => {
    details.push(editor.world, editor.preferences, editor.transport.paused, presenter.current);
    if (shown.update(details)) draw();
  };
}
