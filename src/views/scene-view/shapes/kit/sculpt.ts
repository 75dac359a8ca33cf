import { surfaceNets } from "isosurface/lib/surfacenets.js";
import type { DistanceField } from "./distance-fields.ts";
import {
  type Bounds,
  type Color,
  type Mesh,
  perAxis,
  place,
  unit,
  type Vec3,
  type Vertex,
} from "./mesh.ts";

/** The room in which a solid is meshed. It must hold the whole solid. */
export interface Grid extends Bounds {
  cell: number;
}

/** Meshes a solid, with smooth normals. */
export function sculpt(color: Color, solid: DistanceField, grid: Grid): Mesh {
  const { min, max, cell } = grid;
  const size = perAxis((axis) => Math.ceil((max[axis] - min[axis]) / cell) + 1);
  const distances = measure(solid, grid, size);
  const net = surfaceNets(size, (i, j, k) => distances[i + size[0] * (j + size[1] * k)]);
  const vertices = net.positions.map((inCells) => {
    const near = perAxis((axis) => min[axis] + inCells[axis] * cell);
    const { position, normal } = project(solid, near, cell / 2);
    return { position, normal, color };
  });
  const indices: number[] = [];
  for (const triangle of net.cells) indices.push(...triangle);
  return { vertices, indices };
}

/** Colours the part of a mesh that lies inside `area`, fading out over `softness`. */
export function airbrush(mesh: Mesh, color: Color, area: DistanceField, softness: number): Mesh {
  const vertices = mesh.vertices.map((vertex) => {
    const cover = Math.min(1 - area(...vertex.position) / softness, 1);
    if (cover <= 0) return vertex;
    return { ...vertex, color: perAxis((i) => vertex.color[i] * (1 - cover) + color[i] * cover) };
  });
  return { vertices, indices: mesh.indices };
}

/** Sets a part on the surface of a solid, close to `near`, upright and with its +Z facing out. */
export function stickOn(solid: DistanceField, near: Vec3, part: Mesh): Mesh {
  const { position, normal } = project(solid, project(solid, near, 0.01).position, 0.01);
  const [x, y, z] = normal;
  const degrees = 180 / Math.PI;
  return place(part, {
    at: position,
    turn: [-Math.asin(y) * degrees, Math.atan2(x, z) * degrees, 0],
  });
}

/** Lays a thin part, drawn in the XY plane, over the +Z side of a solid that ends before z = 1. */
export function drape(part: Mesh, solid: DistanceField): Mesh {
  const vertices = part.vertices.map((vertex): Vertex => {
    const [x, y, z] = vertex.position;
    let front = 1;
    for (let step = 0; step < 8; step++) front -= solid(x, y, front);
    return { ...vertex, position: [x, y, front + z] };
  });
  return { vertices, indices: part.indices };
}

/** Moves a point onto the surface. The normal ignores details smaller than `reach`. */
function project(
  solid: DistanceField,
  [x, y, z]: Vec3,
  reach: number,
): { position: Vec3; normal: Vec3 } {
  const normal = unit([
    solid(x + reach, y, z) - solid(x - reach, y, z),
    solid(x, y + reach, z) - solid(x, y - reach, z),
    solid(x, y, z + reach) - solid(x, y, z - reach),
  ]);
  const distance = solid(x, y, z);
  return {
    position: [x - normal[0] * distance, y - normal[1] * distance, z - normal[2] * distance],
    normal,
  };
}

/**
 * The distance at every grid point. Far from the surface only the sign matters, so a run of points
 * shares one.
 */
function measure(
  solid: DistanceField,
  { min, cell }: Grid,
  [columns, rows, layers]: Vec3,
): Float32Array {
  const distances = new Float32Array(columns * rows * layers);
  for (let k = 0; k < layers; k++) {
    for (let j = 0; j < rows; j++) {
      const start = columns * (j + rows * k);
      for (let i = 0; i < columns; ) {
        const distance = solid(min[0] + i * cell, min[1] + j * cell, min[2] + k * cell);
        // Distances are approximate, so a run covers only half of one.
        const end = Math.min(i + Math.max(Math.floor(Math.abs(distance) / cell / 2), 1), columns);
        while (i < end) distances[start + i++] = distance;
      }
    }
  }
  return distances;
}
