import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** Takes files dropped anywhere on the page. */
export function DropTarget({ onFiles }: { onFiles: (files: File[]) => void }): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    window.addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(true);
    });
    window.addEventListener("dragleave", (event) => {
      if (!event.relatedTarget) setOver(false);
    });
    window.addEventListener("drop", (event) => {
      setOver(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0) return;
      event.preventDefault();
      onFiles(files);
    });
  }, [onFiles]);
  return isOver ? (
    <div class="drop-target">Drop a scene to open it, or a picture to add it</div>
  ) : null;
}
