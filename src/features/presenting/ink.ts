/** A lecturer's pen and pointer highlight, over every window. */

import "./ink.css";
import type { Point, Rect } from "../../../components/layout.ts";
import { msg } from "../../../components/message.ts";
import type { Command } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { inEveryWindow } from "../../ui/browser-windows.ts";
import type { Presenter } from "./presenter.ts";

type Tool = "pen" | "highlight";

/** As shares of the square root of a window's area. */
const PEN_WIDTH = 0.005;
const HIGHLIGHT_RADIUS = 0.035;

/** What is drawn over one window, in its pixels. */
interface Sheet {
  marks: string;
  spot: Point | null;
}

function svg<Tag extends keyof SVGElementTagNameMap>(
  parent: Element,
  tag: Tag,
): SVGElementTagNameMap[Tag] {
  return parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
}

export class Ink {
  #tool: Tool | null = null;
  readonly #sheets = new Map<Window, Sheet>();
  readonly #redraws = new Set<() => void>();
  #presenting: AbortController | null = null;

  constructor(
    readonly editor: Editor,
    readonly presenter: Presenter,
  ) {
    let stop = -1;
    editor.events.on("presenting", () => {
      if (presenter.current !== stop) this.clear();
      stop = presenter.current;
      if (presenter.hasChrome) this.#begin();
      else this.#end();
    });
  }

  get commands(): Command[] {
    const isAvailable = (): boolean => this.presenter.hasChrome;
    const choosing = (tool: Tool): Pick<Command, "isAvailable" | "isChecked" | "run"> => ({
      isAvailable,
      isChecked: () => this.#tool === tool,
      run: () => {
        this.#tool = this.#tool === tool ? null : tool;
        this.editor.events.emit("presenting");
        this.#redraw();
      },
    });
    return [
      { id: "present.highlight", label: msg("Highlight the pointer"), ...choosing("highlight") },
      { id: "present.pen", label: msg("Pen"), ...choosing("pen") },
      { id: "present.erase", label: msg("Erase the marks"), isAvailable, run: () => this.clear() },
    ];
  }

  clear(): void {
    for (const sheet of this.#sheets.values()) sheet.marks = "";
    this.#redraw();
  }

  /**
   * Fills `host` with what is drawn on a part of `view`, and lets the tools work there, until
   * `signal` aborts. So a picture of the projector on the laptop is as good as the projector.
   */
  attach(host: HTMLElement, view: Window, part: () => Rect, signal: AbortSignal): void {
    const sheet = this.#sheets.get(view) ?? { marks: "", spot: null };
    this.#sheets.set(view, sheet);
    const layer = svg(host, "svg");
    const [marks, spot] = [svg(layer, "path"), svg(layer, "circle")];
    layer.setAttribute("class", "ink");
    layer.setAttribute("aria-hidden", "true");

    const redraw = (): void => {
      const { x, y, width, height } = part();
      const size = Math.sqrt(view.innerWidth * view.innerHeight);
      const at = this.#tool === "highlight" ? sheet.spot : null;
      layer.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
      layer.setAttribute("stroke-width", String(Math.max(PEN_WIDTH * size, 3)));
      layer.classList.toggle("drawing", this.#tool === "pen");
      marks.setAttribute("d", sheet.marks);
      spot.setAttribute("r", String(at ? HIGHLIGHT_RADIUS * size : 0));
      spot.setAttribute("transform", `translate(${at?.x ?? 0} ${at?.y ?? 0})`);
    };
    const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
      const [box, { x, y, width, height }] = [layer.getBoundingClientRect(), part()];
      return {
        x: x + ((clientX - box.x) * width) / box.width,
        y: y + ((clientY - box.y) * height) / box.height,
      };
    };
    const follow = (event: PointerEvent): void => {
      if (!this.#tool) return;
      const { x, y } = pointOf(event);
      sheet.spot = event.type === "pointerleave" ? null : { x, y };
      const isStart = event.type === "pointerdown" && event.target === layer && event.isPrimary;
      if (isStart) layer.setPointerCapture(event.pointerId);
      if (isStart) sheet.marks += `M${x} ${y}h0`;
      else if (sheet.marks && layer.hasPointerCapture(event.pointerId)) sheet.marks += `L${x} ${y}`;
      this.#redraw();
    };
    for (const type of ["pointerdown", "pointermove"] as const) {
      host.addEventListener(type, follow, { capture: true, signal });
    }
    host.addEventListener("pointerleave", follow, { signal });
    view.addEventListener("resize", redraw, { signal });
    this.#redraws.add(redraw);
    signal.addEventListener("abort", () => {
      this.#redraws.delete(redraw);
      layer.remove();
    });
    redraw();
  }

  #begin(): void {
    if (this.#presenting) return;
    this.#presenting = new AbortController();
    inEveryWindow((view, signal) => {
      const whole = (): Rect => ({ x: 0, y: 0, width: view.innerWidth, height: view.innerHeight });
      this.attach(view.document.body, view, whole, signal);
    }, this.#presenting.signal);
  }

  #end(): void {
    this.#presenting?.abort();
    this.#sheets.clear();
    this.#presenting = this.#tool = null;
  }

  #redraw(): void {
    for (const redraw of this.#redraws) redraw();
  }
}
