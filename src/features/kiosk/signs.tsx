import "./kiosk.css";
import { Pointer, RotateCcw, SkipBack, SkipForward } from "lucide";
import type { JSX } from "preact";
import { t } from "../../base/language/translate.ts";
import { Icon } from "../../ui/icon.tsx";
import { PauseButton, PlayerButton, StopButtons } from "../../ui/player-controls.tsx";
import type { PlayerContext } from "../visitors/index.ts";
import type { IdleTimer } from "./idle-timer.ts";
import type { Playlist } from "./playlist.ts";

interface Props {
  readonly context: PlayerContext;
  readonly idleTimer: IdleTimer;
  readonly playlist: Playlist;
}

export function Bar({ context, idleTimer, playlist }: Props): JSX.Element {
  const { editor } = context;
  const { hasVisitor } = idleTimer;
  const hasOthers = playlist.count > 1;
  return (
    <footer class="player-bar">
      <h1>{editor.name}</h1>
      {hasVisitor ? (
        <p class="advice">
          {context.views.stage
            ? t("Drag the picture to look around.")
            : t("Drag the picture to look around. Drag a number to change it.")}
        </p>
      ) : (
        <p class="invitation">
          <Icon of={Pointer} />
          <span>{t("Touch to explore")}</span>
        </p>
      )}
      <nav>
        <StopButtons {...context} />
        <PauseButton editor={editor} />
        <PlayerButton editor={editor} name="restart" icon={RotateCcw} />
        {hasOthers && <PlayerButton editor={editor} name="previousExhibit" icon={SkipBack} />}
        {hasOthers && <PlayerButton editor={editor} name="nextExhibit" icon={SkipForward} />}
      </nav>
    </footer>
  );
}

/** What covers the views: the countdown and the apology. */
export function Signs({ idleTimer: { countdown }, playlist }: Props): JSX.Element {
  return (
    <>
      {countdown !== null && (
        <div class="kiosk-sign" role="timer">
          <p>{t("The exhibit is about to start over")}</p>
          <strong>{countdown}</strong>
          <p>{t("Touch to keep exploring")}</p>
        </div>
      )}
      {playlist.isOutOfOrder && (
        <div class="kiosk-sign out-of-order" role="alert">
          <h1>{t("No exhibit can be shown just now")}</h1>
          <p>{t("The display keeps trying. Its log, at ?kiosk=log, says what is wrong.")}</p>
        </div>
      )}
    </>
  );
}
