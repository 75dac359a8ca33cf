import "./overlay/overlay.css";
import { msg } from "../../../components/message.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { UPRIGHT_PHONE } from "../../ui/screen-sizes.ts";
import { MOST_VIEWS, paneCommands } from "./commands.ts";
import { createManipulators } from "./manipulators/manipulators.ts";
import { Pane } from "./pane.tsx";
import type { CreateLayer } from "./pane-context.ts";
import { drawingPreferences } from "./preferences.ts";
import { type Staging, UNSTAGED } from "./staging.ts";

export interface SceneView {
  /** From here on, every `frame` draws complete pictures. */
  readonly ready: Promise<void>;
  /** That of the first view, once there is one. */
  readonly canvas: HTMLCanvasElement | undefined;
  /** How the stage wants the views shown, while they are on it. */
  staging: Staging;
  /** Lays something over each view's canvas. */
  addLayer(create: CreateLayer): void;
  /** Call after the world's tick. Draws only the pictures that differ, and tells if any did. */
  frame(seconds: number): boolean;
}

/** What the textures of built-in models are lettered in. */
const TEXTURE_FONTS = ["400 1em Roboto", "500 1em Roboto"];

/** An upright view would cut the models off at its sides. */
const ON_A_PHONE: Staging = { magnification: 1, leastAspect: 1.4 };

/** Fills `host` with a pane for each view of the open scene. */
export function createSceneView(host: HTMLElement, editor: Editor): SceneView {
  const panes: Pane[] = [];
  const layers: CreateLayer[] = [createManipulators];
  const phone = matchMedia(UPRIGHT_PHONE);
  /** The one that commands act on: the last to have had the pointer or the focus. */
  let active: Pane;

  function addPane(): void {
    const pane = new Pane(editor, panes.length, layers);
    for (const type of ["pointerenter", "pointerdown", "focusin"]) {
      pane.host.addEventListener(type, () => (active = pane), { capture: true });
    }
    host.append(pane.host);
    panes.push(pane);
  }

  function matchViews(): void {
    const wanted = Math.min(editor.world.document.views.length, MOST_VIEWS);
    while (panes.length < wanted) addPane();
    while (panes.length > wanted) panes.pop()?.dispose();
    for (const pane of panes) pane.motion.stop();
    if (!panes.includes(active)) active = panes[0];
  }

  async function start(): Promise<void> {
    await Promise.allSettled(TEXTURE_FONTS.map((font) => document.fonts.load(font)));
    matchViews();
    editor.events.on("worldReplaced", matchViews);
    editor.events.on("views", matchViews);
    editor.commands.add(
      ...paneCommands(editor, () => active),
      ...drawingPreferences(editor, () => active.supportedSamples),
      {
        id: "scene.reloadShaders",
        label: msg("Reload shaders"),
        run() {
          for (const pane of panes) pane.restart();
          editor.notify("info", msg("The shaders were compiled again."));
        },
      },
    );
  }

  const sceneView: SceneView = {
    ready: start(),
    staging: UNSTAGED,
    get canvas() {
      return panes[0]?.canvas;
    },
    addLayer(create) {
      layers.push(create);
      for (const pane of panes) pane.addLayer(create);
    },
    frame(seconds) {
      const isOnPhone = sceneView.staging === UNSTAGED && phone.matches;
      const staging = isOnPhone ? ON_A_PHONE : sceneView.staging;
      return panes.reduce((drew, pane) => pane.frame(seconds, staging) || drew, false);
    },
  };
  return sceneView;
}
