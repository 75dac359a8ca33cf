import { mat3, mat4, quat, vec3 } from "gl-matrix";
import type { Shape } from "../shape.ts";

export type Vec3 = [x: number, y: number, z: number];
export type Color = [red: number, green: number, blue: number];

export interface Vertex {
  position: Vec3;
  normal: Vec3;
  color: Color;
  uv?: [u: number, v: number];
}

/** A model or a part of one. Operations return a new mesh, so a part can be used many times. */
export interface Mesh {
  vertices: Vertex[];
  indices: number[];
}

/** Applied in the order `scale`, `turn` (degrees about X, then Y, then Z), `at`. */
export interface Pose {
  at?: Vec3;
  turn?: Vec3;
  scale?: Vec3;
}

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

export const WHITE: Color = [1, 1, 1];
export const LIGHT_GREY: Color = [0.8, 0.8, 0.8];

export const perAxis = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)];

export function unit([x, y, z]: Vec3): Vec3 {
  const length = Math.sqrt(x * x + y * y + z * z);
  return [x / length, y / length, z / length];
}

export function poseMatrix({ at = [0, 0, 0], turn = [0, 0, 0], scale = [1, 1, 1] }: Pose): mat4 {
  const rotation = quat.fromEuler(quat.create(), ...turn);
  return mat4.fromRotationTranslationScale(mat4.create(), rotation, at, scale);
}

export function place(mesh: Mesh, pose: Pose): Mesh {
  const matrix = poseMatrix(pose);
  const normalMatrix = mat3.create();
  mat3.normalFromMat4(normalMatrix, matrix);
  const vertices = mesh.vertices.map(({ position, normal, color, uv }) => ({
    position: vec3.transformMat4([0, 0, 0], position, matrix) as Vec3,
    normal: unit(vec3.transformMat3([0, 0, 0], normal, normalMatrix) as Vec3),
    color,
    uv,
  }));
  // A reflection turns triangles inside out; reversing their corners turns them back.
  const reflects = mat4.determinant(matrix) < 0;
  return { vertices, indices: reflects ? mesh.indices.toReversed() : mesh.indices };
}

export function join(...parts: Mesh[]): Mesh {
  const whole: Mesh = { vertices: [], indices: [] };
  for (const { vertices, indices } of parts) {
    for (const index of indices) whole.indices.push(whole.vertices.length + index);
    for (const vertex of vertices) whole.vertices.push(vertex);
  }
  return whole;
}

/** The parts together with their mirror images along one axis. */
export function pair(axis: "x" | "z", ...parts: Mesh[]): Mesh {
  const half = join(...parts);
  return join(half, place(half, { scale: axis === "x" ? [-1, 1, 1] : [1, 1, -1] }));
}

/** Stretches and moves a mesh so that it fills the bounds exactly. */
export function fit(mesh: Mesh, { min, max }: Bounds): Mesh {
  const low: Vec3 = [Infinity, Infinity, Infinity];
  const high: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (const { position } of mesh.vertices) {
    vec3.min(low, low, position);
    vec3.max(high, high, position);
  }
  const scale = perAxis((axis) => (max[axis] - min[axis]) / (high[axis] - low[axis]));
  return place(mesh, { scale, at: perAxis((axis) => min[axis] - low[axis] * scale[axis]) });
}

export function toShape({ vertices, indices }: Mesh, paint?: Shape["paint"]): Shape {
  const pack = (width: number, read: (vertex: Vertex) => number[]) => {
    const packed = new Float32Array(vertices.length * width);
    for (let i = 0; i < vertices.length; i++) packed.set(read(vertices[i]), i * width);
    return packed;
  };
  return {
    positions: pack(3, (vertex) => vertex.position),
    normals: pack(3, (vertex) => vertex.normal),
    colors: pack(3, (vertex) => vertex.color),
    indices: new Uint32Array(indices),
    ...(paint && { paint, uvs: pack(2, (vertex) => vertex.uv ?? [0, 0]) }),
  };
}
