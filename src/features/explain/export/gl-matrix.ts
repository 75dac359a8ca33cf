import type { Numbers } from "../../../../components/settings.ts";
import type { Library, Term } from "./source.ts";
import {
  type Builders,
  columnsOf,
  declarations,
  definitionsFor,
  expressionOf,
  list,
  numeral,
  rayOf,
  rightHanded,
  variableOf,
} from "./source.ts";

const vector = (values: Numbers, at = 0): string => `[${list(values.slice(at, at + 3))}]`;
const call = (name: string, ...operands: string[]): string =>
  `mat4.${name}(mat4.create(), ${operands.join(", ")})`;
const perspective = rightHanded((p, { isZeroToOne }) =>
  call(isZeroToOne ? "perspectiveZO" : "perspective", list(p)),
);

/** What gl-matrix lacks. */
const DEFINITIONS = {
  reflection: `function reflection(normal, offset) {
  const [x, y, z] = normal.map((value) => value / Math.hypot(...normal));
  return mat4.fromValues( // one column to a line
    1 - 2 * x * x, -2 * y * x, -2 * z * x, 0,
    -2 * x * y, 1 - 2 * y * y, -2 * z * y, 0,
    -2 * x * z, -2 * y * z, 1 - 2 * z * z, 0,
    2 * x * offset, 2 * y * offset, 2 * z * offset, 1,
  );
}
`,
  planeProjection: `function planeProjection(normal, offset, direction) {
  const [x, y, z] = normal.map((value) => value / Math.hypot(...normal));
  const along = x * direction[0] + y * direction[1] + z * direction[2];
  const [a, b, c] = direction.map((value) => value / along);
  return mat4.fromValues( // one column to a line
    1 - a * x, -b * x, -c * x, 0,
    -a * y, 1 - b * y, -c * y, 0,
    -a * z, -b * z, 1 - c * z, 0,
    a * offset, b * offset, c * offset, 1,
  );
}
`,
};

const BUILDERS: Builders = {
  Translation: (p) => call("fromTranslation", vector(p)),
  Scale: (p) => call("fromScaling", vector(p)),
  Reflection: (p) => `reflection(${vector(p)}, ${numeral(p[3])})`,
  PlaneProjection: (p) => `planeProjection(${vector(p)}, ${numeral(p[3])}, ${vector(rayOf(p))})`,
  EulerX: (p) => call("fromXRotation", list(p)),
  EulerY: (p) => call("fromYRotation", list(p)),
  EulerZ: (p) => call("fromZRotation", list(p)),
  AxisAngle: (p) => call("fromRotation", numeral(p[3]), vector(p)),
  Quat: (p) => call("fromQuat", `quat.normalize(quat.create(), [${list(p)}])`),
  LookAt: rightHanded((p) => call("lookAt", vector(p), vector(p, 3), vector(p, 6))),
  Ortho: rightHanded((p, { isZeroToOne }) => call(isZeroToOne ? "orthoZO" : "ortho", list(p))),
  Frustum: rightHanded((p, { isZeroToOne }) =>
    isZeroToOne ? undefined : call("frustum", list(p)),
  ),
  Perspective: perspective,
  InfinitePerspective: (p, step) => perspective([...p, Infinity], step),
};

function literal(matrix: Numbers): string {
  const lines = columnsOf(matrix).map((column) => `  ${list(column)},\n`);
  return `mat4.fromValues( // one column to a line\n${lines.join("")})`;
}

function product(factors: readonly string[]): string {
  if (factors.length === 1) return factors[0];
  const lines = factors.map((factor) => `  ${factor},\n`);
  return `[\n${lines.join("")}].reduce((left, right) => mat4.multiply(left, left, right))`;
}

const LIBRARY: Library = {
  builders: BUILDERS,
  literal,
  product,
};

export function toGlMatrix(factors: readonly Term[]): string[] {
  const expressions = factors.map((factor) => expressionOf(factor, LIBRARY));
  const hasQuaternion = expressions.some((expression) => expression.includes("quat."));
  return [
    "// gl-matrix stores matrices column-major: M[4 * column + row]. A point is transformed as M * p.",
    `import { mat4${hasQuaternion ? ", quat" : ""} } from "gl-matrix";`,
    "",
    ...definitionsFor(expressions, DEFINITIONS),
    ...declarations(factors, expressions, "const"),
    "const M = mat4.create();",
    ...factors.map((factor) => `mat4.multiply(M, M, ${variableOf(factor)});`),
  ];
}
