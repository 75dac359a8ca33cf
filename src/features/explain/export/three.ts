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

const NEW = "new THREE.Matrix4()";

const vector = (values: Numbers, at = 0): string =>
  `new THREE.Vector3(${list(values.slice(at, at + 3))})`;
/** three.js takes the top before the bottom. */
const planes = ([left, right, bottom, top, near, far]: Numbers): string =>
  list([left, right, top, bottom, near, far]);

const BUILDERS: Builders = {
  Translation: (p) => `${NEW}.makeTranslation(${list(p)})`,
  Scale: (p) => `${NEW}.makeScale(${list(p)})`,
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
  return [
    "// three.js stores matrices column-major in .elements, though set() takes them row by row.",
    'import * as THREE from "three";',
    "",
    ...factors.flatMap((factor) => [
      ...remark("//", factor),
      `const ${variableOf(factor)} = ${expressionOf(factor, BUILDERS, literal)};`,
    ]),
    `const M = ${NEW}${factors.map((factor) => `.multiply(${variableOf(factor)})`).join("")};`,
  ];
}
