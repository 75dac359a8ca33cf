import { Axis3d } from "lucide";
import { type JSX, render } from "preact";
import { presetOf } from "../../../components/convention.ts";
import { msg } from "../../../components/message.ts";
import { t, translate } from "../../base/language/translate.ts";
import { conventionName, describeConvention } from "../../core/editing/conventions.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { useEditorEvents, useLanguage } from "../../ui/hooks.ts";
import { Icon } from "../../ui/icon.tsx";
import { openMenu } from "../../ui/menu.tsx";
import { isSubmenu, menuOf } from "../../ui/menu-items.ts";

export function showBadge(host: HTMLElement, editor: Editor): void {
  render(<Badge editor={editor} />, host);
}

function Badge({ editor }: { editor: Editor }): JSX.Element | null {
  useEditorEvents(editor, "edited", "worldReplaced");
  useLanguage();
  const { convention } = editor.world.document;
  if (presetOf(convention) === "opengl") return null;
  const name = translate(conventionName(convention));
  const details = translate(describeConvention(convention));
  const contents = (
    <>
      <Icon of={Axis3d} />
      {name}
    </>
  );
  if (editor.commands.isRestricted) {
    return (
      <span class="convention-badge" title={details}>
        {contents}
      </span>
    );
  }
  const open = (button: HTMLElement): void => {
    const items = menuOf(editor.commands, ["convention."]).flatMap((menu) =>
      isSubmenu(menu) ? menu.items : [],
    );
    openMenu(button.getBoundingClientRect(), items, { label: msg("Convention") });
  };
  return (
    <button
      type="button"
      class="convention-badge"
      title={details}
      aria-label={t("Convention: {name}", { name })}
      aria-haspopup="menu"
      onClick={({ currentTarget }) => open(currentTarget)}
    >
      {contents}
    </button>
  );
}
