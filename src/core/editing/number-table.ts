/** Vectors and matrices as other programs print them: GLM, NumPy, MATLAB, LaTeX, spreadsheets. */

import { isPlanar, type MatrixSize, type Vectors } from "../../../components/notation.ts";
import type { Numbers } from "../../../components/settings.ts";
import { FUNCTION_NAMES } from "../../../systems/expression/parse.ts";
import { KEPT_AXES } from "../../../systems/math/two-dimensions.ts";
import { readNumber } from "./expression.ts";

const LONGEST_TEXT = 4000;

export interface NumberTable {
  /** The text of each number, in groups as they were written. All groups are equally long. */
  readonly groups: readonly (readonly string[])[];
  /** Its notation lists a matrix column by column. */
  readonly isByColumns: boolean;
}

export interface PastedMatrix {
  /** Sixteen numbers, column-major. */
  readonly cells: Numbers;
  /** How the text was taken to list them. */
  readonly order: "rows" | "columns";
}

const LATEX: readonly (readonly [RegExp, string])[] = [
  [/\\begin\{array\}\{[^}]*\}|\\(begin|end)\{\w+\*?\}|\\(left|right)\S|\\[[\],;!]|\$/g, ""],
  [/\^\{?\\circ\}?/g, "°"],
  [/\\sqrt\{([^{}]*)\}/g, "sqrt($1)"],
  [/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "(($1)/($2))"],
  [/\\(cdot|times)/g, "*"],
  [/\\/g, ""],
];

/** What stands around the numbers: a variable, a constructor's name, a type, a count. */
const WRAPPING = [
  /^\s*\{\s*"elements"\s*:/,
  /^[^=\n]*=/,
  /,\s*dtype=[\w.]+/,
  /^\s*(new\s+)?[a-z][\w.:<>]*\s*(\(\d*\)\s*(\.\w+)?\s*)?(?=[([{])/i,
];
const COLUMN_MAJOR = /\b(d?mat[234](x[234])?|elements|fromValues|fromArray)\b/;
const CALL = new RegExp(`(${FUNCTION_NAMES.join("|")})\\(([^()]*)\\)`, "g");

/** Null unless the text is nothing but two or more numbers. */
export function readTable(text: string): NumberTable | null {
  // Brackets that touch are a product, as in (1+2)(3+4).
  if (text.length > LONGEST_TEXT || /^[^\s,]*\)\([^\s,]*$/.test(text)) return null;
  const groups = (text.includes("&") ? latexGroups(text) : groupsOf(text))
    .map((group) => group.map((entry) => entry.trim()).filter(Boolean))
    .filter((group) => group.length > 0);
  const entries = groups.flat();
  const isTable =
    entries.length > 1 &&
    groups.every(({ length }) => length === groups[0].length) &&
    entries.every((entry) => "value" in readNumber(entry));
  return isTable ? { groups, isByColumns: COLUMN_MAJOR.test(text) } : null;
}

function latexGroups(text: string): string[][] {
  const body = text.replace(/^[^=&]*=/, "");
  return body
    .split("\\\\")
    .map((row) => LATEX.reduce((all, [from, to]) => all.replace(from, to), row).split("&"));
}

function groupsOf(text: string): string[][] {
  // The brackets of a function must not be taken for those of a row.
  const hidden = text.replace(CALL, (_, name, inside) => `${name}‹${inside.replace(/\s/g, "")}›`);
  const body = WRAPPING.reduce((all, wrapping) => all.replace(wrapping, ""), hidden).replace(
    /^[\s([{]+|[\s)\]};]+$/g,
    "",
  );
  const lines = body.split(groupSeparatorOf(body));
  const separator = separatorOf(lines);
  return lines.map((line) =>
    line.split(separator).map((entry) => entry.replaceAll("‹", "(").replaceAll("›", ")")),
  );
}

function groupSeparatorOf(body: string): RegExp {
  if (/[)\]}]/.test(body)) return /[)\]}][\s,;]*[([{]/;
  // MATLAB ends a row with a semicolon, and a European spreadsheet parts its cells with one.
  const isSpreadsheet = /^[^\s;]+;/.test(body) && body.includes("\n");
  return isSpreadsheet ? /\n/ : /[;\n]/;
}

/** A comma between two digits is a decimal one if something else parts the numbers. */
function separatorOf(lines: readonly string[]): RegExp {
  const inner = lines.map((line) => line.replace(/^[\s,]+|[\s,]+$/g, "")).join("|");
  if (inner.includes(";")) return /;/;
  if (/,\s/.test(inner)) return /,/;
  if (inner.includes("\t")) return /\t/;
  if (/\s/.test(inner)) return /\s+/;
  // One number to a line may have a decimal comma.
  return lines.some((line) => /,.*,/.test(line)) ? /,/ : /\n/;
}

const isAffine = (cells: Numbers): boolean =>
  cells[3] === 0 && cells[7] === 0 && cells[11] === 0 && cells[15] === 1;

export function transposed(cells: Numbers): Numbers {
  return cells.map((_, index) => cells[4 * (index & 3) + (index >> 2)]);
}

/**
 * A 3x3 or a 3x4 fills the upper left of the identity. With a planar `size`, a 2x2, a 2x3
 * or a 3x3 is a matrix of the plane. A table is read as the scene writes its matrices. Null if it is
 * no matrix.
 */
export function matrixIn(
  { groups, isByColumns }: NumberTable,
  size: MatrixSize = 4,
  vectors: Vectors = "columns",
): PastedMatrix | null {
  const values = groups.flat().map((entry) => (readNumber(entry) as { value: number }).value);
  const isFlat = groups.length === 1 || groups[0].length === 1;
  const length = isFlat ? Math.sqrt(values.length) : groups[0].length;
  const count = values.length / length;
  const isOfPlane = isPlanar(size) && length < 4 && count < 4;
  const sides = isOfPlane ? [2, 3] : [3, 4];
  if (!sides.includes(length) || !sides.includes(count)) return null;
  const axes = KEPT_AXES[isOfPlane ? 3 : 4];

  const asColumns = Array.from({ length: 16 }, (_, index) => {
    const [group, place] = [axes.indexOf(index >> 2), axes.indexOf(index & 3)];
    return Math.min(group, place) >= 0 && group < count && place < length
      ? values[group * length + place]
      : Number(index >> 2 === (index & 3));
  });
  const asRows = transposed(asColumns);
  // Graphics code keeps a flat list by columns, unless only the other reading is a usual matrix.
  const isFlatByColumns = isFlat && (isAffine(asColumns) || !isAffine(asRows));
  // Numbers in the order of storage are the columns of one notation and the rows of the other.
  const isAsStored = isByColumns || (isFlat ? isFlatByColumns : vectors === "rows");
  const otherwise = vectors === "rows" ? "columns" : "rows";
  return isAsStored ? { cells: asColumns, order: vectors } : { cells: asRows, order: otherwise };
}
