import { t } from "../../../base/language/translate.ts";
import { asElement } from "../../../ui/browser-windows.ts";
import { type Handle, LAYERS, type Manipulator } from "./handle.ts";

/** Names one handle for as long as its node exists. */
export interface HandleKey {
  readonly id: number;
  readonly name: string;
}

export interface Drawing {
  readonly id: number;
  readonly title: string;
  readonly manipulator: Manipulator;
}

export interface Held extends HandleKey {
  readonly guide: string;
}

function append(parent: Element, tag: string, className: string): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  element.setAttribute("class", className);
  return parent.appendChild(element);
}

function set(element: Element, name: string, value: string | null): void {
  if (element.getAttribute(name) === value) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Elements last as long as their manipulator, so that the focus and the hover stay on them. */
class ManipulatorElement {
  readonly group: SVGElement;
  readonly #surface: SVGElement;
  readonly #scaffold: SVGElement;
  readonly #spine: SVGElement;
  readonly #guide: SVGElement;
  readonly #handles: SVGElement[];

  constructor(parent: Element, { id, manipulator }: Drawing) {
    this.group = append(parent, "g", "manipulator");
    this.group.dataset.node = String(id);
    this.group.setAttribute("role", "group");
    this.#surface = append(this.group, "path", "surface");
    this.#scaffold = append(this.group, "path", "scaffold");
    this.#spine = append(this.group, "path", "spine");
    this.#guide = append(this.group, "path", "guide");
    this.#handles = manipulator.handles.map((handle) => this.#createHandle(handle));
  }

  draw({ id, title, manipulator }: Drawing, held: Held | null): void {
    const active = manipulator.handles.find(({ name }) => held?.id === id && held.name === name);
    set(this.group, "aria-label", t("Manipulator of {node}", { node: title }));
    set(this.#surface, "d", manipulator.surface || null);
    set(this.#scaffold, "d", manipulator.scaffold || null);
    set(this.#spine, "d", manipulator.spine || null);
    set(this.#guide, "d", (active && held?.guide) || null);
    set(this.#guide, "data-tone", active?.tone ?? null);
    manipulator.handles.forEach((handle, i) => {
      const element = this.#handles[i];
      const { figure, grip, tone } = handle;
      set(element, "data-tone", tone);
      set(element, "display", figure ? null : "none");
      set(element, "data-active", handle === active ? "" : null);
      if (!figure) return;
      for (const [n, layer] of LAYERS.entries()) {
        set(element.children[n], "d", figure[layer] || null);
      }
      const place = `translate(${grip.x.toFixed(2)} ${grip.y.toFixed(2)})`;
      for (const mark of [...element.children].slice(LAYERS.length)) set(mark, "transform", place);
    });
  }

  #createHandle({ name, label, caption }: Handle): SVGElement {
    const element = append(this.group, "g", "handle");
    element.dataset.handle = name;
    element.tabIndex = 0;
    element.setAttribute("role", "application");
    element.setAttribute(
      "aria-label",
      t("{action}. Drag it, or use the arrow keys.", {
        action: label,
      }),
    );
    for (const layer of LAYERS) append(element, "path", layer);
    append(element, "circle", "grip").setAttribute("r", "9");
    if (caption) {
      const text = append(element, "text", "caption");
      text.textContent = caption;
      set(text, "x", "-10");
      set(text, "y", "19");
    }
    return element;
  }
}

/** The SVG that lies over a pane's canvas. */
export class Overlay {
  readonly root: SVGElement;
  readonly #elements = new Map<number, ManipulatorElement>();

  constructor(host: HTMLElement) {
    this.root = append(host, "svg", "manipulators");
  }

  draw(drawings: readonly Drawing[], held: Held | null): void {
    for (const [id, { group }] of this.#elements) {
      if (drawings.some((drawing) => drawing.id === id)) continue;
      group.remove();
      this.#elements.delete(id);
    }
    for (const drawing of drawings) {
      const element = this.#elements.get(drawing.id) ?? new ManipulatorElement(this.root, drawing);
      this.#elements.set(drawing.id, element);
      element.draw(drawing, held);
    }
    set(this.root, "data-dragging", held && "");
  }
}

export interface FoundHandle extends HandleKey {
  readonly element: SVGElement;
}

export function handleAt(target: EventTarget | null): FoundHandle | null {
  const element = asElement(target)?.closest<SVGElement>("[data-handle]");
  if (!element) return null;
  const id = Number(element.parentElement?.dataset.node);
  return { id, name: element.dataset.handle ?? "", element };
}

/** Where hit areas overlap, a handle that is really drawn under the pointer beats the topmost. */
export function handleUnder({ clientX, clientY, target }: PointerEvent): FoundHandle | null {
  // The view may be in a window of its own.
  const page = asElement(target)?.ownerDocument ?? document;
  const drawn = page
    .elementsFromPoint(clientX, clientY)
    .find((element) => element.matches("[data-handle] > :not(.hit, .grip)"));
  return handleAt(drawn ?? target);
}
