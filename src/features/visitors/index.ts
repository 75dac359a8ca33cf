/** What the kiosk and the embedded player share. */

import { Editor } from "../../core/editing/editor.ts";
import type { BarePage } from "../../shell/page.ts";
import { openAddress, openExample, openSceneAddress, sceneAddress } from "../documents/index.ts";
import { hasStage } from "../stage/index.ts";
import type { PlayerContext } from "./player.ts";
import { admitVisitors } from "./restrictions.ts";
import { type PlayerPanels, Views } from "./views.tsx";

export type { Player, PlayerContext } from "./player.ts";
export type { PlayerPanels } from "./views.tsx";

/** Gives the page its views, and switches off what visitors may not do. */
export function addVisitors(
  page: BarePage,
  loadPanels: () => Promise<PlayerPanels>,
): PlayerContext {
  const { editor } = page;
  const views = new Views(page, loadPanels);
  admitVisitors(editor, () => views.dock);
  const scene = sceneAddress();
  const settled = (): Promise<void> => views.settled();
  return {
    ...{ ...page, views, presenter: views.presenter },
    openAddressed: scene ? () => openSceneAddress(editor, scene).then(settled) : undefined,
    openExample: (id) => openExample(editor, id).then(settled),
    openUrl: (url) => openAddress(editor, url).then(settled),
  };
}

/** Whether the scene that the page's address names has cards. One that does not open has none. */
export async function linkHasStage(): Promise<boolean> {
  const trial = new Editor();
  await openSceneAddress(trial, sceneAddress()).catch(() => {});
  return hasStage(trial.world);
}
