import type { Rect } from "../../../../components/layout.ts";
import { contains, inflated } from "../../../../systems/layout/rects.ts";
import { channels, type Theme } from "../../../base/themes/theme.ts";
import { type GpuContext, SQUARE } from "../drawing/gpu-context.ts";
import { type Label, type Marks, Rows } from "../figures/marks.ts";
import { LABEL } from "../figures/programs.ts";
import { Projector, type Segment } from "../figures/projector.ts";
import { RowMesh } from "../figures/row-mesh.ts";
import type { View } from "../view.ts";
import { LabelAtlas, type Lettering } from "./atlas.ts";
import { axisMarks } from "./axis-numbers.ts";
import { boxBeside, isClear, placeLabels } from "./placement.ts";

/** In CSS pixels. */
export const LABEL_SIZE = 19;
const FONT = { label: LABEL_SIZE, number: 13 };
const GAP = { label: 6, number: 2 };
/** Among more strokes than this, labels avoid only each other. */
const MOST_AVOIDED = 2000;
const UPPER_RIGHT = -Math.PI / 4;

type Labelled = Pick<Marks, "labels" | "strokes">;

/** Writes the figures' labels and the axes' numbers over a finished picture, in one draw call. */
export class Labels {
  readonly #rows = new Rows();
  readonly #mesh: RowMesh;
  #atlas: LabelAtlas | null = null;

  constructor(private readonly gpu: GpuContext) {
    this.#mesh = new RowMesh(gpu, this.#rows, SQUARE, LABEL);
  }

  draw(view: View, marks: Labelled | null, theme: Theme, uiScale: number): void {
    const scale = view.pixelRatio * uiScale * theme.lineWeight ** 0.4;
    const projector = new Projector(view);
    const picture = { x: 0, y: 0, width: view.width, height: view.height };
    const labels = (marks?.labels ?? []).flatMap((label) => {
      const at = projector.point(label.at);
      return at && contains(inflated(picture, 4), at) ? { ...label, pixel: at } : [];
    });
    const numbers = axisMarks(view).filter(({ at }) => contains(inflated(picture, 1), at));
    if (labels.length + numbers.length === 0) return;

    const { axisX, axisY, axisZ, textDim } = theme.colors;
    const letterings: Lettering[] = [
      ...labels.map(({ text, color, isSymbol }) => ({
        text,
        color,
        isSymbol,
        size: Math.round(FONT.label * scale),
      })),
      ...numbers.map(({ text, axis, isName }) => ({
        text,
        isSymbol: isName,
        color: channels(isName ? [axisX, axisY, axisZ][axis] : textDim),
        size: Math.round((isName ? FONT.label : FONT.number) * scale),
      })),
    ];
    this.#atlas ??= new LabelAtlas(this.gpu.engine);
    const sources = this.#atlas.boxesOf(letterings, view.background);

    const wishes = labels.map((label, i) => ({
      ...sources[i],
      at: label.pixel,
      side: sideOf(label, projector),
      gap: GAP.label * scale,
    }));
    const placed = placeLabels(wishes, marks ? strokesOf(marks, projector) : [], picture);
    this.#rows.count = 0;
    for (const [i, box] of placed.entries()) this.#add(box, sources[i]);
    // A number that would cover something is left out.
    for (const [i, { at, side }] of numbers.entries()) {
      const source = sources[labels.length + i];
      const box = boxBeside({ ...source, at }, side, GAP.number * scale);
      if (!isClear(box, placed)) continue;
      placed.push(box);
      this.#add(box, source);
    }
    this.#drawRows(this.#atlas);
  }

  #add({ x, y, width, height }: Rect, source: Rect): void {
    const at = this.#rows.add(0, [1, 1, 1], 1);
    this.#rows.numbers.set([x, y, width, height, source.x, source.y], at);
  }

  #drawRows({ texture }: LabelAtlas): void {
    this.gpu.setBlending("over");
    this.#mesh.isStale = true;
    this.#mesh.draw((effect) => effect.setTexture("atlas", texture));
    this.gpu.setBlending("none");
  }
}

function sideOf({ at, awayFrom, stance }: Label, projector: Projector): number | null {
  if (stance === "centred") return null;
  const segment = awayFrom && projector.segment(awayFrom, at);
  if (!segment) return UPPER_RIGHT;
  const [dx, dy] = [segment[1].x - segment[0].x, segment[1].y - segment[0].y];
  if (stance !== "beside") return dx || dy ? Math.atan2(dy, dx) : UPPER_RIGHT;
  // The upper of its two sides.
  return dx >= 0 ? Math.atan2(-dx, dy) : Math.atan2(dx, -dy);
}

function strokesOf({ strokes }: Labelled, projector: Projector): Segment[] {
  if (strokes.reduce((sum, { count }) => sum + count, 0) > MOST_AVOIDED) return [];
  return strokes.flatMap((rows) =>
    Array.from({ length: rows.count }, (_, row) =>
      projector.segment(rows.point(row, 0), rows.point(row, 1)),
    ).filter((segment) => segment !== null),
  );
}
