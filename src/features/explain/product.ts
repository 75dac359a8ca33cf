/** The product that is being explained, read from the world. */

import { NO_ENTITY } from "../../../components/columns.ts";
import type { Numbers } from "../../../components/settings.ts";
import type { MatrixRole, Move, TrackingResult } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { parentOf } from "../../../systems/graph/groups.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { IDENTITY } from "../../../systems/math/matrix.ts";
import { read } from "../../../systems/math/vector.ts";
import { CAMERA_SEQUENCES } from "../../../systems/nodes/camera.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { SYMBOLS } from "../../../systems/nodes/transforms/symbols.ts";
import { chainOf, factorAddress, factorsOf } from "../../../systems/tracking/chain.ts";
import { product as multiplied, productAt } from "../../../systems/tracking/motion.ts";
import { keywordMadeBy, makerOf, movesAt } from "../../../systems/tracking/moves.ts";

export interface Factor {
  /** A transformation, or a sequence whose matrix comes by wire. */
  readonly node: number;
  readonly role: MatrixRole;
  /** A capital, then whatever is set below the line, as in "Ry". */
  readonly symbol: string;
  /** Counts the factors that share a symbol from the root. Empty if it is the only one. */
  readonly index: string;
  readonly label: string | null;
  readonly title: string;
  /** All NaN if it is missing. */
  readonly matrix: Numbers;
  /** The turns, slides or screw motion that it is made of. Mostly there are none. */
  readonly moves: readonly Move[];
}

export interface Product {
  readonly node: number;
  readonly title: string;
  /** As written for column vectors, so the last acts first. */
  readonly factors: readonly Factor[];
  /** While tracking, only as much as has been applied. */
  readonly matrix: Numbers;
  readonly tracking: TrackingResult | null;
}

export function canExplain(world: World, node: number): boolean {
  return ["model", "sequence", "transform", "camera"].includes(world.Node.settings[node].family);
}

/** The matrix of a transformation, or the local one of a sequence. */
export function matrixAt(world: World, node: number): Numbers {
  return read(world.arena.values, factorAddress(world, node), 16);
}

/** The sequences that place a model or a sequence, from the root down. */
export function sequencesAbove(world: World, node: number): readonly number[] {
  const last = isFamily(world, node, "model") ? parentOf(world, node) : node;
  return last === NO_ENTITY ? [] : chainOf(world, last, "left").sequences;
}

/** The tracked chain, or else the product of the selected node. */
export function currentProduct(world: World): Product | null {
  const tracking = world.tracking.result;
  const start = tracking && world.nodeById.get(tracking.request.node);
  if (tracking && typeof start === "number") {
    const { chain, steps, request } = tracking;
    const sequences = request.from === "left" ? chain : chain.toReversed();
    const factors = factorsFor(world, contentsOf(world, sequences));
    const matrix = productAt(steps, request.from, tracking);
    return { node: start, title: titleOf(world, start), factors, matrix, tracking };
  }
  const node = selectedNodes(world).findLast((selected) => canExplain(world, selected));
  return node === undefined ? null : productOf(world, node);
}

export function productOf(world: World, node: number): Product {
  const factors = factorsFor(world, membersOf(world, node));
  const matrix = factors.reduce((total, factor) => multiplied(total, factor.matrix), IDENTITY);
  return { node, title: titleOf(world, node), factors, matrix, tracking: null };
}

function membersOf(world: World, node: number): readonly number[] {
  if (isFamily(world, node, "transform")) return [node];
  const sequences = isFamily(world, node, "camera")
    ? chainOf(world, node, "right").sequences.toReversed()
    : sequencesAbove(world, node);
  return contentsOf(world, sequences);
}

function contentsOf(world: World, sequences: readonly number[]): number[] {
  return sequences.flatMap((sequence) => factorsOf(world, sequence));
}

function factorsFor(world: World, nodes: readonly number[]): Factor[] {
  const counts = new Map<string, number>();
  const numbered = nodes.map((node) => {
    const symbol = symbolOf(world, node);
    const place = (counts.get(symbol) ?? 0) + 1;
    counts.set(symbol, place);
    return { node, symbol, place };
  });
  return numbered.map(({ node, symbol, place }) => ({
    node,
    symbol,
    index: counts.get(symbol) === 1 ? "" : String(place),
    role: roleOf(world, node),
    label: world.Node.label[node] || null,
    title: titleOf(world, node),
    matrix: matrixAt(world, node),
    moves: movesAt(world, node),
  }));
}

/** A wired matrix takes the letter of the operator that makes it. */
function symbolOf(world: World, node: number): string {
  return SYMBOLS[keywordMadeBy(world, makerOf(world, node))] ?? "A";
}

function roleOf(world: World, node: number): MatrixRole {
  const { parent, children } = world.Node;
  const sequence = isFamily(world, node, "sequence") ? node : parent[node];
  const camera = sequence === NO_ENTITY ? NO_ENTITY : parent[sequence];
  return camera === NO_ENTITY ? "model" : CAMERA_SEQUENCES[children[camera].indexOf(sequence)];
}

/** How much of a factor is applied, from 0 to 1. A factor may have several steps. */
export function appliedShare({ steps, current, fraction }: TrackingResult, node: number): number {
  const first = steps.findIndex((step) => step.node === node);
  const count = steps.findLastIndex((step) => step.node === node) - first + 1;
  return Math.min(Math.max((current + fraction - first) / count, 0), 1);
}

const MOST_WRITTEN = 10;

/** The factors to write, with each left-out run as its length. Both ends and the cursor's stay. */
export function elided<T>(factors: readonly T[], cursor: number): (T | number)[] {
  if (factors.length <= MOST_WRITTEN) return [...factors];
  const isKept = (i: number): boolean =>
    i < 3 || i >= factors.length - 3 || Math.abs(i - cursor) <= 1;
  const written: (T | number)[] = [];
  factors.forEach((factor, i) => {
    const last = written.at(-1);
    if (isKept(i) || (isKept(i - 1) && isKept(i + 1))) written.push(factor);
    else if (typeof last === "number") written[written.length - 1] = last + 1;
    else written.push(1);
  });
  return written;
}
