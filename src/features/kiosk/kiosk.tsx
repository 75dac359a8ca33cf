import { render } from "preact";
import { inEnglish, msg } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { closePopup } from "../../ui/popup.tsx";
import type { Offline } from "../offline/offline.ts";
import { Attendance, watchVisitors } from "./attendance.ts";
import { playerCommands, whenChanged } from "./controls.tsx";
import { Display } from "./display.ts";
import { exhibitsOf } from "./exhibits.ts";
import { Health } from "./health.ts";
import { log } from "./log.ts";
import type { Player, PlayerContext } from "./player.ts";
import { Programme } from "./programme.ts";
import { Reloader, takeHandover } from "./reloading.ts";
import { readSettings } from "./settings.ts";
import { Signs } from "./signs.tsx";

const UPDATE_CHECK_SECONDS = 3600;
/** After an error, so that one which comes with every frame cannot make the scenes flicker by. */
const RECOVERY_SECONDS = 1;

export interface Surroundings {
  isContextLost(): boolean;
  offline(): Offline | undefined;
}

/** Plays the exhibits in a loop, lends them to visitors, and keeps itself running. */
export class Kiosk implements Player {
  readonly #settings = readSettings(new URLSearchParams(location.search), log);
  readonly #attendance = new Attendance(this.#settings.idle);
  readonly #handover = takeHandover();
  readonly #health = new Health(this.#handover.reloads);
  readonly #reloader = new Reloader();
  readonly #display = new Display();
  readonly #programme: Programme;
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
    const attendance = this.#attendance;
    const programme = new Programme({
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
    this.#programme = programme;
    editor.commands.add(
      ...playerCommands(context),
      {
        id: "player.restart",
        label: msg("Start over"),
        run: () => programme.show(programme.index),
      },
      {
        id: "player.previousExhibit",
        label: msg("Previous exhibit"),
        run: () => programme.step(-1),
      },
      { id: "player.nextExhibit", label: msg("Next exhibit"), run: () => programme.step(1) },
    );
    watchVisitors(attendance);
    window.addEventListener("error", ({ error }) => error && this.#onError(error));
    window.addEventListener("unhandledrejection", ({ reason }) => this.#onError(reason));

    const host = root.appendChild(document.createElement("div"));
    this.#showSigns = whenChanged(context, () =>
      render(<Signs context={context} attendance={attendance} programme={programme} />, host),
    );
    // The bar takes its room before a scene is fitted into the rest.
    this.#showSigns();
    context.panels.fitToHost();
  }

  /** Resolves once the first exhibit is open, or none will. Giving up on one takes frames. */
  start(): Promise<void> {
    return this.#programme.show(this.#handover.exhibit);
  }

  frame(seconds: number): void {
    const [attendance, programme] = [this.#attendance, this.#programme];
    this.#lookAfterItself(seconds);
    this.#display.frame(seconds);
    programme.advance(seconds);
    if (attendance.advance(seconds)) void programme.show(programme.index);
    else if (programme.state === "showing") this.#play(seconds);
    this.#showSigns(
      programme.isOutOfOrder,
      programme.count,
      attendance.hasVisitor,
      attendance.countdown,
    );
  }

  #play(seconds: number): void {
    const { editor, presenter } = this.context;
    const { hasVisitor } = this.#attendance;
    if (this.#sinceError !== null) {
      this.#sinceError += seconds;
      if (this.#sinceError < RECOVERY_SECONDS) return;
      // A visitor gets the same exhibit back.
      void this.#programme.show(this.#programme.index + (hasVisitor ? 0 : 1));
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
    void this.#programme.step(1);
    if (this.surroundings.offline()?.isOutdated) this.#reload("A new version is ready.");
  }

  #lookAfterItself(seconds: number): void {
    this.#reloader.advance(seconds);
    this.#health.advance(seconds, {
      isContextLost: this.surroundings.isContextLost(),
      isOutOfOrder: this.#programme.isOutOfOrder,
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
    const handover = { reloads: this.#health.reloads, exhibit: this.#programme.index };
    void this.#reloader.reload(reason, handover);
  }

  #onError(error: unknown): void {
    if (this.#sinceError !== null) return;
    this.#sinceError = 0;
    this.#health.noteError();
    log(`An error in ${this.context.editor.name}: ${inEnglish(messageOf(error))}`);
  }
}
