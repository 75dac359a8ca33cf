/** The pages of docs/ that are for people who use the page, by file name. */

import evaluation from "../../../docs/evaluation.md";
import explain from "../../../docs/explain.md";
import manipulators from "../../../docs/manipulators.md";
import models from "../../../docs/models.md";
import presenting from "../../../docs/presenting.md";
import sceneView from "../../../docs/scene-view.md";
import tracking from "../../../docs/tracking.md";
import windows from "../../../docs/windows.md";
import workspace from "../../../docs/workspace.md";

export const PAGES = new Map([
  ["workspace.md", workspace],
  ["evaluation.md", evaluation],
  ["scene-view.md", sceneView],
  ["manipulators.md", manipulators],
  ["tracking.md", tracking],
  ["presenting.md", presenting],
  ["explain.md", explain],
  ["models.md", models],
  ["windows.md", windows],
]);
