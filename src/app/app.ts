import firstScene from "../../assets/examples/first-steps.scene";
import { layOut } from "../../systems/layout/layout.ts";
import { tick } from "../../systems/tick.ts";
import { messageOf } from "../base/errors.ts";
import { checkSeconds, sceneOf } from "../core/api/scene.ts";
import { registerEditingCommands } from "../core/editing/commands/register.ts";
import { Editor } from "../core/editing/editor.ts";
import { loadWorld } from "../core/files/scene/world-codec.ts";
import { startKeeping } from "../features/documents/documents.ts";
import { openSource } from "../features/documents/open-files.ts";
import { alreadyReported } from "../features/documents/opening.ts";
import { createExplain } from "../features/explain/explain.tsx";
import { addExplainPanel } from "../features/explain/panel.ts";
import { exportCommands } from "../features/export/commands.ts";
import { addHelp } from "../features/help/help.ts";
import { addFrameStats, registerRepeatCommand } from "../features/large-scenes/commands.ts";
import { startLogging } from "../features/logging/logging.ts";
import { importModel, registerModelCommands } from "../features/models/commands.ts";
import { addOutline } from "../features/outline/outline.ts";
import { startLanguage } from "../features/preferences/language.ts";
import { addStyleEditorPanel, startPreferences } from "../features/preferences/start.ts";
import { addPresentControls } from "../features/presenting/controls.tsx";
import { createPresenter } from "../features/presenting/presenter.ts";
import { addScripting } from "../features/scripting/page.ts";
import { createTrackingControls } from "../features/tracking/controls.tsx";
import { startTutorials } from "../features/tutorials/start.ts";
import { mountShell } from "../shell/shell.tsx";
import { createPictures } from "../views/scene-view/pictures/pictures.ts";
import { createSceneView } from "../views/scene-view/scene-view.ts";
import { createWorkspace } from "../views/workspace/workspace.ts";
import { runClock } from "./clock.ts";
import { createMode, isForVisitors } from "./modes.ts";
import type { Framewise, Openable } from "./page-api.ts";

/** Puts the parts together, and returns the page's public interface. */
export function startApp(root: HTMLElement): Framewise {
  const address = new URLSearchParams(location.search);
  const isPublic = isForVisitors(address);
  const editor = new Editor();
  const themes = startPreferences(editor, {
    theme: address.get("theme"),
    language: address.get("lang"),
    isRemembering: !isPublic,
  });
  const language = startLanguage(editor);
  registerEditingCommands(editor);
  const keeping = isPublic ? null : startKeeping(editor, open);
  const shell = mountShell(root, editor, isPublic ? null : takeDroppedFiles);
  const explain = createExplain(editor);
  addExplainPanel(shell.dock, editor, explain.element);
  const sceneView = createSceneView(shell.sceneViewHost, editor, [explain.layer]);
  const pictures = createPictures(editor);
  const workspace = createWorkspace(shell.workspaceHost, editor, pictures);
  editor.commands.add(...exportCommands({ editor, pictures, workspaceArea: workspace.area }));
  const presenter = createPresenter(editor, shell.dock);
  const presentControls = addPresentControls(editor, shell.dock, presenter);
  const tracking = createTrackingControls(shell.workspacePanel, editor, workspace.trackingCursor);
  registerModelCommands(editor, pictures);
  const outline = addOutline(editor, shell.dock);
  addHelp(editor, shell.dock);
  addScripting(editor, shell.dock);
  const log = isPublic ? null : startLogging(editor, shell.dock);
  const tutorials =
    log && startTutorials(editor, { panels: shell.dock, log, locate: workspace.locate });
  addStyleEditorPanel(shell.dock, themes);
  registerRepeatCommand(editor);
  const stats = addFrameStats(editor);
  // Every panel is added by now.
  if (isPublic) shell.dock.reset();
  else shell.dock.restore();
  const mode = createMode(address, { root, editor, panels: shell.dock, presenter });

  let scene = sceneOf(editor, editor);
  for (const type of ["opened", "swapped"] as const) {
    editor.events.on(type, () => {
      scene = sceneOf(editor, editor);
    });
  }

  function open(source: Openable): Promise<void> {
    return openSource(editor, source, {
      openTutorial: tutorials?.openEntries,
      openThemes: async (entries) =>
        (await import("../features/preferences/theme-files.ts")).openThemes(themes, entries),
    });
  }

  async function takeDroppedFiles(files: File[]): Promise<void> {
    const arePictures = files.every(({ type }) => type.startsWith("image/"));
    if (!arePictures) return open(files).catch(alreadyReported);
    for (const picture of files) {
      await workspace
        .addPicture(picture)
        .catch((error) => editor.notify("error", messageOf(error)));
    }
  }

  function frame(seconds = 0): void {
    checkSeconds(seconds);
    const { overlay } = stats;
    overlay?.begin();
    mode.frame(seconds);
    presenter.frame(seconds);
    presentControls.frame(seconds);
    editor.world.scripts?.advance(seconds);
    const { paused, speed } = editor.transport;
    overlay?.lap("rest");
    tick(editor.world, paused ? 0 : seconds * speed, overlay?.lap);
    layOut(editor.world);
    overlay?.lap("layout");
    shell.dock.fitToHost();
    explain.frame();
    overlay?.lap("rest");
    const isDrawn = sceneView.frame(seconds);
    overlay?.lap("sceneView");
    if (isDrawn) keeping?.sceneDrawn(shell.sceneViewHost);
    overlay?.lap("rest");
    workspace.frame(seconds);
    overlay?.lap("workspace");
    tracking.frame();
    outline.frame();
    tutorials?.frame();
    overlay?.end();
  }

  function openDefaultScene(): void {
    editor.open(loadWorld(firstScene), "First steps", { address: "" });
  }

  async function start(): Promise<void> {
    const views = Promise.all([sceneView.ready, workspace.ready]).catch((error) => {
      shell.showGraphicsFailure();
      throw error;
    });
    await language;
    if (address.has("stats")) await stats.toggle();
    await Promise.all([keeping?.openFirstScene(openDefaultScene), views]);
    await tutorials?.openFromAddress();
    frame();
    if (address.get("clock") !== "manual") runClock(frame, () => editor.preferences);
    if (!isPublic) return;
    await mode.start();
    frame();
  }

  const ready = mode.supervise(start());
  return {
    ready,
    get scene() {
      return scene;
    },
    open: (source) => ready.then(() => open(source)),
    importModel: (files) => ready.then(() => importModel(editor, files)),
    run: (id, value) => editor.commands.run(id, value),
    locate: (id, part) => workspace.locate(Number(id), part),
    frame,
  };
}
