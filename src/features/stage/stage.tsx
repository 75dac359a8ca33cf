import "./stage.css";
import { render } from "preact";
import type { Rect } from "../../../components/layout.ts";
import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import type { Pictures } from "../../ui/pictures.ts";
import { typesetRevision } from "../../ui/typeset/index.ts";
import type { SceneView } from "../../views/scene-view/scene-view.ts";
import { UNSTAGED } from "../../views/scene-view/staging.ts";
import { shownCards } from "../cards/index.ts";
import { Captions } from "../presenting/index.ts";
import { CardList } from "./card-list.ts";
import { borrow, part } from "./elements.ts";
import { Framing } from "./framing.ts";
import { type CardFlow, type CardSet, type Flow, layOutStage, type StageLayout } from "./layout.ts";
import { screenAspect } from "./screens.ts";

export interface StageOptions {
  /** The stage fills it, so it must be positioned and have a size. */
  readonly host: HTMLElement;
  readonly editor: Editor;
  /** What `sceneView` fills. The stage borrows it until it is disposed. */
  readonly sceneHost: HTMLElement;
  readonly sceneView: SceneView;
  readonly pictures: Pictures;
  /** Says which stop is on. */
  readonly presenter: { readonly current: number; readonly isGliding?: boolean };
  /** Gives what the workspace fills, to be borrowed. It is asked only when a stop shows that. */
  readonly workspaceHost?: () => HTMLElement | Promise<HTMLElement>;
}

export interface Stage {
  readonly element: HTMLElement;
  /** A row for the owner's buttons, which it makes large enough. While empty it takes no room. */
  readonly bar: HTMLElement;
  /** Call after the world's tick, and before the views draw. */
  frame(): void;
  dispose(): void;
}

/** Whether anything is pinned. */
export function hasStage(world: World): boolean {
  return shownCards(world).length > 0;
}

function place(element: HTMLElement, { x, y, width, height }: Rect): void {
  element.hidden = width === 0 || height === 0;
  const box = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
  Object.assign(element.style, box);
}

/** Sets a box's text as `flow` says, and tells how high its content then is. */
function pour(box: HTMLElement, flow: Flow | CardFlow): number {
  box.hidden = false;
  Object.assign(box.style, { width: `${flow.width}px`, fontSize: `${flow.font}px`, height: "" });
  if ("columns" in flow) {
    box.style.setProperty("--columns", String(flow.columns));
    box.style.setProperty("--card-picture-height", `${flow.pictureHeight}em`);
    box.dataset.pairs = flow.pairs;
  }
  // Fractions are lost here, and would bring a scroll bar.
  return box.offsetHeight && box.offsetHeight + 1;
}

/** The scene, the current stop's cards and caption, and a bar of buttons, laid out to fill a host. */
export function createStage(options: StageOptions): Stage {
  const { editor, sceneView, presenter, workspaceHost } = options;
  const element = part(options.host, "stage");
  const [scene, caption, over, beside, workspace, bar] = [
    ...["stage-scene", "stage-caption", "stage-cards over", "stage-cards"],
    ...["stage-workspace", "stage-bar"],
  ].map((name) => part(element, name));
  const [overList, besideList] = [part(over, "stage-list"), part(beside, "stage-list")];
  for (const box of [over, beside]) box.dataset.controls = "";
  const list = new CardList(options);
  const returnScene = borrow(options.sceneHost, scene);
  const [contents, sizes] = [new ChangeDetector(), new ChangeDetector()];
  const framing = new Framing();
  for (const type of ["pointerdown", "pointerup", "pointercancel"] as const) {
    scene.addEventListener(type, () => (framing.isHeld = type === "pointerdown"), true);
  }
  let layout: StageLayout | undefined;
  let isStaged = false;
  let hasAskedForWorkspace = false;
  let returnWorkspace: (() => void) | undefined;
  let cards: readonly Card[] = [];
  let showsWorkspace = false;
  let isDisposed = false;

  const cardsOf = (set: CardSet): Card[] =>
    cards.filter((card) => set === "all" || card.place === set);

  function fetchWorkspace(): void {
    hasAskedForWorkspace = true;
    const take = (host?: HTMLElement): void => {
      if (host && !isDisposed) returnWorkspace = borrow(host, workspace);
    };
    const host = workspaceHost?.();
    // After a failed download, the next stop tries again.
    if (host instanceof Promise) host.then(take, () => (hasAskedForWorkspace = false));
    else take(host);
  }

  function followStop(): void {
    const { world } = editor;
    const stop = world.document.stops[presenter.current];
    const shown = shownCards(world, stop);
    if (shown.length !== cards.length || shown.some((card, i) => card !== cards[i])) cards = shown;
    list.keep(cards);
    showsWorkspace = !!workspaceHost && !!stop?.workspace;
    if (showsWorkspace && !hasAskedForWorkspace) fetchWorkspace();
    isStaged = hasStage(world);
    element.classList.toggle("has-cards", isStaged);
    for (const box of [caption, beside]) box.setAttribute("role", "group");
    caption.setAttribute("aria-label", t("Caption"));
    beside.setAttribute("aria-label", t("Controls"));
    render(<Captions editor={editor} presenter={presenter} />, caption);
  }

  function layOut(width: number, height: number): StageLayout {
    const focused = element.ownerDocument.activeElement as HTMLElement | null;
    const { scrollTop } = beside;
    const layout = layOutStage(
      { width, height },
      {
        hasBar: bar.hasChildNodes(),
        hasWorkspace: showsWorkspace,
        beside: cardsOf("beside").length,
        over: cardsOf("over").length,
        screenAspect: (set) => screenAspect(editor.world, cardsOf(set)),
        captionHeight: (flow) => pour(caption, flow),
        cardsHeight(set, flow) {
          list.fill(set === "over" ? overList : besideList, cardsOf(set));
          return pour(set === "over" ? over : beside, flow);
        },
      },
    );
    list.fill(overList, layout.over ? cardsOf("over") : []);
    list.fill(besideList, cardsOf(layout.over ? "beside" : "all"));
    element.style.fontSize = `${layout.font}px`;
    over.hidden = true;
    for (const [box, rect] of [
      [caption, layout.caption],
      [beside, layout.cards],
      [over, layout.over],
    ] as const) {
      if (!rect) continue;
      pour(box, rect);
      place(box, rect);
      // What scrolls must be in the keyboard's reach.
      if (box.scrollHeight > box.clientHeight) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
    place(scene, layout.scene);
    place(workspace, layout.workspace);
    place(bar, layout.bar);
    beside.scrollTop = scrollTop;
    if (focused && element.contains(focused)) focused.focus({ preventScroll: true });
    return layout;
  }

  const measures = (): unknown[] => [
    ...[element.clientWidth, element.clientHeight, bar.hasChildNodes(), typesetRevision()],
    ...[cards, isStaged, showsWorkspace, editor.world.document.stops],
    ...[besideList.offsetHeight, overList.offsetHeight, caption.scrollHeight],
  ];

  return {
    element,
    bar,
    frame() {
      const { world } = editor;
      const { lang } = document.documentElement;
      const { cards: pinned, stops } = world.document;
      const sources = [world, world.revisions.authored, pinned, stops, presenter.current, lang];
      if (contents.update(sources)) followStop();
      list.frame();
      const { clientWidth, clientHeight } = element;
      if (clientWidth === 0 || clientHeight === 0) return;
      const isResized = sizes.update(measures());
      if (isResized || !layout) {
        layout = layOut(clientWidth, clientHeight);
        sizes.update(measures());
      }
      const isReframed =
        isStaged && framing.follow(editor, presenter.current, !!presenter.isGliding);
      if (isResized || isReframed)
        sceneView.staging = isStaged ? framing.stagingFor(layout) : UNSTAGED;
    },
    dispose() {
      isDisposed = true;
      list.keep([]);
      render(null, caption);
      sceneView.staging = UNSTAGED;
      returnScene();
      returnWorkspace?.();
      element.remove();
    },
  };
}
