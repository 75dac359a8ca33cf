// Tiny files that ask for a great deal.
import { PNG } from "pngjs";
import { squareGltf } from "./models.js";

/** One pixel, under a header that claims more. */
export function pngClaiming(width, height) {
  const png = PNG.sync.write(new PNG({ width: 1, height: 1 }));
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  return png;
}

export function bmpClaiming(width, height) {
  const bmp = Buffer.alloc(54);
  bmp.write("BM");
  for (const [index, value] of [40, width, height].entries())
    bmp.writeInt32LE(value, 14 + 4 * index);
  return bmp;
}

/** The JSON of a glTF model. Its accessor has no data, which stands for that many zeros. */
export function gltfClaiming({ vertices, nodes = 1, primitives = 1, mode }) {
  const children = Array.from({ length: nodes }, (_, index) => index + 1);
  const more = {
    buffers: [],
    bufferViews: [],
    accessors: [{ componentType: 5126, type: "VEC3", count: vertices }],
    meshes: [{ primitives: Array(primitives).fill({ attributes: { POSITION: 0 }, mode }) }],
    nodes: [{ children }, ...children.map(() => ({ mesh: 0 }))],
  };
  return squareGltf({ more }).json;
}
