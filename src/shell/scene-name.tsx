import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { t } from "../base/language/translate.ts";
import type { Editor } from "../core/editing/editor.ts";
import { useEditorEvents } from "../ui/hooks.ts";

/** The open scene's name and whether it is saved, in the top bar and in the page's title. */
export function SceneName({ editor }: { editor: Editor }): JSX.Element {
  useEditorEvents(editor, "opened", "edited", "played", "saved", "preferences");
  const { name, isUnsaved, world } = editor;
  useLayoutEffect(() => {
    document.title = `${isUnsaved ? "• " : ""}${name} – Framewise`;
  }, [name, isUnsaved]);
  return (
    <>
      <span class="scene-name">{name}</span>
      {world.document.readOnly && <span class="scene-state">{t("Read-only")}</span>}
      {isUnsaved && <span class="scene-state unsaved">{t("Unsaved")}</span>}
    </>
  );
}
