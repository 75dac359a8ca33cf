import type { MatrixSize, Vectors } from "../../../../components/notation.ts";
import type { Numbers } from "../../../../components/settings.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { cellWrittenAt } from "../../../../systems/math/notation.ts";
import { KEPT_AXES, keepsCell, sizeHolding } from "../../../../systems/math/two-dimensions.ts";
import { formatCell, PANEL } from "./readout.ts";
import type { Point } from "./vectors.ts";

export interface PanelContent {
  readonly title: string;
  readonly angle: string;
  readonly matrix: Numbers | null;
  /** The matrix at the start of the drag in progress, or else the current one. */
  readonly initial: Numbers | null;
  /** The size to show it in, if it fits. */
  readonly size: MatrixSize;
  readonly vectors: Vectors;
  readonly corner: Point;
}

const ROW_HEIGHT = 18;

function append(parent: HTMLElement, className: string): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement("div"), { className }));
}

function write(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The live matrix beside a manipulator. */
export class MatrixPanel {
  readonly root: HTMLElement;
  readonly #title: HTMLElement;
  readonly #angle: HTMLElement;
  /** Row by row. */
  readonly #cells: HTMLElement[];

  constructor(host: HTMLElement) {
    this.root = append(host, "manipulator-matrix");
    this.root.hidden = true;
    this.root.style.width = `${PANEL.width}px`;
    const heading = append(this.root, "heading");
    this.#title = append(heading, "title");
    this.#angle = append(heading, "angle");
    const grid = append(this.root, "cells");
    this.#cells = IDENTITY.map(() => append(grid, "cell"));
  }

  show(content: PanelContent | null): void {
    this.root.toggleAttribute("hidden", !content);
    if (!content) return;
    const { title, angle, matrix, initial, corner } = content;
    this.root.style.translate = `${corner.x}px ${corner.y}px`;
    const size = sizeHolding(content.size, [matrix ?? IDENTITY, initial ?? IDENTITY]);
    const rows = KEPT_AXES[size].length;
    this.root.style.height = `${PANEL.height - (4 - rows) * ROW_HEIGHT}px`;
    this.root.style.setProperty("--columns", String(rows));
    write(this.#title, title);
    write(this.#angle, angle);
    this.#cells.forEach((element, i) => {
      const cell = cellWrittenAt(content.vectors, i >> 2, i & 3);
      const textOf = (cells: Numbers | null): string => (cells ? formatCell(cells[cell]) : "—");
      const text = textOf(matrix);
      write(element, text);
      element.hidden = !keepsCell(size, cell);
      element.classList.toggle("plain", text === textOf(IDENTITY));
      element.classList.toggle("changing", text !== textOf(initial));
    });
  }
}
