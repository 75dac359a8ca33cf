// The square of models.js in the other formats, with a side of 8, and a skinned glTF.
import { zlibSync } from "fflate";

const SQUARE = [
  [-4, -4, 0],
  [4, -4, 0],
  [4, 4, 0],
  [-4, 4, 0],
];
const UVS = [0, 0, 1, 0, 1, 1, 0, 1];

const packed = (Type, values) => Buffer.from(Type.from(values).buffer);
export const floats = (...values) => packed(Float32Array, values);
const shorts = (...values) => packed(Uint16Array, values);
const words = (...values) => packed(Uint32Array, values);
const joined = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));

/** The picture of `quadrantsPng`, bottom row first. */
export function quadrantsTga() {
  const blueGreenRed = [
    [255, 0, 0],
    [0, 255, 255],
    [0, 0, 255],
    [0, 255, 0],
  ];
  const pixels = Array.from(
    { length: 32 * 32 },
    (_, pixel) => blueGreenRed[(pixel % 32 < 16 ? 0 : 1) + (pixel < 16 * 32 ? 0 : 2)],
  );
  return joined(shorts(0, 2, 0, 0, 0, 0, 32, 32, 24), Buffer.from(pixels.flat()));
}

export function squareStl({ binary = false, title = "solid square" } = {}) {
  const facets = [
    [0, 1, 2],
    [0, 2, 3],
  ].map((corners) => corners.map((corner) => SQUARE[corner]));
  if (binary) {
    const records = facets.map((corners) => joined(floats(0, 0, 0, ...corners.flat()), shorts(0)));
    return joined(title.padEnd(80), words(2), records);
  }
  const lines = facets.flatMap((corners) => [
    "facet normal 0 0 0\nouter loop",
    ...corners.map((corner) => `vertex ${corner.join(" ")}`),
    "endloop\nendfacet",
  ]);
  return [title, ...lines, "endsolid\n"].join("\n");
}

/** One face through `points`. `extra` names the further numbers of each. */
export function facePly({ points = SQUARE, extra = [], binary = false, comment = "test" } = {}) {
  const header = [
    `ply\nformat ${binary ? "binary_little_endian" : "ascii"} 1.0\ncomment ${comment}`,
    `element vertex ${points.length}`,
    ...["x", "y", "z", ...extra].map((name) => `property float ${name}`),
    "element face 1\nproperty list uchar int vertex_indices\nend_header\n",
  ].join("\n");
  const corners = [...points.keys()];
  if (binary)
    return joined(header, floats(...points.flat()), Buffer.of(points.length), words(...corners));
  return `${header}${[...points, [points.length, ...corners]].map((row) => row.join(" ")).join("\n")}\n`;
}

export function texturedPly(texture) {
  const points = SQUARE.map((point, index) => [...point, ...UVS.slice(2 * index, 2 * index + 2)]);
  return facePly({ points, extra: ["s", "t"], comment: `TextureFile ${texture}` });
}

/** With Z up. Each of `materials` is `{ name, color, texture, faces }`. */
export function square3ds(materials, { points = SQUARE, smoothing } = {}) {
  const chunk = (id, ...parts) => {
    const body = joined(...parts);
    return joined(shorts(id), words(6 + body.length), body);
  };
  const color = (id, channels) => chunk(id, chunk(0x11, Buffer.from(channels)));
  const entries = materials.map(({ name, texture, color: diffuse = [9, 9, 9] }) =>
    chunk(
      0xafff,
      chunk(0xa000, `${name}\0`),
      color(0xa020, diffuse),
      color(0xa010, [1, 2, 3]),
      texture ? chunk(0xa200, chunk(0xa300, `${texture}\0`)) : [],
    ),
  );
  const groups = materials.map(({ name, faces = [0, 1] }) =>
    chunk(0x4130, `${name}\0`, shorts(faces.length, ...faces)),
  );
  const mesh = chunk(
    0x4100,
    chunk(0x4110, shorts(4), floats(...points.flatMap(([x, y, z]) => [x, -z, y]))),
    chunk(0x4140, shorts(4), floats(...UVS)),
    chunk(0x4160, floats(1, 0, 0, 1, 1, 0, 0, 0, 1, 5, 6, 7)),
    chunk(
      0x4120,
      shorts(2, 0, 1, 2, 0, 0, 2, 3, 0),
      groups,
      smoothing ? chunk(0x4150, words(...smoothing)) : [],
    ),
  );
  return chunk(0x4d4d, chunk(0x3d3d, entries, chunk(0x4000, "square\0", mesh)));
}

/** `scene` is the nodes, and `faces` the primitives of the geometry "#g", whose material is "m". */
export function squareCollada({ texture, asset = "", scene, faces, libraries = "" } = {}) {
  const source = (id, values, stride) =>
    `<source id="${id}"><float_array id="${id}-a">${values.join(" ")}</float_array>
     <technique_common><accessor source="#${id}-a" stride="${stride}"/></technique_common></source>`;
  const diffuse = texture ? '<texture texture="i" texcoord="uv"/>' : "<color>1 0,5 0 1</color>";
  return `<?xml version="1.0"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset>${asset}</asset>
<library_images>${texture ? `<image id="i"><init_from>${texture}</init_from></image>` : ""}</library_images>
<library_effects><effect id="e"><profile_COMMON><technique sid="t">
  <lambert><diffuse>${diffuse}</diffuse></lambert>
</technique></profile_COMMON></effect></library_effects>
<library_materials><material id="m" name="paint"><instance_effect url="#e"/></material></library_materials>
<library_geometries><geometry id="g"><mesh>
  ${source("p", SQUARE.flat(), 3)}${source("uv", UVS, 2)}
  <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
  ${faces ?? colladaFaces("polylist", "<vcount>4</vcount><p>0 1 2 3</p>")}
</mesh></geometry></library_geometries>
${libraries}
<library_visual_scenes><visual_scene id="s">${scene ?? `<node>${COLLADA_SQUARE}</node>`}</visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#s"/></scene>
</COLLADA>`;
}

export const COLLADA_SQUARE = `<instance_geometry url="#g"><bind_material><technique_common>
  <instance_material symbol="m" target="#m"/></technique_common></bind_material></instance_geometry>`;

export function colladaFaces(kind, lists) {
  return `<${kind} material="m" count="1"><input semantic="VERTEX" source="#v" offset="0"/>
    <input semantic="TEXCOORD" source="#uv" offset="0" set="1"/>${lists}</${kind}>`;
}

/** `parent`, `node` and `settings` are properties, such as `{ "Lcl Scaling": [2, 2, 2] }`. */
export function squareFbx({
  binary,
  texture,
  content,
  parent = {},
  node = {},
  settings = {},
} = {}) {
  const record = (name, values, ...children) => ({ name, values, children: children.flat() });
  const field = (name, value) => record(name, [value]);
  const properties = (all) =>
    record(
      "Properties70",
      [],
      Object.entries(all).map(([name, value]) =>
        record("P", [name, name, "", "A", ...[value].flat()]),
      ),
    );
  const object = (kind, id, name, type, ...children) =>
    record(
      kind,
      [BigInt(id), binary ? `${name}\0\x01${kind}` : `${kind}::${name}`, type],
      ...children,
    );
  const link = (from, to, slot) =>
    record("C", [slot ? "OP" : "OO", BigInt(from), BigInt(to), ...(slot ? [slot] : [])]);
  const file = [field("FileName", `C:/far/${texture}`), field("RelativeFilename", texture)];
  const records = [
    record("FBXHeaderExtension", [], field("FBXVersion", 7400)),
    record("GlobalSettings", [], properties(settings)),
    record(
      "Objects",
      [],
      object(
        "Geometry",
        1,
        "square",
        "Mesh",
        field("Vertices", Float64Array.from(SQUARE.flat())),
        field("PolygonVertexIndex", Int32Array.of(0, 1, 2, ~3)),
        record(
          "LayerElementUV",
          [0],
          field("MappingInformationType", "ByPolygonVertex"),
          field("ReferenceInformationType", "Direct"),
          field("UV", Float64Array.from(UVS)),
        ),
      ),
      object("Model", 2, "square", "Mesh", properties({ InheritType: 1, ...node })),
      object("Model", 3, "parent", "Null", properties(parent)),
      object(
        "Material",
        4,
        "paint",
        "",
        field("ShadingModel", "lambert"),
        properties({ DiffuseColor: [1, 0.5, 0], Opacity: texture ? 1 : 0.25 }),
      ),
      texture
        ? [
            object("Texture", 5, "map", "", file),
            object("Video", 6, "map", "Clip", content ? field("Content", content) : [], file),
          ]
        : [],
    ),
    record(
      "Connections",
      [],
      link(3, 0),
      link(2, 3),
      link(1, 2),
      link(4, 2),
      texture ? [link(5, 4, "DiffuseColor"), link(6, 5)] : [],
    ),
  ];
  if (!binary) return `; FBX 7.4.0 project file\n${records.map(fbxText).join("")}`;
  return fbxList(joined("Kaydara FBX Binary  \0\x1a\0", words(7400)), records);
}

function fbxText({ name, values, children }) {
  const spelled = values.map((value) => {
    if (Buffer.isBuffer(value)) return `,\n "${value.toString("base64")}"`;
    if (ArrayBuffer.isView(value)) return `*${value.length} {\na: ${value.join()}\n}`;
    return typeof value === "string" ? `"${value}"` : value;
  });
  const body = children.length > 0 ? ` {\n${children.map(fbxText).join("")}}` : "";
  return `${name}: ${spelled.join(", ")}${body}\n`;
}

/** The file so far, followed by these records and the empty one that closes them. */
function fbxList(before, records) {
  let file = before;
  for (const { name, values, children } of records) {
    const start = file.length;
    const data = joined(values.map(fbxValue));
    file = joined(file, words(0, values.length, data.length), Buffer.of(name.length), name, data);
    if (children.length > 0) file = fbxList(file, children);
    file.writeUInt32LE(file.length, start);
  }
  return joined(file, Buffer.alloc(13));
}

function fbxValue(value) {
  if (typeof value === "bigint") return joined("L", packed(BigInt64Array, [value]));
  if (typeof value === "number") return joined("D", packed(Float64Array, [value]));
  if (typeof value === "string") return joined("S", words(Buffer.byteLength(value)), value);
  if (Buffer.isBuffer(value)) return joined("R", words(value.length), value);
  const data = zlibSync(new Uint8Array(value.buffer));
  return joined(value instanceof Int32Array ? "i" : "d", words(value.length, 1, data.length), data);
}

/** A triangle 2 tall with normals. Its base follows joint 0, and its tip both joints equally. */
export function skinnedGltf({ nodes, joints, inverseBinds, primitives = 1 }) {
  const arrays = [
    ["VEC3", 3, floats(-1, 0, 0, 1, 0, 0, 0, 2, 0)],
    ["VEC3", 3, floats(0, 0, 1, 0, 0, 1, 0, 0, 1)],
    ["VEC4", 3, shorts(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0), 5123],
    ["VEC4", 3, floats(1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0.5, 0, 0)],
    ...(inverseBinds
      ? [["MAT4", 2, floats(...inverseBinds.flatMap((matrix) => [...matrix]))]]
      : []),
  ];
  const attributes = { POSITION: 0, NORMAL: 1, JOINTS_0: 2, WEIGHTS_0: 3 };
  return JSON.stringify({
    asset: { version: "2.0" },
    nodes,
    skins: [{ joints, inverseBindMatrices: inverseBinds && 4 }],
    meshes: [{ primitives: Array(primitives).fill({ attributes }) }],
    buffers: arrays.map(([, , bytes]) => ({
      uri: `data:;base64,${bytes.toString("base64")}`,
      byteLength: bytes.length,
    })),
    bufferViews: arrays.map(([, , { length }], buffer) => ({ buffer, byteLength: length })),
    accessors: arrays.map(([type, count, , componentType = 5126], bufferView) => ({
      bufferView,
      type,
      count,
      componentType,
    })),
  });
}
