/** Repeating nodes in a grid. The original is its first cell. */

import type { Point, Rect } from "../../../components/layout.ts";
import { msg, plural } from "../../../components/message.ts";
import { Display, type NodeRecord } from "../../../components/node.ts";
import type { CycleSettings, Numbers, TransformSettings } from "../../../components/settings.ts";
import { Side, type WireEnds } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { blankRecord } from "../../../systems/graph/nodes.ts";
import { linksOf, wireRecord } from "../../../systems/graph/pins.ts";
import { nodeWithId, outermost } from "../../../systems/graph/tree.ts";
import { extentOf, nodesIn } from "../../../systems/layout/search.ts";
import { CYCLE, CycleInput, CycleOutput } from "../../../systems/nodes/animation.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { SEQUENCE, SequenceInput, SequenceOutput } from "../../../systems/nodes/sequence.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { TRANSLATION } from "../../../systems/nodes/transforms/affine.ts";
import { UserError } from "../../base/errors.ts";
import type { Edit } from "./edit.ts";
import { fragmentOf, putCopies } from "./fragments.ts";
import { delayOf, phasingOf, timerSettings } from "./repeat-phase.ts";
import { rootsOf, type Siblings, type Source } from "./repeat-roots.ts";

export interface Grid {
  /** Cells along x, y and z: columns, layers and rows. */
  readonly counts: Numbers;
  /** From one cell to the next along x, y and z, in the scene's units. */
  readonly spacing: Numbers;
  /** How far a cell lags behind its neighbour, in periods. */
  readonly phase: number;
}

const MOST_NEW_NODES = 400_000;

/** Workspace room for an offset or a timer. They stand in a column to the left of their copy. */
const SLOT = { width: 240, height: 150 };
const GAP = 60;

/** What every copy is made from. */
interface Pattern {
  readonly nodes: readonly NodeRecord[];
  /** Every wire into the nodes, wherever it comes from. */
  readonly wires: readonly WireEnds[];
  readonly roots: readonly Siblings[];
  /** What plays each copied cycle, by the original's id. A timer may come in between. */
  readonly players: ReadonlyMap<number, Source | null>;
  /** The workspace room of one copy, were it in the original's place. */
  readonly room: Rect;
}

/** Returns how many of the original's cycles could not be given a phase. */
export function repeatInGrid(edit: Edit, selection: readonly number[], grid: Grid): number {
  checkGrid(grid);
  const { world } = edit;
  const nodes = fragmentOf(world, selection).nodes.toSorted((a, b) => a.order - b.order);
  const members = new Set(nodes.map(({ id }) => nodeWithId(world, id)));
  const extent = extentOf(world, outermost(world, selection));
  if (!extent) throw new UserError(msg("Select the nodes to repeat first."));

  const wires = [...members]
    .flatMap((node) => linksOf(world, node, Side.Input))
    .map((link) => wireRecord(world, link))
    .sort((a, b) => a.order - b.order);
  const roots = rootsOf(world, members);
  const { delayed, unphased, period } = phasingOf(world, members);
  const hasPhase = delayOf(grid.phase, 1) > 0;
  const players = playersOf(world, delayed, wires);
  const timers = hasPhase ? players.size : 0;

  const [columns, layers, rows] = grid.counts;
  const perCopy = nodes.length + 2 * roots.length + timers;
  const total = (columns * layers * rows - 1) * perCopy;
  if (total > MOST_NEW_NODES) {
    throw new UserError(
      plural(
        total,
        "This grid needs up to {count} new node. The limit is {limit}.",
        "This grid needs up to {count} new nodes. The limit is {limit}.",
        { limit: MOST_NEW_NODES },
      ),
    );
  }

  const room = roomFor(extent, roots.length + timers);
  const pattern = { nodes, wires, roots, players, room };
  const drop = dropToFreeSpace(world, members, {
    ...room,
    width: columns * room.width,
    height: layers * rows * room.height,
  });
  for (let cell = 1; cell < columns * rows * layers; cell++) {
    const [column, line] = [cell % columns, Math.floor(cell / columns)];
    const [row, layer] = [line % rows, Math.floor(line / rows)];
    const shift = { x: column * room.width, y: drop + line * room.height };
    const offset = [column, layer, row].map((index, axis) => index * grid.spacing[axis]);
    addCopy(edit, pattern, shift, offset, delayOf((column + row + layer) * grid.phase, period));
  }
  return hasPhase ? unphased.length : 0;
}

function checkGrid({ counts, spacing, phase }: Grid): void {
  if (!counts.every((count) => Number.isInteger(count) && count >= 1)) {
    throw new UserError(msg("Columns, rows and layers must be whole numbers, 1 or more."));
  }
  if (counts.every((count) => count === 1)) {
    throw new UserError(msg("A grid of one cell holds only the original."));
  }
  const reach = spacing.map((step, axis) => Math.fround(step * counts[axis]));
  if (![...reach, phase].every(Number.isFinite)) {
    throw new UserError(msg("The offsets and the phase must be finite numbers."));
  }
}

/** Copies are played by whatever plays the original. Those of a stopped one follow its button. */
function playersOf(
  world: World,
  cycles: readonly number[],
  wires: readonly WireEnds[],
): Map<number, Source | null> {
  const players = new Map<number, Source | null>();
  for (const cycle of cycles) {
    const id = world.Node.id[cycle];
    const { autoplay } = settingsOf(world, cycle, "cycle");
    players.set(id, autoplay ? null : { from: id, output: CycleOutput.Play });
  }
  for (const wire of wires) {
    if (players.has(wire.to) && wire.input === CycleInput.Play) players.set(wire.to, wire);
  }
  return players;
}

function roomFor({ x, y, width, height }: Rect, slots: number): Rect {
  const margin = slots > 0 ? SLOT.width : 0;
  return {
    x: x - margin,
    y,
    width: Math.ceil(margin + width + GAP),
    height: Math.ceil(Math.max(height, slots * SLOT.height) + GAP),
  };
}

/** The grid grows from the original if nothing is in its way, and else lies below everything. */
function dropToFreeSpace(world: World, members: ReadonlySet<number>, area: Rect): number {
  if (nodesIn(world, area).every((node) => members.has(node))) return 0;
  const scene = extentOf(world) ?? area;
  return Math.ceil(scene.y + scene.height + GAP - area.y);
}

function addCopy(edit: Edit, pattern: Pattern, shift: Point, offset: Numbers, delay: number): void {
  const { nodes, wires, roots, players, room } = pattern;
  const isDelayed = (id: number): boolean => delay > 0 && players.has(id);
  const records = nodes.map((record) => (isDelayed(record.id) ? withoutAutoplay(record) : record));
  const ids = putCopies(edit, records, shift);
  const renamed = (id: number): number => ids.get(id) ?? id;
  for (const wire of wires) {
    edit.connect({ ...wire, from: renamed(wire.from), to: renamed(wire.to) });
  }

  let slots = 0;
  const nextSlot = (): Point => ({
    x: room.x + shift.x,
    y: room.y + shift.y + SLOT.height * slots++,
  });
  for (const { parent, ids: children } of roots) {
    const sequence = addOffset(edit, nextSlot(), offset);
    const input = SequenceInput.Parent;
    if (parent) {
      edit.connect({ from: renamed(parent.from), output: parent.output, to: sequence, input });
    }
    for (const child of children) {
      edit.connect({ from: sequence, output: SequenceOutput.Chain, to: renamed(child), input });
    }
  }
  for (const { id, settings } of nodes) {
    let played = renamed(id);
    const input = CycleInput.Play;
    if (isDelayed(id)) {
      const timer = addTimer(edit, nextSlot(), delay, (settings as CycleSettings).autoplay);
      edit.connect({ from: timer, output: CycleOutput.End, to: played, input });
      played = timer;
    }
    const player = players.get(id);
    if (player) edit.connect({ ...player, to: played, input });
  }
}

function withoutAutoplay(cycle: NodeRecord): NodeRecord {
  return { ...cycle, settings: { ...(cycle.settings as CycleSettings), autoplay: false } };
}

function addOffset(edit: Edit, at: Point, offset: Numbers): number {
  const blank = kindNamed(TRANSLATION.keyword).initial as TransformSettings;
  const settings = { ...blank, parameters: offset };
  const translation = addRecord(edit, TRANSLATION.keyword, {
    ...at,
    settings,
    display: Display.SetValues,
  });
  return addRecord(edit, SEQUENCE.keyword, { ...at, label: "offset", children: [translation] });
}

function addTimer(edit: Edit, at: Point, seconds: number, autoplay: boolean): number {
  const settings = timerSettings(seconds, autoplay);
  return addRecord(edit, CYCLE.keyword, {
    ...at,
    label: "phase",
    display: Display.Label,
    settings,
  });
}

function addRecord(edit: Edit, keyword: string, fields: Partial<NodeRecord>): number {
  const record = { ...blankRecord(kindNamed(keyword), edit.newId(), edit.newOrder()), ...fields };
  edit.put([record]);
  return record.id;
}
