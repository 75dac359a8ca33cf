import type { NodeBox } from "../../../components/layout.ts";
import { linkType } from "../../../systems/graph/rules.ts";
import { isSelected } from "../../../systems/graph/selection.ts";
import { inflated, nodesIn, wiresIn } from "../../../systems/layout/search.ts";
import { elide } from "../../../systems/layout/text.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { DETAIL_ZOOM } from "../viewport.ts";
import { faded, HEADER_COLORS, PIN_COLORS } from "./colors.ts";
import type { Drawing } from "./context.ts";
import { CORNER_RADIUS, drawNode } from "./node.ts";

const WIRE_WIDTH = 3;
const GRID_SPACING = 32;
/** On a simplified node, the title keeps this size on screen for as long as it fits. */
const DISTANT_TITLE_PIXELS = 11;

/** Fills the batches with everything that is on screen, from the back to the front. */
export function paintWorkspace(drawing: Drawing): void {
  const { world, painter, zoom } = drawing;
  const area = inflated(painter.area, 8);
  drawGrid(drawing);
  for (const link of wiresIn(world, area)) drawWire(drawing, link);
  for (const node of nodesIn(world, area)) {
    if (zoom >= DETAIL_ZOOM) drawNode(drawing, node);
    else drawDistantNode(drawing, node, world.layout.boxes.get(node) as NodeBox);
  }
}

function drawGrid({ painter, palette, zoom }: Drawing): void {
  const spacing = GRID_SPACING * 2 ** Math.max(Math.ceil(Math.log2(0.7 / zoom)), 0);
  painter.grid("dots", spacing, painter.scale / zoom, palette.workspaceGrid);
}

function drawWire({ world, painter, palette, zoom }: Drawing, link: number): void {
  const path = world.layout.paths.get(link);
  if (!path) return;
  const color = palette[PIN_COLORS[linkType(world, link)]];
  painter.wire(path, WIRE_WIDTH, zoom < 0.1 ? faded(color, 0.5) : color);
}

/** Far out, a node is a box in the colour of its header. */
function drawDistantNode(drawing: Drawing, node: number, box: NodeBox): void {
  const { world, painter, palette, live, zoom } = drawing;
  const fill = palette[HEADER_COLORS[world.Node.settings[node].family]];
  const isFaulty = world.problems.get(node)?.fatal;
  const border = isSelected(world, node) ? palette.selection : isFaulty ? palette.error : undefined;
  painter.box(box, { fill, radius: CORNER_RADIUS, border, borderWidth: 1.5 / zoom });
  const size = DISTANT_TITLE_PIXELS / zoom;
  if (box.height < 1.3 * size || box.width < 3 * size) return;
  live.watch(world, node);
  const title = elide(titleOf(world, node), size, box.width - size / 2);
  painter.text(title, box, { size, color: palette.nodeTitle, align: "center" });
}
