import type { Numbers } from "../../../../components/settings.ts";
import type { Library, Term } from "./source.ts";
import {
  type Builders,
  columnsOf,
  declarations,
  definitionsFor,
  expressionOf,
  float,
  floats,
  rayOf,
  rightHanded,
  starred,
  variableOf,
} from "./source.ts";

const ONE = "glm::mat4(1.0f)";

const vector = (values: Numbers, at = 0): string =>
  `glm::vec3(${floats(values.slice(at, at + 3))})`;
const rotate = (angle: number, axis: Numbers): string =>
  `glm::rotate(${ONE}, ${float(angle)}, ${vector(axis)})`;

/** Without a suffix, GLM follows OpenGL. */
function projection(name: string): Builders[string] {
  return (p, { isLeftHanded, isZeroToOne }) => {
    const suffix = `${isLeftHanded ? "LH" : "RH"}_${isZeroToOne ? "ZO" : "NO"}`;
    return `glm::${name}${suffix === "RH_NO" ? "" : suffix}(${floats(p)})`;
  };
}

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
  LookAt: (p, { isLeftHanded }) =>
    `glm::lookAt${isLeftHanded ? "LH" : ""}(${vector(p)}, ${vector(p, 3)}, ${vector(p, 6)})`,
  Ortho: projection("ortho"),
  // Before version 1.0, the left-handed one shifts an off-centre window the wrong way.
  Frustum: rightHanded(projection("frustum")),
  Perspective: projection("perspective"),
  // The forms that name their depth range came only with version 1.0.
  InfinitePerspective: rightHanded((p, { isZeroToOne }) =>
    isZeroToOne ? undefined : `glm::infinitePerspective(${floats(p)})`,
  ),
};

function literal(matrix: Numbers): string {
  return `glm::mat4( // one column to a line\n  ${columnsOf(matrix).map(floats).join(",\n  ")})`;
}

const LIBRARY: Library = { builders: BUILDERS, literal, product: starred };

export function toGlm(factors: readonly Term[]): string[] {
  const expressions = factors.map((factor) => expressionOf(factor, LIBRARY));
  return [
    "// GLM stores matrices column-major: M[column][row]. A point is transformed as M * p.",
    "#include <glm/glm.hpp>",
    "#include <glm/gtc/matrix_transform.hpp>",
    "#include <glm/gtc/quaternion.hpp>",
    "",
    ...definitionsFor(expressions, DEFINITIONS),
    ...declarations(factors, expressions, "const glm::mat4"),
    `const glm::mat4 M = ${factors.map(variableOf).join(" * ") || ONE};`,
  ];
}
