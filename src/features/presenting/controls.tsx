import { followBlanking } from "./blank.ts";
import "./presenting.css";
import { render } from "preact";
import { msg } from "../../../components/message.ts";
import { advancePlayback } from "../../../systems/tracking/playback.ts";
import { shownCards } from "../../core/cards/pinning.ts";
import type { Page } from "../../shell/page.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";
import { goToCommands, presentCommands, transportCommands } from "./commands.ts";
import { followFullScreen } from "./full-screen.ts";
import { Ink } from "./ink.ts";
import { attachPresentingKeys } from "./keys.ts";
import { Captions, PresentButtons } from "./present-bar.tsx";
import type { Presenter } from "./presenter.ts";
import { Transport } from "./transport.tsx";
import { STOPS_PANEL } from "./windows.ts";

export interface PresentControls {
  readonly ink: Ink;
  /** The row of buttons, for a stage to borrow. */
  readonly buttons: HTMLElement;
  /** Call before the world's tick. */
  frame(seconds: number): void;
}

/** The commands, keys, captions, transport and Stops panel that drive `presenter`. */
export function addPresentControls(
  { editor, dock, slots }: Page,
  presenter: Presenter,
): PresentControls {
  const { commands, events, transport } = editor;
  const ink = new Ink(editor, presenter);
  commands.add(
    ...ink.commands,
    ...presentCommands(editor, presenter, dock),
    ...transportCommands(editor, presenter),
  );
  commands.addSource(() => goToCommands(editor, presenter));
  attachPresentingKeys(editor, presenter);
  followFullScreen(editor, presenter);
  followBlanking(editor, presenter);
  addLazyPanel(
    dock,
    editor,
    { id: STOPS_PANEL, title: msg("Stops"), home: "right" },
    async (element) => (await import("./stops-panel.tsx")).showStops(element, editor, presenter),
  );

  // It lies beneath the views, and covers nothing.
  const bar = Object.assign(document.createElement("footer"), { className: "present-bar" });
  const captions = bar.appendChild(document.createElement("div"));
  const buttons = bar.appendChild(
    Object.assign(document.createElement("div"), { className: "present-buttons" }),
  );
  dock.host.after(bar);
  const projectedBar = Object.assign(document.createElement("footer"), {
    className: "present-bar",
  });
  const sceneView = dock.panel("sceneView").element;
  const shown = { ...transport };
  function update(): void {
    Object.assign(shown, transport);
    if (slots.topBar) render(<Transport editor={editor} />, slots.topBar);
    const props = { editor, presenter };
    // A stage has the captions itself.
    const hasCaptions = presenter.isActive && shownCards(editor.world).length === 0;
    render(hasCaptions && <Captions {...props} />, captions);
    render(hasCaptions && <Captions {...props} />, projectedBar);
    render(presenter.hasChrome && <PresentButtons {...props} />, buttons);
  }

  /** A Scene View that is detached for a projector takes the captions along. */
  function followSceneView(): void {
    const { body } = sceneView.ownerDocument;
    if (body === document.body) projectedBar.remove();
    else if (projectedBar.parentNode !== body) body.append(projectedBar);
  }

  events.on("presenting", update);
  events.on("preferences", update);
  // A scene that opened frozen would look broken.
  events.on("opened", () => Object.assign(transport, { paused: false, speed: 1 }));
  update();

  return {
    ink,
    buttons,
    frame(seconds) {
      const { world } = editor;
      followSceneView();
      // A held arrow key moves the tracking cursor even while the scene is paused.
      if (transport.paused && world.tracking.playback.held) advancePlayback(world, seconds);
      if (shown.paused !== transport.paused || shown.speed !== transport.speed) update();
    },
  };
}
