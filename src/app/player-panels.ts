/** The player's dock and workspace, which are fetched only when a scene shows them. */

import { addConvention } from "../features/convention/index.ts";
import { addExplain } from "../features/explain/index.ts";
import { addTimeline } from "../features/tracking/index.ts";
import type { PlayerPanels } from "../features/visitors/index.ts";
import { withDock } from "../shell/docked-page.tsx";
import type { BarePage } from "../shell/page.ts";

export async function addPanels(bare: BarePage): Promise<PlayerPanels> {
  const page = withDock(bare);
  const { dock, workspace } = page;
  const explain = addExplain(page);
  const timeline = addTimeline(page);
  addConvention(page, workspace.host);
  await page.ready;
  return {
    ...{ dock, workspace },
    frame() {
      dock.fitToHost();
      explain.frame();
    },
    draw(seconds) {
      workspace.frame(seconds);
      timeline.frame();
    },
  };
}
