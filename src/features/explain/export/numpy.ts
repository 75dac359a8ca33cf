import type { Numbers } from "../../../../components/settings.ts";
import { inWrittenOrder, writtenRows } from "../../../../systems/math/notation.ts";
import type { Library, Notation, Term } from "./source.ts";
import {
  type Builders,
  definitionsFor,
  expressionOf,
  list,
  numeral,
  rayOf,
  remark,
  variableOf,
} from "./source.ts";

/** NumPy has no transformations of its own, so the code defines those that it uses. */
const definitions = (transpose: string): Record<string, string> => ({
  translate: `def translate(x, y, z):
    m = np.eye(4)
    m[:3, 3] = x, y, z
    return m${transpose}
`,
  rotate: `def rotate(angle, axis):
    x, y, z = np.array(axis) / np.linalg.norm(axis)
    k = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    m = np.eye(4)
    m[:3, :3] += np.sin(angle) * k + (1 - np.cos(angle)) * k @ k
    return m${transpose}
`,
  reflection: `def reflection(normal, offset):
    n = np.array(normal) / np.linalg.norm(normal)
    return np.eye(4) - 2 * np.outer([*n, 0], [*n, -offset])${transpose}
`,
  plane_projection: `def plane_projection(normal, offset, direction):
    n = np.array(normal) / np.linalg.norm(normal)
    d = np.array(direction) / np.dot(n, direction)
    return np.eye(4) - np.outer([*d, 0], [*n, -offset])${transpose}
`,
});

const vector = (values: Numbers): string => `[${list(values.slice(0, 3))}]`;

const BUILDERS: Builders = {
  Translation: (p) => `translate(${list(p)})`,
  Scale: (p) => `np.diag([${list(p)}, 1.0])`,
  Reflection: (p) => `reflection(${vector(p)}, ${numeral(p[3])})`,
  PlaneProjection: (p) => `plane_projection(${vector(p)}, ${numeral(p[3])}, ${vector(rayOf(p))})`,
  EulerX: (p) => `rotate(${list(p)}, [1, 0, 0])`,
  EulerY: (p) => `rotate(${list(p)}, [0, 1, 0])`,
  EulerZ: (p) => `rotate(${list(p)}, [0, 0, 1])`,
  AxisAngle: (p) => `rotate(${numeral(p[3])}, ${vector(p)})`,
};

/** NumPy has no notation of its own either, so it takes the scene's. */
export function toNumPy(factors: readonly Term[], { vectors }: Notation): string[] {
  const library: Library = {
    builders: BUILDERS,
    literal(matrix) {
      const lines = writtenRows(vectors, matrix).map((row) => `    [${list(row)}],\n`);
      return `np.array([\n${lines.join("")}], dtype=float)`;
    },
    product: (terms) => inWrittenOrder(vectors, terms).join(" @ "),
  };
  const expressions = factors.map((factor) => expressionOf(factor, library));
  return [
    `# NumPy stores matrices row-major: M[row, column]. A point is transformed as ${library.product(["M", "p"])}.`,
    "import numpy as np",
    "",
    ...definitionsFor(expressions, definitions(vectors === "rows" ? ".T" : "")),
    ...factors.flatMap((factor, i) => [
      ...remark("#", factor),
      `${variableOf(factor)} = ${expressions[i]}`,
    ]),
    `M = ${library.product(factors.map(variableOf)) || "np.eye(4)"}`,
  ];
}
