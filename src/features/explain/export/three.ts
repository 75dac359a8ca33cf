import type { Numbers } from "../../../../components/settings.ts";
import { writtenRows } from "../../../../systems/math/notation.ts";
import type { Step } from "./recipe.ts";
import type { Library, Term } from "./source.ts";
import {
  type Builders,
  declarations,
  definitionsFor,
  degrees,
  expressionOf,
  list,
  numeral,
  rayOf,
  rightHanded,
  variableOf,
} from "./source.ts";

const NEW = "new THREE.Matrix4()";

const vector = (values: Numbers, at = 0): string =>
  `new THREE.Vector3(${list(values.slice(at, at + 3))})`;
/** three.js takes the top before the bottom. */
function planes([left, right, bottom, top, near, far]: Numbers, { isZeroToOne }: Step): string {
  const system = isZeroToOne ? ", THREE.WebGPUCoordinateSystem" : "";
  return list([left, right, top, bottom, near, far]) + system;
}

function perspective([fovy, aspect, near, far]: Numbers, step: Step): string {
  if (!step.isZeroToOne) {
    return `new THREE.PerspectiveCamera(${list([degrees(fovy), aspect, near, far])}).projectionMatrix`;
  }
  // A camera takes its depth range from the renderer, so the window is given instead.
  const top = near * Math.tan(fovy / 2);
  return `${NEW}.makePerspective(${planes([-aspect * top, aspect * top, -top, top, near, far], step)})`;
}

/** What three.js lacks. */
const DEFINITIONS = {
  reflection: `function reflection(normal, offset) {
  const { x, y, z } = normal.clone().normalize();
  return ${NEW}.set(
    1 - 2 * x * x, -2 * x * y, -2 * x * z, 2 * x * offset,
    -2 * y * x, 1 - 2 * y * y, -2 * y * z, 2 * y * offset,
    -2 * z * x, -2 * z * y, 1 - 2 * z * z, 2 * z * offset,
    0, 0, 0, 1,
  );
}
`,
  planeProjection: `function planeProjection(normal, offset, direction) {
  const n = normal.clone().normalize();
  const d = direction.clone().divideScalar(n.dot(direction));
  return ${NEW}.set(
    1 - d.x * n.x, -d.x * n.y, -d.x * n.z, d.x * offset,
    -d.y * n.x, 1 - d.y * n.y, -d.y * n.z, d.y * offset,
    -d.z * n.x, -d.z * n.y, 1 - d.z * n.z, d.z * offset,
    0, 0, 0, 1,
  );
}
`,
};

const BUILDERS: Builders = {
  Translation: (p) => `${NEW}.makeTranslation(${list(p)})`,
  Scale: (p) => `${NEW}.makeScale(${list(p)})`,
  // three.js names the column first, where we name the row first.
  Shear: ([xy, xz, yx, yz, zx, zy]) => `${NEW}.makeShear(${list([yx, zx, xy, zy, xz, yz])})`,
  Reflection: (p) => `reflection(${vector(p)}, ${numeral(p[3])})`,
  PlaneProjection: (p) => `planeProjection(${vector(p)}, ${numeral(p[3])}, ${vector(rayOf(p))})`,
  EulerX: (p) => `${NEW}.makeRotationX(${list(p)})`,
  EulerY: (p) => `${NEW}.makeRotationY(${list(p)})`,
  EulerZ: (p) => `${NEW}.makeRotationZ(${list(p)})`,
  AxisAngle: (p) => `${NEW}.makeRotationAxis(${vector(p)}.normalize(), ${numeral(p[3])})`,
  Quat: (p) => `${NEW}.makeRotationFromQuaternion(new THREE.Quaternion(${list(p)}).normalize())`,
  // Its lookAt only orients an object. A view matrix is the inverse of the camera's whole pose.
  LookAt: rightHanded((p) =>
    [
      NEW,
      `.lookAt(${vector(p)}, ${vector(p, 3)}, ${vector(p, 6)})`,
      `.setPosition(${list(p.slice(0, 3))})`,
      ".invert()",
    ].join("\n  "),
  ),
  Ortho: rightHanded((p, step) => `${NEW}.makeOrthographic(${planes(p, step)})`),
  Frustum: rightHanded((p, step) => `${NEW}.makePerspective(${planes(p, step)})`),
  Perspective: rightHanded(perspective),
};

function literal(matrix: Numbers): string {
  const lines = writtenRows("columns", matrix).map((row) => `  ${list(row)},\n`);
  return `${NEW}.set(\n${lines.join("")})`;
}

const LIBRARY: Library = {
  builders: BUILDERS,
  literal,
  product: (factors) => factors.reduce((left, right) => `${left}\n  .multiply(${right})`),
};

export function toThree(factors: readonly Term[]): string[] {
  const expressions = factors.map((factor) => expressionOf(factor, LIBRARY));
  return [
    "// three.js stores matrices column-major in .elements, though set() takes them row by row.",
    'import * as THREE from "three";',
    "",
    ...definitionsFor(expressions, DEFINITIONS),
    ...declarations(factors, expressions, "const"),
    `const M = ${NEW}${factors.map((factor) => `.multiply(${variableOf(factor)})`).join("")};`,
  ];
}
