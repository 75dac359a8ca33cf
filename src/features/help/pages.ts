/** The pages of docs/ that are for people who use the page, by file name. */

import comingFromI3t from "../../../docs/coming-from-i3t.md";
import conventions from "../../../docs/conventions.md";
import evaluation from "../../../docs/evaluation.md";
import explain from "../../../docs/explain.md";
import exporting from "../../../docs/exporting.md";
import figures from "../../../docs/figures.md";
import formulas from "../../../docs/formulas.md";
import groups from "../../../docs/groups.md";
import largeScenes from "../../../docs/large-scenes.md";
import manipulators from "../../../docs/manipulators.md";
import maths from "../../../docs/maths.md";
import models from "../../../docs/models.md";
import nodes from "../../../docs/nodes.md";
import presenting from "../../../docs/presenting.md";
import robots from "../../../docs/robots.md";
import rowVectors from "../../../docs/row-vectors.md";
import saving from "../../../docs/saving.md";
import sceneView from "../../../docs/scene-view.md";
import scripting from "../../../docs/scripting.md";
import skinning from "../../../docs/skinning.md";
import surfaces from "../../../docs/surfaces.md";
import themes from "../../../docs/themes.md";
import tracking from "../../../docs/tracking.md";
import twoDimensions from "../../../docs/two-dimensions.md";
import windows from "../../../docs/windows.md";
import workspace from "../../../docs/workspace.md";
import writingTutorials from "../../../docs/writing-tutorials.md";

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
