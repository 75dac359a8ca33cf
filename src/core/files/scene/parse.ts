import { inEnglish, msg } from "../../../../components/message.ts";
import type { Opaque } from "../../../../components/settings.ts";
import { isObject } from "../../../../systems/nodes/shapes.ts";
import { messageOf, UserError } from "../../../base/errors.ts";
import { checkBulk } from "./bulk.ts";

/** The top-level object of a scene file. Throws a one-line reason if the text is not one. */
export function parseSceneText(text: string): Opaque {
  const first = text.trimStart().slice(0, 2);
  if (first === "") throw new UserError(msg("The file is empty."));
  if (!/^[{[]/.test(first)) {
    throw new UserError(
      msg(
        "This is not a .scene file: those are JSON. Scenes from I3T 1.x (.scn) cannot be opened.",
      ),
    );
  }
  checkBulk(text);
  const json = parseJson(text);
  if (!isObject(json) || !isObject(json.workspace)) {
    throw new UserError(msg('This is JSON, but not a scene: it has no "workspace" object.'));
  }
  return json;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = inEnglish(messageOf(error));
    const position = Number(/position (\d+)/.exec(message)?.[1]);
    if (position >= text.trimEnd().length || /end of (JSON|data)|EOF/i.test(message)) {
      throw new UserError(msg("The file is cut short: its JSON ends before it is complete."));
    }
    const detail = message.replace(/\s+/g, " ");
    throw new UserError(
      Number.isNaN(position)
        ? msg("The file is not valid JSON: {detail}", { detail })
        : msg("The file is not valid JSON on line {line}: {detail}", {
            line: lineAt(text, position),
            detail,
          }),
    );
  }
}

function lineAt(text: string, position: number): number {
  return text.slice(0, position).split("\n").length;
}
