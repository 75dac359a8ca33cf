import type { Numbers } from "../../../../components/settings.ts";
import type { Factor } from "../product.ts";
import {
  type Builders,
  definitionsFor,
  expressionOf,
  list,
  numeral,
  rayOf,
  remark,
  rowsOf,
  variableOf,
} from "./source.ts";

const NEW = "new THREE.Matrix4()";

const vector = (values: Numbers, at = 0): string =>
  `new THREE.Vector3(${list(values.slice(at, at + 3))})`;
/** three.js takes the top before the bottom. */
const planes = ([left, right, bottom, top, near, far]: Numbers): string =>
  list([left, right, top, bottom, near, far]);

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
  LookAt: (p) =>
    [
      NEW,
      `.lookAt(${vector(p)}, ${vector(p, 3)}, ${vector(p, 6)})`,
      `.setPosition(${list(p.slice(0, 3))})`,
      ".invert()",
    ].join("\n  "),
  Ortho: (p) => `${NEW}.makeOrthographic(${planes(p)})`,
  Frustum: (p) => `${NEW}.makePerspective(${planes(p)})`,
  Perspective: ([fovy, ...rest]) =>
    `new THREE.PerspectiveCamera(${list([(fovy * 180) / Math.PI, ...rest])}).projectionMatrix`,
};

function literal(matrix: Numbers): string {
  const lines = rowsOf(matrix).map((row) => `  ${list(row)},\n`);
  return `${NEW}.set(\n${lines.join("")})`;
}

export function toThree(factors: readonly Factor[]): string[] {
  const expressions = factors.map((factor) => expressionOf(factor, BUILDERS, literal));
  return [
    "// three.js stores matrices column-major in .elements, though set() takes them row by row.",
    'import * as THREE from "three";',
    "",
    ...definitionsFor(expressions, DEFINITIONS),
    ...factors.flatMap((factor, i) => [
      ...remark("//", factor),
      `const ${variableOf(factor)} = ${expressions[i]};`,
    ]),
    `const M = ${NEW}${factors.map((factor) => `.multiply(${variableOf(factor)})`).join("")};`,
  ];
}
