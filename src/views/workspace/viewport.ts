import { MAX_ZOOM, MIN_ZOOM } from "../../../components/document.ts";
import type { Point, Rect } from "../../../components/layout.ts";
import { setShownArea, shownArea } from "../../../systems/graph/levels.ts";
import { encloses, inflated } from "../../../systems/layout/rects.ts";
import { isMotionReduced } from "../../base/motion.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { windowOf } from "../../ui/browser-windows.ts";

/** Further out than this, numbers cannot be read, so nodes become plain boxes. */
export const DETAIL_ZOOM = 0.3;

/** Seconds in which a glide covers all but 1/e of the way that is left. */
const GLIDE_TIME = 0.06;
/** Pixels kept free around what is fitted into view. */
const FIT_MARGIN = 24;
const REVEAL_MARGIN = 8;

interface Pose {
  readonly left: number;
  readonly top: number;
  readonly zoom: number;
}

/**
 * Which part of the workspace is in view: the one place where pixels and units are converted.
 * A zoom here is client pixels to a unit. The scene's own leaves out the UI scale.
 */
export class Viewport {
  #target: Pose | null = null;

  constructor(
    readonly host: HTMLElement,
    readonly editor: Editor,
  ) {
    editor.events.on("worldReplaced", () => this.stopGliding());
  }

  stopGliding(): void {
    this.#target = null;
  }

  get #pose(): Pose {
    const { left, top, zoom } = shownArea(this.editor.world);
    return { left, top, zoom: zoom * this.usualZoom };
  }

  /** The zoom at which nodes match the rest of the interface. */
  get usualZoom(): number {
    return this.editor.preferences.uiScale;
  }

  get zoom(): number {
    return this.#pose.zoom;
  }

  get pixelRatio(): number {
    return windowOf(this.host).devicePixelRatio;
  }

  /** What is in view, in workspace units. */
  get area(): Rect {
    const { left, top, zoom } = this.#pose;
    const { clientWidth, clientHeight } = this.host;
    return { x: left, y: top, width: clientWidth / zoom, height: clientHeight / zoom };
  }

  get centre(): Point {
    const { x, y, width, height } = this.area;
    return { x: x + width / 2, y: y + height / 2 };
  }

  toWorkspace(client: Point): Point {
    const { left, top, zoom } = this.#pose;
    const origin = this.host.getBoundingClientRect();
    return { x: left + (client.x - origin.x) / zoom, y: top + (client.y - origin.y) / zoom };
  }

  toClient({ x, y, width, height }: Rect): Rect {
    const { left, top, zoom } = this.#pose;
    const origin = this.host.getBoundingClientRect();
    return {
      x: origin.x + (x - left) * zoom,
      y: origin.y + (y - top) * zoom,
      width: width * zoom,
      height: height * zoom,
    };
  }

  /** Puts a workspace point under a client point at once, as a hand that holds it does. */
  hold(point: Point, client: Point, zoom = this.zoom): void {
    this.#target = null;
    this.#apply(this.#poseHolding(point, client, zoom));
  }

  /** Moves the view by client pixels. */
  scroll(right: number, down: number): void {
    const { left, top, zoom } = this.#pose;
    this.#target = null;
    this.#apply({ left: left + right / zoom, top: top + down / zoom, zoom });
  }

  /** Glides closer or further, keeping what is under `client` there. Quick turns add up. */
  zoomBy(factor: number, client: Point): void {
    const zoom = (this.#target ?? this.#pose).zoom * factor;
    this.#glideTo(this.#poseHolding(this.toWorkspace(client), client, zoom));
  }

  centreOn({ x, y }: Point, wanted = this.zoom): void {
    const zoom = this.#allowed(wanted);
    const { clientWidth, clientHeight } = this.host;
    this.#glideTo({ left: x - clientWidth / zoom / 2, top: y - clientHeight / zoom / 2, zoom });
  }

  /** Glides until all of `rect` is in view, within the given limits of zoom. */
  fit({ x, y, width, height }: Rect, closest = 1.25 * this.usualZoom, furthest = 0): void {
    const room = (pixels: number): number => Math.max(pixels - 2 * FIT_MARGIN, pixels / 2);
    const { clientWidth, clientHeight } = this.host;
    const zoom = Math.min(room(clientWidth) / width, room(clientHeight) / height, closest);
    this.centreOn({ x: x + width / 2, y: y + height / 2 }, Math.max(zoom, furthest));
  }

  /** Glides no further than it must to show `rect`, or its top left if it is too large. */
  reveal(rect: Rect): void {
    const { area, zoom } = this;
    if (encloses(area, rect)) return;
    const { x, y, width, height } = inflated(rect, REVEAL_MARGIN / zoom);
    const left = Math.min(Math.max(area.x, x + width - area.width), x);
    const top = Math.min(Math.max(area.y, y + height - area.height), y);
    this.#glideTo({ left, top, zoom });
  }

  /** Moves a glide on. `Infinity` finishes it. */
  advance(seconds: number): void {
    const target = this.#target;
    if (!target) return;
    const { left, top, zoom } = this.#pose;
    const rest = Math.exp(-seconds / GLIDE_TIME);
    const remaining = (from: number, to: number): number => to + (from - to) * rest;
    const distance = Math.hypot(left - target.left, top - target.top) * zoom * rest;
    if (distance < 0.5 && Math.abs(zoom / target.zoom - 1) * rest < 1e-3) {
      this.#target = null;
      this.#apply(target);
      return;
    }
    // Easing the size of the view, not the zoom, keeps the point that both poses share still.
    this.#apply({
      left: remaining(left, target.left),
      top: remaining(top, target.top),
      zoom: 1 / remaining(1 / zoom, 1 / target.zoom),
    });
  }

  #allowed(zoom: number): number {
    return Math.min(Math.max(zoom, MIN_ZOOM * this.usualZoom), MAX_ZOOM * this.usualZoom);
  }

  #poseHolding(point: Point, client: Point, wanted: number): Pose {
    const zoom = this.#allowed(wanted);
    const origin = this.host.getBoundingClientRect();
    const left = point.x - (client.x - origin.x) / zoom;
    return { left, top: point.y - (client.y - origin.y) / zoom, zoom };
  }

  #glideTo(target: Pose): void {
    this.#target = target;
    // The first step is taken now, so that the view answers within the same frame.
    this.advance(isMotionReduced() ? Infinity : 1 / 60);
  }

  #apply({ left, top, zoom }: Pose): void {
    const right = left + this.host.clientWidth / zoom;
    const bottom = top + this.host.clientHeight / zoom;
    setShownArea(this.editor.world, { left, top, right, bottom, zoom: zoom / this.usualZoom });
  }
}
