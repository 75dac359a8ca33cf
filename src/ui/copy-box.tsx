import { copyText } from "./copy-text.ts";
import "./copy-box.css";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../base/language/translate.ts";

interface Props {
  readonly text: string;
  readonly label: string;
  readonly introduction: string;
  /** What to say once the text is copied, and if the browser refuses. */
  readonly copied: string;
  readonly refused: string;
  readonly hint?: string;
}

/** A dialog's content that copies a text as it opens, and selects it in case that fails. */
export function CopyBox({ text, label, introduction, copied, refused, hint }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState("");
  async function copy(): Promise<void> {
    field.current?.select();
    setStatus((await copyText(text)) ? copied : refused);
  }
  useEffect(() => void copy(), []);
  return (
    <div class="copy-box">
      <p>{introduction}</p>
      <div class="text-row">
        <input ref={field} type="text" readOnly autofocus value={text} aria-label={label} />
        <button type="button" class="button primary" onClick={copy}>
          {t("Copy")}
        </button>
      </div>
      <p role="status">{status}</p>
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}

/** A warning for whoever is about to give this page's address to others, if it is of no use to them. */
export function localAddressHint(): string | undefined {
  return /^(127\.|\[::1?\]$|0\.0\.0\.0$|(.+\.)?localhost$)/.test(location.hostname)
    ? t("This address works only on your computer. For others, publish with framewise site.")
    : undefined;
}
