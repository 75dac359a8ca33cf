import type { Numbers } from "../../../../components/settings.ts";
import type { Factor } from "../product.ts";
import {
  type Builders,
  columnsOf,
  expressionOf,
  list,
  numeral,
  remark,
  variableOf,
} from "./source.ts";

const vector = (values: Numbers, at = 0): string => `[${list(values.slice(at, at + 3))}]`;
const call = (name: string, ...operands: string[]): string =>
  `mat4.${name}(mat4.create(), ${operands.join(", ")})`;

const BUILDERS: Builders = {
  Translation: (p) => call("fromTranslation", vector(p)),
  Scale: (p) => call("fromScaling", vector(p)),
  EulerX: (p) => call("fromXRotation", list(p)),
  EulerY: (p) => call("fromYRotation", list(p)),
  EulerZ: (p) => call("fromZRotation", list(p)),
  AxisAngle: (p) => call("fromRotation", numeral(p[3]), vector(p)),
  Quat: (p) => call("fromQuat", `quat.normalize(quat.create(), [${list(p)}])`),
  LookAt: (p) => call("lookAt", vector(p), vector(p, 3), vector(p, 6)),
  Ortho: (p) => call("ortho", list(p)),
  Frustum: (p) => call("frustum", list(p)),
  Perspective: (p) => call("perspective", list(p)),
};

function literal(matrix: Numbers): string {
  const lines = columnsOf(matrix).map((column) => `  ${list(column)},\n`);
  return `mat4.fromValues( // one column to a line\n${lines.join("")})`;
}

export function toGlMatrix(factors: readonly Factor[]): string[] {
  const hasQuaternion = factors.some(({ recipe }) => recipe?.keyword === "Quat");
  return [
    "// gl-matrix stores matrices column-major: M[4 * column + row]. A point is transformed as M * p.",
    `import { mat4${hasQuaternion ? ", quat" : ""} } from "gl-matrix";`,
    "",
    ...factors.flatMap((factor) => [
      ...remark("//", factor),
      `const ${variableOf(factor)} = ${expressionOf(factor, BUILDERS, literal)};`,
    ]),
    "const M = mat4.create();",
    ...factors.map((factor) => `mat4.multiply(M, M, ${variableOf(factor)});`),
  ];
}
