import type { Moment } from "../../../components/stops.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { withStopValues } from "../../../systems/nodes/stop-values.ts";
import { eased, isMotionReduced } from "../../base/motion.ts";
import { shownCards } from "../../core/cards/pinning.ts";
import { completed } from "../../core/editing/capture.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { reordered } from "../../core/editing/orders.ts";
import type { Dock } from "../../shell/dock.ts";
import { type Move, moveScene, moveValues } from "./glide.ts";
import { STOPS_PANEL, Windows } from "./windows.ts";
import { workingCopyOf } from "./working-copy.ts";

export const GLIDE_SECONDS = 1.2;

export interface PresentOptions {
  /** False: no full screen, keys or buttons of its own, only captions. */
  readonly chrome?: boolean;
  /** False: the panels are left alone, as they are unless said if the scene has a stage. */
  readonly panels?: boolean;
  /** Begins at the stop where this scene was last left, and not at the first. */
  readonly resumes?: boolean;
}

export interface Presenter {
  readonly isActive: boolean;
  /** Whether it is active with its own keys and buttons. */
  readonly hasChrome: boolean;
  /** The index of the stop being presented, or -1. */
  readonly current: number;
  readonly isGliding: boolean;
  /** The audience sees black, until this is cleared or another stop comes. */
  isBlank: boolean;
  readonly caption: string;
  /** Puts a working copy in the place of `editor.world`, at the first stop if there is one. */
  start(options?: PresentOptions): void;
  /** Outside a presentation, this gives the scene itself the stop's values, as one undo step. */
  goTo(index: number, options?: { glide?: boolean }): void;
  /** Back to the current stop, or without stops to how the presentation began. */
  reset(options?: { glide?: boolean }): void;
  /** Opening another scene leaves too. */
  leave(): void;
  /** What is on screen. */
  capture(): Moment;
  /** Call before the world's tick. */
  frame(seconds: number): void;
}

interface Presentation extends Required<Omit<PresentOptions, "resumes">> {
  readonly beginning: Moment;
  readonly transport: Editor["transport"];
  readonly restoreLayout?: () => void;
  current: number;
  isBlank: boolean;
}

/** A player has a dock and a workspace only once a scene needs them. */
export interface PresenterContext {
  readonly editor: Editor;
  readonly dock?: () => Dock | undefined;
  readonly workspaceHost?: () => HTMLElement | undefined;
}

export function createPresenter({ editor, dock, workspaceHost }: PresenterContext): Presenter {
  const windows = new Windows(editor, dock, workspaceHost);
  let presentation: Presentation | null = null;
  let glide: { readonly moves: readonly Move[]; elapsed: number } | null = null;

  let leftAt = 0;

  function advance(seconds: number): void {
    if (glide) {
      glide.elapsed += seconds;
      const t = Math.min(glide.elapsed / GLIDE_SECONDS, 1);
      for (const move of glide.moves) move(eased(t));
      if (t === 1) glide = null;
    }
    windows.keepRegion();
  }

  function setOff(from: Moment, to: Moment, values: readonly Move[], glides: boolean): void {
    if (presentation?.panels ?? true) windows.show(to.panels);
    const region = windows.moveRegion(from, to);
    glide = { moves: [...values, ...moveScene(editor.world, to), region], elapsed: 0 };
    editor.events.emit("views");
    advance(glides && !isMotionReduced() ? 0 : Infinity);
  }

  function present({ beginning }: Presentation, moment: Moment, glides: boolean): void {
    const from = windows.capture();
    // Values glide back, but what was deleted or rewired can only be undone.
    editor.discardEdits();
    const to = completed(moment, beginning);
    setOff(from, to, moveValues(editor.world, from.values, to.values), glides);
  }

  function adopt(moment: Moment, glides: boolean): void {
    const { world } = editor;
    editor.change("Go to stop", (edit) => {
      edit.put(reordered(world, moment.orders));
      for (const [id, node] of world.nodeById) {
        const settings = withStopValues(
          kindOf(world, node),
          world.Node.settings[node],
          moment.values.get(id),
        );
        if (settings !== world.Node.settings[node]) edit.configure(node, settings);
      }
    });
    setOff(windows.capture(), moment, [], glides);
  }

  function end(): void {
    const ended = presentation;
    presentation = glide = null;
    windows.release();
    if (!ended) return;
    leftAt = ended.current;
    editor.dropWorkingCopy();
    Object.assign(editor.transport, ended.transport);
    editor.events.emit("presenting");
    ended.restoreLayout?.();
  }

  const presenter: Presenter = {
    get isActive() {
      return presentation !== null;
    },
    get hasChrome() {
      return presentation?.chrome ?? false;
    },
    get current() {
      return presentation?.current ?? -1;
    },
    get isGliding() {
      return glide !== null;
    },
    get isBlank() {
      return presentation?.isBlank ?? false;
    },
    set isBlank(isBlank) {
      if (presentation) presentation.isBlank = isBlank;
      editor.events.emit("presenting");
    },
    get caption() {
      return editor.world.document.stops[presenter.current]?.caption ?? "";
    },
    start({ chrome = true, panels = shownCards(editor.world).length === 0, resumes = false } = {}) {
      advance(Infinity);
      end();
      editor.commit();
      const beginning = windows.capture();
      const transport = { ...editor.transport };
      editor.useWorkingCopy(workingCopyOf(editor.world));
      const restoreLayout = panels ? dock?.()?.borrow() : undefined;
      presentation = {
        chrome,
        panels,
        beginning,
        transport,
        restoreLayout,
        current: -1,
        isBlank: false,
      };
      if (panels) dock?.()?.close(STOPS_PANEL);
      const { length } = editor.world.document.stops;
      presentation.current = Math.min(resumes ? Math.max(leftAt, 0) : 0, length - 1);
      editor.events.emit("presenting");
      presenter.reset({ glide: false });
    },
    goTo(index, { glide: glides = true } = {}) {
      const { stops } = editor.world.document;
      if (!stops[index]) {
        throw new RangeError(`There is no stop at index ${index}: the scene has ${stops.length}.`);
      }
      if (!presentation) return adopt(stops[index], glides);
      presentation.current = index;
      presentation.isBlank = false;
      editor.events.emit("presenting");
      present(presentation, stops[index], glides);
    },
    reset({ glide: glides = true } = {}) {
      if (!presentation) return;
      const { current, beginning } = presentation;
      present(presentation, editor.world.document.stops[current] ?? beginning, glides);
    },
    leave: end,
    capture: () => windows.capture(),
    frame: advance,
  };
  editor.events.on("opened", () => {
    end();
    leftAt = 0;
  });
  return presenter;
}
