import { activeWindow } from "./browser-windows.ts";

/** Resolves to whether the browser let the page write to the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  const { document, navigator } = activeWindow();
  let isCopied = false;
  const onCopy = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    isCopied = true;
  };
  // The old way also works on pages served without HTTPS, as on a classroom network.
  document.addEventListener("copy", onCopy, { capture: true });
  const isAllowed = document.execCommand("copy");
  document.removeEventListener("copy", onCopy, { capture: true });
  if (isAllowed && isCopied) return true;
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
