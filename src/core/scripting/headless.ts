/** Scripts without a page, for the command and the library. */

import { UserError } from "../../base/errors.ts";
import { Editor } from "../editing/editor.ts";
import type { LoadedScene } from "../files/scene/world-codec.ts";
import { describeError } from "./output.ts";
import type { ScriptError } from "./sandbox.ts";
import { type Scripting, scriptingOf } from "./scripting.ts";

const MOST_WARNINGS = 100;

/**
 * Starts a scene's script nodes, and runs `source` in it. Rejects with the cause if that fails. The
 * scripts follow the edits of the editor that it resolves to.
 */
export async function runScripts(
  scene: LoadedScene,
  source = "",
  print: (line: string) => void = () => {},
  run: (scripting: Scripting) => ScriptError | null | Promise<ScriptError | null> = (scripting) =>
    scripting.runFile(source),
): Promise<Editor> {
  const editor = new Editor();
  const scripting = await scriptingOf(editor);
  scripting.output.listeners.add((line) => {
    if (line.type !== "error") print(line.text);
    else if (scene.warnings.length < MOST_WARNINGS) scene.warnings.push(line.reason);
  });
  editor.open(scene, "");
  const error = await run(scripting);
  if (error) throw new UserError(describeError(error));
  return editor;
}
