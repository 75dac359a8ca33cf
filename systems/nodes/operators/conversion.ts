import { msg } from "../../../components/message.ts";
import { translation } from "../../math/affine.ts";
import { IDENTITY, isRotation, setIdentity } from "../../math/matrix.ts";
import { caution } from "../../math/problems.ts";
import { fromMatrix, toMatrix } from "../../math/quaternion.ts";
import { copy } from "../../math/vector.ts";
import type { Compute, InputSpec } from "../kind.ts";
import { float, floats, matrix, ONE, quat, vec3, vec4, ZERO, ZERO_MATRIX } from "../pins.ts";
import { operatorGroup } from "./declare.ts";

const NOT_A_ROTATION = caution(
  msg("The matrix scales, shears or mirrors, and a quaternion can only rotate."),
);

const XYZ = floats("x", "y", "z");
const XYZW = floats("x", "y", "z", "w");
/** Captioned column first, as in `m[column][row]`. */
const CELLS = IDENTITY.map((_, index) => float(`${index >> 2}, ${index & 3}`));

/** Four inputs that default to the columns of the identity. */
function columns(vector: typeof vec3, size: number): InputSpec[] {
  return ["X", "Y", "Z", "T"].map((axis, column) =>
    vector(axis, IDENTITY.slice(4 * column, 4 * column + size)),
  );
}

/** Outputs lie side by side in the arena, so splitting a value is copying it. */
function split(size: number): Compute {
  return (v, out, a) => copy(v, out, a, size);
}

const joinFour: Compute = (v, out, x, y, z, w) => {
  v[out] = v[x];
  v[out + 1] = v[y];
  v[out + 2] = v[z];
  v[out + 3] = v[w];
};

function joinColumns(size: number): Compute {
  return (v, out, x, y, z, t) => {
    setIdentity(v, out);
    copy(v, out, x, size);
    copy(v, out + 4, y, size);
    copy(v, out + 8, z, size);
    copy(v, out + 12, t, size);
  };
}

function copyLinearPart(v: Float64Array, out: number, m: number): void {
  for (let column = 0; column < 12; column += 4) copy(v, out + column, m + column, 3);
}

export const CONVERSION_OPERATORS = operatorGroup(msg("conversion"), [
  {
    keyword: "MatrixToTR",
    title: "mat -> TR",
    help: msg("Splits a matrix into its translation and its 3x3 part, scale and shear included."),
    inputs: [matrix()],
    outputs: [matrix("T"), matrix("R")],
    compute(v, out, m) {
      translation(v, out, m + 12);
      setIdentity(v, out + 16);
      copyLinearPart(v, out + 16, m);
    },
  },
  {
    keyword: "TRToMatrix",
    title: "TR -> mat",
    help: msg("Joins the translation of T with the 3x3 part of R."),
    inputs: [matrix("T"), matrix("R")],
    outputs: [matrix()],
    compute(v, out, t, r) {
      translation(v, out, t + 12);
      copyLinearPart(v, out, r);
    },
  },
  {
    keyword: "MatrixToVectors",
    title: "mat -> vecs4",
    aliases: ["mat -> vec4"],
    help: msg("The four columns of a matrix."),
    inputs: [matrix()],
    outputs: [vec4(), vec4(), vec4(), vec4()],
    compute: split(16),
  },
  {
    keyword: "MatrixToQuat",
    title: "mat -> quat",
    help: msg("The quaternion of a rotation matrix."),
    decimals: 4,
    inputs: [matrix()],
    outputs: [quat()],
    compute(v, out, m) {
      fromMatrix(v, out, m);
      if (!isRotation(v, m, 1e-3)) return NOT_A_ROTATION;
    },
  },
  {
    keyword: "MatrixToFloats",
    title: "mat -> floats",
    help: msg("The sixteen cells of a matrix, column by column."),
    inputs: [matrix("", ZERO_MATRIX)],
    outputs: CELLS,
    compute: split(16),
  },
  {
    keyword: "VectorsToMatrix",
    title: "vecs4 -> mat",
    aliases: ["vec4 -> mat"],
    help: msg("A matrix from its four columns."),
    inputs: columns(vec4, 4),
    outputs: [matrix()],
    compute: joinColumns(4),
  },
  {
    keyword: "VectorToVector3",
    title: "vec4 -> vec3",
    help: msg("Drops w without dividing by it."),
    inputs: [vec4()],
    outputs: [vec3()],
    compute: split(3),
  },
  {
    keyword: "VectorToFloats",
    title: "vec4 -> floats",
    help: msg("The four components of a vector."),
    inputs: [vec4()],
    outputs: XYZW,
    compute: split(4),
  },
  {
    keyword: "Vectors3ToMatrix",
    title: "vecs3 -> mat",
    aliases: ["vec3 -> mat"],
    help: msg("An affine matrix from three axes and an origin."),
    inputs: columns(vec3, 3),
    outputs: [matrix()],
    compute: joinColumns(3),
  },
  {
    keyword: "Vector3ToVector",
    title: "vec3 -> vec4",
    help: msg("Appends w: 1 makes a point, 0 a direction."),
    inputs: [vec3(), float("w")],
    outputs: [vec4()],
    compute(v, out, vector, w) {
      copy(v, out, vector, 3);
      v[out + 3] = v[w];
    },
  },
  {
    keyword: "Vector3ToFloats",
    title: "vec3 -> floats",
    help: msg("The three components of a vector."),
    inputs: [vec3()],
    outputs: XYZ,
    compute: split(3),
  },
  {
    keyword: "QuatToMatrix",
    title: "quat -> mat",
    help: msg("The rotation matrix of a quaternion, which is normalised first."),
    inputs: [quat()],
    outputs: [matrix()],
    compute: toMatrix,
  },
  {
    keyword: "QuatToFloats",
    title: "quat -> floats",
    help: msg("The four components of a quaternion."),
    decimals: 4,
    inputs: [quat()],
    outputs: XYZW,
    compute: split(4),
  },
  {
    keyword: "FloatsToMatrix",
    title: "floats -> mat",
    help: msg("A matrix from sixteen numbers, column by column."),
    inputs: CELLS,
    outputs: [matrix()],
    evaluate({ arena: { values }, plan }, _node, out, first) {
      for (let i = 0; i < 16; i++) {
        values[out + i] = values[plan.operands[first + i]];
        if (Number.isNaN(values[out + i])) {
          values.fill(Number.NaN, out, out + 16);
          return;
        }
      }
    },
  },
  {
    keyword: "FloatsToVector",
    title: "floats -> vec4",
    help: msg("A vector from four numbers."),
    inputs: XYZW,
    outputs: [vec4()],
    compute: joinFour,
  },
  {
    keyword: "FloatsToVector3",
    title: "floats -> vec3",
    help: msg("A vector from three numbers."),
    inputs: XYZ,
    outputs: [vec3()],
    compute(v, out, x, y, z) {
      v[out] = v[x];
      v[out + 1] = v[y];
      v[out + 2] = v[z];
    },
  },
  {
    keyword: "FloatsToQuat",
    title: "floats -> quat",
    help: msg("A quaternion from four numbers."),
    decimals: 4,
    // A vector part alone makes a pure quaternion; nothing at all makes no rotation.
    inputs: [...XYZ, float("w", (isPlugged) => ([0, 1, 2].some(isPlugged) ? ZERO : ONE))],
    outputs: [quat()],
    compute: joinFour,
  },
]);
