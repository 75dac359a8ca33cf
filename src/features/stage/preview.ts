import { dequal } from "dequal/lite";
import { layOut } from "../../../systems/layout/layout.ts";
import { hasScriptNodes } from "../../../systems/nodes/script.ts";
import { tick } from "../../../systems/tick.ts";
import { t } from "../../base/language/translate.ts";
import { changesContent } from "../../core/editing/difference.ts";
import { Editor } from "../../core/editing/editor.ts";
import { createPictures } from "../../views/scene-view/pictures/pictures.ts";
import { createSceneView, type SceneView } from "../../views/scene-view/scene-view.ts";
import { createPresenter, type Presenter, workingCopyOf } from "../presenting/index.ts";
import { part } from "./elements.ts";
import { createStage, type Stage } from "./stage.tsx";

/** A real stage on a copy of the scene, so that trying its cards changes nothing. */
export class Preview {
  readonly element = Object.assign(document.createElement("div"), { className: "stage-device" });
  readonly #copy = new Editor();
  readonly #presenter: Presenter = createPresenter({ editor: this.#copy });
  readonly #sceneView: SceneView;
  readonly #stage: Stage;
  readonly #title: HTMLElement;
  readonly #workspace = Object.assign(document.createElement("div"), {
    className: "stage-stand-in",
  });
  #stop = -1;
  #isStale = true;
  /** The author's view as it was last copied. */
  #view: unknown = null;

  constructor(readonly editor: Editor) {
    const sceneHost = Object.assign(document.createElement("div"), { className: "stage-panes" });
    this.#sceneView = createSceneView(sceneHost, this.#copy);
    this.#stage = createStage({
      host: this.element,
      editor: this.#copy,
      sceneHost,
      sceneView: this.#sceneView,
      pictures: createPictures(this.#copy),
      presenter: this.#presenter,
      workspaceHost: () => this.#workspace,
    });
    this.#title = part(this.#stage.bar, "stage-title");
    editor.events.on("worldReplaced", () => (this.#isStale = true));
    editor.events.on("preferences", () => (this.#isStale = true));
    editor.events.on("edited", (step) => (this.#isStale ||= changesContent(step)));
  }

  /** -1 shows the scene as it is, with all its cards. */
  show(stop: number): void {
    this.#isStale ||= stop !== this.#stop;
    this.#stop = stop;
  }

  frame(seconds: number): void {
    if (this.element.clientWidth === 0) return;
    if (this.#isStale) this.#copyScene();
    const { world } = this.#copy;
    const { paused, speed } = this.editor.transport;
    if (!this.#presenter.isActive) this.#followView();
    this.#presenter.frame(seconds);
    world.scripts?.advance(seconds);
    this.#copy.pendingEdit?.settle();
    tick(world, paused ? 0 : seconds * speed);
    layOut(world);
    this.#stage.frame();
    this.#sceneView.frame(seconds);
  }

  #copyScene(): void {
    const [editor, copy] = [this.editor, this.#copy];
    this.#isStale = false;
    copy.theme = editor.theme;
    copy.setPreferences(editor.preferences);
    copy.open({ world: workingCopyOf(editor.world), warnings: [] }, editor.name);
    const stop = copy.world.document.stops[this.#stop];
    if (stop) {
      this.#presenter.start({ chrome: false });
      this.#presenter.goTo(this.#stop, { glide: false });
    }
    this.#title.textContent = stop?.name ?? editor.name;
    this.#workspace.textContent = t("Workspace");
    const { world } = copy;
    if (!hasScriptNodes(world)) return;
    void import("../../core/scripting/headless.ts").then(({ runScripts }) =>
      runScripts({ world, warnings: [] }),
    );
  }

  #followView(): void {
    const [view] = this.editor.world.document.views;
    if (dequal(view, this.#view)) return;
    this.#view = structuredClone(view);
    this.#copy.world.document.views[0] = structuredClone(view);
  }
}
