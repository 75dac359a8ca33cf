import { checkSeconds } from "../core/api/scene.ts";
import { addConvention } from "../features/convention/index.ts";
import { openSource } from "../features/documents/index.ts";
import { addEmbed, type Placing } from "../features/embed/index.ts";
import { addKiosk } from "../features/kiosk/index.ts";
import { addLargeScenes } from "../features/large-scenes/index.ts";
import { importModel } from "../features/models/index.ts";
import { addOffline } from "../features/offline/index.ts";
import { followScriptNodes } from "../features/scripting/index.ts";
import { addTracking } from "../features/tracking/index.ts";
import { addVisitors } from "../features/visitors/index.ts";
import { createBarePage } from "../shell/bare-page.tsx";
import { preparePrints } from "../ui/printing.ts";
import { runClock } from "./clock.ts";
import type { Framewise } from "./page-api.ts";
import { advanceScene, followScene } from "./scene.ts";

/** Puts together the page for those who only watch and explore, and returns its public interface. */
export function startPlayer(root: HTMLElement, use: "kiosk" | Placing): Framewise {
  // An exported page holds one language.
  const language = use === "file" ? document.documentElement.lang : undefined;
  const page = createBarePage(root, { isRemembering: false, language });
  const { editor, sceneView } = page;
  const visitors = addVisitors(page, async () =>
    (await import("./player-panels.ts")).addPanels(page),
  );
  const { views, presenter } = visitors;
  addConvention(page, page.sceneHost);
  addTracking(page);
  followScriptNodes(editor);
  const largeScenes = addLargeScenes(page);
  const offline = use === "kiosk" ? addOffline(page) : null;
  const player = offline ? addKiosk(visitors, offline) : addEmbed(visitors, use as Placing, frame);

  function frame(seconds = 0): void {
    checkSeconds(seconds);
    const { overlay } = largeScenes;
    overlay?.begin();
    // First, so that a kiosk still looks after itself when the rest throws.
    player.frame(seconds);
    presenter.frame(seconds);
    advanceScene(editor, seconds, overlay?.lap);
    views.frame(seconds);
    overlay?.lap("rest");
    sceneView.frame(seconds);
    overlay?.lap("sceneView");
    views.panels?.draw(seconds);
    overlay?.lap("workspace");
    overlay?.end();
  }

  async function start(): Promise<void> {
    await Promise.all([page.translated, page.ready]);
    await largeScenes.start();
    if (page.address.get("clock") !== "manual") {
      runClock(
        (seconds) => player.isSuspended || frame(seconds),
        () => editor.preferences,
      );
    }
    await player.start();
    frame();
  }

  // Going offline waits, so that its download does not hold up the first frame.
  const ready = start().catch(player.failedToStart).finally(offline?.start);
  preparePrints(frame);
  const scene = followScene(editor);
  return {
    ready,
    get scene() {
      return scene();
    },
    async open(source) {
      await ready;
      await openSource(editor, source, {});
      await views.settled();
      player.sceneOpened?.();
    },
    importModel: (files) => ready.then(() => importModel(editor, files)),
    // The editor's commands are not on this page, nor the workspace's until it is fetched.
    run: (id, value) => (editor.commands.has(id) ? editor.commands.run(id, value) : undefined),
    locate: (id, part) => views.panels?.workspace.locate(Number(id), part) ?? null,
    frame,
  };
}
