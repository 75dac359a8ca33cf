import { activeWindow } from "../browser-windows.ts";

/** Asks for files. Resolves to none if the dialog is cancelled. */
export function pickFiles(accept = ""): Promise<File[]> {
  // iOS greys out every file whose extension it does not know. An iPad calls itself a Mac.
  const isIos = /iP|Mac/.test(navigator.platform) && navigator.maxTouchPoints > 1;
  return pick({ accept: isIos && accept.includes(".") ? "" : accept, multiple: true });
}

/** Asks for a folder, and resolves to all the files below it. */
export function pickFolder(): Promise<File[]> {
  return pick({ webkitdirectory: true });
}

function pick(options: Partial<HTMLInputElement>): Promise<File[]> {
  // Only the window that has just had a key or a click may open a picker.
  const input = activeWindow().document.createElement("input");
  Object.assign(input, { type: "file" }, options);
  return new Promise((resolve) => {
    input.addEventListener("change", () => resolve([...(input.files ?? [])]));
    input.addEventListener("cancel", () => resolve([]));
    input.click();
  });
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The download has only been asked for so far.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
