import type { Numbers } from "../../../../components/settings.ts";
import type { Term } from "./source.ts";
import {
  type Builders,
  columnsOf,
  declarations,
  degrees,
  expressionOf,
  float,
  floats,
  type Library,
  rightHanded,
  starred,
  variableOf,
} from "./source.ts";

const vector = (values: Numbers, at = 0): string =>
  `new Vector3(${floats(values.slice(at, at + 3))})`;
const rotate = (angle: number, axis: string): string =>
  `Matrix4x4.Rotate(Quaternion.AngleAxis(${float(degrees(angle))}, ${axis}))`;

/** Unity's world is left-handed, but its projections are OpenGL's. */
function projection(name: string): Builders[string] {
  return rightHanded((p, { isZeroToOne }) =>
    isZeroToOne ? undefined : `Matrix4x4.${name}(${floats(p)})`,
  );
}

const LIBRARY: Library = {
  builders: {
    Translation: (p) => `Matrix4x4.Translate(${vector(p)})`,
    Scale: (p) => `Matrix4x4.Scale(${vector(p)})`,
    EulerX: ([angle]) => rotate(angle, "Vector3.right"),
    EulerY: ([angle]) => rotate(angle, "Vector3.up"),
    EulerZ: ([angle]) => rotate(angle, "Vector3.forward"),
    AxisAngle: (p) => rotate(p[3], vector(p)),
    Quat: (p) => `Matrix4x4.Rotate(new Quaternion(${floats(p)}).normalized)`,
    // Its LookAt is the pose of an object that faces the target along +z.
    LookAt: (p, { isLeftHanded }) =>
      isLeftHanded
        ? `Matrix4x4.LookAt(${vector(p)}, ${vector(p, 3)}, ${vector(p, 6)}).inverse`
        : undefined,
    Ortho: projection("Ortho"),
    Frustum: projection("Frustum"),
    Perspective: ([fovy, ...rest], step) =>
      projection("Perspective")([degrees(fovy), ...rest], step),
  },
  literal(matrix) {
    const lines = columnsOf(matrix).map((column) => `new Vector4(${floats(column)})`);
    return `new Matrix4x4( // one column to a line\n  ${lines.join(",\n  ")})`;
  },
  product: starred,
};

const CAMERA_NOTE = [
  "// This view space looks along +z, and a Unity Camera's along -z. With Z = Scale(1, 1, -1),",
  "// its worldToCameraMatrix is Z * view, and its projectionMatrix is projection * Z.",
];

export function toUnity(factors: readonly Term[]): string[] {
  const expressions = factors.map((factor) => expressionOf(factor, LIBRARY));
  const looksAlongZ = factors.some(({ recipes }) => recipes[0]?.some((step) => step.isLeftHanded));
  return [
    "// Unity stores matrices column-major, indexed M[row, column]. A point is transformed as M * p.",
    "// Needs `using UnityEngine;`. Angles are in degrees.",
    ...(looksAlongZ ? CAMERA_NOTE : []),
    ...declarations(factors, expressions, "Matrix4x4"),
    `Matrix4x4 M = ${LIBRARY.product(factors.map(variableOf)) || "Matrix4x4.identity"};`,
  ];
}
