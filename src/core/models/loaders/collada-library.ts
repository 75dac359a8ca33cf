/** The step between parsing COLLADA and building its meshes: limits, and faces as triangles. */

import type {
  Geometry,
  Library,
  Primitive,
  SceneNode,
} from "three/examples/jsm/loaders/collada/ColladaParser.js";
import { checkPartCount, checkTriangleCount } from "../../files/model-size.ts";
import { memoized } from "./memoized.ts";
import { triangulate } from "./polygons.ts";

function triangleCount({ p = [], vcount, stride }: Primitive): number {
  if (!vcount) return Math.floor(p.length / stride / 3);
  return vcount.reduce((sum, corners) => sum + Math.max(corners - 2, 0), 0);
}

/** Nodes may show other nodes many times over, and the loader copies each. */
export function checkColladaSize({ geometries, controllers, nodes, visualScenes }: Library): void {
  const trianglesIn = memoized((id: string) =>
    (geometries[id]?.primitives ?? []).reduce((sum, faces) => sum + triangleCount(faces), 0),
  );
  checkTriangleCount(Object.keys(geometries).reduce((sum, id) => sum + trianglesIn(id), 0));
  let [parts, triangles] = [0, 0];
  const waiting: SceneNode[] = Object.values(visualScenes).flatMap(({ children }) => children);
  for (const node of waiting) {
    const skins = node.instanceControllers.flatMap(({ id }) => controllers[id] ?? []);
    for (const { id } of [...node.instanceGeometries, ...skins]) triangles += trianglesIn(id);
    checkTriangleCount(triangles);
    for (const id of [...node.nodes, ...node.instanceNodes]) {
      checkPartCount(++parts);
      if (nodes[id]) waiting.push(nodes[id]);
    }
  }
}

/** The loader cuts a face of four corners as if it were convex. */
export function triangulateGeometry(geometry: Geometry): void {
  const { array = [], stride: size = 3 } = geometry.sources[geometry.vertices.POSITION] ?? {};
  geometry.primitives = geometry.primitives.filter((faces) => triangleCount(faces) > 0);
  for (const primitive of geometry.primitives) {
    const { p = [], vcount, stride, inputs } = primitive;
    const cut: number[] = [];
    let start = 0;
    for (const count of vcount ?? []) {
      const face = p.slice(start, start + stride * count);
      const points = Array.from({ length: face.length / stride }, (_, corner) => {
        const vertex = face[stride * corner + inputs.VERTEX.offset];
        return array.slice(size * vertex, size * vertex + 3);
      });
      for (const corner of triangulate(points)) {
        cut.push(...face.slice(stride * corner, stride * (corner + 1)));
      }
      start += stride * count;
    }
    // One without a material would take that of the next.
    Object.assign(primitive, { type: "triangles", material: primitive.material || "none" });
    if (vcount) Object.assign(primitive, { p: cut, vcount: undefined });
    primitive.count = triangleCount(primitive);
  }
}

/**
 * The loader joins the primitives of a mesh, and gets their attributes out of step unless all have
 * the same. Those that one lacks are given as a single neutral value.
 */
export function alignInputs({ primitives, sources }: Geometry): void {
  for (const [semantic, neutral] of [
    ["NORMAL", 0],
    ["TEXCOORD", 0],
    ["COLOR", 1],
  ] as const) {
    const given = primitives.find(({ inputs }) => inputs[semantic])?.inputs[semantic];
    if (!given) continue;
    const size = sources[given.id].stride;
    const id = `neutral ${semantic}`;
    sources[id] = { array: Array(size).fill(neutral), stride: size };
    for (const primitive of primitives.filter(({ inputs }) => !inputs[semantic])) {
      const { p = [], stride, inputs } = primitive;
      inputs[semantic] = { id, offset: stride };
      const padded = p.flatMap((index, at) => (at % stride === stride - 1 ? [index, 0] : index));
      const hasUV = "TEXCOORD" in inputs;
      Object.assign(primitive, { p: padded, stride: stride + 1, hasUV });
    }
  }
}
