import type { MeshPart } from "../../../../components/assets.ts";
import type { World } from "../../../../components/world.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { isSelected } from "../../../../systems/graph/selection.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { DARK_THEME } from "../../../base/themes/theme.ts";
import { type GpuContext, SQUARE } from "../drawing/gpu-context.ts";
import { Figure } from "../figures/figure.ts";
import { Marks, ROW, type Rows } from "../figures/marks.ts";
import { FILL, STROKE, TRIANGLE } from "../figures/programs.ts";
import { RowMesh } from "../figures/row-mesh.ts";
import { sketch } from "../figures/sketching.ts";
import type { View } from "../view.ts";
import type { AppearanceView, Drawer } from "./appearance.ts";

/** How much of a stroke shows through a model in front of it. */
const HIDDEN_OPACITY = 0.3;

const scratch = new Marks();

/** The marks of some figures, for measuring. They last until the next call. */
export function marksOf(world: World, nodes: readonly number[], isFlat: boolean): Marks {
  evaluate(world);
  sketch(scratch, new Figure(world, DARK_THEME, isFlat), nodes);
  return scratch;
}

/** The x, y and z of both ends of each stroke, apart from those at or beyond infinity. */
function endsOf(strokes: readonly Rows[]): Float32Array {
  const ends = new Float32Array(6 * strokes.reduce((sum, { count }) => sum + count, 0));
  let length = 0;
  for (const { numbers, count } of strokes) {
    for (let end = 0; end < 2 * count; end++) {
      const at = ROW * (end >> 1) + 4 * (end & 1);
      const w = numbers[at + 3];
      for (let axis = 0; w > 0 && axis < 3; axis++) ends[length++] = numbers[at + axis] / w;
    }
  }
  return ends.subarray(0, length);
}

export const FIGURE_VIEW: AppearanceView = {
  /** Its points without any triangle, for framing. Figures are picked by nearness instead. */
  bodiesOf(world, node, { objects, flat }) {
    const positions = endsOf(objects ? marksOf(world, [node], flat).strokes : []);
    const part: MeshPart = {
      positions,
      normals: positions,
      colors: positions,
      indices: new Uint32Array(0),
    };
    return positions.length > 0 ? [{ node, parts: [part], worldFromLocal: IDENTITY }] : [];
  },
  createDrawer: (gpu) => new FigureDrawer(gpu),
};

class FigureDrawer implements Drawer {
  readonly #marks = new Marks();
  readonly #backdrop: RowMesh;
  readonly #fills: RowMesh;
  readonly #strokes: readonly RowMesh[];
  #world: World | null = null;
  #nodes: readonly number[] = [];
  #selected: ReadonlySet<number> = new Set();
  /** What the marks were made with. Null when the world has moved on. */
  #figure: Figure | null = null;
  #hasChanged = false;

  constructor(private readonly gpu: GpuContext) {
    const { backdrop, fills, strokes } = this.#marks;
    this.#backdrop = new RowMesh(gpu, backdrop, SQUARE, STROKE);
    this.#fills = new RowMesh(gpu, fills, TRIANGLE, FILL);
    this.#strokes = strokes.map((rows) => new RowMesh(gpu, rows, SQUARE, STROKE));
  }

  gather(world: World, nodes: readonly number[]): void {
    this.#hasChanged ||= this.#nodes.length > 0;
    this.#world = world;
    this.#nodes = nodes;
  }

  /** A figure is all outline already, so only the selected ones stand out. */
  outline(world: World, nodes: readonly number[]): void {
    this.#selected = new Set(nodes.filter((node) => isSelected(world, node)));
  }

  pose(): boolean {
    const changed = this.#hasChanged || this.#nodes.length > 0;
    this.#hasChanged = false;
    this.#figure = null;
    return changed;
  }

  batches(): [] {
    return [];
  }

  drawMarks({ layers }: View): Marks | null {
    const { engine, uniforms } = this.gpu;
    if (!this.#world || this.#nodes.length === 0 || !layers.objects) return null;
    if (this.#figure?.theme !== uniforms.theme || this.#figure.isFlat !== layers.flat) {
      this.#figure = new Figure(this.#world, uniforms.theme, layers.flat);
      sketch(this.#marks, this.#figure, this.#nodes, this.#selected);
      for (const mesh of [this.#backdrop, this.#fills, ...this.#strokes]) mesh.isStale = true;
    }
    const drawStrokes = (meshes: readonly RowMesh[], fading: number): void => {
      for (const mesh of meshes) mesh.draw((effect) => effect.setFloat("fading", fading));
    };
    uniforms.place(false);
    drawStrokes([this.#backdrop], 1);
    this.#fills.draw();
    engine.setDepthFunctionToGreater();
    drawStrokes(this.#strokes, HIDDEN_OPACITY);
    engine.setDepthFunctionToLessOrEqual();
    drawStrokes(this.#strokes, 1);
    return this.#marks;
  }
}
