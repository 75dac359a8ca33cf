import type { IconNode } from "lucide";
import type { JSX } from "preact";
import { translate } from "../base/language/translate.ts";
import { type Command, isAvailable } from "../core/editing/commands.ts";
import { useLanguage } from "./hooks.ts";
import { Icon } from "./icon.tsx";
import { describeChord } from "./keys.ts";

/** A command as an icon. It shows as pressed while the command is ticked. */
export function CommandButton({
  command,
  icon,
}: {
  command: Command;
  icon: IconNode;
}): JSX.Element {
  useLanguage();
  const { keys } = command;
  const label = translate(command.label);
  return (
    <button
      type="button"
      class="plain icon-button"
      title={keys ? `${label} (${describeChord(keys[0])})` : label}
      aria-label={label}
      aria-pressed={command.isChecked?.()}
      disabled={!isAvailable(command)}
      // The keys stay with the view that has them.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => void command.run()}
    >
      <Icon of={icon} />
    </button>
  );
}
