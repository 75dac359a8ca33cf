// The formats that load without a page. test/browser/model-formats.test.js has the others.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { folderOf } from "../../../../src/core/files/folder.ts";
import { gatherModel } from "../../../../src/core/files/models/gather.ts";
import { loadModel } from "../../../../src/core/models/load.ts";
import { reasonOf } from "../../../support/failures.js";
import {
  facePly,
  square3ds,
  squareCollada,
  squareFbx,
  squareStl,
  texturedPly,
} from "../../../support/model-formats.js";
import { entriesFrom, squareGltf, squareObj } from "../../../support/models.js";

/** The model is the first of the files. */
async function gather(files) {
  const entries = entriesFrom(files);
  const gathered = await gatherModel(folderOf(entries), entries[0].path, await entries[0].read());
  return { ...gathered, warnings: gathered.warnings.map(inEnglish) };
}

async function load(files) {
  const { source, problem, warnings } = await gather(files);
  if (problem) throw new Error(inEnglish(problem));
  const model = await loadModel({ entry: { normalize: false }, source });
  return { parts: model.parts, warnings: [...warnings, ...model.warnings.map(inEnglish)] };
}

const partOf = async (files) => (await load(files)).parts[0];
const rounded = (numbers) => Array.from(numbers, (number) => Math.round(1000 * number) / 1000 + 0);

/** The least and the greatest x, y and z, and the area that faces +z. */
function shapeOf({ positions, indices }) {
  const axes = [0, 1, 2].map((axis) => positions.filter((_, index) => index % 3 === axis));
  let area = 0;
  for (let start = 0; start < indices.length; start += 3) {
    const [a, b, c] = indices.subarray(start, start + 3);
    const [x, y] = axes;
    area += Math.max((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]), 0) / 2;
  }
  return rounded([...axes.flatMap((axis) => [Math.min(...axis), Math.max(...axis)]), area]);
}

const SQUARE = [-4, 4, -4, 4, 0, 0, 64];

for (const [name, contents] of Object.entries({
  "text.stl": squareStl(),
  "capitals.STL": squareStl({ title: "solid vertex facet" }).toUpperCase().replaceAll("4", "4,0"),
  "binary.stl": Buffer.concat([squareStl({ binary: true }), Buffer.alloc(2)]),
  "text.ply": facePly().replaceAll("\n", "\r\n"),
  "binary.ply": facePly({ binary: true }),
  "a.3ds": square3ds([{ name: "paint" }]),
  "text.fbx": squareFbx(),
  "binary.fbx": squareFbx({ binary: true }),
})) {
  test(`${name} is the square, and is refused when cut short`, async () => {
    const { parts, warnings } = await load({ [name]: contents });
    assert.equal([parts.map(shapeOf), warnings], [[SQUARE], []]);
    assert.equal(rounded(parts[0].normals.subarray(0, 3)), [0, 0, 1]);
    for (const share of [0, 0.4, 0.8]) {
      const start = Buffer.from(contents).subarray(0, share * contents.length);
      assert.ok(await reasonOf(load({ [name]: start })), `${share}`);
    }
  });
}

test("a PLY face may be concave and have any number of corners, with colours", async () => {
  const outline = [
    [0, 0],
    [2, 1],
    [4, 0],
    [4, 4],
    [0, 4],
  ];
  const points = outline.map((point) => [...point, 0, 1, 0.5, 0]);
  for (const binary of [false, true]) {
    const part = await partOf({
      "a.ply": facePly({ points, binary, extra: ["red", "green", "blue"] }),
    });
    assert.equal(shapeOf(part), [0, 4, 0, 4, 0, 0, 14]);
    assert.equal(rounded([...part.color, ...part.colors.subarray(0, 3)]), [1, 1, 1, 1, 0.5, 0]);
  }
});

test("a 3DS face has the material that lists it, and is smooth within its group", async () => {
  const materials = [
    { name: "red", color: [255, 0, 0], faces: [1] },
    { name: "blue", color: [0, 0, 255], faces: [0] },
  ];
  const { parts } = await load({ "a.3ds": square3ds(materials) });
  assert.equal(
    parts.map(({ material, color, positions }) => [
      material,
      color,
      rounded(positions.subarray(3, 6)),
    ]),
    [
      ["blue", [0, 0, 1], [4, -4, 0]],
      ["red", [1, 0, 0], [4, 4, 0]],
    ],
  );
  const points = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const normalWith = async (smoothing) =>
    rounded((await partOf({ "a.3ds": square3ds([], { points, smoothing }) })).normals.slice(0, 3));
  assert.equal(await normalWith([1, 3]), rounded([Math.SQRT1_2, 0, Math.SQRT1_2]));
  assert.equal(await normalWith([1, 2]), [0, 0, 1]);
});

test("an FBX mesh has its material, and stands where its nodes and axes put it", async () => {
  const fbx = (options) => partOf({ "a.fbx": squareFbx({ binary: true, ...options }) });
  const { material, color, opacity } = await fbx();
  assert.equal([material, color, opacity], ["paint", [1, 0.5, 0], 0.25]);

  const parent = { "Lcl Scaling": [2, 1, 1] };
  const node = { "Lcl Translation": [1, 0, 3], "Lcl Rotation": [0, 0, 90] };
  for (const [options, expected] of [
    [{ parent, node }, [-6, 10, -4, 4, 3, 3, 128]],
    [{ parent, node: { ...node, InheritType: 0 } }, [-2, 6, -8, 8, 3, 3, 128]],
    [{ parent, node: { ...node, InheritType: 2 } }, [-2, 6, -4, 4, 3, 3, 64]],
    [
      { node: { "Lcl Scaling": [-1, 1, 1], GeometricTranslation: [4, 0, 0] } },
      [-8, 0, -4, 4, 0, 0, 64],
    ],
    [{ node, settings: { UpAxis: 2, FrontAxis: 1, FrontAxisSign: -1 } }, [-3, 5, 3, 3, -4, 4, 0]],
  ]) {
    assert.equal(shapeOf(await fbx(options)), expected, JSON.stringify(options));
  }
});

test("a file that claims too much is refused before it is unpacked", async () => {
  const fbx = squareFbx({ binary: true });
  fbx.writeUInt32LE(2 ** 30, fbx.indexOf("Verticesd") + 9);
  assert.match(await reasonOf(load({ "a.fbx": fbx })), "500 MB");
  const ply = (element) => facePly().replace(new RegExp(`${element} \\d`), `${element} 3000000000`);
  assert.match(await reasonOf(load({ "a.ply": ply("face") })), "5 million triangles");
  assert.match(await reasonOf(load({ "a.ply": ply("vertex") })), "30 million vertices");
});

const TEXTURED = {
  "a.fbx": (texture) => squareFbx({ texture }),
  "b.fbx": (texture) => squareFbx({ texture, binary: true }),
  "a.dae": (texture) =>
    squareCollada({ texture: `file://${encodeURI(texture).replace("&", "&amp;")}` }),
  "a.3ds": (texture) => square3ds([{ name: "paint", texture }]),
  "a.ply": texturedPly,
  "a.gltf": (texture) => squareGltf({ image: encodeURI(texture), bin: null }).gltf,
};

for (const [name, make] of Object.entries(TEXTURED)) {
  test(`the texture of ${name} is found anywhere by its name, or else named`, async () => {
    const model = { [`kit/source/${name}`]: make("C:\\maps\\ž & k.png") };
    const { source, warnings } = await gather({
      ...model,
      "other/maps/ž & k.png": "far",
      "kit/old/ž & k.png": "old",
      "kit/maps/Ž & K.PNG": "near",
    });
    assert.equal([Buffer.from(source.files.get("ž & k.png")).toString(), warnings], ["near", []]);
    const alone = await gather(model);
    assert.equal([alone.problem, alone.warnings.length], [undefined, 1]);
    assert.match(alone.warnings[0], 'ž & k.png" is missing');
  });
}

test("an embedded FBX texture is not looked for, nor a buffer in another model's folder", async () => {
  for (const binary of [false, true]) {
    const fbx = squareFbx({ binary, texture: "k.png", content: Buffer.from("picture") });
    assert.equal((await gather({ "a.fbx": fbx })).warnings, []);
  }
  const { gltf, buffer } = squareGltf();
  const { problem } = await gather({ "a/a.gltf": gltf, "b/square.bin": buffer });
  assert.match(inEnglish(problem), '"square.bin" is missing');
});

const OBJ = squareObj("m.mtl");
const GREEN = "newmtl paint\nKd 0 0.5 0\n";

test("an .obj keeps its geometry without a library or a texture, which is named", async () => {
  for (const [files, color, warning] of [
    [{}, 0.8, '"m.mtl" is missing'],
    [{ "m.mtl": "\x89PNG" }, 0.8, '"m.mtl" holds no materials'],
    [{ "m.mtl": `${GREEN}map_Kd k.png` }, 0.5, '"k.png" is missing'],
    [{ "m.mtl": `${GREEN}newmtl unused\nmap_Kd k.png` }, 0.5, '"k.png" is missing'],
    [{ "m.mtl": `${GREEN}map_Kd k.png`, "k.png": "text" }, 0.5, '"k.png" cannot be used'],
    [{ "m.mtl": `${GREEN}map_Kd k.png`, "k.png": " KTX 20" }, 0.5, "KTX2"],
  ]) {
    const { parts, warnings } = await load({ "m.obj": OBJ, ...files });
    assert.equal([shapeOf(parts[0]).at(-1), parts[0].color[1], warnings.length], [4, color, 1]);
    assert.match(warnings[0], warning);
  }
});

for (const [oddity, obj, mtl = GREEN] of [
  ["a comment that ends in a backslash", `# from C:\\models\\\n${OBJ}`],
  ["a trailing one that does", OBJ.replace("v 1 1 0", "v 1 1 0 # C:\\")],
  ["a name that does", `o C:\\models\\\n${OBJ}`],
  ["a comment after usemtl", OBJ.replace("paint", "paint # wood")],
  ["a comment after newmtl", OBJ, GREEN.replace("paint", "paint #wood")],
  ["a comment after mtllib", OBJ.replace("m.mtl", "m.mtl # was old.mtl")],
  ["a # in a name", OBJ.replace("paint", "a #2"), `newmtl a #1\n${GREEN.replace("paint", "a #2")}`],
  ["decimal commas", OBJ.replaceAll("v 1 ", "v 1,0 "), GREEN.replace(".", ",")],
  ["lines that no face needs", `${OBJ}vn nan nan nan\nvt 1.#QNAN 0\nv x y z`],
  ["bad normals", OBJ.replace(/^f.*/m, "vn -1.#IND 0 0\nf 1//1 2//1 3//1 4//9")],
  ["coordinates that are not there", OBJ.replace(/^vt.*/gm, "")],
  ["a map without a picture", OBJ, `${GREEN}map_Kd .`],
]) {
  test(`an .obj with ${oddity} is a square with its material`, async () => {
    const { parts, warnings } = await load({ "m.obj": obj, "m.mtl": mtl });
    assert.equal([parts.map(shapeOf), warnings], [[[-1, 1, -1, 1, 0, 0, 4]], []]);
    assert.equal([...parts[0].color, ...parts[0].normals.subarray(0, 3)], [0, 0.5, 0, 0, 0, 1]);
  });
}

test("Tr is the opposite of d, and a map's scale and offset move its coordinates", async () => {
  const partWith = (lines) => partOf({ "m.obj": OBJ, "m.mtl": GREEN + lines });
  for (const [lines, opacity] of [
    ["Tr 0,75", 0.25],
    ["d 0.5\nTr 0", 0.5],
    ["Tr 0\nd 0.5", 0.5],
    ["Tr 1", 1],
  ]) {
    assert.is((await partWith(lines)).opacity, opacity, lines);
  }
  const { uvs } = await partWith("map_Kd -o 0.5 0 -s 4 2 1 k.png # wood");
  assert.equal([...uvs], [0.5, 1, 4.5, 1, 4.5, -1, 0.5, -1]);
});

test.run();
