import { dequal } from "dequal/lite";
import type { ViewCamera } from "../../components/document.ts";
import type { Editor } from "../editing/editor.ts";
import { channels } from "../look/theme.ts";
import { projectionMatrix, viewMatrix } from "./camera/matrices.ts";
import { attachNavigation } from "./camera/navigation.ts";
import { Renderer } from "./drawing/renderer.ts";
import { createView } from "./view.ts";

export interface SceneView {
  /** From here on, every `frame` draws a complete picture. */
  readonly ready: Promise<void>;
  /** Call after the world's tick. Draws only if the picture would differ, and tells if it did. */
  frame(seconds: number): boolean;
}

/** The grid is in sight this far from the eye: units, and times the distance to the pivot. */
const GRID_REACH = { least: 30, perRadius: 4 };
/** What the textures of built-in models are lettered in. */
const TEXTURE_FONTS = ["400 1em Roboto", "500 1em Roboto"];

/** Fills `host`, which must be positioned, with the scene as its first view's camera sees it. */
export function createSceneView(host: HTMLElement, editor: Editor): SceneView {
  const canvas = host.appendChild(createCanvas());
  const view = createView();
  const currentCamera = (): ViewCamera => editor.world.document.views[0].camera;
  let renderer: Renderer | null = null;
  /** Null while the canvas needs drawing, wherever the camera is. */
  let drawnCamera: ViewCamera | null = null;

  attachNavigation(canvas, currentCamera);
  canvas.addEventListener("webglcontextlost", (event) => {
    // Asks the browser to restore it.
    event.preventDefault();
    renderer?.dispose();
    renderer = null;
  });
  canvas.addEventListener("webglcontextrestored", () => {
    renderer = new Renderer(canvas);
  });

  async function start(): Promise<void> {
    await Promise.allSettled(TEXTURE_FONTS.map((font) => document.fonts.load(font)));
    renderer = new Renderer(canvas);
  }

  function fitToHost(): void {
    const width = Math.round(host.clientWidth * devicePixelRatio);
    const height = Math.round(host.clientHeight * devicePixelRatio);
    // A new renderer sizes the canvas in its own way, so the view's size alone does not tell.
    const canvasFits = width === canvas.width && height === canvas.height;
    const viewFits = width === view.width && height === view.height;
    if (canvasFits && viewFits && devicePixelRatio === view.pixelRatio) return;
    canvas.width = view.width = width;
    canvas.height = view.height = height;
    view.pixelRatio = devicePixelRatio;
    drawnCamera = null;
  }

  function frame(): boolean {
    fitToHost();
    if (!renderer || view.width === 0 || view.height === 0) return false;
    const { world, theme } = editor;
    const { lightFollowsCamera } = world.document;
    const camera = currentCamera();
    const changed =
      renderer.follow(world, theme) ||
      lightFollowsCamera !== view.lightFollowsCamera ||
      !dequal(camera, drawnCamera);
    if (!changed) return false;

    viewMatrix(view.viewFromWorld, camera);
    projectionMatrix(view.clipFromView, camera, view.width / view.height);
    view.gridReach = Math.min(camera.far, GRID_REACH.least + GRID_REACH.perRadius * camera.radius);
    view.background = channels(theme.colors.scene);
    view.lightFollowsCamera = lightFollowsCamera;
    renderer.draw(view);
    drawnCamera = { ...camera };
    return true;
  }

  return { ready: start(), frame };
}

function createCanvas(): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  canvas.tabIndex = 0;
  canvas.role = "application";
  canvas.ariaLabel = "Scene View. Arrow keys orbit, with Shift they pan, plus and minus zoom.";
  Object.assign(canvas.style, {
    position: "absolute",
    inset: "0",
    width: "100%",
    height: "100%",
    outlineOffset: "-2px",
    touchAction: "none",
  });
  return canvas;
}
