/** What a card shows, read from the world. The page and videos both draw from this. */

import { isPlanar, type MatrixSize } from "../../../components/notation.ts";
import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { cellWrittenAt, inWrittenOrder, vectorsOf } from "../../../systems/math/notation.ts";
import { goesWithoutSaying, keepsCell, shownAxes } from "../../../systems/math/two-dimensions.ts";
import { kindOf, titleOf } from "../../../systems/nodes/catalogue.ts";
import { isSwitchedOff } from "../../../systems/nodes/sequence.ts";
import { draftOf, settingsOf } from "../../../systems/nodes/settings.ts";
import { SYMBOLS } from "../../../systems/nodes/transforms/symbols.ts";
import { cellAccess, readCell } from "../editing/cells.ts";
import type { CardBody, CardContent, Factor, NumberCell, SliderContent } from "./content-types.ts";
import { defaultLabel } from "./labels.ts";
import { isLive, nodesOf, switchesOf } from "./pinning.ts";
import { DEGREE, decimalsOf, scaleOf, unitOf, withUnit } from "./scales.ts";
import { tableContent } from "./table.ts";
import { cycleContent, trackingContent } from "./timelines.ts";
import { valueShownBy } from "./values.ts";

/** Null for a card that is not live. The world must be evaluated. */
export function cardContent(world: World, card: Card): CardContent | null {
  if (!isLive(world, card)) return null;
  return { ...bodyOf(world, card), label: card.label ?? defaultLabel(world, card) };
}

function bodyOf(world: World, card: Card): CardBody {
  const nodes = nodesOf(world, card);
  const [node] = nodes;
  switch (card.show) {
    case "slider":
      return sliderContent(world, node, card);
    case "cycle":
      return cycleContent(world, node, card);
    case "tracking":
      return trackingContent(world, node, card);
    case "numbers":
      return { type: "numbers", rows: rowsOf(world, node, card) };
    case "table":
      return tableContent(world, node, card);
    case "formula":
      return { type: "formula", factors: inWrittenOrder(vectorsOf(world), factorsIn(world, node)) };
    case "screen":
    case "plot": {
      const { width, height } = settingsOf(world, node, card.show);
      return { type: card.show, node, aspect: width / height };
    }
    case "note": {
      const { text, maths } = settingsOf(world, node, "note");
      return { type: "note", text, maths };
    }
    case "switch": {
      const key = card.setting ?? switchesOf(world, node)[0];
      return {
        type: "switch",
        isOn: nodes.some((each) => draftOf(world.Node.settings[each])[key]),
      };
    }
  }
}

const axisAt = (index: number): number | null => (index >= 0 && index < 3 ? index : null);

function sliderContent(world: World, node: number, card: Card): SliderContent {
  const shown = valueShownBy(world, node, card);
  const [cell] = shown.cells;
  const unit = unitOf(world, node, card, shown);
  const scale = scaleOf(world, node, card);
  const value = readCell(world, node, cell) / unit;
  // A rotation about one axis takes its colour. The order of Euler angles decides theirs.
  const turnsAbout = /^Euler([XYZ])$/.exec(kindOf(world, node).keyword)?.[1].toLowerCase();
  const component = shown.isAngle ? turnsAbout : shown.name.split(".")[1];
  // A typed number may lie between two steps, and must not pass for one of them.
  const isWhole = unit === DEGREE || decimalsOf(Number(value.toFixed(4))) <= decimalsOf(scale.step);
  return {
    type: "slider",
    ...scale,
    value,
    text: withUnit(value, Math.max(decimalsOf(scale.step), isWhole ? 0 : 2), unit),
    axis: component ? axisAt("xyz".indexOf(component)) : null,
    isEditable: cellAccess(world, node, cell) !== "readOnly",
  };
}

function rowsOf(world: World, node: number, card: Card): NumberCell[][] {
  const shown = valueShownBy(world, node, card);
  const unit = unitOf(world, node, card, shown);
  const { matrixSize } = world.document;
  // A card has room for two decimals, which a node's usual one spares. None means whole numbers.
  const asked = world.Node.decimals[node];
  const decimals = unit === DEGREE || asked === 0 ? 0 : Math.max(asked, 2);
  const hasAxes = shown.type !== "float" && !shown.isAngle;
  const cells = shown.cells.map((source, index): NumberCell => {
    const value = readCell(world, node, source) / unit;
    return {
      index,
      value,
      isAngle: unit === DEGREE,
      text: withUnit(value, decimals, unit),
      axis: hasAxes ? axisAt(shown.type === "matrix" ? index >> 2 : index) : null,
      isEditable: cellAccess(world, node, source) !== "readOnly",
    };
  });
  if (shown.type !== "matrix") {
    const isFlat = isPlanar(matrixSize) && hasAxes && shown.type !== "quat";
    return [isFlat && goesWithoutSaying(cells[2].value) ? cells.toSpliced(2, 1) : cells];
  }
  const numbers = cells.map(({ value }) => value);
  const axes = shownAxes(sizeFor(matrixSize, cells), numbers);
  const vectors = vectorsOf(world);
  return axes.map((row) => axes.map((column) => cells[cellWrittenAt(vectors, row, column)]));
}

/** A linear size would hide every cell that a translation is edited by. */
function sizeFor(size: MatrixSize, cells: readonly NumberCell[]): MatrixSize {
  const editable = cells.filter(({ isEditable }) => isEditable);
  const hidesAll = editable.length > 0 && !editable.some(({ index }) => keepsCell(size, index));
  if (!hidesAll) return size;
  return isPlanar(size) ? 3 : 4;
}

/** Factors that share a symbol are numbered by age, so that each keeps its number when it moves. */
function factorsIn(world: World, sequence: number): Factor[] {
  const { children, id, label } = world.Node;
  const letterOf = (node: number): string => SYMBOLS[kindOf(world, node).keyword] ?? "A";
  return children[sequence].map((node) => {
    const alike = children[sequence]
      .filter((other) => !label[other] && letterOf(other) === letterOf(node))
      .sort((a, b) => id[a] - id[b]);
    const number = alike.length > 1 ? String(alike.indexOf(node) + 1) : "";
    const symbol = letterOf(node) + number;
    return {
      id: id[node],
      label: label[node] || symbol,
      symbol: label[node] ? null : symbol,
      name: label[node] || `${symbol} (${titleOf(world, node)})`,
      isOn: !isSwitchedOff(world, node),
    };
  });
}
