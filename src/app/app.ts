import firstScene from "../../assets/examples/first-steps.scene";
import { layOut } from "../../systems/layout/layout.ts";
import { tick } from "../../systems/tick.ts";
import type { Framewise } from "../api/page.ts";
import { checkSeconds, sceneOf } from "../api/scene.ts";
import { Editor } from "../editing/editor.ts";
import { loadWorld } from "../files/scene/world-codec.ts";
import { createSceneView } from "../scene-view/scene-view.ts";
import { mountShell } from "../shell/shell.tsx";
import { createWorkspace } from "../workspace/workspace.ts";
import { runClock } from "./clock.ts";
import { openAddress, openSource } from "./opening.ts";

/** Puts the parts together, and returns the page's public interface. */
export function startApp(root: HTMLElement): Framewise {
  const address = new URLSearchParams(location.search);
  const editor = new Editor();
  // The user has been told of a failure already.
  const openFiles = (files: File[]): void => void openSource(editor, files).catch(() => {});
  const shell = mountShell(root, editor, openFiles);
  const sceneView = createSceneView(shell.sceneViewHost, editor);
  const workspace = createWorkspace(shell.workspaceHost, editor);

  let scene = sceneOf(editor);
  editor.events.on("opened", () => {
    scene = sceneOf(editor);
  });

  function frame(seconds = 0): void {
    checkSeconds(seconds);
    tick(editor.world, seconds);
    layOut(editor.world);
    sceneView.frame(seconds);
    workspace.frame(seconds);
  }

  async function openFirstScene(): Promise<void> {
    // It stays if the address gives no scene, which the user is told.
    editor.open(loadWorld(firstScene), "First steps");
    const wanted = address.get("scene");
    if (wanted) await openAddress(editor, wanted).catch(() => {});
  }

  async function start(): Promise<void> {
    const views = Promise.all([sceneView.ready, workspace.ready]).catch((error) => {
      shell.showGraphicsFailure();
      throw error;
    });
    await Promise.all([openFirstScene(), views]);
    frame();
    if (address.get("clock") !== "manual") runClock(frame);
  }

  const ready = start();
  return {
    ready,
    get scene() {
      return scene;
    },
    open: (source) => ready.then(() => openSource(editor, source)),
    locate: (id, part) => workspace.locate(Number(id), part),
    frame,
  };
}
