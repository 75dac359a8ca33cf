import { query } from "bitecs";
import { mat4 } from "gl-matrix";
import { NO_ENTITY } from "../../../../components/columns.ts";
import type { Numbers } from "../../../../components/settings.ts";
import type { TrackingResult } from "../../../../components/tracking.ts";
import type { World } from "../../../../components/world.ts";
import { screwAxis } from "../../../../systems/math/joints.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { product, productAt } from "../../../../systems/tracking/motion.ts";
import { channels, type Theme } from "../../../base/themes/theme.ts";
import { ARROW } from "../tracking/props.ts";
import { pathOf, trailOf } from "../tracking/trail.ts";
import { frameScales, type Traveller, travellersOf } from "../tracking/travellers.ts";
import type { Batch } from "./batch.ts";
import type { GpuContext } from "./gpu-context.ts";
import { createLines, type Segment } from "./lines.ts";
import { Sketch } from "./sketch.ts";

const Z_FROM_Y = mat4.fromXRotation([], Math.PI / 2) as number[];
/** Each turns Y into an axis. */
const ARROWS = [
  ["axisX", mat4.fromZRotation([], -Math.PI / 2) as number[]],
  ["axisY", IDENTITY],
  ["axisZ", Z_FROM_Y],
] as const;
/** The moving frame's own floor, at its full size. */
const FLOOR = [-2, -1, 0, 1, 2].flatMap((at): Segment[] =>
  [0, 2].map((axis) => [[at, 0, at].with(axis, -2), [at, 0, at].with(axis, 2)]),
);
const UNIT_X: Segment = [
  [0, 0, 0],
  [1, 0, 0],
];
/** How far an axis is drawn each way. */
const AXIS_REACH = 50;
const FLOOR_OPACITY = 0.7;
const GHOST_OPACITY = 0.2;
/** Added to each channel, since a tint can only darken a model's own colours. */
const GHOST_PALLOR = 0.4;

function scaling(acrossY: number, alongY: number): Numbers {
  return mat4.fromScaling([], [acrossY, alongY, acrossY]) as number[];
}

/** The coordinate frame that moves when tracking from the left, and the trail. */
export class TrackingGuides {
  readonly sketch: Sketch;
  readonly #floor: Batch;
  readonly #path: Batch;
  readonly #axis: Batch;

  constructor(gpu: GpuContext) {
    this.#floor = createLines(gpu, FLOOR, { width: 1.25 });
    this.#path = createLines(gpu, [UNIT_X], { width: 2.5 });
    this.#axis = createLines(gpu, [UNIT_X], { width: 2 });
    this.sketch = new Sketch(gpu, [this.#floor, this.#path, this.#axis]);
  }

  show(world: World, theme: Theme, hasTrail: boolean): void {
    const { result } = world.tracking;
    this.sketch.redo(() => {
      if (!result) return;
      // Without a model or a camera, nothing else would be seen to move.
      const isBare = result.camera === NO_ENTITY && query(world, [world.Tracked]).length === 0;
      const travellers = travellersOf(world);
      if (result.request.from === "left" || isBare)
        this.#addFrame(world, result.applied, travellers, theme);
      this.#addAxis(result, theme);
      if (hasTrail) this.#addTrail(result, travellers, theme);
    });
  }

  /** The path shows through everything, since it mostly runs inside its model. */
  drawLines(): void {
    const { engine } = this.#path.gpu;
    this.#floor.draw();
    this.#axis.draw();
    engine.setDepthBuffer(false);
    this.#path.draw();
    engine.setDepthBuffer(true);
  }

  #addFrame(
    { document }: World,
    applied: Numbers,
    travellers: readonly Traveller[],
    { colors }: Theme,
  ): void {
    const { arrows, floor } = frameScales(travellers);
    // An arrow loses less of its width than of its length, so that a short one still shows.
    const arrow = scaling(Math.sqrt(arrows), arrows);
    for (const [token, turn] of ARROWS) {
      this.sketch.addShape(ARROW, product(product(applied, turn), arrow), channels(colors[token]));
    }
    // A flat view would see a floor in XZ from its edge.
    const isInXY = document.convention.up === "z" || document.views[0].layers.flat;
    const plane = isInXY ? product(applied, Z_FROM_Y) : applied;
    const matrix = product(plane, scaling(floor, 1));
    this.sketch.addFigure(this.#floor, matrix, channels(colors.tracking), FLOOR_OPACITY);
  }

  /** The line that the move under the cursor turns about or slides along. */
  #addAxis({ request, steps, current }: TrackingResult, { colors }: Theme): void {
    const { motion, role } = steps[current];
    if (motion.by !== "screwing" || role !== "model") return;
    const { direction = motion.move.v, point = [0, 0, 0] } = screwAxis(motion.move) ?? {};
    const length = Math.hypot(...direction);
    if (length === 0) return;
    const span = direction.map((component) => (2 * AXIS_REACH * component) / length);
    const start = point.map((component, i) => component - span[i] / 2);
    const line = [...span, 0, 0, 0, 0, 0, 0, 0, 0, 0, ...start, 1];
    // From the left a step acts in the moving frame, and from the right in the fixed one.
    const frame =
      request.from === "left" ? productAt(steps, "left", { current, fraction: 0 }) : IDENTITY;
    this.sketch.addFigure(this.#axis, product(frame, line), channels(colors.trackingCursor));
  }

  #addTrail(result: TrackingResult, travellers: readonly Traveller[], { colors }: Theme): void {
    const trail = trailOf(result);
    const pathColor = channels(colors.trackingCursor);
    const ghostColor = channels(colors.tracking).map((channel) => channel + GHOST_PALLOR);
    // A pose that a camera has projected may reach through infinity.
    const poses = trail.boundaries.filter(
      (_, i) => i === 0 || ["model", "view"].includes(result.steps[i - 1].role),
    );
    for (const { shapes, lower } of travellers) {
      for (const piece of pathOf(trail, lower.slice(12))) {
        this.sketch.addFigure(this.#path, piece, pathColor);
      }
      for (const pose of poses) {
        const matrix = product(pose, lower);
        for (const shape of shapes) this.sketch.addShape(shape, matrix, ghostColor, GHOST_OPACITY);
      }
    }
  }
}
