import type { Bounds, Rect } from "../../../components/layout.ts";
import { isSelected } from "../../../systems/graph/selection.ts";
import { encloses } from "../../../systems/layout/rects.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import type { WorkspaceContext } from "./context.ts";
import { headerColor } from "./drawing/colors.ts";

/** Pixels at a UI scale of 1. */
const WIDTH = 164;
const HEIGHT = 96;
const MARGIN = 6;

const inRem = (pixels: number): string => `${pixels / 16}rem`;

/** A branch of the spatial index. Its leaves are the nodes. */
type Branch = Omit<Bounds, "entity" | "isWire"> & { readonly children: (Branch | Bounds)[] };

/** An overview in the corner while part of the scene is out of view. Pressing it goes there. */
export class Minimap {
  readonly #root = document.createElement("div");
  readonly #canvas = this.#root.appendChild(document.createElement("canvas"));
  readonly #window = this.#root.appendChild(document.createElement("div"));
  /** The part of the workspace that the map covers. */
  #area: Rect = { x: 0, y: 0, width: 1, height: 1 };
  readonly #drawn = new ChangeDetector();
  readonly #framed = new ChangeDetector();

  constructor(readonly context: WorkspaceContext) {
    const root = this.#root;
    Object.assign(root, { className: "minimap", hidden: true });
    root.setAttribute("aria-hidden", "true");
    Object.assign(root.style, { width: inRem(WIDTH), height: inRem(HEIGHT) });
    root.addEventListener("pointerdown", (event) => {
      root.setPointerCapture(event.pointerId);
      this.#goTo(event);
    });
    root.addEventListener("pointermove", (event) => {
      if (root.hasPointerCapture(event.pointerId)) this.#goTo(event);
    });
    context.viewport.host.append(root);
  }

  update(): void {
    const { editor, viewport } = this.context;
    const { world, theme, preferences } = editor;
    const tree: Branch = world.layout.nodeIndex.toJSON();
    const extent = {
      x: tree.minX,
      y: tree.minY,
      width: tree.maxX - tree.minX,
      height: tree.maxY - tree.minY,
    };
    const { area } = viewport;
    const isUseful =
      tree.children.length > 0 &&
      !encloses(area, extent) &&
      area.height * viewport.zoom > 2 * HEIGHT * preferences.uiScale;
    const hidden = !preferences.minimap || !isUseful;
    if (this.#root.hidden !== hidden) this.#root.hidden = hidden;
    if (hidden) return;

    const resolution = viewport.pixelRatio * preferences.uiScale;
    const sources = [world, theme, world.layout.revision, world.revisions.selection, resolution];
    if (this.#drawn.update(sources)) this.#draw(tree, extent, resolution);
    const scale = WIDTH / this.#area.width;
    const edges = [area.x - this.#area.x, area.y - this.#area.y, area.width, area.height];
    const [left, top, width, height] = edges.map((edge) => inRem(Math.round(edge * scale)));
    if (!this.#framed.update([left, top, width, height])) return;
    Object.assign(this.#window.style, { left, top, width, height });
  }

  #draw(tree: Branch, extent: Rect, resolution: number): void {
    const { world, theme } = this.context.editor;
    const scale = Math.min(
      (WIDTH - 2 * MARGIN) / extent.width,
      (HEIGHT - 2 * MARGIN) / extent.height,
    );
    const [width, height] = [WIDTH / scale, HEIGHT / scale];
    const area = {
      x: extent.x + (extent.width - width) / 2,
      y: extent.y + (extent.height - height) / 2,
      width,
      height,
    };
    this.#area = area;
    this.#canvas.width = WIDTH * resolution;
    this.#canvas.height = HEIGHT * resolution;
    const context = this.#canvas.getContext("2d");
    if (!context) return;
    context.scale(resolution, resolution);

    // A branch as small as a dot is drawn as one, so the cost does not grow with the scene.
    const paint = (entry: Branch | Bounds): void => {
      const [across, down] = [(entry.maxX - entry.minX) * scale, (entry.maxY - entry.minY) * scale];
      if ("children" in entry && across * down > 16) {
        for (const child of entry.children) paint(child);
        return;
      }
      const kind = "entity" in entry ? kindOf(world, entry.entity) : null;
      const isMarked = "entity" in entry && isSelected(world, entry.entity);
      context.fillStyle =
        theme.colors[isMarked ? "selection" : kind ? headerColor(kind) : "headerPlaceholder"];
      context.globalAlpha = kind?.family === "frame" ? 0.3 : 1;
      context.fillRect(
        (entry.minX - area.x) * scale,
        (entry.minY - area.y) * scale,
        Math.max(across, 1.5),
        Math.max(down, 1.5),
      );
    };
    for (const child of tree.children) paint(child);
  }

  #goTo({ clientX, clientY }: PointerEvent): void {
    const corner = this.#root.getBoundingClientRect();
    const unit = this.#area.width / corner.width;
    this.context.viewport.centreOn({
      x: this.#area.x + (clientX - corner.x) * unit,
      y: this.#area.y + (clientY - corner.y) * unit,
    });
  }
}
