/** What the kiosk and the embedded player share. */

import type { Page } from "../../shell/page.ts";
import { openAddress, openExample, openSceneAddress, sceneAddress } from "../documents/index.ts";
import type { Presenter } from "../presenting/index.ts";
import type { PlayerContext } from "./player.ts";
import { admitVisitors } from "./restrictions.ts";

export type { Player, PlayerContext } from "./player.ts";

/** On a page for visitors, switches off what they may not do. */
export function addVisitors(page: Page, presenter: Presenter): PlayerContext {
  const { root, editor, dock, sceneView } = page;
  if (page.isForVisitors) admitVisitors(editor, dock);
  const scene = sceneAddress();
  return {
    ...{ root, editor, sceneView, presenter },
    panels: dock,
    openAddressed: scene ? () => openSceneAddress(editor, scene) : undefined,
    openExample: (id) => openExample(editor, id),
    openUrl: (url) => openAddress(editor, url),
  };
}
