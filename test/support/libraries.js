/**
 * Runs the code of "Copy as". The JavaScript libraries are the real ones. The others are stand-ins,
 * written from the formulas in their documentation. Here a matrix is a list of its rows.
 */

import { mat4, quat } from "gl-matrix";
import * as THREE from "three";

const FOUR = [0, 1, 2, 3];
const table = (cell) => FOUR.map((r) => FOUR.map((c) => cell(r, c)));
const transposed = (m) => table((r, c) => m[c][r]);
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const times = (a, b) => table((r, c) => dot(a[r], transposed(b)[c]));
const diagonal = (values) => table((r, c) => (r === c ? (values[r] ?? 1) : 0));
const inFours = (numbers) => table((r, c) => numbers[4 * r + c]);
const unit = (v) => v.map((x) => x / Math.hypot(...v));
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
const list = (...numbers) => numbers;
const ONE = diagonal([]);

const translation = (v) => table((r, c) => (c === 3 && r < 3 ? v[r] : ONE[r][c]));

function turn([x, y, z, w]) {
  const skew = [
    [0, -z, y],
    [z, 0, -x],
    [-y, x, 0],
  ];
  const v = [x, y, z];
  return table((r, c) =>
    r < 3 && c < 3
      ? (w * w - dot(v, v)) * ONE[r][c] + 2 * v[r] * v[c] + 2 * w * skew[r][c]
      : ONE[r][c],
  );
}
const about = (angle, axis) => [
  ...unit(axis.slice(0, 3)).map((x) => x * Math.sin(angle / 2)),
  Math.cos(angle / 2),
];
const rotation = (angle, axis) => turn(about(angle, axis));

/** Moves each point along `direction` by `amount` times the way to the plane. */
function towardsPlane(amount, normal, offset, direction = normal) {
  const n = [...unit(normal), -offset];
  return table((r, c) => ONE[r][c] - (amount * (direction[r] ?? 0) * n[c]) / dot(direction, n));
}

/** `ahead` is the sign of z in front of the camera. */
const view = (ahead) => (eye, target, up) => {
  const z = unit([0, 1, 2].map((i) => ahead * (target[i] - eye[i])));
  const x = unit(cross(up, z));
  return [...[x, cross(z, x), z].map((axis) => [...axis, -dot(axis, eye)]), ONE[3]];
};

/** `least` is the depth of the near plane. */
function projections(ahead, least) {
  const frustum = (l, r, b, t, n, f) => {
    const slope = f === Infinity ? 1 : (f - least * n) / (f - n);
    return [
      [(2 * n) / (r - l), 0, (-ahead * (r + l)) / (r - l), 0],
      [0, (2 * n) / (t - b), (-ahead * (t + b)) / (t - b), 0],
      [0, 0, ahead * slope, n * (least - slope)],
      [0, 0, ahead, 0],
    ];
  };
  return {
    frustum,
    perspective(fovy, aspect, n, f = Infinity) {
      const t = n * Math.tan(fovy / 2);
      return frustum(-aspect * t, aspect * t, -t, t, n, f);
    },
    ortho: (l, r, b, t, n, f) => [
      [2 / (r - l), 0, 0, (l + r) / (l - r)],
      [0, 2 / (t - b), 0, (b + t) / (b - t)],
      [0, 0, (ahead * (1 - least)) / (f - n), (least * f - n) / (f - n)],
      ONE[3],
    ],
  };
}

const OPENGL = projections(-1, -1);
const renamed = (functions, suffix) =>
  Object.fromEntries(Object.entries(functions).map(([name, each]) => [name + suffix, each]));

const GLM = {
  reflection: (normal, offset) => towardsPlane(2, normal, offset),
  planeProjection: (...plane) => towardsPlane(1, ...plane),
  glm: {
    vec3: list,
    quat: (w, x, y, z) => [x, y, z, w],
    normalize: unit,
    mat4: (...numbers) => (numbers.length === 1 ? ONE : transposed(inFours(numbers))),
    mat4_cast: turn,
    translate: (m, v) => times(m, translation(v)),
    scale: (m, v) => times(m, diagonal(v)),
    rotate: (m, angle, axis) => times(m, rotation(angle, axis)),
    lookAt: view(-1),
    lookAtLH: view(1),
    ...OPENGL,
    infinitePerspective: OPENGL.perspective,
    ...renamed(projections(-1, 0), "RH_ZO"),
    ...renamed(projections(1, 0), "LH_ZO"),
    ...renamed(projections(1, -1), "LH_NO"),
  },
};

const forRows =
  (build) =>
  (...operands) =>
    transposed(build(...operands));

function directXCamera(ahead) {
  const { frustum, perspective, ortho } = projections(ahead, 0);
  return {
    XMMatrixLookAt: forRows(view(ahead)),
    XMMatrixPerspectiveOffCenter: forRows(frustum),
    XMMatrixPerspectiveFov: forRows(perspective),
    XMMatrixOrthographicOffCenter: forRows(ortho),
  };
}

const DIRECTX = {
  XMVectorSet: list,
  XMQuaternionNormalize: unit,
  XMMatrixIdentity: () => ONE,
  XMMatrixSet: (...numbers) => inFours(numbers),
  XMMatrixTranslation: forRows((...v) => translation(v)),
  XMMatrixScaling: (...v) => diagonal(v),
  XMMatrixRotationX: forRows((angle) => rotation(angle, ONE[0])),
  XMMatrixRotationY: forRows((angle) => rotation(angle, ONE[1])),
  XMMatrixRotationZ: forRows((angle) => rotation(angle, ONE[2])),
  XMMatrixRotationAxis: forRows((axis, angle) => rotation(angle, axis)),
  XMMatrixRotationQuaternion: forRows(turn),
  XMMatrixReflect: forRows(([a, b, c, d]) => towardsPlane(2, [a, b, c], -d / Math.hypot(a, b, c))),
  ...renamed(directXCamera(1), "LH"),
  ...renamed(directXCamera(-1), "RH"),
};

const radians = (degrees) => (degrees * Math.PI) / 180;
const UNITY = {
  Vector3: Object.assign((...v) => v, { right: ONE[0], up: ONE[1], forward: ONE[2] }),
  Vector4: list,
  Quaternion: Object.assign((...q) => ({ normalized: unit(q) }), {
    AngleAxis: (degrees, axis) => about(radians(degrees), axis),
  }),
  Matrix4x4: Object.assign((...columns) => transposed(columns), {
    identity: ONE,
    Translate: translation,
    Scale: diagonal,
    Rotate: turn,
    LookAt: (...points) => ({ inverse: view(1)(...points) }),
    Ortho: OPENGL.ortho,
    Frustum: OPENGL.frustum,
    Perspective: (degrees, ...rest) => OPENGL.perspective(radians(degrees), ...rest),
  }),
};

/** The functions that the code defines are taken to be transposed if they end in `.T`. */
function numPy(source) {
  const defined = (name, build) =>
    new RegExp(`def ${name}\\(.*\\n(    .*\\n)*?    return .*\\.T\\n`).test(source)
      ? forRows(build)
      : build;
  const functions = {
    translate: (...v) => translation(v),
    rotate: rotation,
    reflection: GLM.reflection,
    plane_projection: GLM.planeProjection,
  };
  const known = Object.entries(functions).filter(([name]) => source.includes(`def ${name}(`));
  return {
    np: { array: (rows) => rows, diag: diagonal, eye: () => ONE },
    ...Object.fromEntries(known.map(([name, build]) => [name, defined(name, build)])),
  };
}

/** Runs assignments of products of calls, and gives `M` row by row. */
function interpret(source, library) {
  const scope = { ...library };
  const call = (text) =>
    new Function(...Object.keys(scope), `return ${text}`)(...Object.values(scope));
  const statements = source
    .replace(/^const auto [\s\S]*?^};|^def .*(\n {4}.*)*|^(#|using|import).*|\/\/.*/gm, "")
    .replace(/(?<=\d)f\b|new |, dtype=float|^(const )?(glm::mat4|XMMATRIX|Matrix4x4) |;/gm, "")
    .replaceAll("::", ".")
    .split(/\n(?=\w+ = )/);
  for (const statement of statements.filter((text) => text.trim())) {
    const [name, product] = statement.trim().split(" = ");
    scope[name] = product
      .split(/ [*@] /)
      .map(call)
      .reduce(times);
  }
  return scope.M;
}

function runJavaScript(source) {
  const body = source.replace(/^import .*/m, "");
  const M = new Function("mat4", "quat", "THREE", `${body}return M;`)(mat4, quat, THREE);
  return Array.from(M.elements ?? M);
}

/** By format, what its code leaves in `M`, as sixteen numbers with the translation at 12 to 14. */
export const RUNNERS = {
  "gl-matrix": runJavaScript,
  "three.js": runJavaScript,
  GLM: (source) => transposed(interpret(source, GLM)).flat(),
  DirectXMath: (source) => interpret(source, DIRECTX).flat(),
  "Unity C#": (source) => transposed(interpret(source, UNITY)).flat(),
  NumPy(source) {
    const M = interpret(source, numPy(source));
    return (source.includes("as p @ M") ? M : transposed(M)).flat();
  },
};
