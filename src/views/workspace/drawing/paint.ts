import type { NodeBox } from "../../../../components/layout.ts";
import { linkType } from "../../../../systems/graph/rules.ts";
import { withDescendants } from "../../../../systems/graph/tree.ts";
import { inflated } from "../../../../systems/layout/rects.ts";
import { isBackdrop, nodesIn, wiresIn } from "../../../../systems/layout/search.ts";
import { elide } from "../../../../systems/layout/text.ts";
import { isAnnotation } from "../../../../systems/nodes/annotations.ts";
import { kindOf, titleOf } from "../../../../systems/nodes/catalogue.ts";
import { VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { DETAIL_ZOOM } from "../viewport.ts";
import { drawAnnotation } from "./annotations.ts";
import { faded, headerColor } from "./colors.ts";
import { type Drawing, markColor } from "./context.ts";
import { drawNode } from "./node.ts";
import { drawEmptyHint, drawGesture, drawReason } from "./overlay.ts";
import { drawTracking, drawTrackingOutline, trackedWireColor } from "./tracking.ts";

/** On a simplified node, the title keeps this size on screen for as long as it fits. */
const DISTANT_TITLE_PIXELS = 11;

/** Fills the batches with everything that is on screen, from the back to the front. */
export function paintWorkspace(drawing: Drawing): void {
  const { world, painter, zoom } = drawing;
  const area = inflated(painter.area, 8);
  const isDetailed = zoom >= DETAIL_ZOOM;
  const draw = (node: number): void => {
    const box = world.layout.boxes.get(node) as NodeBox;
    const settings = world.Node.settings[node];
    if (isAnnotation(settings)) drawAnnotation(drawing, node, settings, box);
    else if (isDetailed) drawNode(drawing, node);
    else drawDistantNode(drawing, node, box);
  };
  const nodes = nodesIn(world, area);
  const { lifted } = world.layout;

  drawGrid(drawing);
  for (const node of nodes) if (isBackdrop(world, node)) draw(node);
  for (const link of wiresIn(world, area)) drawWire(drawing, link);
  for (const node of nodes) if (!isBackdrop(world, node) && node !== lifted) draw(node);
  drawTracking(drawing);
  if (isDetailed && world.problems.size > 0) {
    for (const node of nodes.flatMap((root) => withDescendants(world, root))) {
      drawReason(drawing, node);
    }
  }
  if (world.layout.boxes.has(lifted)) draw(lifted);
  if (world.nodeById.size === 0) drawEmptyHint(drawing);
  drawGesture(drawing);
}

function drawGrid({ painter, palette, preferences: { grid }, zoom }: Drawing): void {
  if (grid === "none") return;
  const spacing = palette.sizes.gridSpacing * 2 ** Math.max(Math.ceil(Math.log2(0.7 / zoom)), 0);
  const color = faded(palette.workspaceGrid, grid === "dots" ? 1 : 0.45);
  painter.grid(grid, spacing, painter.scale / zoom, color);
}

function drawWire(drawing: Drawing, link: number): void {
  const { world, painter, palette, feedback, zoom } = drawing;
  const path = world.layout.paths.get(link);
  if (!path) return;
  const color = palette[VALUE_TYPES[linkType(world, link)].color];
  const isHovered = feedback.hover?.type === "wire" && feedback.hover.link === link;
  const underlay =
    feedback.pickedLink === link ? palette.selection : trackedWireColor(drawing, link);
  const width = palette.sizes.wire * palette.lineWeight;
  if (underlay) painter.wire(path, width + 5, underlay);
  painter.wire(path, isHovered ? width + 2 : width, zoom < 0.1 ? faded(color, 0.5) : color);
}

/** Far out, a node is a box in the colour of its header. */
function drawDistantNode(drawing: Drawing, node: number, box: NodeBox): void {
  const { world, painter, palette, live, zoom } = drawing;
  const fill = palette[headerColor(kindOf(world, node))];
  const border = markColor(drawing, node);
  drawTrackingOutline(drawing, node, box);
  painter.box(box, { fill, radius: palette.sizes.nodeRounding, border, borderWidth: 1.5 / zoom });
  const size = DISTANT_TITLE_PIXELS / zoom;
  if (box.height < 1.3 * size || box.width < 3 * size) return;
  live.watch(world, node);
  const title = elide(titleOf(world, node), size, box.width - size / 2);
  painter.text(title, box, { size, color: palette.nodeTitle, align: "center" });
}
