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
import { type Staging, UNSTAGED } from "../../views/scene-view/staging.ts";
import { shownCards } from "../cards/index.ts";
import { Captions } from "../presenting/index.ts";
import { borrow } from "./borrow.ts";
import { CardList } from "./card-list.ts";
import { stagingFor, USUAL_ASPECT } from "./framing.ts";
import { type CardFlow, type CardSet, type Flow, layOutStage } from "./layout.ts";

export interface StageOptions {
  /** The stage fills it, so it must be positioned and have a size. */
  readonly host: HTMLElement;
  readonly editor: Editor;
  /** What `sceneView` fills. The stage borrows it until it is disposed. */
  readonly sceneHost: HTMLElement;
  readonly sceneView: SceneView & { staging?: Staging };
  readonly pictures: Pictures;
  /** Says which stop is on. */
  readonly presenter: { readonly current: number };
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

function part(parent: HTMLElement, className: string): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement("div"), { className }));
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
  if ("columns" in flow) box.style.setProperty("--columns", String(flow.columns));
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
  const list = new CardList(options);
  const returnScene = borrow(options.sceneHost, scene);
  const [contents, sizes] = [new ChangeDetector(), new ChangeDetector()];
  let returnWorkspace: Promise<() => void> | undefined;
  let cards: readonly Card[] = [];
  let showsWorkspace = false;
  let isDisposed = false;

  const cardsOf = (set: CardSet): Card[] =>
    cards.filter((card) => set === "all" || card.place === set);

  function followStop(): void {
    const { world } = editor;
    const stop = world.document.stops[presenter.current];
    const shown = shownCards(world, stop);
    if (shown.length !== cards.length || shown.some((card, i) => card !== cards[i])) cards = shown;
    list.keep(cards);
    showsWorkspace = !!workspaceHost && !!stop?.workspace;
    if (showsWorkspace) {
      returnWorkspace ??= Promise.resolve(workspaceHost?.()).then((host) =>
        host && !isDisposed ? borrow(host, workspace) : () => {},
      );
    }
    element.classList.toggle("has-cards", hasStage(world));
    for (const box of [caption, beside]) box.setAttribute("role", "group");
    caption.setAttribute("aria-label", t("Caption"));
    beside.setAttribute("aria-label", t("Controls"));
    render(<Captions editor={editor} presenter={presenter} />, caption);
  }

  function layOut(width: number, height: number): void {
    const focused = element.ownerDocument.activeElement as HTMLElement | null;
    const { scrollTop } = beside;
    const layout = layOutStage(
      { width, height },
      {
        hasBar: bar.hasChildNodes(),
        hasWorkspace: showsWorkspace,
        beside: cardsOf("beside").length,
        over: cardsOf("over").length,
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
    sceneView.staging = hasStage(editor.world) ? stagingFor(layout, USUAL_ASPECT) : UNSTAGED;
  }

  const measures = (): unknown[] => [
    ...[element.clientWidth, element.clientHeight, bar.hasChildNodes(), typesetRevision()],
    ...[cards, showsWorkspace, editor.world.document.stops],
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
      if (clientWidth === 0 || clientHeight === 0 || !sizes.update(measures())) return;
      layOut(clientWidth, clientHeight);
      sizes.update(measures());
    },
    dispose() {
      isDisposed = true;
      list.keep([]);
      render(null, caption);
      sceneView.staging = UNSTAGED;
      returnScene();
      void returnWorkspace?.then((giveBack) => giveBack());
      element.remove();
    },
  };
}
