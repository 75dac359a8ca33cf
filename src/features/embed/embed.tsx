import "./embed.css";
import { ExternalLink, RotateCcw } from "lucide";
import { render } from "preact";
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
import type { Player, PlayerContext } from "../visitors/index.ts";

function addressInFull(): string {
  const url = new URL(location.href);
  url.searchParams.delete("embed");
  return url.href;
}

/** A compact player for a frame on someone else's page. `?embed=scene` leaves out the workspace. */
export async function startEmbed(context: PlayerContext): Promise<Player> {
  const { root, editor, panels, presenter, openAddressed, openExample } = context;
  const isSceneOnly = new URLSearchParams(location.search).get("embed") === "scene";
  const host = root.appendChild(document.createElement("div"));
  let isEngaged = false;

  function present(): void {
    editor.transport.paused = false;
    presenter.start({ chrome: false, panels: !isSceneOnly });
  }

  function engage(engaged: boolean): void {
    isEngaged = engaged;
    draw();
  }

  function onCoverClick(): void {
    context.sceneView.canvas?.focus({ preventScroll: true });
    engage(true);
  }

  function draw(): void {
    render(
      <div class="embed-controls">
        {!isEngaged && (
          <button type="button" class="embed-cover" onClick={onCoverClick}>
            <span>{t("Click to explore")}</span>
          </button>
        )}
        <footer class="player-bar">
          <PauseButton editor={editor} />
          <PlayerButton editor={editor} name="restart" icon={RotateCcw} />
          <StopButtons {...context} />
          <h1>{editor.name}</h1>
          <a href={addressInFull()} target="_blank" rel="noopener">
            {t("Open in Framewise")}
            <Icon of={ExternalLink} />
          </a>
        </footer>
      </div>,
      host,
    );
  }

  document.documentElement.classList.add("embedded");
  editor.commands.add(...playerCommands(context), {
    id: "player.restart",
    label: msg("Start over"),
    run: present,
  });
  // The reader has gone back to the page, or scrolled on.
  window.addEventListener("blur", () => engage(false));
  new IntersectionObserver((entries) => {
    if (!entries.at(-1)?.isIntersecting) engage(false);
  }).observe(root);
  if (isSceneOnly) panels.close("workspace");
  draw();
  panels.fitToHost();

  // A failure stays on screen as a notice. No other scene stands in, since the page means this one.
  await (openAddressed?.() ?? openExample("first-steps")).then(present, () => {});
  const update = whenChanged(context, draw);
  return { frame: () => update() };
}
