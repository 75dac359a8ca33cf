/** The ways a scene gets into the editor. A failure leaves the open scene as it is. */

import type { Openable } from "../api/page.ts";
import type { Editor } from "../editing/editor.ts";
import { loadWorld } from "../files/scene/world-codec.ts";
import { type FileContent, messageOf } from "../files/text.ts";

function openContent(editor: Editor, content: FileContent, fileName: string): void {
  const loaded = loadWorld(content);
  editor.open(loaded, fileName.replace(/\.scene$/i, ""));
  const { length } = loaded.warnings;
  if (length === 0) return;
  const count = length === 1 ? "a warning" : `${length} warnings`;
  editor.notify("warning", `${editor.name} opened with ${count}.`, loaded.warnings);
}

/** For a failure that the user has been told of, where nobody else is waiting to hear. */
export function alreadyReported(): void {}

/** Tells the user of a failure, and passes it on to whoever asked. */
async function reporting(editor: Editor, name: string, open: () => Promise<void>): Promise<void> {
  try {
    await open();
  } catch (error) {
    editor.notify("error", `${name} could not be opened. ${messageOf(error)}`);
    throw error;
  }
}

export function openSource(editor: Editor, source: Openable): Promise<void> {
  if (typeof source === "string" || source instanceof ArrayBuffer || source instanceof Uint8Array) {
    return reporting(editor, "The scene", async () => openContent(editor, source, "Untitled"));
  }
  const files = source instanceof File ? [source] : [...source];
  const file = files.find(({ name }) => /\.scene$/i.test(name)) ?? files[0];
  return reporting(editor, file?.name ?? "The scene", async () => {
    if (!file) throw new Error("No file was given.");
    openContent(editor, await file.arrayBuffer(), file.name);
  });
}

function lastSegment(address: string): string {
  const segment =
    address
      .replace(/[?#].*/, "")
      .split("/")
      .at(-1) ?? "";
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export function openAddress(editor: Editor, address: string): Promise<void> {
  const name = lastSegment(address) || "The scene";
  return reporting(editor, name, async () => {
    const response = await fetch(address).catch(() => {
      throw new Error("Its server cannot be reached, or does not let other sites read it.");
    });
    if (!response.ok) throw new Error(`Its server answered ${response.status}.`);
    openContent(editor, await response.arrayBuffer(), name);
  });
}
