import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inEnglish } from "../../../../components/message.ts";
import { tutorialsFolder } from "../../../../scripts/tutorials.mjs";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { workingCopyOf } from "../../../../src/features/presenting/working-copy.ts";
import { TutorialController } from "../../../../src/features/tutorials/controller.ts";
import { sourceOfEntries } from "../../../../src/features/tutorials/lesson.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { tick } from "../../../../systems/tick.ts";

export const HEADER = "---\ntitle: Test\n---\n";

/** A tutorial's source from texts by path. */
export function sourceOf(files) {
  return sourceOfEntries(
    Object.entries(files).map(([path, text]) => ({ path, read: async () => Buffer.from(text) })),
  );
}

export function bundledSource({ id, files }) {
  const read = (name) => [name, readFileSync(join(tutorialsFolder, id, name))];
  return sourceOf(Object.fromEntries(files.map(read)));
}

/** Begins and ends a presentation, as far as the editor can tell. */
export function present(editor) {
  editor.useWorkingCopy(workingCopyOf(editor.world));
  editor.events.emit("presenting");
  editor.dropWorkingCopy();
  editor.events.emit("presenting");
}

/** Opens a tutorial without a page. `faults` gathers every error and warning. */
export async function sit(source, { language = "en", step = 0 } = {}) {
  const editor = new Editor();
  const faults = [];
  editor.events.on("notice", ({ level, text, details = [] }) => {
    if (level !== "info") faults.push([text, ...details].map(inEnglish).join(" "));
  });
  const windows = new Set(["sceneView", "workspace"]);
  const panels = { open: (id) => void windows.add(id), shown: () => [...windows] };
  const controller = new TutorialController(editor, { panels, fit() {} }, language);
  await controller.open(source, step);
  function frame(seconds = 0) {
    editor.world.scripts?.advance(seconds);
    tick(editor.world, seconds);
    layOut(editor.world);
    controller.current.player.update();
  }
  frame();
  return { editor, controller, player: controller.current.player, faults, frame };
}
