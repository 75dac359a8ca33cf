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

const ONE = "glm::mat4(1.0f)";

const float = (value: number): string => `${numeral(value).replace(/^-?\d+$/, "$&.0")}f`;
const floats = (values: Numbers): string => list(values, float);
const vector = (values: Numbers, at = 0): string =>
  `glm::vec3(${floats(values.slice(at, at + 3))})`;
const rotate = (angle: number, axis: Numbers): string =>
  `glm::rotate(${ONE}, ${float(angle)}, ${vector(axis)})`;

const BUILDERS: Builders = {
  Translation: (p) => `glm::translate(${ONE}, ${vector(p)})`,
  Scale: (p) => `glm::scale(${ONE}, ${vector(p)})`,
  EulerX: ([angle]) => rotate(angle, [1, 0, 0]),
  EulerY: ([angle]) => rotate(angle, [0, 1, 0]),
  EulerZ: ([angle]) => rotate(angle, [0, 0, 1]),
  AxisAngle: (p) => rotate(p[3], p),
  Quat: ([x, y, z, w]) => `glm::mat4_cast(glm::normalize(glm::quat(${floats([w, x, y, z])})))`,
  LookAt: (p) => `glm::lookAt(${vector(p)}, ${vector(p, 3)}, ${vector(p, 6)})`,
  Ortho: (p) => `glm::ortho(${floats(p)})`,
  Frustum: (p) => `glm::frustum(${floats(p)})`,
  Perspective: (p) => `glm::perspective(${floats(p)})`,
};

function literal(matrix: Numbers): string {
  return `glm::mat4( // one column to a line\n  ${columnsOf(matrix).map(floats).join(",\n  ")})`;
}

export function toGlm(factors: readonly Factor[]): string[] {
  return [
    "// GLM stores matrices column-major: M[column][row]. A point is transformed as M * p.",
    "#include <glm/glm.hpp>",
    "#include <glm/gtc/matrix_transform.hpp>",
    "#include <glm/gtc/quaternion.hpp>",
    "",
    ...factors.flatMap((factor) => [
      ...remark("//", factor),
      `const glm::mat4 ${variableOf(factor)} = ${expressionOf(factor, BUILDERS, literal)};`,
    ]),
    `const glm::mat4 M = ${factors.map(variableOf).join(" * ") || ONE};`,
  ];
}
