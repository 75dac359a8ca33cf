import { msg } from "../../../components/message.ts";
import { cellIndex, setIdentity } from "../../math/matrix.ts";
import type { TransformType } from "./types.ts";

/** The row and the column of each factor: `xy` is how much of y is added to x. */
export const SHEAR_FACTORS = [0, 1, 2].flatMap((row) =>
  [0, 1, 2]
    .filter((column) => column !== row)
    .map((column) => ({ name: "xyz"[row] + "xyz"[column], row, column })),
);

const CELLS = SHEAR_FACTORS.map(({ row, column }) => cellIndex(row, column));

export const SHEAR: TransformType = {
  keyword: "Shear",
  title: "shear",
  aliases: ["skew", "slant"],
  help: msg("Slides layers past each other: xy is how much of y is added to x."),
  parameters: SHEAR_FACTORS.map(({ name }) => ({ name, initial: [0] })),
  mask: ".xx. x.x. xx.. ....",
  build(v, out, ...factors) {
    setIdentity(v, out);
    for (const [i, cell] of CELLS.entries()) v[out + cell] = v[factors[i]];
  },
  recover: (m) => CELLS.map((cell) => m[cell]),
  objection([xy, xz, yx, yz, zx, zy]) {
    const determinant = 1 + xy * yz * zx + xz * yx * zy - xy * yx - xz * zx - yz * zy;
    if (Math.abs(determinant) < 1e-9) {
      return msg("Together these factors flatten space, so there is no inverse.");
    }
  },
};
