/** Putting a pasted vector or matrix into a node. */

import type { CellSource, Point } from "../../../components/layout.ts";
import { type Message, msg, plural } from "../../../components/message.ts";
import type { Numbers, Settings } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { isKeySource, keyNumbers } from "../../../systems/layout/key-cells.ts";
import { numbersShownBy } from "../../../systems/layout/notation.ts";
import { cellWrittenAt, vectorsOf, writtenPlace } from "../../../systems/math/notation.ts";
import { kindNamed, kindOf, transformTypeOf } from "../../../systems/nodes/catalogue.ts";
import { settingNamed } from "../../../systems/nodes/kind.ts";
import { numbersIn, settingsOf, withValue } from "../../../systems/nodes/settings.ts";
import { setAllParameters, setMatrix } from "../../../systems/nodes/transforms/edit.ts";
import { parameterOffsets } from "../../../systems/nodes/transforms/state.ts";
import type { Parameter } from "../../../systems/nodes/transforms/types.ts";
import { cellAccess, readCell } from "./cells.ts";
import type { Editor } from "./editor.ts";
import { readNumber } from "./expression.ts";
import { withKeyNumbers } from "./keyframes.ts";
import { matrixIn, type NumberTable, type PastedMatrix, transposed } from "./number-table.ts";
import { addNode } from "./structure.ts";

type Target = Exclude<CellSource, { of: "output" }>;

const FREE_MATRIX: Target = { of: "matrix", index: 0 };
const range = (start: number, count: number, stride = 1): number[] =>
  Array.from({ length: count }, (_, i) => start + i * stride);

/** Makes a Free transformation. Returns false if the table is no matrix. */
export function pasteAsFree(editor: Editor, table: NumberTable, at: Point): boolean {
  const matrix = matrixIn(table, editor.world.document.matrixSize, vectorsOf(editor.world));
  if (!matrix) return false;
  const node = editor.change("Paste", (edit) => {
    const node = addNode(edit, kindNamed("Free"), at);
    edit.configure(node, withNumbers(edit.world, node, FREE_MATRIX, matrix.cells));
    edit.select([node]);
    return node;
  });
  offerTranspose(editor, node, FREE_MATRIX, matrix);
  return true;
}

/** Fills the vector or the matrix that a cell belongs to, or returns why the numbers do not fit. */
export function pasteIntoCell(
  editor: Editor,
  node: number,
  source: CellSource,
  table: NumberTable,
): Message | undefined {
  const { world } = editor;
  const entries = table.groups.flat();
  const misfit = plural(
    entries.length,
    "{count} number does not fit here.",
    "{count} numbers do not fit here.",
  );
  if (source.of === "output") return misfit;
  evaluate(world);
  const replace = (target: Target, values: Numbers): void =>
    editor.change("Paste", (edit) =>
      edit.configure(node, withNumbers(world, node, target, values)),
    );

  const current = numbersOf(world, node, source);
  const places = placesFor(world, node, source, table, current.length);
  const matrix = matrixIn(table, world.document.matrixSize, vectorsOf(world));
  if (places) {
    const values = [...current];
    for (const [i, index] of places.entries()) {
      const isAngle = isAngleAt(world, node, { ...source, index });
      const reading = readNumber(entries[i], editor.preferences.angleUnit, isAngle);
      if ("error" in reading) return reading.error;
      values[index] = reading.value;
    }
    replace(source, values);
  } else if (matrix && (source.of === "parameter" || current.length === 16)) {
    const target = source.of === "setting" ? source : FREE_MATRIX;
    replace(target, matrix.cells);
    offerTranspose(editor, node, target, matrix);
  } else {
    return misfit;
  }
}

/** All the numbers that a cell is one of. */
function numbersOf(world: World, node: number, source: Target): Numbers {
  if (isKeySource(source)) return keyNumbers(settingsOf(world, node, "keyframes"), source);
  if (source.of === "parameter") return settingsOf(world, node, "transform").parameters;
  if (source.of === "matrix") {
    return range(0, 16).map((index) => readCell(world, node, { of: "matrix", index }) || 0);
  }
  return numbersIn(world.Node.settings[node], settingNamed(kindOf(world, node), source.key));
}

function withNumbers(world: World, node: number, target: Target, values: Numbers): Settings {
  const kind = kindOf(world, node);
  if (isKeySource(target))
    return withKeyNumbers(settingsOf(world, node, "keyframes"), target, values);
  if (target.of === "setting") {
    return withValue(
      kind.settings,
      world.Node.settings[node],
      settingNamed(kind, target.key),
      values,
    );
  }
  const [type, current] = [transformTypeOf(world, node), settingsOf(world, node, "transform")];
  if (target.of === "parameter") return setAllParameters(type, current, values);
  const filled = setMatrix(type, current, values);
  // A matrix that is not of the node's type could only have been typed with the lock open.
  return filled.cells && type.parameters.length > 0 ? { ...filled, locked: false } : filled;
}

/** The parameter that a cell is a part of. */
function parameterAt(world: World, node: number, index: number): Parameter & { offset: number } {
  const type = transformTypeOf(world, node);
  const offsets = parameterOffsets(type);
  const which = offsets.findLastIndex((offset) => offset <= index);
  return { offset: offsets[which], ...type.parameters[which] };
}

function isAngleAt(world: World, node: number, source: Target): boolean {
  return source.of === "parameter" && parameterAt(world, node, source.index).angle === true;
}

/** Where the numbers of a vector go: the first likely run of cells that can all be edited. */
function placesFor(
  world: World,
  node: number,
  source: Target,
  { groups }: NumberTable,
  size: number,
): number[] | undefined {
  const count = groups.flat().length;
  const { index } = source;
  if (groups.length > 1 && groups[0].length > 1) return undefined;
  const shows = numbersShownBy(world, node);
  const shown = (cells: number[]): number[] =>
    cells.filter((at) => at < size && shows.has({ ...source, index: at }));
  let runs: number[][];
  if (size === 16) {
    const place = writtenPlace(shows.vectors, index);
    const row = range(0, 4).map((i) => cellWrittenAt(shows.vectors, place.row, i));
    const column = range(0, 4).map((i) => cellWrittenAt(shows.vectors, i, place.column));
    const lines = [...(groups.length > 1 ? [column, row] : [row, column]), range(0, 4, 5)];
    // Four numbers are the whole of a 2x2.
    if (count === shown(range(0, 16)).length) return undefined;
    runs = [...lines.map(shown), ...lines];
  } else if (source.of === "parameter") {
    const { offset, initial } = parameterAt(world, node, index);
    const vector = range(offset, initial.length);
    const whole = [range(0, size), vector, shown(vector)].find(({ length }) => length === count);
    runs = [whole ?? range(index, count)];
  } else {
    const [rest, all] = [range(index, size), range(0, size)];
    runs = [shown(rest), shown(all), rest, all];
  }
  const isEditable = (at: number): boolean =>
    at < size && cellAccess(world, node, { ...source, index: at }) !== "readOnly";
  return runs
    .map((run) => run.slice(0, count))
    .find((run) => run.length === count && run.every(isEditable));
}

/** Text seldom says in which order it lists a matrix, so the guess is told and can be reversed. */
function offerTranspose(editor: Editor, node: number, target: Target, matrix: PastedMatrix): void {
  const { world } = editor;
  const [id, kind] = [world.Node.id[node], kindOf(world, node)];
  const run = (): void => {
    const same = world.nodeById.get(id);
    if (editor.world !== world || same === undefined || kindOf(world, same) !== kind) return;
    editor.change("Transpose", (edit) => {
      edit.configure(same, withNumbers(world, same, target, transposed(matrix.cells)));
    });
  };
  const byColumns =
    vectorsOf(world) === "rows"
      ? msg("The matrix was read column by column.")
      : msg("The matrix was read column by column, as OpenGL stores it.");
  const text = matrix.order === "rows" ? msg("The matrix was read row by row.") : byColumns;
  editor.events.emit("notice", { level: "info", text, action: { label: msg("Transpose"), run } });
}
