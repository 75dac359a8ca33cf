/** What a learner can do that leaves no mark on the scene, so that a check must be told of it. */

import type { Editor } from "../../core/editing/editor.ts";

export type Milestone = "presented" | "exported";

/** Calls `reach` each time, until the function that it returns is called. */
export function watchMilestones(editor: Editor, reach: (milestone: Milestone) => void): () => void {
  const { events } = editor;
  const onPresenting = (): void => {
    if (editor.world !== editor.original.world) reach("presented");
  };
  const onExported = (): void => reach("exported");
  events.on("presenting", onPresenting);
  events.on("pageExported", onExported);
  return () => {
    events.off("presenting", onPresenting);
    events.off("pageExported", onExported);
  };
}
