import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { t } from "../base/language/translate.ts";
import { listenEverywhere } from "../ui/browser-windows.ts";
import { droppedFiles } from "../ui/files/dropped.ts";

/** Takes files and folders dropped anywhere on the page. */
export function DropTarget({ onFiles }: { onFiles: (files: File[]) => void }): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    listenEverywhere("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(true);
    });
    listenEverywhere("dragleave", (event) => {
      if (!event.relatedTarget) setOver(false);
    });
    listenEverywhere("drop", (event) => {
      setOver(false);
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      // If a folder cannot be listed, opening it as a file tells the user so.
      const files = [...event.dataTransfer.files];
      droppedFiles(event.dataTransfer).then(onFiles, () => onFiles(files));
    });
  }, [onFiles]);
  return isOver ? (
    <div class="drop-target">{t("Drop a scene to open it, or a model or a picture to add it")}</div>
  ) : null;
}
