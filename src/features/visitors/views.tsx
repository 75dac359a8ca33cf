import "./views.css";
import { render } from "preact";
import type { Card } from "../../../components/stage.ts";
import { advancePlayback } from "../../../systems/tracking/playback.ts";
import { element } from "../../shell/bare-page.tsx";
import type { Dock } from "../../shell/dock.ts";
import type { BarePage } from "../../shell/page.ts";
import type { Workspace } from "../../views/workspace/workspace.ts";
import { Captions, createPresenter, type Presenter } from "../presenting/index.ts";
import { createStage, hasStage, type Stage } from "../stage/index.ts";

export interface PlayerPanels {
  readonly dock: Dock;
  readonly workspace: Workspace;
  /** Call after the world's tick, and before the Scene View draws. */
  frame(): void;
  /** Call after the Scene View has drawn. */
  draw(seconds: number): void;
}

/** Shows a scene with cards on the stage, and any other in the dock, which is fetched for it. */
export class Views {
  readonly presenter: Presenter;
  /** For the player's buttons. It is on the stage, or else below the dock. */
  readonly bar = element("div");
  /** Undefined until a scene has needed them. */
  panels: PlayerPanels | undefined;
  /** Null while the dock shows. */
  stage: Stage | null = null;
  readonly #allowsPanels: boolean;
  readonly #stageHost = element("main", { className: "player-stage" });
  readonly #captions = element("div", { className: "present-bar" });
  #loading: Promise<PlayerPanels> | undefined;
  #cards: readonly Card[] | undefined;

  constructor(
    private readonly page: BarePage,
    private readonly loadPanels: () => Promise<PlayerPanels>,
  ) {
    const { editor, dockHost, address } = page;
    this.#allowsPanels = address.get("embed") !== "scene";
    this.presenter = createPresenter({
      editor,
      dock: () => this.dock,
      workspaceHost: () => this.panels?.workspace.host,
    });
    dockHost.after(this.#stageHost, this.#captions);
    this.#showStage();
    editor.events.on("opened", () => this.#follow());
    editor.events.on("presenting", () => this.#showCaptions());
  }

  /** Only while it shows. */
  get dock(): Dock | undefined {
    return this.stage ? undefined : this.panels?.dock;
  }

  /** Resolves once the open scene has all the views that it begins with. */
  async settled(): Promise<void> {
    const beginsWithWorkspace = this.page.editor.world.document.stops[0]?.workspace;
    if (this.#wantsDock() || (this.#allowsPanels && beginsWithWorkspace)) await this.#load();
  }

  /** Call after the world's tick, and before the views draw. */
  frame(seconds: number): void {
    const { world, transport } = this.page.editor;
    // A program may pin and unpin.
    if (this.#cards && world.document.cards !== this.#cards) this.#follow();
    // A held arrow key moves the tracking cursor even while the scene is paused.
    if (transport.paused && world.tracking.playback.held) advancePlayback(world, seconds);
    this.stage?.frame();
    this.panels?.frame();
  }

  #wantsDock(): boolean {
    return this.#allowsPanels && !hasStage(this.page.editor.world);
  }

  #follow(): void {
    this.#cards = this.page.editor.world.document.cards;
    if (!this.#wantsDock()) this.#showStage();
    else if (this.panels) this.#showDock(this.panels.dock);
    // Whoever opened the scene hears of a failure from `settled`.
    else this.#load().catch(() => {});
  }

  #load(): Promise<PlayerPanels> {
    this.#loading ??= this.loadPanels().then((panels) => {
      this.panels = panels;
      this.#follow();
      this.page.editor.events.emit("workArea");
      return panels;
    });
    return this.#loading;
  }

  #showStage(): void {
    if (this.stage) return;
    const workspaceHost = async (): Promise<HTMLElement> => (await this.#load()).workspace.host;
    this.stage = createStage({
      ...this.page,
      host: this.#stageHost,
      presenter: this.presenter,
      workspaceHost: this.#allowsPanels ? workspaceHost : undefined,
    });
    this.stage.bar.append(this.bar);
    this.#switch();
  }

  #showDock(dock: Dock): void {
    if (!this.stage) return;
    this.#captions.after(this.bar);
    this.stage.dispose();
    this.stage = null;
    this.#switch();
    dock.reset();
  }

  #switch(): void {
    this.page.dockHost.hidden = this.stage !== null;
    this.#stageHost.hidden = this.stage === null;
    this.#showCaptions();
  }

  /** The stage has its own. */
  #showCaptions(): void {
    const { presenter } = this;
    const isShown = !this.stage && presenter.isActive;
    this.#captions.hidden = !isShown;
    render(isShown && <Captions editor={this.page.editor} presenter={presenter} />, this.#captions);
  }
}
