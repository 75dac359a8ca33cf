import { checkSeconds } from "../core/api/scene.ts";
import { addConvention } from "../features/convention/index.ts";
import { addDocuments } from "../features/documents/index.ts";
import { addHandingOut } from "../features/embed/index.ts";
import { addExplain } from "../features/explain/index.ts";
import { addExport } from "../features/export/index.ts";
import { addHelp } from "../features/help/index.ts";
import { addLargeScenes } from "../features/large-scenes/index.ts";
import { addLogging } from "../features/logging/index.ts";
import { addModels } from "../features/models/index.ts";
import { addOffline } from "../features/offline/index.ts";
import { addOutline } from "../features/outline/index.ts";
import { addPreferences } from "../features/preferences/index.ts";
import { addPresenting } from "../features/presenting/index.ts";
import { addScripting } from "../features/scripting/index.ts";
import { addStage } from "../features/stage/index.ts";
import { addStart } from "../features/start/index.ts";
import { addTimeline, addTracking } from "../features/tracking/index.ts";
import { addTutorials } from "../features/tutorials/index.ts";
import { createPage } from "../shell/shell.tsx";
import { preparePrints } from "../ui/printing.ts";
import { runClock } from "./clock.ts";
import type { Framewise } from "./page-api.ts";
import { advanceScene, followScene } from "./scene.ts";

/** Puts the parts together, and returns the page's public interface. */
export function startApp(root: HTMLElement): Framewise {
  const page = createPage(root);
  const { editor, dock, sceneView, workspace } = page;

  const explain = addExplain(page);
  addExport(page);
  const presenting = addPresenting(page);
  const stage = addStage(page, presenting);
  addTracking(page);
  const timeline = addTimeline(page);
  const models = addModels(page);
  const outline = addOutline(page);
  addConvention(page, page.sceneHost, page.workspace.host);
  addHelp(page);
  addScripting(page);
  const log = addLogging(page);
  const tutorials = addTutorials(page, log);
  const preferences = addPreferences(page);
  const largeScenes = addLargeScenes(page);
  const documents = addDocuments(page, {
    openTutorial: tutorials.openEntries,
    openThemes: preferences.openThemes,
  });
  addStart(page, documents.storage);
  // Every panel is added by now.
  dock.restore();
  const offline = addOffline(page);
  addHandingOut(page);

  function frame(seconds = 0): void {
    checkSeconds(seconds);
    const { overlay } = largeScenes;
    overlay?.begin();
    presenting.frame(seconds);
    advanceScene(editor, seconds, overlay?.lap);
    dock.fitToHost();
    stage.frame(seconds);
    explain.frame();
    overlay?.lap("rest");
    const isDrawn = sceneView.frame(seconds);
    if (isDrawn) stage.sceneDrawn();
    overlay?.lap("sceneView");
    if (isDrawn) documents.storage.sceneDrawn();
    overlay?.lap("rest");
    workspace.frame(seconds);
    overlay?.lap("workspace");
    timeline.frame();
    outline.frame();
    tutorials.frame();
    overlay?.end();
  }

  async function start(): Promise<void> {
    await page.translated;
    await largeScenes.start();
    await Promise.all([documents.storage.start(), page.ready]);
    await tutorials.start();
    frame();
    if (page.address.get("clock") !== "manual") runClock(frame, () => editor.preferences);
  }

  // Going offline waits, so that its download does not hold up the first frame.
  const ready = start().finally(offline.start);
  preparePrints(frame);
  const scene = followScene(editor);
  return {
    ready,
    get scene() {
      return scene();
    },
    open: (source) => ready.then(() => documents.open(source)),
    importModel: (files) => ready.then(() => models.importModel(files)),
    run: (id, value) => editor.commands.run(id, value),
    locate: (id, part) => workspace.locate(Number(id), part),
    frame,
  };
}
