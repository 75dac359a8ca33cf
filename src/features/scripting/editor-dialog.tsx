import { onAcceptRequest } from "../../ui/keys.ts";
import "./scripting.css";
import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { describeError } from "../../core/scripting/output.ts";
import type { ScriptError } from "../../core/scripting/sandbox.ts";
import type { Scripting } from "../../core/scripting/scripting.ts";
import { confirmAction, openDialog } from "../../ui/dialog.tsx";
import { createCodeEditor, showErrorLine } from "./code-editor.ts";
import STARTER from "./starter.lua";

export function editScript({ world }: Editor, scripting: Scripting, id: number): void {
  const node = world.nodeById.get(id);
  if (node === undefined) return;
  openDialog(titleOf(world, node), (close) => (
    <ScriptForm
      source={settingsOf(world, node, "script").source || STARTER}
      firstError={scripting.errorOf(id)}
      save={(source) => scripting.setScript(id, source)}
      close={close}
    />
  ));
}

interface FormProps {
  source: string;
  firstError: ScriptError | null;
  save(source: string): ScriptError | null;
  close(): void;
}

function ScriptForm({ source, firstError, save, close }: FormProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const saved = useRef(source);
  const [error, setError] = useState(firstError);
  const typed = (): string => view.current?.state.doc.toString() ?? source;

  useLayoutEffect(() => {
    const parent = host.current as HTMLElement;
    const code = createCodeEditor(parent, source, t("Lua script"));
    view.current = code;
    saved.current = typed();
    // The dialog is not shown yet, and takes the focus when it is.
    queueMicrotask(() => code.focus());
    parent.closest("dialog")?.addEventListener("cancel", async (event) => {
      if (typed() === saved.current) return;
      event.preventDefault();
      const question = t("Close without saving the changes?");
      if (await confirmAction(t("Lua script"), question, t("Close"))) close();
    });
    onAcceptRequest(parent, () => typed() === saved.current || trySaving());
    return () => code.destroy();
  }, []);
  useLayoutEffect(() => {
    if (view.current) showErrorLine(view.current, error?.line ?? 0);
  }, [error]);

  function trySaving(): boolean {
    const failure = save(typed());
    setError(failure);
    if (!failure) saved.current = typed();
    return !failure;
  }

  return (
    <>
      <div class="script-code" ref={host} />
      <p class="script-error" role="alert">
        {error && translate(describeError(error))}
      </p>
      <footer>
        <button type="button" class="button" onClick={() => close()}>
          {t("Cancel")}
        </button>
        <button type="button" class="button" onClick={trySaving}>
          {t("Save")}
        </button>
        <button type="button" class="button primary" onClick={() => trySaving() && close()}>
          {t("Save and close")}
        </button>
      </footer>
    </>
  );
}
