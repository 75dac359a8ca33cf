import type { Numbers } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { read } from "../../../../systems/math/vector.ts";
import { shadeOf } from "../../../../systems/nodes/figures/declare.ts";
import { membersOf } from "../../../../systems/nodes/settings.ts";
import { channels, type Theme } from "../../../base/themes/theme.ts";
import type { Pen, Stroke } from "./pen.ts";

export type Draw = (figure: Figure, pen: Pen) => void;

export const STROKES = {
  arrow: { width: 3, head: 16 },
  line: { width: 2.25 },
  edge: { width: 1.75 },
  guide: { width: 1.5, dashed: true, opacity: 0.8 },
} satisfies Record<string, Stroke>;

export const ORIGIN: Numbers = [0, 0, 0];
export const AXES: readonly Numbers[] = [0, 1, 2].map((axis) => ORIGIN.with(axis, 1));

export const along = (from: Numbers, step: Numbers, times = 1): number[] =>
  from.map((value, i) => value + times * step[i]);

export const middleOf = (points: readonly Numbers[]): Numbers =>
  points.reduce((sum, point) => along(sum, point, 1 / points.length), ORIGIN);

/** The node that is being drawn. One object serves all nodes in turn. */
export class Figure {
  node = 0;
  /** Where its operands start in the plan. */
  first = 0;
  /** It is the moving copy of a tracked figure. */
  isTracked = false;
  readonly #colors = new Map<string, Numbers>();

  constructor(
    readonly world: World,
    readonly theme: Theme,
    readonly isFlat: boolean,
  ) {}

  settings<Members>(): Members {
    return membersOf<Members>(this.world.Node.settings[this.node]);
  }

  /** Only a name that somebody gave it is written in the scene. */
  get name(): string {
    return this.world.Node.label[this.node] ?? "";
  }

  get decimals(): number {
    return this.world.Node.decimals[this.node];
  }

  addressOf(input: number): number {
    return this.world.plan.operands[this.first + input];
  }

  number(input: number): number {
    return this.world.arena.values[this.addressOf(input)];
  }

  vector(input: number): number[] {
    return read(this.world.arena.values, this.addressOf(input), 3);
  }

  /** A name from the figures' palette, or `#rrggbb`. */
  rgb(color: string): Numbers {
    let rgb = this.#colors.get(color);
    if (!rgb) {
      rgb = channels(shadeOf(color, this.theme.mode));
      this.#colors.set(color, rgb);
    }
    return rgb;
  }

  axisColor(axis: number): Numbers {
    const { axisX, axisY, axisZ } = this.theme.colors;
    return this.rgb([axisX, axisY, axisZ][axis]);
  }
}
