/** What a matrix of the XY plane does to that plane, in words. */

import { mat4 } from "gl-matrix";
import { type Message, msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import {
  ALIKE,
  areAlike,
  basisOf,
  type Description,
  describe,
  dividing,
  dot,
  forwards,
  isAffine,
  scaling,
  shearing,
  times,
  unit,
} from "./describe.ts";
import { type AngleUnit, amount, angleIn, tuple } from "./wording.ts";

/** Where the x and y axes land. */
type Columns = readonly [Numbers, Numbers];

const lengthsOf = (vectors: Columns): Numbers => vectors.map((vector) => Math.hypot(...vector));
const areaOf = ([a, b]: Columns): number => a[0] * b[1] - a[1] * b[0];
const arePerpendicular = ([a, b]: Columns): boolean => Math.abs(dot(unit(a), unit(b))) < ALIKE;

function transposed([a, b]: Columns): Columns {
  return [
    [a[0], b[0]],
    [a[1], b[1]],
  ];
}

/** The line through the origin in this direction. */
function lineName([x, y]: Numbers): Message {
  if (Math.min(Math.abs(x), Math.abs(y)) < ALIKE) {
    return msg("the {axis} axis", { axis: Math.abs(x) < ALIKE ? "Y" : "X" });
  }
  const slope = amount(y / x).replace(/^(−?)1$/, "$1");
  return msg("the line {equation}", { equation: `y\u00a0=\u00a0${slope}x` });
}

/** The rotation or the mirror that takes the x axis to the direction `first`. */
function turning(first: Numbers, mirrors: boolean, angleUnit: AngleUnit): Message[] {
  const turn = Math.atan2(first[1], first[0]);
  if (mirrors) {
    return [msg("Mirrors in {line}", { line: lineName([Math.cos(turn / 2), Math.sin(turn / 2)]) })];
  }
  if (Math.abs(turn) < ALIKE) return [];
  const angle = angleIn(angleUnit, turn < ALIKE - Math.PI ? Math.PI : turn);
  return [msg("Rotates by {angle} about the origin", { angle })];
}

/** An invertible 2x2, by the simplest factoring that fits it. */
function linearActions(columns: Columns, angleUnit: AngleUnit): Message[] {
  const [a, b] = columns;
  const mirrors = areaOf(columns) < 0;
  if (arePerpendicular(columns)) {
    return [...scaling(lengthsOf(columns)), ...turning(a, mirrors, angleUnit)];
  }
  const rows = transposed(columns);
  if (arePerpendicular(rows)) {
    const first = rows.map((row) => unit(row)[0]);
    return [...turning(first, mirrors, angleUnit), ...scaling(lengthsOf(rows))];
  }
  // QR would find a rotation in a plain shear along y.
  const isUnturned = a[1] * b[0] === 0 && a[0] > 0 && b[1] > 0;
  const basis = basisOf(columns);
  const upright = isUnturned ? columns : columns.map((v) => basis.map((axis) => dot(axis, v)));
  const factors = upright.map((column, i) => column[i]);
  return [
    ...scaling(factors),
    shearing([...upright.map((column, i) => [...times(column, 1 / factors[i]), 0]), [0, 0, 1]]),
    ...(isUnturned ? [] : turning(a, mirrors, angleUnit)),
  ];
}

function kindOf(columns: Columns, moves: boolean): Description["kind"] {
  const lengths = lengthsOf(columns);
  if (!arePerpendicular(columns) || !areAlike(lengths)) return "Affine";
  if (!areAlike([1, lengths[0]])) return "Similarity";
  if (areaOf(columns) < 0) return "Mirroring isometry";
  if (turning(columns[0], false, "radians").length > 0) return moves ? "Rigid motion" : "Rotation";
  return moves ? "Translation" : "Identity";
}

function areaChange(area: number, w: number): Message {
  const factor = amount(Math.abs(area));
  let change = msg("Areas are multiplied by {factor}.", { factor });
  if (!areAlike([1, w])) {
    change = msg("Areas are multiplied by {factor} after the division by w = {w}.", {
      factor,
      w: amount(w),
    });
  } else if (areAlike([1, Math.abs(area)])) {
    change = msg("Areas are kept.");
  }
  return area < 0 ? msg("{change} Orientation flips.", { change }) : change;
}

function describeAffine(matrix: Numbers, angleUnit: AngleUnit): Description {
  const w = matrix[15];
  const [x, y, offset] = [0, 4, 12].map((at) => times(matrix.slice(at, at + 2), 1 / w));
  const moves = Math.hypot(...offset) > 1e-7;
  const last = moves ? [msg("Translates by {offset}", { offset: tuple(offset) })] : [];
  const [line, across] = basisOf([x, y]);
  if (!across) {
    const flattening = line
      ? msg("Flattens the plane onto {line}", { line: lineName(forwards(line)) })
      : msg("Collapses the plane into the origin");
    const volumes = msg("Every area becomes 0.");
    return { kind: "Singular", actions: [flattening, ...last], determinant: 0, volumes };
  }
  return {
    kind: kindOf([x, y], moves),
    actions: [...linearActions([x, y], angleUnit), ...last],
    determinant: mat4.determinant(matrix),
    volumes: areaChange(areaOf([x, y]), w),
  };
}

/** For a matrix that fits a 3x3. Its `volumes` are areas. */
export function describeFlat(matrix: Numbers, angleUnit: AngleUnit): Description {
  const inSpace = describe(matrix, angleUnit);
  const bottom = [matrix[3], matrix[7], 0, matrix[15]];
  if (inSpace.kind === "No value") return inSpace;
  if (isAffine(bottom)) return describeAffine(matrix, angleUnit);
  if (inSpace.kind === "Projective") {
    return { ...inSpace, volumes: msg("How areas change depends on where they are.") };
  }
  if (bottom.every((cell) => cell === 0)) return inSpace;
  const rank = basisOf([0, 4, 12].map((at) => matrix.slice(at, at + 4))).length;
  const flat = rank > 1 ? msg("a line") : msg("a point");
  return {
    ...inSpace,
    actions: [msg("Projects the plane onto {flat}", { flat }), dividing(bottom)],
  };
}
