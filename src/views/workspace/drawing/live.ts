import type { Rect } from "../../../../components/layout.ts";
import { isSameMessage } from "../../../../components/message.ts";
import type { Problem } from "../../../../components/plan.ts";
import type { World } from "../../../../components/world.ts";
import { troubledNode } from "../../../../systems/graph/levels.ts";
import { NUMBER_FONT } from "../../../../systems/layout/metrics.ts";
import { ChangeDetector } from "../../../ui/change-detector.ts";
import type { Sprite } from "../gpu/atlas.ts";
import type { Batch } from "../gpu/batch.ts";
import { QUAD_WORDS, QUADS } from "../gpu/programs.ts";
import type { Packed } from "./colors.ts";
import { DEGREE, GLYPHS, MINUS, MOST_GLYPHS, spell } from "./digits.ts";
import { type Painter, TEXT_MARGIN, writeSprite } from "./painter.ts";

export interface NumberStyle {
  readonly color: Packed;
  readonly decimals: number;
  readonly inDegrees: boolean;
}

/** A cell's fixed glyph slots in a batch. Positions are device pixels. */
interface Cell {
  readonly batch: Batch;
  readonly at: number;
  readonly slots: number;
  readonly left: number;
  readonly width: number;
  readonly top: number;
  readonly room: number;
  readonly decimals: number;
  readonly inDegrees: boolean;
  /** What turns a value into a count of its last shown digit. */
  readonly precision: number;
  readonly address: number;
  shown: number;
}

interface Bar {
  readonly batch: Batch;
  readonly at: number;
  readonly width: number;
  readonly cycle: number;
}

interface Layer {
  readonly batch: Batch;
  readonly drawn: ChangeDetector;
  readonly state: () => readonly unknown[];
  readonly draw: () => void;
}

interface Watched {
  readonly node: number;
  readonly problem: Problem | undefined;
  readonly running: number;
}

const DEGREES = 180 / Math.PI;
/** The advance of a digit of Roboto, in ems. */
const DIGIT_WIDTH = 0.562;

/**
 * The parts of the picture that move while a scene plays. They are rewritten in place, so a frame
 * of animation costs the numbers that changed and not the nodes around them.
 */
export class LiveParts {
  #cells: Cell[] = [];
  #bars: Bar[] = [];
  #layers: Layer[] = [];
  #watched: Watched[] = [];
  #sprites: Sprite[] = [];
  #advances: number[] = [];
  readonly #glyphs = new Uint8Array(MOST_GLYPHS + 1);
  readonly #touched = new Set<Batch>();

  constructor(readonly painter: Painter) {}

  clear(): void {
    this.#cells = [];
    this.#bars = [];
    this.#layers = [];
    this.#watched = [];
    this.#sprites = [];
  }

  /** Shows `value`, and from then on whatever is at `address` in the arena, if it has one. */
  number(rect: Rect, style: NumberStyle, value: number, address: number | null): void {
    const { painter } = this;
    if (this.#sprites.length === 0) this.#bakeGlyphs();
    const batch = painter.quads();
    const { decimals, inDegrees } = style;
    const room = (rect.width - 2) / (DIGIT_WIDTH * NUMBER_FONT) - (inDegrees ? 0.65 : 0);
    const slots = Math.min(Math.ceil(room) + 2, MOST_GLYPHS);
    const at = batch.count * QUAD_WORDS;
    for (let slot = 0; slot < slots; slot++) {
      const start = batch.add();
      batch.words[start + 8] = style.color;
    }
    const left = painter.pixelX(rect.x);
    const cell: Cell = {
      batch,
      at,
      slots,
      left,
      width: painter.pixelX(rect.x + rect.width) - left,
      top: painter.pixelY(rect.y + rect.height / 2) - this.#sprites[0].height / 2,
      room,
      decimals,
      inDegrees,
      precision: 10 ** decimals * (inDegrees ? DEGREES : 1),
      address: address ?? 0,
      shown: 0,
    };
    this.#write(cell, value);
    if (address !== null) this.#cells.push(cell);
  }

  /** A bar that fills `rect` as a cycle goes from one end of its range to the other. */
  progress(world: World, cycle: number, rect: Rect, color: Packed): void {
    const at = this.painter.box(rect, { fill: color, radius: rect.height / 2 });
    const batch = this.painter.quads();
    const bar = { batch, at, width: batch.floats[at + 2], cycle };
    this.#bars.push(bar);
    this.#fill(world, bar);
  }

  /** A part that is drawn anew, by itself, whenever `state` differs. It costs two draw calls. */
  layer(state: Layer["state"], draw: Layer["draw"]): void {
    const { surface, atlas } = this.painter;
    const batch = surface.separateBatch(QUADS, atlas.source);
    const drawn = new ChangeDetector();
    drawn.update(state());
    surface.refill(batch, draw);
    this.#layers.push({ batch, drawn, state, draw });
  }

  /** Returns whether any was drawn, which may have added to the atlas. */
  refreshLayers(): boolean {
    let changed = false;
    for (const { batch, drawn, state, draw } of this.#layers) {
      if (!drawn.update(state())) continue;
      this.painter.surface.refill(batch, draw);
      batch.upload();
      changed = true;
    }
    return changed;
  }

  /** Asks for a repaint when the node gains or loses a problem, or starts or stops running. */
  watch(world: World, node: number): void {
    const running = world.Cycle.running[node];
    this.#watched.push({ node, problem: world.problems.get(troubledNode(world, node)), running });
  }

  needsRepaint(world: World): boolean {
    const { problems, Cycle } = world;
    for (const { node, problem, running } of this.#watched) {
      if (Cycle.running[node] !== running) return true;
      if (!isSameMessage(problems.get(troubledNode(world, node))?.reason, problem?.reason))
        return true;
    }
    return false;
  }

  /** Returns whether anything looks different. */
  refresh(world: World): boolean {
    const { values } = world.arena;
    const touched = this.#touched;
    for (const cell of this.#cells) {
      const value = values[cell.address];
      if (Object.is(Math.round(value * cell.precision), cell.shown)) continue;
      this.#write(cell, value);
      touched.add(cell.batch);
    }
    for (const bar of this.#bars) if (this.#fill(world, bar)) touched.add(bar.batch);
    const changed = touched.size > 0;
    for (const batch of touched) batch.upload();
    touched.clear();
    return changed;
  }

  #bakeGlyphs(): void {
    const { painter } = this;
    const pixels = NUMBER_FONT * painter.scale;
    this.#sprites = [...GLYPHS].map((glyph) =>
      // A true minus is as wide as a digit, and a hyphen is hard to see: this lies between.
      glyph === "-"
        ? painter.textSprite("−", pixels, 500, 0.75 * DIGIT_WIDTH * pixels)
        : painter.textSprite(glyph, pixels, 400, pixels),
    );
    this.#advances = this.#sprites.map(({ width }, glyph) =>
      glyph < 10 ? Math.round(DIGIT_WIDTH * pixels) : width - 2 * TEXT_MARGIN,
    );
  }

  #write(cell: Cell, value: number): void {
    const glyphs = this.#glyphs;
    const advances = this.#advances;
    cell.shown = Math.round(value * cell.precision);
    let count = spell(glyphs, cell.inDegrees ? value * DEGREES : value, cell.decimals, cell.room);
    if (cell.inDegrees && !Number.isNaN(value)) glyphs[count++] = DEGREE;
    let width = 0;
    for (let i = 0; i < count; i++) width += advances[glyphs[i]];

    // The digits are centred and the sign hangs before them, so that it never shifts them.
    const sign = glyphs[0] === MINUS ? advances[MINUS] : 0;
    const spare = cell.width - width;
    let x = cell.left + Math.max((spare - sign) >> 1, Math.min(spare >> 1, 1)) - TEXT_MARGIN;
    const { floats } = cell.batch;
    for (let slot = 0; slot < cell.slots; slot++) {
      const at = cell.at + slot * QUAD_WORDS;
      if (slot < count) {
        writeSprite(floats, at, this.#sprites[glyphs[slot]], x, cell.top);
        x += advances[glyphs[slot]];
      } else {
        // A sprite of no width, whatever the slot held before.
        floats[at + 2] = floats[at + 7] = 0;
      }
    }
  }

  #fill({ Cycle, Node, arena }: World, { batch, at, width, cycle }: Bar): boolean {
    const value = arena.values[Node.address[cycle]];
    const fraction = (value - Cycle.from[cycle]) / (Cycle.to[cycle] - Cycle.from[cycle]) || 0;
    const least = batch.floats[at + 3];
    const filled = Math.round(least + (width - least) * Math.min(Math.max(fraction, 0), 1));
    if (batch.floats[at + 2] === filled) return false;
    batch.floats[at + 2] = filled;
    return true;
  }
}
