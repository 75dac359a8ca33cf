import { NO_ENTITY } from "../../../../components/columns.ts";
import type { Item, NodeBox, Rect, Tone } from "../../../../components/layout.ts";
import { hasMarkup, splitMaths } from "../../../../systems/layout/maths.ts";
import {
  BADGE_SIZE,
  HEADER_HEIGHT,
  ROW_HEIGHT,
  SMALL_FONT,
  TEXT_FONT,
  TITLE_FONT,
} from "../../../../systems/layout/metrics.ts";
import { inflated, overlaps, placed } from "../../../../systems/layout/rects.ts";
import { elide } from "../../../../systems/layout/text.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { isSwitchedOff } from "../../../../systems/nodes/sequence.ts";
import { t } from "../../../base/language/translate.ts";
import type { ColorToken } from "../../../base/themes/theme.ts";
import { cellAccess, cellAddress, readCell } from "../../../core/editing/cells.ts";
import { isCount } from "../counts.ts";
import { faded, headerColor } from "./colors.ts";
import { type Drawing, markColor, selectionRim } from "./context.ts";
import { drawControl } from "./controls.ts";
import { drawPile, groupBadges, shownProblem } from "./group.ts";
import { ICONS } from "./icons.ts";
import { drawPicture } from "./pictures.ts";
import { drawDefault, drawPin } from "./pins.ts";
import { drawPlot } from "./plot.ts";
import { drawTextField } from "./text-field.ts";
import { drawTimeline } from "./timeline.ts";
import { drawTrack } from "./track.ts";
import { drawTrackingOutline } from "./tracking.ts";

const TONE_COLORS: Record<Tone, ColorToken> = {
  normal: "text",
  dim: "textDim",
  x: "axisX",
  y: "axisY",
  z: "axisZ",
};

const CELL_COLORS = { readOnly: "cellReadOnly", editable: "cell", tied: "cellSynergy" } as const;

const TITLE_BASELINE = 17;

/** A node with all that it holds. */
export function drawNode(drawing: Drawing, node: number): void {
  const { world, painter, live, feedback } = drawing;
  const box = world.layout.boxes.get(node);
  if (!box || !overlaps(inflated(box, 12), painter.area)) return;
  drawPile(drawing, node, box);
  drawTrackingOutline(drawing, node, box);
  drawPanel(drawing, node, box);
  live.watch(world, node);
  const { hover } = feedback;
  for (const item of box.blueprint.items) {
    const isHovered =
      hover !== null && "item" in hover && hover.node === node && hover.item === item;
    drawItem(drawing, node, item, placed(item, box), isHovered);
  }
  if (isSwitchedOff(world, node)) {
    const { container, sizes } = drawing.palette;
    painter.box(box, { fill: faded(container, 0.6), radius: sizes.nodeRounding });
  }
}

/** The body, the header and the outlines: all of a node that shows from afar. */
function drawPanel(drawing: Drawing, node: number, box: NodeBox): void {
  const { world, painter, palette } = drawing;
  const { nodeRounding: radius, nodeOutline } = palette.sizes;
  const { Node } = world;
  const kind = kindOf(world, node);
  const isNested = Node.parent[node] !== NO_ENTITY;
  const mark = markColor(drawing, node);

  const rim = mark === undefined ? palette.lineWeight * nodeOutline : selectionRim(drawing);
  const rimColor = mark ?? palette.nodeBorder;
  if (rim > 0) painter.box(inflated(box, rim), { fill: rimColor, radius: radius + rim });
  const isCollapsed = box.height <= HEADER_HEIGHT;
  if (!isCollapsed) {
    const fill = kind.holds && !isNested ? palette.container : palette.node;
    painter.box(box, { fill, radius });
  }
  painter.box(
    { x: box.x, y: box.y, width: box.width, height: HEADER_HEIGHT },
    {
      fill: palette[headerColor(kind)],
      radius,
      bottomRadius: isCollapsed ? radius : 0,
    },
  );
}

function drawItem(
  drawing: Drawing,
  node: number,
  item: Item,
  rect: Rect,
  isHovered: boolean,
): void {
  const { world, painter, palette, live } = drawing;
  switch (item.type) {
    case "title":
      drawTitle(drawing, node, item.text, rect);
      break;
    case "text": {
      const isHeading = rect.height < ROW_HEIGHT;
      painter.text(item.text, rect, {
        size: isHeading ? SMALL_FONT : TEXT_FONT,
        color: palette[TONE_COLORS[item.tone]],
        align: isHeading ? "center" : "left",
      });
      break;
    }
    case "pin":
      drawPin(drawing, { node, side: item.side, index: item.index }, rect, isHovered);
      break;
    case "default":
      drawDefault(drawing, node, item.input, rect);
      break;
    case "cell":
      drawCell(drawing, node, item, rect, isHovered);
      break;
    case "field":
      drawTextField(drawing, node, item, rect, isHovered);
      break;
    case "control":
      drawControl(drawing, node, item, rect, isHovered);
      break;
    case "child":
      drawSlot(drawing, world.Node.children[node][item.index], rect);
      break;
    case "dropZone":
      drawDropZone(drawing, rect);
      break;
    case "progress": {
      const track = { ...rect, y: rect.y + rect.height / 2 - 3, height: 6 };
      painter.box(track, { fill: palette.nodeWell, radius: 3 });
      live.progress(world, node, track, palette.accent);
      break;
    }
    case "track":
      drawTrack(drawing, node, item.key, rect, isHovered);
      break;
    case "timeline":
      drawTimeline(drawing, node, rect);
      break;
    case "plot":
      drawPlot(drawing, node, rect);
      break;
    case "resize": {
      // A plot's lies on the node itself, and not on a picture.
      const color = kindOf(world, node).family === "plot" ? palette.textDim : palette.nodeTitle;
      painter.icon(ICONS.resize, rect, 14, isHovered ? palette.accent : color);
      break;
    }
    case "picture":
      drawPicture(drawing, node, rect);
      break;
    default:
      // Only notes have lines, and they draw themselves.
      item.type satisfies "line";
  }
}

/** The slot of a dragged transformation stays open, to show where it will land. */
function drawSlot(drawing: Drawing, child: number, rect: Rect): void {
  const { world, painter, palette } = drawing;
  if (child !== world.layout.lifted) {
    drawNode(drawing, child);
  } else {
    painter.box(rect, {
      fill: faded(palette.accent, 0.18),
      border: palette.accent,
      borderWidth: 2,
      radius: palette.sizes.nodeRounding,
    });
  }
}

function drawTitle(
  { world, painter, palette }: Drawing,
  node: number,
  title: string,
  rect: Rect,
): void {
  const settings = world.Node.settings[node];
  const problem = shownProblem(world, node);
  let width = rect.width;
  const nextBadge = (): Rect => {
    width -= BADGE_SIZE;
    return { ...rect, x: rect.x + width, width: BADGE_SIZE };
  };
  if (problem) {
    const badge = nextBadge();
    // The ring sets it off from a header of a like colour.
    painter.icon(ICONS.disc, badge, 19, palette.textOnAccent);
    painter.icon(ICONS.disc, badge, 16, problem.fatal ? palette.error : palette.warning);
    painter.icon(ICONS.exclamation, badge, 16, palette.textOnAccent);
  }
  if (settings.family === "group") {
    for (const icon of groupBadges(world, node))
      painter.icon(icon, nextBadge(), 14, palette.nodeTitle);
  }
  if (world.document.views.some(({ referenceFrame }) => referenceFrame === world.Node.id[node])) {
    painter.icon(ICONS.referenceFrame, nextBadge(), 15, palette.headerBadge);
  }
  if (world.tracking.request?.node === world.Node.id[node]) {
    painter.icon(ICONS.tracking, nextBadge(), 16, palette.headerBadge);
  }
  if (settings.family === "transform" && !settings.locked) {
    painter.icon(ICONS.unlocked, nextBadge(), 13, palette.nodeTitle);
  }
  // A figure's name is typeset, as it is in the scene.
  if (kindOf(world, node).appearance === "figure" && hasMarkup(title)) {
    const line = { parts: splitMaths(title), size: TITLE_FONT + 1, baseline: TITLE_BASELINE };
    painter.maths(line, { ...rect, width }, palette.nodeTitle);
    return;
  }
  const style = { size: TITLE_FONT, weight: 500, color: palette.nodeTitle } as const;
  painter.text(elide(title, TITLE_FONT, width), { ...rect, width }, style);
}

function drawCell(
  { world, painter, palette, live, preferences }: Drawing,
  node: number,
  { source, angle }: Extract<Item, { type: "cell" }>,
  rect: Rect,
  isHovered: boolean,
): void {
  const access = cellAccess(world, node, source);
  const isEditable = access !== "readOnly";
  const border = isHovered && isEditable ? palette.accent : undefined;
  painter.box(rect, {
    fill: palette[CELL_COLORS[access]],
    radius: palette.sizes.cellRounding,
    border,
  });
  const style = {
    color: isEditable ? palette.cellText : palette.cellTextReadOnly,
    decimals: isCount(world, node, source) ? 0 : world.Node.decimals[node],
    inDegrees: angle && preferences.angleUnit === "degrees",
  };
  live.number(rect, style, readCell(world, node, source), cellAddress(world, node, source));
}

function drawDropZone({ painter, palette }: Drawing, rect: Rect): void {
  painter.box(rect, { fill: palette.nodeWell, radius: 4, border: faded(palette.textDim, 0.35) });
  const style = { size: SMALL_FONT, color: palette.textDim, align: "center" } as const;
  const [first, second] = t("Drop a\ntransformation").split("\n");
  painter.text(first, { ...rect, y: rect.y - 7 }, style);
  painter.text(second, { ...rect, y: rect.y + 7 }, style);
}
