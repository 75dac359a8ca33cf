// Tiny models, made on the spot.
import { PNG } from "pngjs";

export const bytesOf = (text) => new TextEncoder().encode(text);

/** Two by two: red and green above, blue and yellow below. */
export function quadrantsPng() {
  const png = new PNG({ width: 32, height: 32 });
  const colors = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
    [255, 255, 0],
  ];
  for (let pixel = 0; pixel < 32 * 32; pixel++) {
    const quadrant = (pixel % 32 < 16 ? 0 : 1) + (pixel < 16 * 32 ? 0 : 2);
    png.data.set([...colors[quadrant], 255], 4 * pixel);
  }
  return PNG.sync.write(png);
}

/** A square of side 2 around the origin, facing +z, with an upright texture. */
export function squareGltf({ bin = "square.bin", image, node = {}, more = {} } = {}) {
  const floats = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0, 0, 1, 1, 1, 1, 0, 0, 0];
  const buffer = Buffer.concat(
    [Float32Array.from(floats), Uint16Array.of(0, 1, 2, 0, 2, 3)].map((a) => Buffer.from(a.buffer)),
  );
  const json = {
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, ...node }],
    meshes: [
      { primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, indices: 2, material: 0 }] },
    ],
    materials: [{ pbrMetallicRoughness: image ? { baseColorTexture: { index: 0 } } : {} }],
    ...(image && { textures: [{ source: 0 }], images: [{ uri: image }] }),
    buffers: [{ uri: bin ?? undefined, byteLength: buffer.length }],
    bufferViews: [
      [0, 48],
      [48, 32],
      [80, 12],
    ].map(([byteOffset, byteLength]) => ({ buffer: 0, byteOffset, byteLength })),
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        count: 4,
        type: "VEC3",
        min: [-1, -1, 0],
        max: [1, 1, 0],
      },
      { bufferView: 1, componentType: 5126, count: 4, type: "VEC2" },
      { bufferView: 2, componentType: 5123, count: 6, type: "SCALAR" },
    ],
    ...more,
  };
  return { json, gltf: JSON.stringify(json), buffer };
}

export function glbOf({ json, buffer }) {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const text = Buffer.from(JSON.stringify(json));
  const padded = Buffer.concat([text, Buffer.alloc(-text.length & 3, " ")]);
  const chunks = [words(padded.length, 0x4e4f534a), padded, words(buffer.length, 0x4e4942), buffer];
  return Buffer.concat([words(0x46546c67, 2, 28 + padded.length + buffer.length), ...chunks]);
}

/** The same square, whose material is called "paint". */
export function squareObj(library) {
  const corners = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1";
  return `${library ? `mtllib ${library}\n` : ""}${corners}\nusemtl paint\nf 1/1 2/2 3/3 4/4\n`;
}

/** The text of a scene with a Model node for each `{ name: path }`, with ids from 1. */
export function sceneImporting(paths, { normalize = false } = {}) {
  const names = Object.keys(paths);
  return JSON.stringify({
    workspace: { models: names.map((model, i) => ({ id: i + 1, position: [300 * i, 0], model })) },
    resources: {
      imported: names.map((name) => ({ name, path: paths[name], type: "Model", normalize })),
    },
  });
}

/** `{ path: contents }` as the entries of a drop or a zip. */
export function entriesFrom(files) {
  return Object.entries(files).map(([path, contents]) => ({
    path,
    read: async () => new Uint8Array(Buffer.from(contents)),
  }));
}
