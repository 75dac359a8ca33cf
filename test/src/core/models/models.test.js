import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { adoptModel, fragmentOf, withModels } from "../../../../src/core/editing/fragments.ts";
import { storedModels } from "../../../../src/core/files/models/store.ts";
import { parseMaterials } from "../../../../src/core/files/models/wavefront.ts";
import { saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import {
  addModelNode,
  nodesShowing,
  removeModel,
  setNormalised,
} from "../../../../src/core/models/edits.ts";
import { loadModel } from "../../../../src/core/models/load.ts";
import { bake } from "../../../../src/core/models/loaders/gltf-baking.ts";
import { assemble } from "../../../../src/core/models/loaders/pieces.ts";
import { reasonOf } from "../../../support/failures.js";
import { bytesOf, squareObj } from "../../../support/models.js";

function modelOf(obj, { name = "box", mtl = "" } = {}) {
  const files = new Map([
    ["m.obj", bytesOf(obj)],
    ["m.mtl", bytesOf(mtl)],
  ]);
  const entry = { name, path: "m.obj", normalize: false, extra: null };
  return loadModel({ entry, source: { main: "m.obj", files } });
}

const rounded = (numbers) => Array.from(numbers, (number) => Math.round(1000 * number) / 1000 + 0);
const TRIANGLE = "v 4 0 0\nv 8 0 0\nv 4 2 0\n";

test("an .obj keeps its winding and takes its material", async () => {
  const mtl = "newmtl paint\r\nKd 1 0.5 0\r\nd 0.25";
  const [part] = (await modelOf(squareObj("m.mtl"), { mtl })).parts;
  assert.equal([...part.indices], [0, 1, 2, 0, 2, 3]);
  assert.equal(rounded(part.normals.subarray(0, 3)), [0, 0, 1]);
  assert.equal([part.material, ...part.color, part.opacity], ["paint", 1, 0.5, 0, 0.25]);
  assert.equal([...part.colors], Array(12).fill(1));
});

test("vertex colours take the place of an .obj material's colour", async () => {
  const obj = "mtllib m.mtl\nv 0 0 0 255 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3";
  const [part] = (await modelOf(obj, { mtl: "newmtl a\nKd 0 0.5 0" })).parts;
  assert.equal([...part.color, ...part.colors], [1, 1, 1, 1, 0, 0, 0, 0.5, 0, 0, 0.5, 0]);
});

test("a concave .obj face is cut along the diagonal that lies inside it", async () => {
  const [part] = (await modelOf("v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 4 0\nf 1 2 3 4")).parts;
  assert.equal([...part.indices].sort(), [0, 1, 1, 2, 3, 3]);
  assert.equal(rounded(part.normals), Array(4).fill([0, 0, 1]).flat());
});

test("relative indices, tabs, comments and continued lines mean the same", async () => {
  const plain = await modelOf(`${TRIANGLE}f 1 2 3`);
  const odd = await modelOf(`\uFEFF${TRIANGLE.replaceAll(" ", "\t")}f -3  -2 \\\r\n -1 # last`);
  assert.equal(odd.parts, plain.parts);
});

test("a damaged .obj is refused with the line", async () => {
  const refusal = (obj) => reasonOf(modelOf(obj));
  assert.match(await refusal(`${TRIANGLE}f 1 2 9`), 'Line 4 uses the vertex "9"');
  assert.match(await refusal("v 1,5,0\nf 1 1 1"), "Line 1 needs 3 numbers");
  assert.match(await refusal(TRIANGLE), "no triangles");
});

test("a map's file follows its options, and is seen from the library", () => {
  const mtl = bytesOf("newmtl a\nmap_Kd -s 2 2 1 -clamp on old wood.png\nnorm C:\\maps\\n.png");
  const { texture, normalMap } = parseMaterials(mtl, "looks/a.mtl").get("a");
  assert.equal([texture.file, normalMap.file], ["looks/old wood.png", "C:\\maps\\n.png"]);
});

test("a mirrored glTF strip still faces outwards, in display colours", () => {
  const placed = {
    primitive: { mode: 5 },
    placement: mat4.fromScaling(mat4.create(), [-2, 1, 1]),
    positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0),
    colors: Float32Array.from(Array(4).fill([0.214, 0, 1]).flat()),
    uvSets: [],
  };
  const [part] = assemble([bake(placed, { surface: {} })]);
  assert.equal(rounded(part.normals), Array(6).fill([0, 0, 1]).flat());
  assert.is(Math.min(...part.positions), -2);
  assert.equal(rounded(part.colors.subarray(0, 3)), [0.5, 0, 1]);
});

test("importing, normalising and removing are undone and redone step by step", async () => {
  const editor = new Editor();
  const { world } = editor;
  const model = await modelOf(`${TRIANGLE}f 1 2 3`);
  const state = () => [saveWorld(world), new Map(world.assets.files), new Map(world.assets.meshes)];
  const positions = () => [...world.assets.meshes.get("box")[0].positions];
  const states = [state()];
  const step = (make) => {
    editor.change("Step", make);
    states.push(state());
  };
  step((edit) => addModelNode(edit, adoptModel(edit, model)));
  step((edit) => setNormalised(edit, "box", true));
  assert.equal(positions(), [1, 0, 0, 2, 0, 0, 1, 0.5, 0], "the box includes the origin");
  step((edit) => setNormalised(edit, "box", false));
  assert.equal(positions(), [4, 0, 0, 8, 0, 0, 4, 2, 0]);
  step((edit) => removeModel(edit, "box"));
  assert.equal([world.assets.files.size, nodesShowing(world, "Cube").length], [0, 1]);

  for (const expected of states.slice(0, -1).reverse()) {
    editor.undo();
    assert.equal(state(), expected);
  }
  for (const expected of states.slice(1)) {
    editor.redo();
    assert.equal(state(), expected);
  }
});

test("a name that is taken gets a suffix, unless its model is missing", async () => {
  const editor = new Editor();
  const adopt = (model) => editor.change("Import", (edit) => adoptModel(edit, model));
  const named = (name) => modelOf(squareObj(), { name });
  assert.is(adopt(await named("cube")), "cube_2");
  assert.is(adopt({ entry: (await named("box")).entry }), "box");
  assert.is(adopt(await named("box")), "box");
  assert.is(adopt(await named("box")), "box_2");
});

test("a fragment brings its model into another scene once", async () => {
  const [from, to] = [new Editor(), new Editor()];
  const [square, triangle] = await Promise.all(
    [squareObj(), `${TRIANGLE}f 1 2 3`].map((obj) => modelOf(obj)),
  );
  const node = from.change("Import", (edit) => addModelNode(edit, adoptModel(edit, square)));
  to.change("Import", (edit) => adoptModel(edit, triangle));
  const paste = () =>
    to.change("Paste", (edit) =>
      withModels(edit, fragmentOf(from.world, [node]), storedModels(from.world)),
    ).nodes[0].settings.model;
  assert.equal([paste(), paste()], ["box_2", "box_2"]);
  assert.is(to.world.assets.meshes.get("box_2"), square.parts);
});

test.run();
