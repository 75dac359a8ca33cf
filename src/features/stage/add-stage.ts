import { msg } from "../../../components/message.ts";
import { withdrawNotices } from "../../shell/notices.tsx";
import type { Page } from "../../shell/page.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";
import { addCardCommands, PINNED } from "../cards/index.ts";
import type { Presenting } from "../presenting/index.ts";
import { type PresentedStage, presentStage } from "./presented-stage.ts";
import { hasStage } from "./stage.tsx";

export interface Staged {
  /** Call after the world's tick, and before the views draw. */
  frame(seconds: number): void;
  /** Call right after the Scene View has drawn. */
  sceneDrawn(): void;
}

/** Present mode shows the stage of a scene that has one, and the Stage panel previews it. */
export function addStage(page: Page, presenting: Presenting): Staged {
  const { editor, dock } = page;
  const { presenter } = presenting;
  let presented: PresentedStage | null = null;
  let preview: ((seconds: number) => void) | undefined;

  function follow(): void {
    const isWanted = presenter.hasChrome && hasStage(editor.original.world);
    if (isWanted && presented?.hasScene()) return;
    presented?.dispose();
    presented = isWanted ? presentStage(page, presenting) : null;
  }

  editor.events.on("presenting", follow);
  addCardCommands(editor, {
    isShown: () => dock.shown().includes("stage"),
    show: () => dock.open("stage"),
  });
  const onOpen = (): void => withdrawNotices(editor, (text) => text === PINNED);
  const panel = { id: "stage", title: msg("Stage"), home: "right", onOpen } as const;
  addLazyPanel(dock, editor, panel, async (host) => {
    preview = (await import("./panel.tsx")).showStagePanel(host, editor);
  });
  return {
    frame(seconds) {
      if (presented && !presented.hasScene()) follow();
      presented?.frame();
      if (!presenter.isActive) preview?.(seconds);
    },
    sceneDrawn: () => presented?.sceneDrawn(),
  };
}
