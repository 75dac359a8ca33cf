import { Pause, Play, SkipBack, StepForward } from "lucide";
import type { JSX } from "preact";
import { t } from "../../base/language/translate.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { CommandButton } from "../../ui/command-button.tsx";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

export function Transport({ editor }: { editor: Editor }): JSX.Element {
  const { paused, speed } = editor.transport;
  const command = (name: string) => editor.commands.get(`transport.${name}`) as Command;
  return (
    <span class="transport">
      <CommandButton command={command("restart")} icon={SkipBack} />
      <CommandButton command={command("pause")} icon={paused ? Play : Pause} />
      <CommandButton command={command("step")} icon={StepForward} />
      <select
        aria-label={t("Scene speed")}
        title={t("Scene speed")}
        value={speed}
        onChange={({ currentTarget }) => {
          editor.commands.run("transport.speed", Number(currentTarget.value));
          // A clicker's keys must not go on changing the speed.
          if (currentTarget.closest(".present-controls")) currentTarget.blur();
        }}
      >
        {[...new Set([...SPEEDS, speed])]
          .sort((a, b) => a - b)
          .map((option) => (
            <option key={option} value={option}>{`${Number(option.toFixed(2))}×`}</option>
          ))}
      </select>
    </span>
  );
}
