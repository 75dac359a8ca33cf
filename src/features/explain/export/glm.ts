import type { Numbers } from "../../../../components/settings.ts";
import type { Factor } from "../product.ts";
import {
  type Builders,
  columnsOf,
  definitionsFor,
  expressionOf,
  list,
  numeral,
  rayOf,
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

/** What GLM lacks. Lambdas can be pasted inside a function as well as outside one. */
const DEFINITIONS = {
  reflection: `const auto reflection = [](glm::vec3 normal, float offset) {
  const glm::vec3 n = glm::normalize(normal);
  return glm::mat4(1.0f) - 2.0f * glm::outerProduct(glm::vec4(n, 0.0f), glm::vec4(n, -offset));
};
`,
  planeProjection: `const auto planeProjection = [](glm::vec3 normal, float offset, glm::vec3 direction) {
  const glm::vec3 n = glm::normalize(normal);
  const glm::vec3 d = direction / glm::dot(n, direction);
  return glm::mat4(1.0f) - glm::outerProduct(glm::vec4(d, 0.0f), glm::vec4(n, -offset));
};
`,
};

const BUILDERS: Builders = {
  Translation: (p) => `glm::translate(${ONE}, ${vector(p)})`,
  Scale: (p) => `glm::scale(${ONE}, ${vector(p)})`,
  Reflection: (p) => `reflection(${vector(p)}, ${float(p[3])})`,
  PlaneProjection: (p) => `planeProjection(${vector(p)}, ${float(p[3])}, ${vector(rayOf(p))})`,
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
  const expressions = factors.map((factor) => expressionOf(factor, BUILDERS, literal));
  return [
    "// GLM stores matrices column-major: M[column][row]. A point is transformed as M * p.",
    "#include <glm/glm.hpp>",
    "#include <glm/gtc/matrix_transform.hpp>",
    "#include <glm/gtc/quaternion.hpp>",
    "",
    ...definitionsFor(expressions, DEFINITIONS),
    ...factors.flatMap((factor, i) => [
      ...remark("//", factor),
      `const glm::mat4 ${variableOf(factor)} = ${expressions[i]};`,
    ]),
    `const glm::mat4 M = ${factors.map(variableOf).join(" * ") || ONE};`,
  ];
}
