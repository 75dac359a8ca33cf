/** What a matrix does to space, in words. */

import { mat4, vec3 } from "gl-matrix";
import { type Message, msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import { IDENTITY } from "../../../systems/math/matrix.ts";
import { nearestRotation } from "../../../systems/math/polar.ts";
import { isClose } from "../../../systems/math/vector.ts";
import {
  type AngleUnit,
  amount,
  angleIn,
  axisName,
  linearForm,
  planeName,
  tuple,
} from "./wording.ts";

/** Each kind, with what all matrices of that kind have in common. */
export const MATRIX_KINDS = {
  Identity: { name: msg("Identity"), meaning: msg("Every point stays where it is.") },
  Translation: {
    name: msg("Translation"),
    meaning: msg("Rigid: lengths, angles and directions are kept."),
  },
  Rotation: {
    name: msg("Rotation"),
    meaning: msg("Rigid: lengths and angles are kept, and the origin stays."),
  },
  "Rigid motion": {
    name: msg("Rigid motion"),
    meaning: msg("Lengths, angles and handedness are kept."),
  },
  "Mirroring isometry": {
    name: msg("Mirroring isometry"),
    meaning: msg("Lengths and angles are kept, but left and right swap."),
  },
  Similarity: {
    name: msg("Similarity"),
    meaning: msg("Angles are kept, and all lengths change alike."),
  },
  Affine: {
    name: msg("Affine"),
    meaning: msg("Parallel lines stay parallel, but angles can change."),
  },
  Projective: {
    name: msg("Projective"),
    meaning: msg("Straight lines stay straight, but parallel ones can meet."),
  },
  Singular: { name: msg("Singular"), meaning: msg("A dimension is lost, so there is no inverse.") },
  "No value": {
    name: msg("No value"),
    meaning: msg("A factor has no value, or the product is too large. See the marked node."),
  },
};

export interface Description {
  readonly kind: keyof typeof MATRIX_KINDS;
  /** Done to a point in this order, they have the matrix's effect. */
  readonly actions: readonly Message[];
  readonly determinant: number;
  /** What the determinant means here, if anything simple. */
  readonly volumes: Message | null;
}

/** Scene files are in single precision, so a rotation in one is a rotation only this nearly. */
export const ALIKE = 1e-5;
/** A vector that shrinks to this share of its length has vanished. */
const VANISHED = 1e-10;
const AXES = [0, 1, 2];

export const dot = (a: Numbers, b: Numbers): number =>
  a.reduce((sum, value, i) => sum + value * b[i], 0);
export const times = (a: Numbers, factor: number): Numbers => a.map((value) => value * factor);
const lengthOf = (a: Numbers): number => Math.hypot(...a);
export const unit = (a: Numbers): Numbers => times(a, 1 / lengthOf(a));
const transposed = (columns: readonly Numbers[]): Numbers[] =>
  AXES.map((row) => columns.map((column) => column[row]));
const signOfLargest = (a: Numbers): number => (Math.max(...a) + 1e-9 >= -Math.min(...a) ? 1 : -1);
export const forwards = (a: Numbers): Numbers => times(a, signOfLargest(a));

/** Gram-Schmidt: an orthonormal basis of what the vectors span. */
export function basisOf(vectors: readonly Numbers[]): Numbers[] {
  const noise = 1e-14 * Math.max(...vectors.map(lengthOf));
  const basis: Numbers[] = [];
  for (const vector of vectors) {
    let rest = vector;
    // The second pass removes what rounding left in the first.
    for (const other of [...basis, ...basis]) {
      const share = dot(rest, other);
      rest = rest.map((value, i) => value - share * other[i]);
    }
    if (lengthOf(rest) > Math.max(VANISHED * lengthOf(vector), noise)) basis.push(unit(rest));
  }
  return basis;
}

function arePerpendicular(vectors: readonly Numbers[]): boolean {
  return AXES.every((i) => Math.abs(dot(unit(vectors[i]), unit(vectors[(i + 1) % 3]))) < ALIKE);
}

export function areAlike(factors: Numbers): boolean {
  return factors.every((factor) => Math.abs(factor / factors[0] - 1) < ALIKE);
}

export function scaling(factors: Numbers): Message[] {
  if (!areAlike(factors)) {
    return [msg("Scales non-uniformly by {factors}", { factors: tuple(factors) })];
  }
  return areAlike([1, factors[0]])
    ? []
    : [msg("Scales uniformly by {factor}", { factor: amount(factors[0]) })];
}

/** The columns have ones on the diagonal. */
export function shearing(columns: readonly Numbers[]): Message {
  const changes = transposed(columns).flatMap((row, i) => {
    const isUnchanged = isClose(row, IDENTITY.slice(4 * i, 4 * i + 3), 1e-7);
    return isUnchanged ? [] : `${"xyz"[i]}′ = ${linearForm(row)}`;
  });
  return msg("Shears: {changes}", { changes: changes.join(", ") });
}

/** An orthonormal basis is a rotation, perhaps after a mirror in the plane across its axis. */
function turning(basis: readonly Numbers[], angleUnit: AngleUnit): Message[] {
  const handedness = Math.sign(dot(vec3.cross([], basis[0], basis[1]) as Numbers, basis[2]));
  const proper = [...basis.flatMap((column) => [...times(column, handedness), 0]), 0, 0, 0, 1];
  const [x, y, z, w] = nearestRotation(proper);
  const sine = Math.hypot(x, y, z);
  if (sine < ALIKE / 2) return handedness > 0 ? [] : [msg("Mirrors through the origin")];
  const axis = forwards(unit([x, y, z]));
  const turn = 2 * Math.atan2(sine, w) - (handedness > 0 ? 0 : Math.PI);
  const angle = turn > Math.PI - ALIKE ? Math.PI : turn * signOfLargest([x, y, z]);
  const rotation = msg("Rotates by {angle} about {axis}", {
    angle: angleIn(angleUnit, angle),
    axis: axisName(axis),
  });
  return [
    ...(handedness > 0 ? [] : [msg("Mirrors in {plane}", { plane: planeName(axis) })]),
    ...(Math.abs(angle) < ALIKE ? [] : [rotation]),
  ];
}

/** An invertible 3x3, by the simplest factoring that fits it. */
function linearActions(columns: readonly Numbers[], angleUnit: AngleUnit): Message[] {
  if (arePerpendicular(columns)) {
    return [...scaling(columns.map(lengthOf)), ...turning(columns.map(unit), angleUnit)];
  }
  const rows = transposed(columns);
  if (arePerpendicular(rows)) {
    return [...turning(transposed(rows.map(unit)), angleUnit), ...scaling(rows.map(lengthOf))];
  }
  if (AXES.every((i) => columns[i][i] === 1)) return [shearing(columns)];
  // QR would find a rotation in a plain shear that is not upper triangular.
  const [a, b, c] = columns;
  const loops = [a[1] * b[0], a[2] * c[0], b[2] * c[1], a[1] * b[2] * c[0], a[2] * c[1] * b[0]];
  const isUnturned = loops.every((loop) => loop === 0) && AXES.every((i) => columns[i][i] > 0);
  const basis = basisOf(columns);
  const upright = isUnturned ? columns : columns.map((v) => basis.map((axis) => dot(axis, v)));
  const factors = AXES.map((i) => upright[i][i]);
  return [
    ...scaling(factors),
    shearing(upright.map((column, i) => times(column, 1 / factors[i]))),
    ...(isUnturned ? [] : turning(basis, angleUnit)),
  ];
}

function flattening(span: readonly Numbers[]): Message {
  if (span.length === 0) return msg("Collapses all of space into the origin");
  if (span.length === 1) {
    return msg("Flattens space onto {axis}", { axis: axisName(forwards(span[0])) });
  }
  const normal = vec3.cross([], span[0], span[1]) as Numbers;
  return msg("Flattens space onto {plane}", { plane: planeName(forwards(normal)) });
}

/**
 * A mirror in a plane, or a parallel projection onto one, as a single action. Such a map moves each
 * point in one direction, by a multiple of its distance from the plane.
 */
function actionAtPlane(columns: readonly Numbers[], offset: Numbers): Message[] | null {
  // Without the identity, the upper three rows are the outer product of that move and the plane.
  const moves = [...columns.map((column, i) => column.with(i, column[i] - 1)), offset];
  const longest = moves.slice(0, 3).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  const direction = forwards(unit(longest));
  const plane = moves.map((move) => dot(move, direction));
  if (!moves.every((move, i) => isClose(move, times(direction, plane[i]), ALIKE))) return null;
  const normal = forwards(unit(plane.slice(0, 3)));
  const name = planeName(normal, -plane[3] / dot(plane.slice(0, 3), normal));
  const isOrthogonal = isClose(direction, normal, ALIKE);
  // How much of its distance from the plane a point keeps.
  const kept = 1 + dot(direction, plane);
  if (isOrthogonal && Math.abs(kept + 1) < ALIKE)
    return [msg("Mirrors in {plane}", { plane: name })];
  if (basisOf(columns).length !== 2 || Math.abs(kept) > ALIKE) return null;
  return [
    isOrthogonal
      ? msg("Flattens space onto {plane}", { plane: name })
      : msg("Flattens space onto {plane} along {direction}", {
          plane: name,
          direction: tuple(direction),
        }),
  ];
}

function affineKind(
  columns: readonly Numbers[],
  mirrors: boolean,
  moves: boolean,
): Description["kind"] {
  const lengths = columns.map(lengthOf);
  if (!arePerpendicular(columns) || !areAlike(lengths)) return "Affine";
  if (!areAlike([1, lengths[0]])) return "Similarity";
  if (mirrors) return "Mirroring isometry";
  const turns = turning(columns.map(unit), "radians").length > 0;
  if (turns) return moves ? "Rigid motion" : "Rotation";
  return moves ? "Translation" : "Identity";
}

function volumeChange(growth: number, divisor: number, flips: boolean): Message {
  const [factor, w] = [amount(growth), amount(divisor)];
  const isKept = areAlike([1, growth]);
  const isDivided = !areAlike([1, divisor]);
  if (isKept && isDivided) {
    return flips
      ? msg("Volumes are kept after the division by w = {w}, and handedness flips.", { w })
      : msg("Volumes are kept after the division by w = {w}.", { w });
  }
  if (isKept) {
    return flips ? msg("Volumes are kept, and handedness flips.") : msg("Volumes are kept.");
  }
  if (isDivided) {
    return flips
      ? msg(
          "Volumes are multiplied by {factor} after the division by w = {w}, and handedness flips.",
          { factor, w },
        )
      : msg("Volumes are multiplied by {factor} after the division by w = {w}.", { factor, w });
  }
  return flips
    ? msg("Volumes are multiplied by {factor}, and handedness flips.", { factor })
    : msg("Volumes are multiplied by {factor}.", { factor });
}

function describeAffine(matrix: Numbers, angleUnit: AngleUnit): Description {
  const w = matrix[15];
  const [x, y, z, offset] = [0, 4, 8, 12].map((at) => times(matrix.slice(at, at + 3), 1 / w));
  const moves = lengthOf(offset) > 1e-7;
  const last = moves ? [msg("Translates by {offset}", { offset: tuple(offset) })] : [];
  const span = basisOf([x, y, z]);
  const atPlane = actionAtPlane([x, y, z], offset);
  if (span.length < 3) {
    const actions = atPlane ?? [flattening(span), ...last];
    return {
      kind: "Singular",
      actions,
      determinant: 0,
      volumes: msg("Every volume becomes 0."),
    };
  }
  const determinant = mat4.determinant(matrix);
  const growth = Math.abs(determinant / w ** 4);
  return {
    kind: affineKind([x, y, z], determinant < 0, moves),
    actions: atPlane ?? [...linearActions([x, y, z], angleUnit), ...last],
    determinant,
    volumes: volumeChange(growth, w, determinant < 0),
  };
}

/** What a projective matrix without an inverse does. */
function collapsing(rank: number, bottom: Numbers): Message[] {
  if (rank === 0) return [msg("Sends everything to (0, 0, 0, 0), which is no point")];
  if (lengthOf(bottom) === 0) {
    return [msg("Sends every point to w′ = 0, so none has a finite place")];
  }
  return [
    msg("Projects space onto {flat}", {
      flat: [msg("a point"), msg("a line"), msg("a plane")][rank - 1],
    }),
    dividing(bottom),
  ];
}

export function dividing(bottom: Numbers): Message {
  return msg("Divides by w′ = {formula}", { formula: linearForm(bottom) });
}

function describeProjective(matrix: Numbers, bottom: Numbers): Description {
  const rank = basisOf([0, 4, 8, 12].map((at) => matrix.slice(at, at + 4))).length;
  if (rank < 4) {
    return {
      kind: "Singular",
      actions: collapsing(rank, bottom),
      determinant: 0,
      volumes: null,
    };
  }
  return {
    kind: "Projective",
    actions: [dividing(bottom)],
    determinant: mat4.determinant(matrix),
    volumes: msg("How volumes change depends on where they are."),
  };
}

/** Told by a matrix's bottom row. */
export function isAffine(bottom: Numbers): boolean {
  return lengthOf(bottom.slice(0, 3)) < VANISHED * Math.abs(bottom[3]);
}

export function describe(matrix: Numbers, angleUnit: AngleUnit): Description {
  if (!matrix.every(Number.isFinite) || !Number.isFinite(mat4.determinant(matrix))) {
    return { kind: "No value", actions: [], determinant: Number.NaN, volumes: null };
  }
  const bottom = [matrix[3], matrix[7], matrix[11], matrix[15]];
  return isAffine(bottom) ? describeAffine(matrix, angleUnit) : describeProjective(matrix, bottom);
}
