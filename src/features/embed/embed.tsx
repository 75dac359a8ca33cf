import "./embed.css";
import { ExternalLink, Pencil, RotateCcw } from "lucide";
import { type JSX, render } from "preact";
import { msg } from "../../../components/message.ts";
import { t } from "../../base/language/translate.ts";
import { Icon } from "../../ui/icon.tsx";
import {
  PauseButton,
  PlayerButton,
  playerCommands,
  StopButtons,
  whenChanged,
} from "../../ui/player-controls.tsx";
import { alreadyReported, openOwnScene } from "../documents/index.ts";
import { hasStage } from "../stage/index.ts";
import type { Player, PlayerContext } from "../visitors/index.ts";
import { ContextSuspender } from "./context-suspender.ts";
import { Cover } from "./cover.tsx";

/** Where the player is: in a frame of another page, behind a link on a phone, or in an exported file. */
export type Placing = "embed" | "link" | "file";

function addressOfEditor(): string {
  const url = new URL(location.href);
  url.searchParams.delete("embed");
  url.searchParams.set("edit", "");
  return url.href;
}

function WayToEditor({ isFramed }: { isFramed: boolean }): JSX.Element {
  const label = isFramed ? t("Open in Framewise") : t("Open the editor");
  const target = isFramed ? "_blank" : undefined;
  return (
    <a href={addressOfEditor()} target={target} rel="noopener" aria-label={label} title={label}>
      <span>{label}</span>
      <Icon of={isFramed ? ExternalLink : Pencil} />
    </a>
  );
}

/**
 * A compact player of one scene. `drawFrame` runs a frame of no length. Call in the same task that
 * creates the views, before they have their contexts.
 */
export function addEmbed(context: PlayerContext, placing: Placing, drawFrame: () => void): Player {
  const { root, editor, views, presenter, openAddressed, openExample } = context;
  const isFramed = placing === "embed" || window.parent !== window;
  const cover = isFramed ? new Cover(context) : null;
  const suspender = isFramed ? new ContextSuspender(root, drawFrame, () => cover?.lower()) : null;

  function present(): void {
    editor.transport.paused = false;
    presenter.start({ chrome: false });
  }

  function open(): Promise<void> {
    if (placing === "file") return openOwnScene(editor).then(() => views.settled());
    return openAddressed?.() ?? openExample("first-steps");
  }

  const draw = (): void =>
    render(
      <footer class="player-bar">
        <PauseButton editor={editor} />
        <PlayerButton editor={editor} name="restart" icon={RotateCcw} />
        <StopButtons {...context} />
        <h1>{editor.name}</h1>
        {placing !== "file" && <WayToEditor isFramed={isFramed} />}
      </footer>,
      views.bar,
    );
  const update = whenChanged(context, draw);

  document.documentElement.classList.add("embedded");
  editor.commands.add(...playerCommands(context), {
    id: "player.restart",
    label: msg("Start over"),
    run: present,
  });
  // Another share link changes only the fragment, and may be one for the editor.
  if (placing === "link") addEventListener("hashchange", () => location.reload());
  return {
    async start() {
      // The bar takes its room before a scene is fitted into the rest.
      update();
      const empty = editor.world;
      // A scene that fails stays a notice. No other stands in, since the page means this one.
      await open().then(present, (error) =>
        editor.world === empty ? alreadyReported() : Promise.reject(error),
      );
      if (placing === "link") document.title = `${editor.name} · Framewise`;
      suspender?.start();
    },
    sceneOpened() {
      // Outside its stops, a stage would show all of its cards and no caption.
      if (hasStage(editor.world)) present();
    },
    get isSuspended() {
      return suspender?.isSuspended;
    },
    frame() {
      update();
      cover?.frame();
    },
  };
}
