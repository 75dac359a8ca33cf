/** The pages of docs/ that are for people who use the page, by file name. */

import comingFromI3t from "../../../docs/guide/coming-from-i3t.md";
import explain from "../../../docs/guide/explain.md";
import exporting from "../../../docs/guide/exporting.md";
import figures from "../../../docs/guide/figures.md";
import groups from "../../../docs/guide/groups.md";
import largeScenes from "../../../docs/guide/large-scenes.md";
import manipulators from "../../../docs/guide/manipulators.md";
import maths from "../../../docs/guide/maths.md";
import models from "../../../docs/guide/models.md";
import presenting from "../../../docs/guide/presenting.md";
import robots from "../../../docs/guide/robots.md";
import rowVectors from "../../../docs/guide/row-vectors.md";
import saving from "../../../docs/guide/saving.md";
import sceneView from "../../../docs/guide/scene-view.md";
import skinning from "../../../docs/guide/skinning.md";
import surfaces from "../../../docs/guide/surfaces.md";
import themes from "../../../docs/guide/themes.md";
import tracking from "../../../docs/guide/tracking.md";
import twoDimensions from "../../../docs/guide/two-dimensions.md";
import windows from "../../../docs/guide/windows.md";
import workspace from "../../../docs/guide/workspace.md";
import conventions from "../../../docs/reference/conventions.md";
import evaluation from "../../../docs/reference/evaluation.md";
import formulas from "../../../docs/reference/formulas.md";
import scripting from "../../../docs/reference/lua.md";
import nodes from "../../../docs/reference/nodes.md";
import writingTutorials from "../../../docs/reference/tutorial-files.md";

export const PAGES = new Map([
  ["workspace.md", workspace],
  ["coming-from-i3t.md", comingFromI3t],
  ["nodes.md", nodes],
  ["evaluation.md", evaluation],
  ["scene-view.md", sceneView],
  ["manipulators.md", manipulators],
  ["two-dimensions.md", twoDimensions],
  ["conventions.md", conventions],
  ["row-vectors.md", rowVectors],
  ["robots.md", robots],
  ["tracking.md", tracking],
  ["presenting.md", presenting],
  ["figures.md", figures],
  ["formulas.md", formulas],
  ["maths.md", maths],
  ["explain.md", explain],
  ["models.md", models],
  ["surfaces.md", surfaces],
  ["skinning.md", skinning],
  ["saving.md", saving],
  ["exporting.md", exporting],
  ["groups.md", groups],
  ["large-scenes.md", largeScenes],
  ["scripting.md", scripting],
  ["windows.md", windows],
  ["themes.md", themes],
  ["writing-tutorials.md", writingTutorials],
]);
