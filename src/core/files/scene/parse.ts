import type { Opaque } from "../../../../components/settings.ts";
import { messageOf } from "../../../base/text.ts";
import { checkBulk } from "./bulk.ts";
import { isObject } from "./fields.ts";

/** The top-level object of a scene file. Throws a one-line reason if the text is not one. */
export function parseSceneText(text: string): Opaque {
  const first = text.trimStart().slice(0, 2);
  if (first === "") throw new Error("The file is empty.");
  if (!/^[{[]/.test(first)) {
    throw new Error(
      "This is not a .scene file: those are JSON. Scenes from I3T 1.x (.scn) cannot be opened.",
    );
  }
  checkBulk(text);
  const json = parseJson(text);
  if (!isObject(json) || !isObject(json.workspace)) {
    throw new Error('This is JSON, but not a scene: it has no "workspace" object.');
  }
  return json;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = Number(/position (\d+)/.exec(message)?.[1]);
    if (position >= text.trimEnd().length || /end of (JSON|data)|EOF/i.test(message)) {
      throw new Error("The file is cut short: its JSON ends before it is complete.");
    }
    const where = Number.isNaN(position) ? "" : ` on line ${lineAt(text, position)}`;
    throw new Error(`The file is not valid JSON${where}: ${message.replace(/\s+/g, " ")}`);
  }
}

function lineAt(text: string, position: number): number {
  return text.slice(0, position).split("\n").length;
}
