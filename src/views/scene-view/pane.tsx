import { dequal } from "dequal/lite";
import { render } from "preact";
import type { SceneViewState } from "../../../components/document.ts";
import { t } from "../../base/language/translate.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { windowOf } from "../../ui/browser-windows.ts";
import { printCount } from "../../ui/printing.ts";
import { aim } from "./aim.ts";
import { CameraMotion } from "./camera/motion.ts";
import { attachNavigation } from "./camera/navigation.ts";
import { paneCommands } from "./commands.ts";
import { giveUpContext } from "./drawing/device.ts";
import { Renderer } from "./drawing/renderer.ts";
import { Overlay } from "./overlay/overlay.tsx";
import type { CreateLayer, PaneContext, PaneLayer } from "./pane-context.ts";
import { referenceFrameOf } from "./reference-frame.ts";
import { attachSelecting } from "./selecting.ts";
import type { Staging } from "./staging.ts";
import { SpaceFollower } from "./tracking/follower.ts";
import { trackedSpaceOf } from "./tracking/space.ts";
import { createView } from "./view.ts";

/** Shows `document.views[index]`: a canvas with its renderer, camera and controls. */
export class Pane implements PaneContext {
  readonly host = Object.assign(document.createElement("div"), { className: "pane" });
  readonly canvas = this.host.appendChild(document.createElement("canvas"));
  readonly view = createView();
  readonly motion = new CameraMotion(() => this.state);
  readonly #follower = new SpaceFollower();
  readonly #overlay = this.host.appendChild(document.createElement("div"));
  readonly #layers: PaneLayer[];
  readonly #commands: Map<string, Command>;
  #renderer: Renderer | null;
  #isDisposed = false;
  /** What the picture and the controls were last made from, apart from the scene itself. */
  #drawn: unknown = null;

  constructor(
    readonly editor: Editor,
    readonly index: number,
    layers: readonly CreateLayer[],
  ) {
    const { canvas } = this;
    canvas.tabIndex = 0;
    canvas.setAttribute("role", "application");

    this.#overlay.className = "pane-overlay";
    this.#renderer = new Renderer(canvas);
    this.#layers = layers.map((create) => create(this));
    const commands = paneCommands(editor, () => this).filter((action) => "run" in action);
    this.#commands = new Map(commands.map((command) => [command.id, command]));
    attachNavigation(this, this.motion);
    attachSelecting(this);
    canvas.addEventListener("webglcontextlost", (event) => {
      // Asks the browser to restore it.
      if (!this.#isDisposed) event.preventDefault();
      this.#renderer?.dispose();
      this.#renderer = null;
    });
    canvas.addEventListener("webglcontextrestored", () => this.restart());
  }

  get state(): SceneViewState {
    const { views } = this.editor.world.document;
    // A pane outlives its view until the end of the event that closed it.
    return views[this.index] ?? views[0];
  }

  get aspect(): number {
    return Math.max(this.host.clientWidth / this.host.clientHeight || 1, this.view.leastAspect);
  }

  get supportedSamples(): readonly string[] {
    return this.#renderer?.supportedSamples ?? [];
  }

  addLayer(create: CreateLayer): void {
    this.#layers.push(create(this));
  }

  /** Builds every shader, buffer and texture anew. */
  restart(): void {
    this.#renderer?.dispose();
    this.#renderer = new Renderer(this.canvas);
    this.#drawn = null;
  }

  /** Draws only if the picture would differ, and tells if it did. */
  frame(seconds: number, staging: Staging): boolean {
    const { world, theme, preferences } = this.editor;
    const { view, state } = this;
    this.motion.advance(seconds);
    this.#fitToHost(staging);
    if (!this.#renderer || view.width === 0 || view.height === 0) return false;

    const space = this.index === 0 ? trackedSpaceOf(world) : null;
    const aspect = Math.max(view.width / view.height, view.leastAspect);
    this.#follower.follow(state, preferences.followSpace ? space : null, aspect);
    const frame = space ? null : referenceFrameOf(world, state);
    const { lightFollowsCamera, matrixSize, convention, views } = world.document;
    const setting = [
      { ...state.camera },
      state.layers,
      state.manipulators,
      frame,
      space,
      preferences,
      document.documentElement.lang,
      lightFollowsCamera,
      matrixSize,
      convention,
      views.length,
      printCount(),
    ];
    const isNewSetting = !dequal(setting, this.#drawn);
    const changed = this.#renderer.follow(world, theme, preferences) || isNewSetting;
    if (changed) {
      aim(view, this.editor, state, { frame, space });
      this.#renderer.draw(view);
    }
    if (isNewSetting) {
      this.#drawn = setting;
      this.canvas.setAttribute(
        "aria-label",
        state.layers.flat
          ? t("Flat Scene View. Arrow keys pan, plus and minus zoom.")
          : t("Scene View. Arrow keys orbit, with Shift they pan, plus and minus zoom."),
      );
      const commandOf = (id: string): Command => this.#commands.get(id) as Command;
      render(<Overlay pane={this} frame={frame} commandOf={commandOf} />, this.#overlay);
    }
    for (const layer of this.#layers) layer.frame();
    return changed;
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const layer of this.#layers) layer.dispose();
    this.#renderer?.dispose();
    this.#renderer = null;
    giveUpContext(this.canvas);
    render(null, this.#overlay);
    this.host.remove();
  }

  #fitToHost({ magnification, leastAspect }: Staging): void {
    const { host, canvas, view } = this;
    const { devicePixelRatio } = windowOf(host);
    const width = Math.round(host.clientWidth * devicePixelRatio);
    const height = Math.round(host.clientHeight * devicePixelRatio);
    // A new renderer sizes the canvas in its own way, so the view's size alone does not tell.
    const canvasFits = width === canvas.width && height === canvas.height;
    const viewFits = width === view.width && height === view.height;
    const pixelRatio = devicePixelRatio * magnification;
    const isAsStaged = pixelRatio === view.pixelRatio && leastAspect === view.leastAspect;
    if (canvasFits && viewFits && isAsStaged) return;
    canvas.width = view.width = width;
    canvas.height = view.height = height;
    view.pixelRatio = pixelRatio;
    view.leastAspect = leastAspect;
    this.#drawn = null;
  }
}
