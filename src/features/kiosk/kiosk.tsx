import { render } from "preact";
import { inEnglish, msg } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { playerCommands, whenChanged } from "../../ui/player-controls.tsx";
import { closePopup } from "../../ui/popup.tsx";
import type { Offline } from "../offline/index.ts";
import type { PlayerContext } from "../visitors/index.ts";
import { Display } from "./display.ts";
import { exhibitsOf } from "./exhibits.ts";
import { Health } from "./health.ts";
import { IdleTimer, watchVisitors } from "./idle-timer.ts";
import { log } from "./log.ts";
import { Playlist } from "./playlist.ts";
import { Reloader, takeHandover } from "./reloading.ts";
import { readSettings } from "./settings.ts";
import { Bar, Signs } from "./signs.tsx";

const UPDATE_CHECK_SECONDS = 3600;
/** After an error, so that one which comes with every frame cannot make the scenes flicker by. */
const RECOVERY_SECONDS = 1;

export interface Surroundings {
  isContextLost(): boolean;
  offline(): Offline | undefined;
}

/** Plays the exhibits in a loop, lends them to visitors, and keeps itself running. */
export class Kiosk {
  readonly #settings = readSettings(new URLSearchParams(location.search), log);
  readonly #idleTimer = new IdleTimer(this.#settings.idle);
  readonly #handover = takeHandover();
  readonly #health = new Health(this.#handover.reloads);
  readonly #reloader = new Reloader();
  readonly #display = new Display();
  readonly #playlist: Playlist;
  readonly #showSigns: (...details: unknown[]) => void;
  /** Seconds at the current stop, or in a scene without any. */
  #dwelt = 0;
  #sinceUpdateCheck = 0;
  /** Null unless the open scene has had an error. */
  #sinceError: number | null = null;

  constructor(
    readonly context: PlayerContext,
    readonly surroundings: Surroundings,
  ) {
    const { root, editor, presenter } = context;
    const { preferences } = editor;
    const idleTimer = this.#idleTimer;
    const playlist = new Playlist({
      list: exhibitsOf(context),
      log,
      onOpened: () => {
        this.#dwelt = 0;
        this.#sinceError = null;
        closePopup();
        if (editor.preferences !== preferences) editor.setPreferences(preferences);
        Object.assign(editor.transport, { paused: false, speed: 1 });
        presenter.start({ chrome: false });
        for (const warning of editor.warnings) log(`${editor.name}: ${inEnglish(warning)}`);
      },
    });
    this.#playlist = playlist;
    editor.commands.add(
      ...playerCommands(context),
      {
        id: "player.restart",
        label: msg("Start over"),
        run: () => playlist.show(playlist.index),
      },
      {
        id: "player.previousExhibit",
        label: msg("Previous exhibit"),
        run: () => playlist.step(-1),
      },
      { id: "player.nextExhibit", label: msg("Next exhibit"), run: () => playlist.step(1) },
    );
    watchVisitors(idleTimer);
    window.addEventListener("error", ({ error }) => error && this.#onError(error));
    window.addEventListener("unhandledrejection", ({ reason }) => this.#onError(reason));

    const host = root.appendChild(document.createElement("div"));
    this.#showSigns = whenChanged(context, () => {
      const props = { context, idleTimer, playlist };
      render(<Bar {...props} />, context.views.bar);
      render(<Signs {...props} />, host);
    });
    // The bar takes its room before a scene is fitted into the rest.
    this.#showSigns();
  }

  /** Resolves once the first exhibit is open, or none will. Giving up on one takes frames. */
  start(): Promise<void> {
    return this.#playlist.show(this.#handover.exhibit);
  }

  frame(seconds: number): void {
    const [idleTimer, playlist] = [this.#idleTimer, this.#playlist];
    this.#checkHealthAndUpdates(seconds);
    this.#display.frame(seconds);
    playlist.advance(seconds);
    if (idleTimer.advance(seconds)) void playlist.show(playlist.index);
    else if (playlist.state === "showing") this.#play(seconds);
    this.#showSigns(
      playlist.isOutOfOrder,
      playlist.count,
      idleTimer.hasVisitor,
      idleTimer.countdown,
    );
  }

  #play(seconds: number): void {
    const { editor, presenter } = this.context;
    const { hasVisitor } = this.#idleTimer;
    if (this.#sinceError !== null) {
      this.#sinceError += seconds;
      if (this.#sinceError < RECOVERY_SECONDS) return;
      // A visitor gets the same exhibit back.
      void this.#playlist.show(this.#playlist.index + (hasVisitor ? 0 : 1));
      return;
    }
    if (hasVisitor || presenter.isGliding) return;
    const { stops } = editor.world.document;
    this.#dwelt += seconds;
    if (this.#dwelt < (stops[presenter.current]?.seconds ?? this.#settings.seconds)) return;
    this.#dwelt = 0;
    if (presenter.current + 1 < stops.length) presenter.goTo(presenter.current + 1);
    else this.#endScene();
  }

  #endScene(): void {
    void this.#playlist.step(1);
    if (this.surroundings.offline()?.isOutdated) this.#reload("A new version is ready.");
  }

  #checkHealthAndUpdates(seconds: number): void {
    this.#reloader.advance(seconds);
    this.#health.advance(seconds, {
      isContextLost: this.surroundings.isContextLost(),
      isOutOfOrder: this.#playlist.isOutOfOrder,
    });
    const { ailment } = this.#health;
    if (ailment) this.#reload(ailment);
    this.#sinceUpdateCheck += seconds;
    if (this.#sinceUpdateCheck < UPDATE_CHECK_SECONDS) return;
    this.#sinceUpdateCheck = 0;
    void this.surroundings.offline()?.refresh();
  }

  #reload(reason: string): void {
    if (!this.#health.mayReload) return;
    const handover = { reloads: this.#health.reloads, exhibit: this.#playlist.index };
    void this.#reloader.reload(reason, handover);
  }

  #onError(error: unknown): void {
    if (this.#sinceError !== null) return;
    this.#sinceError = 0;
    this.#health.noteError();
    log(`An error in ${this.context.editor.name}: ${inEnglish(messageOf(error))}`);
  }
}
