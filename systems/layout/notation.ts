/** How nodes follow the notation. They leave out z or w as it says, unless a value needs it. */

import { query } from "bitecs";
import type { CellSource } from "../../components/layout.ts";
import { isPlanar, type MatrixSize } from "../../components/notation.ts";
import { awaitsEvaluation } from "../../components/plan.ts";
import type { World } from "../../components/world.ts";
import { vectorsOf } from "../math/notation.ts";
import { fitsSize, goesWithoutSaying, keepsCell } from "../math/two-dimensions.ts";
import { kindOf } from "../nodes/catalogue.ts";
import type { NodeKind } from "../nodes/kind.ts";
import { findTransformType } from "../nodes/transforms/kinds.ts";
import { isInMask, parameterOffsets } from "../nodes/transforms/state.ts";
import type { TransformType } from "../nodes/transforms/types.ts";
import { cellAddress, readCell } from "./cell-values.ts";
import { outputSource, type Shows } from "./parts.ts";

/** A matrix by its first cell, or a vector by its z and the z that goes without saying. */
interface Shortenable {
  readonly source: CellSource;
  readonly usualZ: number | null;
}

/** How far a value outgrows the scene's size. The bits of a larger one include those of a smaller. */
const GROWTH = { none: 0b00, toLinear3: 0b01, toFull: 0b11 } as const;

/** Each takes two bits. Any more, as a script might have, show in full. */
const MOST_VALUES = 15;

const byKind = new WeakMap<NodeKind, readonly Shortenable[]>();

function shortenablesOf(kind: NodeKind): readonly Shortenable[] {
  let values = byKind.get(kind);
  if (!values) {
    values = listShortenables(kind).slice(0, MOST_VALUES);
    byKind.set(kind, values);
  }
  return values;
}

function listShortenables(kind: NodeKind): Shortenable[] {
  const ofType = (type: string, at: (index: number) => CellSource): Shortenable[] => {
    if (type === "matrix") return [{ source: at(0), usualZ: null }];
    return type === "vec3" || type === "vec4" ? [{ source: at(2), usualZ: 0 }] : [];
  };
  if (kind.fitsSequence) {
    const type = findTransformType(kind.keyword);
    const matrix = ofType("matrix", (index) => ({ of: "matrix", index }));
    return type ? [...matrix, ...shortenableParameters(type)] : matrix;
  }
  return [
    ...kind.outputs.flatMap(({ type }, pin) => ofType(type, (i) => outputSource(kind, pin, i))),
    ...kind.settings.flatMap(({ key, type, caption }) =>
      caption ? ofType(type, (index) => ({ of: "setting", key, index })) : [],
    ),
  ];
}

/** The axis of a rotation points out of the plane, and so do a camera's vectors. */
function shortenableParameters(type: TransformType): Shortenable[] {
  const offsets = parameterOffsets(type);
  const vectors = type.parameters.flatMap(({ initial }, i): Shortenable[] => {
    const source = { of: "parameter", index: offsets[i] + 2 } as const;
    return initial.length === 3 ? [{ source, usualZ: initial[2] }] : [];
  });
  const isTable = vectors.length > 1 && vectors.length === type.parameters.length;
  return isTable || type.parameters.some(({ angle }) => angle) ? [] : vectors;
}

/** A linear size would hide every cell that a translation is edited by, even while it moves nothing. */
function hidesAllToEdit({ keyword }: NodeKind, size: MatrixSize): boolean {
  const type = findTransformType(keyword);
  if (!type?.mask.includes("x")) return false;
  for (let cell = 0; cell < 16; cell++) {
    if (isInMask(type, cell) && keepsCell(size, cell)) return false;
  }
  return true;
}

function fits(
  world: World,
  node: number,
  { source, usualZ }: Shortenable,
  size: MatrixSize,
): boolean {
  const { values } = world.arena;
  if (usualZ !== null) {
    if (!isPlanar(size)) return false;
    if (source.of === "parameter" && !fitsSize(3, values, world.Node.address[node])) return false;
    return goesWithoutSaying(readCell(world, node, source), usualZ);
  }
  if (source.of === "matrix" && hidesAllToEdit(kindOf(world, node), size)) return false;
  const address = cellAddress(world, node, source);
  if (address !== null) return fitsSize(size, values, address);
  const cells = Array.from({ length: 16 }, (_, index) =>
    readCell(world, node, { ...source, index }),
  );
  return fitsSize(size, cells);
}

function growthOf(world: World, node: number, value: Shortenable): number {
  const size = world.document.matrixSize;
  if (fits(world, node, value, size)) return GROWTH.none;
  return size === 2 && fits(world, node, value, "linear3") ? GROWTH.toLinear3 : GROWTH.toFull;
}

/**
 * Marks the nodes that need more room or less. While time alone passes, a value that has stopped
 * fitting stays large, or its node would twitch whenever a moving z passed through 0.
 */
export function followNotation(world: World): void {
  const { layout, notation, plan, revisions } = world;
  const { matrixSize } = world.document;
  const vectors = vectorsOf(world);
  if (notation.matrixSize !== matrixSize || notation.vectors !== vectors) {
    Object.assign(notation, { matrixSize, vectors, scene: -1 });
    for (const node of query(world, [world.Node])) layout.stale?.add(node);
  }
  if (matrixSize === 4 || awaitsEvaluation(plan)) return;
  const isEdited = notation.scene !== revisions.scene;
  if (!isEdited && notation.values === revisions.values) return;
  Object.assign(notation, { scene: revisions.scene, values: revisions.values });

  for (const node of query(world, [world.Node])) {
    const before = notation.misfits.get(node) ?? 0;
    const values = shortenablesOf(kindOf(world, node));
    let misfits = isEdited ? 0 : before;
    for (let i = 0; i < values.length; i++) misfits |= growthOf(world, node, values[i]) << (2 * i);
    if (misfits === before) continue;
    if (misfits === 0) notation.misfits.delete(node);
    else notation.misfits.set(node, misfits);
    layout.stale?.add(node);
  }
}

/** Nodes of one kind show the same numbers in the same places if this is the same. */
export function notationKey({ notation }: World, node: number): string {
  const { matrixSize, vectors, misfits } = notation;
  return matrixSize === 4 ? vectors : `${vectors}:${matrixSize}:${misfits.get(node) ?? 0}`;
}

function areOfOneValue(a: CellSource, b: CellSource): boolean {
  if (a.of === "output") return b.of === "output" && a.pin === b.pin;
  return a.of === "setting" ? b.of === "setting" && a.key === b.key : a.of === b.of;
}

/** Which are left out is as of the last layout. */
export function numbersShownBy(world: World, node: number): Shows {
  const { matrixSize, misfits } = world.notation;
  const vectors = vectorsOf(world);
  if (matrixSize === 4) return { vectors, has: () => true };
  const grown = misfits.get(node) ?? 0;
  const values = shortenablesOf(kindOf(world, node));
  const has = (cell: CellSource): boolean =>
    values.every(({ source, usualZ }, i) => {
      const growth = (grown >> (2 * i)) & GROWTH.toFull;
      if (growth === GROWTH.toFull || !areOfOneValue(source, cell)) return true;
      if (usualZ !== null) return cell.index !== source.index;
      return keepsCell(growth === GROWTH.none ? matrixSize : "linear3", cell.index);
    });
  return { vectors, has };
}
