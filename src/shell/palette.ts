import { inEnglish, msg } from "../../components/message.ts";
import { t, translate } from "../base/language/translate.ts";
import { type Action, type Command, isAvailable, isCommand } from "../core/editing/commands.ts";
import type { Editor } from "../core/editing/editor.ts";
import { describeChord } from "../ui/keys.ts";
import { openMenu } from "../ui/menu.tsx";
import { type Choice, openPicker } from "../ui/picker.tsx";

function choiceOf(action: Action): Choice {
  const path = action.id.startsWith("add.")
    ? [msg("Add"), ...(action.path ?? [])]
    : (action.path ?? []);
  const naming = {
    label: translate(action.label),
    aliases: [inEnglish(action.label), ...(action.aliases ?? [])],
    detail: path.map(translate).join(" › "),
    disabled: !isAvailable(action),
  };
  if (isCommand(action)) {
    const keys = action.keys && describeChord(action.keys[0]);
    return {
      ...naming,
      help: action.help && translate(action.help),
      keys,
      pick: () => void action.run(),
    };
  }
  const pick = (): void =>
    openMenu({ x: innerWidth / 2 - 120, y: 48 }, [action], { label: action.label });
  return { ...naming, pick };
}

export function paletteCommand({ commands }: Editor): Command {
  return {
    id: "app.palette",
    label: msg("All commands…"),
    keys: ["Mod+K"],
    run() {
      const choices = commands.all().map(choiceOf);
      choices.sort((a, b) => Number(a.disabled) - Number(b.disabled));
      openPicker({ prompt: t("Type a command"), choices });
    },
  };
}
