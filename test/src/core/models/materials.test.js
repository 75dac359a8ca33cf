import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { appendScene } from "../../../../src/core/editing/scenes.ts";
import { openBundle, openEntries, saveBundle } from "../../../../src/core/files/bundle.ts";
import { storedModels } from "../../../../src/core/files/models/store.ts";
import { loadWorld, saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { changeMaterial, setMaterials, setNormalised } from "../../../../src/core/models/edits.ts";
import { loadModel } from "../../../../src/core/models/load.ts";
import { materialsOf } from "../../../../src/core/models/materials.ts";
import { DRAFT_VERSION, filesOfDraft } from "../../../../src/features/documents/draft-format.ts";
import { shapesOf } from "../../../../src/views/scene-view/shapes/lookup.ts";
import { entriesFrom, sceneImporting } from "../../../support/models.js";

const FIXTURE = readFileSync(new URL("../../../fixtures/materials.scene", import.meta.url), "utf8");
const UNEDITED = sceneImporting({ lamp: "scene_data/lamp/lamp.obj" });
const FILES = {
  "scene_data/lamp/lamp.obj": `mtllib lamp.mtl\nv 0 0 0\nv 4 0 0\nv 0 4 0\nf 1 2 3
    usemtl Steel\nf 1 2 3\nusemtl Glass\nf 1 2 3\nusemtl __proto__\nf 1 2 3`,
  "scene_data/lamp/lamp.mtl": "newmtl Steel\nKd 0.2 0.4 2\nnewmtl Glass\nd 0.5",
};
const PREPARE = { model: loadModel };

async function editorWith(scene) {
  const editor = new Editor();
  editor.open(await openEntries(entriesFrom({ "a.scene": scene, ...FILES }), PREPARE), "a");
  return editor;
}

const change = (editor, name, values) =>
  editor.change("Edit", (edit) => changeMaterial(edit, "lamp", name, values));
const written = (world) => JSON.parse(saveWorld(world)).framewise.materials;
const partOf = (world, name, model = "lamp") =>
  shapesOf(world, model).find(({ material }) => material === name);

test("materials are listed by name, with what the files say", async () => {
  const { world } = await editorWith(UNEDITED);
  const materials = materialsOf(storedModels(world)[0]);
  assert.equal(
    materials.map(({ name, original }) => [name, original.color, original.opacity]),
    [
      ["", "#cccccc", 1],
      ["Steel", "#3366ff", 1],
      ["Glass", "#cccccc", 0.5],
      ["__proto__", "#cccccc", 1],
    ],
  );
});

test("an edit changes one part's finish, shares its vertices, and is undone", async () => {
  const editor = await editorWith(UNEDITED);
  const { world } = editor;
  const before = shapesOf(world, "lamp");
  change(editor, "Steel", { color: "#ff0033", shininess: 9 });
  const after = shapesOf(world, "lamp");
  assert.equal([after[1].color, after[1].shininess], [[1, 0, 0.2], 9]);
  assert.is(after[1].positions, before[1].positions);
  assert.is(after[2], before[2]);
  assert.is(shapesOf(world, "lamp"), after);
  assert.ok(editor.isUnsaved);
  editor.undo();
  assert.is(shapesOf(world, "lamp"), before);
  assert.not.ok(editor.isUnsaved);
  editor.redo();
  editor.change("Normalise", (edit) => setNormalised(edit, "lamp", true));
  const { positions, shininess } = partOf(world, "Steel");
  assert.equal([positions[3], shininess], [2, 9]);
});

test("the value that the files have is no edit", async () => {
  const editor = await editorWith(UNEDITED);
  change(editor, "Glass", { opacity: 0.5 });
  assert.is(editor.history.last, undefined);
  change(editor, "Glass", { opacity: 0, specular: 0 });
  change(editor, "Glass", { opacity: 0.5 });
  assert.equal(written(editor.world), [{ model: "lamp", name: "Glass", specular: 0 }]);
  change(editor, "Glass", { specular: 0.12 });
  assert.is(written(editor.world), undefined);
  assert.throws(() => change(editor, "Wood", {}), /no material "Wood"/);
});

test("edits survive a save and a draft, and the model's files stay as they came", async () => {
  const editor = await editorWith(UNEDITED);
  for (const name of ["", "__proto__"]) change(editor, name, { opacity: 0.25 });
  const { document, assets } = editor.world;
  const pieces = [...assets.files.keys()].map((path) => [path, 1]);
  const draft = structuredClone({ version: DRAFT_VERSION, document, selected: [], pieces });
  for (const { world, warnings } of [
    await openBundle(saveBundle(editor.world, "a"), undefined, PREPARE),
    await openEntries(filesOfDraft(draft, [...assets.files.values()]), PREPARE),
  ]) {
    assert.equal(warnings, []);
    const opacities = shapesOf(world, "lamp").map(({ opacity }) => opacity);
    assert.equal(opacities, [0.25, 1, 0.5, 0.25]);
    for (const [path, text] of Object.entries(FILES)) {
      assert.is(Buffer.from(world.assets.files.get(path)).toString(), text);
    }
  }
});

test("an appended model keeps its edits, and so does the scene's own", async () => {
  const [editor, other] = [await editorWith(UNEDITED), await editorWith(FIXTURE)];
  for (const _ of [1, 2]) editor.change("Append", (edit) => appendScene(edit, other.world));
  const { world } = editor;
  const shininesses = world.document.imports.map(({ name }) => [
    name,
    partOf(world, "Steel", name).shininess,
  ]);
  assert.equal(shininesses, [
    ["lamp", undefined],
    ["lamp_2", 120],
  ]);
});

test("the fixture shows every property, and is saved back even without its model", async () => {
  const { world, warnings } = await editorWith(FIXTURE);
  const [steel, glass] = [partOf(world, "Steel"), partOf(world, "Glass")];
  assert.equal(warnings, []);
  assert.equal([steel.color, steel.specular, steel.shininess], [[1, 0.4, 0], 0.8, 120]);
  assert.equal([steel.hidesImage, steel.hidesNormalImage], [true, true]);
  assert.equal([glass.opacity, glass.doubleSided], [0.25, true]);
  assert.equal(written(loadWorld(FIXTURE).world), JSON.parse(FIXTURE).framewise.materials);
});

const sceneWith = (materials) =>
  JSON.stringify({ ...JSON.parse(UNEDITED), framewise: { materials } });

test("unknown keys and materials outlast an edit, but not a reset of all", async () => {
  const steel = { model: "lamp", name: "Steel", glow: 2 };
  const gone = { model: "lamp", name: "Gone", opacity: 0 };
  const editor = await editorWith(sceneWith([{ ...steel, specular: 1 }, gone]));
  change(editor, "Steel", { specular: 0.12 });
  assert.equal(written(editor.world), [steel, gone]);
  editor.change("Reset", (edit) => setMaterials(edit, "lamp", []));
  assert.is(written(editor.world), undefined);
});

test("a wrong value loses only itself, with a warning that names it", () => {
  const steel = { model: "lamp", name: "Steel" };
  const { world, warnings } = loadWorld(
    sceneWith([
      { ...steel, color: "red", opacity: 0.5, shininess: 0, texture: "no" },
      { ...steel, opacity: 1 },
      { ...steel, model: "desk" },
      { name: "Glass" },
      7,
    ]),
  );
  assert.equal(written(world), [{ ...steel, opacity: 0.5 }]);
  assert.equal(warnings.map(inEnglish), [
    "The scene, framewise, materials[4] is not an object, so it was left out.",
    'The material "Steel" of "lamp": "color" should be a colour such as #5aa9ff, so it was ignored.',
    'The material "Steel" of "lamp": "shininess" should be a number from 1 to 256, so it was ignored.',
    'The material "Steel" of "lamp": "texture" should be true or false, so it was ignored.',
    'The material "Steel" of "lamp" is listed twice. The first one counts.',
    'The material "Steel" of "desk" was left out. There is no such imported model.',
    "The scene, framewise, materials[3] lacks a model or a name, so it was left out.",
  ]);
  assert.match(inEnglish(loadWorld(sceneWith({})).warnings[0]), '"materials" should be a list');
});

test.run();
