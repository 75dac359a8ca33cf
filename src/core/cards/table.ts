/** A robot's Denavit-Hartenberg table: the DH rows of a sequence and of its ancestors. */

import type { CellSource } from "../../../components/layout.ts";
import type { TransformOptions } from "../../../components/settings.ts";
import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { membersOf } from "../../../systems/nodes/settings.ts";
import { DH } from "../../../systems/nodes/transforms/joints.ts";
import { chainOf, factorsOf } from "../../../systems/tracking/chain.ts";
import { keywordMadeBy, makerOf } from "../../../systems/tracking/moves.ts";
import { canTrackFromLeft } from "../../../systems/tracking/track.ts";
import { cellAccess, readCell } from "../editing/cells.ts";
import type { NumberCell, NumbersContent } from "./content-types.ts";
import { DEGREE, withUnit } from "./scales.ts";
import { valueShownBy } from "./values.ts";

const [X, Z] = [0, 2];

/**
 * In the order of the node's parameters. Each has the colour of the axis that it goes with. They are
 * typeset, since a and α look alike in the page's font.
 */
const COLUMNS = [
  { text: "$θ$", axis: Z },
  { text: "$d$", axis: Z },
  { text: "$a$", axis: X },
  { text: "$α$", axis: X },
] as const;

/** The columns stand as their moves are multiplied. */
const ORDERS = { standard: [0, 1, 2, 3], modified: [3, 2, 0, 1] } as const;

/** The DH transformations and operators that place a sequence, from the base to the tip. */
export function linksOf(world: World, sequence: number): number[] {
  if (world.Node.settings[sequence].family !== "sequence") return [];
  if (!canTrackFromLeft(world, sequence)) return [];
  return chainOf(world, sequence, "left")
    .sequences.flatMap((each) => factorsOf(world, each))
    .map((factor) => makerOf(world, factor))
    .filter((maker) => keywordMadeBy(world, maker) === DH.keyword);
}

/** Where one of a card's numbers lives, and how much of it is shown as 1. */
export interface Place {
  readonly node: number;
  readonly source: CellSource;
  readonly unit: number;
}

/** The numbers are counted link by link. */
export function placeInTable(world: World, card: Card, links: number[], index: number): Place {
  const node = links[Math.floor(index / COLUMNS.length)];
  const setting = DH.parameters[index % COLUMNS.length].name;
  const { cells, isAngle } = valueShownBy(world, node, { show: "numbers", setting });
  return { node, source: cells[0], unit: isAngle && card.degrees !== false ? DEGREE : 1 };
}

function isBeingTracked(world: World, link: number, parameter: number): boolean {
  const { result } = world.tracking;
  const step = result?.steps[result.current];
  return (
    step?.motion.by === "screwing" &&
    step.motion.move.parameter === parameter &&
    makerOf(world, step.node) === link
  );
}

export function tableContent(world: World, sequence: number, card: Card): NumbersContent {
  const { settings, decimals } = world.Node;
  const links = linksOf(world, sequence);
  const isModified = links.every((link) => membersOf<TransformOptions>(settings[link]).modified);
  const order = isModified ? ORDERS.modified : ORDERS.standard;
  const cellAt = (row: number, parameter: number): NumberCell => {
    const index = row * COLUMNS.length + parameter;
    const { node, source, unit } = placeInTable(world, card, links, index);
    // A pasted matrix that is no row has no such numbers.
    const own = settings[node];
    const isRow = own.family !== "transform" || !own.cells;
    const value = isRow ? readCell(world, node, source) / unit : Number.NaN;
    return {
      index,
      value,
      isAngle: unit === DEGREE,
      text: withUnit(value, unit === DEGREE ? 0 : decimals[node], unit),
      axis: COLUMNS[parameter].axis,
      isEditable: cellAccess(world, node, source) !== "readOnly",
      isCurrent: isBeingTracked(world, node, parameter),
    };
  };
  return {
    type: "numbers",
    columns: order.map((parameter) => COLUMNS[parameter]),
    rows: links.map((_, row) => order.map((parameter) => cellAt(row, parameter))),
  };
}
