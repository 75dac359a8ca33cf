/** Repeating nodes in a grid: a group with copies, and the nodes in it that place and delay each. */

import { NO_ENTITY } from "../../../components/columns.ts";
import { msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import { CycleMode } from "../../../components/settings.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { periodOf } from "../../../systems/cycles/motion.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { boundaryOf, groupMembers, withContents } from "../../../systems/graph/groups.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { CycleInput } from "../../../systems/nodes/animation.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { COPY, MOST_COPIES } from "../../../systems/nodes/group.ts";
import { SEQUENCE, SequenceInput, SequenceOutput } from "../../../systems/nodes/sequence.ts";
import { isFamily, settingsOf, settled } from "../../../systems/nodes/settings.ts";
import { UserError } from "../../base/errors.ts";
import type { Edit } from "./edit.ts";
import { groupNodes } from "./grouping.ts";
import type { Source } from "./repeat-roots.ts";
import { rootsOf } from "./repeat-roots.ts";
import { joinAcrossGroups } from "./routing.ts";
import type { Changes } from "./settings.ts";
import { addNode } from "./structure.ts";
import { configureVariant } from "./variants.ts";

export interface Grid {
  /** Cells along x, y and z: columns, layers and rows. */
  readonly counts: Numbers;
  /** From one cell to the next along x, y and z, in the scene's units. */
  readonly spacing: Numbers;
  /** How far a cell lags behind its neighbour, in periods. */
  readonly phase: number;
}

export interface Repeated {
  readonly group: number;
  /** How many cycles could not be given a phase. */
  readonly unphased: number;
}

const CELL = "vec3(mod(i, columns), floor(i / (columns * rows)), mod(floor(i / columns), rows))";

/** The added nodes stand in rows above the group's members. */
const STRIDE = { x: 400, y: 230 };

export function repeatInGrid(edit: Edit, selection: readonly number[], grid: Grid): Repeated {
  const { world } = edit;
  const [columns, layers, rows] = grid.counts;
  checkGrid(grid);
  if (selection.length === 0) throw new UserError(msg("Select the nodes to repeat first."));
  const group = groupNodes(edit, selection);
  const roots = rootsOf(world, group);
  const { periods, unphased } = phasingOf(world, group);
  const members = [...groupMembers(world, group)].filter(
    (member) => world.Node.parent[member] === NO_ENTITY,
  );
  const left = world.Node.x[boundaryOf(world, group, Side.Input)];
  const top = members.reduce((least, member) => Math.min(least, world.Node.y[member]), Infinity);

  const add = (
    keyword: string,
    column: number,
    row: number,
    label: string | null,
    within = group,
  ): number => {
    const kind = kindNamed(keyword);
    const at = { x: left + column * STRIDE.x, y: top - (row + 1) * STRIDE.y };
    const node = addNode(edit, kind, at, kind.initial, [], within);
    edit.update(node, { label });
    return node;
  };
  const wire = (source: Source, node: number, index: number): void => {
    const reason = joinAcrossGroups(
      edit,
      { ...source, side: Side.Output },
      { node, side: Side.Input, index },
    );
    if (reason) throw new UserError(reason);
  };
  const formula = (node: number, text: string, source: number, values: Changes): number => {
    configureVariant(edit, node, settled({ ...world.Node.settings[node], text }));
    wire({ node: source, index: 0 }, node, 0);
    configureVariant(edit, node, settled({ ...world.Node.settings[node], ...values }));
    return node;
  };

  const copy = add(COPY.keyword, 0, 1, null);
  const cell = formula(add("Formula", 1, 1, "cell"), CELL, copy, { columns, rows });
  if (roots.length > 0) {
    const [x, y, z] = grid.spacing;
    const offset = formula(add("Formula", 2, 1, "offset"), "cell * vec3(x, y, z)", cell, {
      x,
      y,
      z,
    });
    const move = add("MakeTranslation", 3, 1, null);
    wire({ node: offset, index: 0 }, move, 0);
    for (const [i, { parent, children }] of roots.entries()) {
      const sequence = add(
        SEQUENCE.keyword,
        4 + i,
        1,
        "offset",
        world.Node.group[children[0].node],
      );
      wire({ node: move, index: 0 }, sequence, SequenceInput.Matrix);
      if (parent) wire(parent, sequence, SequenceInput.Parent);
      for (const { node, index } of children)
        wire({ node: sequence, index: SequenceOutput.Chain }, node, index);
    }
  }

  // All cycles of a copy lag by the same time, which keeps them in step.
  const longest = [...periods.values()].reduce((most, period) => Math.max(most, period), 0);
  for (const [i, [cycle, period]] of [...(grid.phase === 0 ? [] : periods)].entries()) {
    const values = {
      lag: (grid.phase * longest) / period,
      own: settingsOf(world, cycle, "cycle").phase,
    };
    const text = `-(cell.x + cell.y + cell.z) * lag${values.own === 0 ? "" : " + own"}`;
    const phase = formula(add("Formula", 2 + i, 0, "phase"), text, cell, values);
    wire({ node: phase, index: 0 }, cycle, CycleInput.Phase);
  }

  edit.configure(group, { ...settingsOf(world, group, "group"), copies: columns * layers * rows });
  edit.select([group]);
  return { group, unphased: grid.phase === 0 ? 0 : unphased };
}

function checkGrid({ counts, spacing, phase }: Grid): void {
  if (!counts.every((count) => Number.isInteger(count) && count >= 1)) {
    throw new UserError(msg("Columns, rows and layers must be whole numbers, 1 or more."));
  }
  const cells = counts.reduce((product, count) => product * count);
  if (cells === 1) throw new UserError(msg("A grid of one cell holds only the original."));
  if (cells > MOST_COPIES) {
    throw new UserError(
      msg("This grid has too many cells: {cells}. The limit is {limit}.", {
        cells,
        limit: MOST_COPIES,
      }),
    );
  }
  const reach = spacing.map((step, axis) => Math.fround(step * counts[axis]));
  if (![...reach, phase].every(Number.isFinite)) {
    throw new UserError(msg("The offsets and the phase must be finite numbers."));
  }
}

/** The period in seconds of each cycle that can take a phase, and how many cannot. */
function phasingOf(
  world: World,
  group: number,
): { periods: Map<number, number>; unphased: number } {
  evaluate(world);
  const cycles = [...withContents(world, [group])].filter((node) => isFamily(world, node, "cycle"));
  const periods = new Map<number, number>();
  for (const cycle of cycles) {
    const period = periodOf(world.Cycle, cycle);
    const goesRound = world.Cycle.mode[cycle] !== CycleMode.Once && period > 0 && period < Infinity;
    if (goesRound && !isPlugged(world, cycle, Side.Input, CycleInput.Phase))
      periods.set(cycle, period);
  }
  return { periods, unphased: cycles.length - periods.size };
}
