import type { Numbers } from "../../../../components/settings.ts";
import type { Step } from "./recipe.ts";
import type { Term } from "./source.ts";
import {
  type Builders,
  columnsOf,
  declarations,
  expressionOf,
  float,
  floats,
  type Library,
  starred,
  variableOf,
} from "./source.ts";

const set = (values: Numbers): string => `XMVectorSet(${floats(values)})`;
const vector = (values: Numbers, at = 0): string => set([...values.slice(at, at + 3), 0]);
const hand = ({ isLeftHanded }: Step): string => (isLeftHanded ? "LH" : "RH");

/** Its depth always runs from 0 to 1. */
function projection(name: string): Builders[string] {
  return (p, step) => (step.isZeroToOne ? `XMMatrix${name}${hand(step)}(${floats(p)})` : undefined);
}

const LIBRARY: Library = {
  builders: {
    Translation: (p) => `XMMatrixTranslation(${floats(p)})`,
    Scale: (p) => `XMMatrixScaling(${floats(p)})`,
    // It divides all four numbers of the plane by the length of the normal.
    Reflection: ([x, y, z, offset]) =>
      `XMMatrixReflect(${set([x, y, z, -offset * Math.hypot(x, y, z)])})`,
    EulerX: (p) => `XMMatrixRotationX(${floats(p)})`,
    EulerY: (p) => `XMMatrixRotationY(${floats(p)})`,
    EulerZ: (p) => `XMMatrixRotationZ(${floats(p)})`,
    AxisAngle: (p) => `XMMatrixRotationAxis(${vector(p)}, ${float(p[3])})`,
    Quat: (p) => `XMMatrixRotationQuaternion(XMQuaternionNormalize(${set(p)}))`,
    LookAt: (p, step) =>
      `XMMatrixLookAt${hand(step)}(${vector(p)}, ${vector(p, 3)}, ${vector(p, 6)})`,
    Ortho: projection("OrthographicOffCenter"),
    Frustum: projection("PerspectiveOffCenter"),
    Perspective: projection("PerspectiveFov"),
  },
  literal: (matrix) =>
    `XMMatrixSet( // one row to a line\n  ${columnsOf(matrix).map(floats).join(",\n  ")})`,
  product: (factors) => starred(factors.toReversed()),
};

export function toDirectXMath(factors: readonly Term[]): string[] {
  const expressions = factors.map((factor) => expressionOf(factor, LIBRARY));
  return [
    "// DirectXMath stores matrices row-major: M.r[row]. A point is a row, transformed as p * M.",
    "#include <DirectXMath.h>",
    "using namespace DirectX;",
    "",
    ...declarations(factors, expressions, "const XMMATRIX"),
    `const XMMATRIX M = ${LIBRARY.product(factors.map(variableOf)) || "XMMatrixIdentity()"};`,
  ];
}
