import "./share-dialog.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Editor } from "../editing/editor.ts";
import { t } from "../language/translate.ts";
import { confirmAction, openDialog } from "../ui/dialog.tsx";
import { shareScene } from "./share-link.ts";

/** Characters. Chat and mail programs begin to cut links at about this length. */
const SAFE_LENGTH = 2000;

export async function showShareDialog(editor: Editor): Promise<void> {
  const sharing = await shareScene(editor.original.world, editor.name);
  if ("fragment" in sharing) {
    const link = location.origin + location.pathname + sharing.fragment;
    return void openDialog(t("Share a link"), () => <Share link={link} />);
  }
  const reason =
    sharing.obstacle === "models"
      ? t("The imported models make this scene too big for a link. Save it and send the file.")
      : t("This scene is too big for a link. Save it and send the file.");
  void confirmAction(t("Share a link"), reason, t("Save")).then((isAgreed) =>
    isAgreed ? editor.commands.run("file.save") : undefined,
  );
}

function Share({ link }: { link: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState("");
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setStatus(t("The link is copied."));
    } catch {
      setStatus(t("The browser did not allow copying. The link is selected: copy it yourself."));
    }
  }
  useEffect(() => void copy(), []);
  return (
    <div class="share">
      <p>{t("The link holds the whole scene as it is now. Nothing is uploaded.")}</p>
      <div class="text-row">
        <input ref={field} type="text" readOnly autofocus value={link} aria-label={t("Link")} />
        <button type="button" class="button primary" onClick={copy}>
          {t("Copy")}
        </button>
      </div>
      <p role="status">{status}</p>
      {link.length > SAFE_LENGTH && (
        <p class="hint">
          {t("Characters: {count}. Some chat and mail programs cut links this long.", {
            count: link.length,
          })}
        </p>
      )}
    </div>
  );
}
