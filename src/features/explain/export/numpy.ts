import type { Numbers } from "../../../../components/settings.ts";
import type { Factor } from "../product.ts";
import {
  type Builders,
  expressionOf,
  list,
  numeral,
  remark,
  rowsOf,
  variableOf,
} from "./source.ts";

/** NumPy has no transformations of its own, so the code defines those that it uses. */
const DEFINITIONS = {
  translate: `def translate(x, y, z):
    m = np.eye(4)
    m[:3, 3] = x, y, z
    return m
`,
  rotate: `def rotate(angle, axis):
    x, y, z = np.array(axis) / np.linalg.norm(axis)
    k = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    m = np.eye(4)
    m[:3, :3] += np.sin(angle) * k + (1 - np.cos(angle)) * k @ k
    return m
`,
};

const BUILDERS: Builders = {
  Translation: (p) => `translate(${list(p)})`,
  Scale: (p) => `np.diag([${list(p)}, 1.0])`,
  EulerX: (p) => `rotate(${list(p)}, [1, 0, 0])`,
  EulerY: (p) => `rotate(${list(p)}, [0, 1, 0])`,
  EulerZ: (p) => `rotate(${list(p)}, [0, 0, 1])`,
  AxisAngle: (p) => `rotate(${numeral(p[3])}, [${list(p.slice(0, 3))}])`,
};

function literal(matrix: Numbers): string {
  const lines = rowsOf(matrix).map((row) => `    [${list(row)}],\n`);
  return `np.array([\n${lines.join("")}], dtype=float)`;
}

export function toNumPy(factors: readonly Factor[]): string[] {
  const expressions = factors.map((factor) => expressionOf(factor, BUILDERS, literal));
  const used = Object.entries(DEFINITIONS).filter(([name]) =>
    expressions.some((expression) => expression.startsWith(name)),
  );
  return [
    "# NumPy stores matrices row-major: M[row, column]. A point is transformed as M @ p.",
    "import numpy as np",
    "",
    ...used.map(([, definition]) => definition),
    ...factors.flatMap((factor, i) => [
      ...remark("#", factor),
      `${variableOf(factor)} = ${expressions[i]}`,
    ]),
    `M = ${factors.map(variableOf).join(" @ ") || "np.eye(4)"}`,
  ];
}
