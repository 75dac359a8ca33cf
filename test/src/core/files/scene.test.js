import { test } from "uvu";
import * as assert from "uvu/assert";
import { Edit } from "../../../../src/core/editing/edit.ts";
import { loadWorld, saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { openScene } from "../../../../src/index.ts";
import { transformTypeOf } from "../../../../systems/nodes/catalogue.ts";
import { setCell, setVulkan, store } from "../../../../systems/nodes/transforms/edit.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { assertClose } from "../../../support/numbers.js";
import { columns, IDENTITY, SceneBuilder } from "../../../support/scenes.js";

const settingsIn = ({ world }, id) => world.Node.settings[world.nodeById.get(id)];
const resaved = async (scene) => JSON.parse((await openScene(scene.text())).save());

async function reasonFor(source) {
  const error = await openScene(source).then(
    () => assert.unreachable("it opened"),
    (rejection) => rejection,
  );
  assert.not.match(error.message, "\n");
  return error.message;
}

test("what is not a scene is refused in one line that says why", async () => {
  const whole = new SceneBuilder().text();
  assert.match(await reasonFor(" \n"), "empty");
  assert.match(await reasonFor(whole.slice(0, 30)), "cut short");
  assert.match(await reasonFor('{\n"workspace": {},\n}'), "not valid JSON on line 3");
  assert.match(await reasonFor('{"name": "x"}'), 'no "workspace"');
  assert.match(await reasonFor("m1 = mat4();"), "I3T 1.x");
  assert.match(
    await reasonFor(`{"workspace": {}, "x": ${"[".repeat(500)}${"]".repeat(500)}}`),
    "deep",
  );
  assert.match(await reasonFor(undefined), "text or the bytes");
});

test("time must be a number that is not negative", async () => {
  const scene = await openScene(new SceneBuilder().text());
  for (const seconds of [-1, Number.NaN, "1"]) {
    assert.throws(() => scene.advance(seconds), /seconds/);
  }
});

test("any common encoding gives the same scene", async () => {
  const scene = new SceneBuilder();
  scene.value(1, "float", { label: "úhel дфш" });
  const expected = (await openScene(scene.text())).save();
  const utf16 = Buffer.from(`\uFEFF${scene.text()}`, "utf16le");
  const variants = [
    `\uFEFF${scene.text()}`,
    Buffer.from(`\uFEFF${JSON.stringify(scene, null, 1).replaceAll("\n", "\r\n")}`),
    utf16,
    utf16.subarray(2),
    Buffer.from(utf16).swap16(),
    new TextEncoder().encode(scene.text()).buffer,
  ];
  for (const variant of variants) assert.is((await openScene(variant)).save(), expected);
});

test("Windows-1250 is read, and reported", async () => {
  const scene = new SceneBuilder();
  scene.value(1, "float", { label: "m\xec\xf8\xedtko" });
  const opened = await openScene(Buffer.from(scene.text(), "latin1"));
  assert.match(opened.save(), "měřítko");
  assert.match(opened.warnings[0], "Windows-1250");
});

test("whole reals are written with a point, and integers without", async () => {
  const scene = new SceneBuilder();
  scene.value(2);
  scene.cycle({ mode: 2 });
  scene.model();
  const text = (await openScene(scene.text())).save();
  for (const part of ['"value": 2.0', '"to": 10.0', '"opacity": 1.0', '"mode": 2,', '"id": 1,']) {
    assert.match(text, part);
  }
  assertOpensInI3T(text);
});

test("legacy forms are understood", () => {
  const scene = new SceneBuilder();
  const model = scene.model(null, { model: "default_cube" });
  const pulse = scene.operator("Pulse");
  const rotation = scene.loose(scene.transform("EulerX", { rotation: 0.5 }));
  const camera = scene.camera({ frustum: { fillColor: [0.1, 0.2, 0.3] } });
  scene.workspace.cameras[0].sequences.pop();
  const screen = scene.screen(camera.id, { aspect: [200, 100] });
  const second = scene.screen(screen, { aspect: [50, 50] });
  const aspect = scene.operator("FloatToFloat", [[screen, 1]]);
  scene.rest.viewport = { mainScene: { lightFollowsCamera: false, camera: { fov: 40 } } };

  const loaded = scene.load();
  const { workspace, viewport } = JSON.parse(saveWorld(loaded.world));
  assert.equal(loaded.warnings, []);
  assert.is(settingsIn(loaded, model).model, "Cube");
  assert.is(workspace.operators.find(({ id }) => id === pulse).type, "PulseToPulse");
  assert.equal(settingsIn(loaded, rotation).parameters, [0.5]);
  assert.equal(settingsIn(loaded, camera.id).fillColor, [0.1, 0.2, 0.3, 0.22]);
  assert.is(workspace.cameras[0].sequences.length, 3);
  assert.equal(workspace.screens[0].screenSize, [200, 100]);
  assert.equal(workspace.edges.slice(1), [
    [camera.id, 0, second, 0],
    [screen, 2, aspect, 0],
  ]);
  assert.equal([viewport.views[0].camera.fov, viewport.scene.lightFollowsCamera], [40, false]);
});

test("parameters missing from a file are recovered from its matrix", () => {
  const scene = new SceneBuilder();
  const view = [0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, -4, 1];
  const bare = (type, matrix) => scene.loose(scene.free(matrix, { type }));
  const [moved, looking] = [bare("Translation", IDENTITY.with(13, 2)), bare("LookAt", view)];
  const loaded = scene.load();
  assert.equal(settingsIn(loaded, moved).parameters, [0, 2, 0]);
  assertClose(settingsIn(loaded, looking).parameters.slice(0, 3), [4, 0, 0]);
  assert.is(settingsIn(loaded, looking).cells, null);
});

test("a Vulkan matrix saved by I3T is recognised", () => {
  const scene = new SceneBuilder();
  const value = columns([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -0.5, 0, 0, 0, -0.5, 1]);
  const planes = { left: -1, right: 1, bottom: -1, top: 1, near: 1, far: 3 };
  const id = scene.loose(scene.transform("Ortho", planes, { value }));
  const { vulkan, cells } = settingsIn(scene.load(), id);
  assert.equal([vulkan, cells], [true, null]);
});

test("what I3T would lose survives a save, and I3T still sees the same matrices", () => {
  const scene = new SceneBuilder();
  const add = (...args) => scene.loose(scene.transform(...args));
  const edits = new Map([
    [add("EulerY", { angle: 7 }, { locked: false }), (type, s) => store(setCell(type, s, 1, 1.3))],
    [add("Perspective", {}, { LOD: "SetValues" }), (type, s) => setVulkan(type, s, true)],
    [add("Scale", { scale: [1, 2, 3] }, { synergies: true }), (_, s) => s],
    [add("EulerX", { angle: 1 }, { synergies: false }), (_, s) => s],
    [add("Quat", { quat: [0, -2, 0, -1] }, { synergies: false }), (_, s) => store(s)],
    [add("LookAt", { eye: [0, 0, 0] }), (_, s) => store(s)],
    [scene.loose(scene.free(IDENTITY.with(3, 1e-7))), (_, s) => store(s)],
  ]);
  const camera = scene.camera().id;
  const first = scene.load();
  const edit = new Edit(first.world, "test");
  for (const [id, change] of edits) {
    const node = first.world.nodeById.get(id);
    edit.configure(node, change(transformTypeOf(first.world, node), settingsIn(first, id)));
  }
  edit.configure(first.world.nodeById.get(camera), { ...settingsIn(first, camera), vulkan: true });

  const text = saveWorld(first.world);
  const second = loadWorld(text);
  assertOpensInI3T(text);
  assert.equal(second.warnings, []);
  for (const id of [...edits.keys(), camera]) {
    assert.equal(settingsIn(second, id), settingsIn(first, id));
  }
  assert.is(saveWorld(second.world), text);
  assert.is(JSON.parse(text).workspace.transforms[0].value[0][1], 1.3);
});

test("unknown keys survive at every level", async () => {
  const scene = new SceneBuilder();
  const id = scene.value(1, "float", { colour: { of: ["node"] }, ["__proto__"]: "text" });
  scene.camera({ frustum: { dashed: true } });
  scene.workspace.snap = 8;
  scene.rest = {
    author: "A",
    tutorialData: { LanguageId: 1, CurrentStep: 3 },
    layout: { iniData: "[Window]" },
    viewport: { fog: 1, views: [{ name: "main", camera: { roll: 2 } }] },
    resources: { imported: [{ name: "m", path: "a\\m.glb", type: "Model", hash: "h" }], more: 1 },
    framewise: { version: 7, stereo: true, nodes: { [id]: { glow: 1 } } },
  };
  const opened = await openScene(scene.text());
  const file = JSON.parse(opened.save());
  assert.match(opened.warnings[0], "newer Framewise");
  assert.equal(file.workspace.operators[0].colour, { of: ["node"] });
  assert.ok(Object.hasOwn(file.workspace.operators[0], "__proto__"));
  assert.equal([file.workspace.cameras[0].frustum.dashed, file.workspace.snap], [true, 8]);
  assert.equal([file.author, file.tutorialData], ["A", scene.rest.tutorialData]);
  const [view] = file.viewport.views;
  assert.equal([file.viewport.fog, view.name, view.camera.roll], [1, "main", 2]);
  assert.equal(file.resources, {
    imported: [{ name: "m", path: "a/m.glb", type: "Model", normalize: false, hash: "h" }],
    more: 1,
  });
  assert.equal(file.framewise, { ...scene.rest.framewise, desktopLayout: scene.rest.layout });
});

test("what a newer version adds to a stop survives a save", async () => {
  const scene = new SceneBuilder();
  scene.value(1);
  scene.rest.framewise = { stops: [{ name: "First", narration: { voice: null } }] };
  const [stop] = (await resaved(scene)).framewise.stops;
  assert.equal([stop.name, stop.narration], ["First", { voice: null }]);
});

test("a node of unknown type is named, and saved back with its wires", async () => {
  const scene = new SceneBuilder();
  const unknown = scene.operator("Teleport", [scene.value(1)], { range: [1, 2] });
  scene.operator("Signum", [unknown]);
  const model = scene.model(scene.sequence([scene.free(IDENTITY.with(12, 4), { type: "Warp" })]));
  const opened = await openScene(scene.text());
  assert.match(opened.warnings[0], `Node ${unknown} has the unknown type "Teleport"`);
  assert.is(opened.snapshot().models[model][12], 4);
  const { workspace } = JSON.parse(opened.save());
  assert.equal(workspace.operators[1], scene.workspace.operators[1]);
  assert.equal(workspace.sequences[0].transforms, scene.workspace.sequences[0].transforms);
  assert.equal(workspace.edges.toSorted(), scene.workspace.edges.toSorted());
});

test("a damaged part costs only itself, and a warning names it", async () => {
  const scene = new SceneBuilder();
  const a = scene.value(3);
  const b = scene.operator("FloatToFloat", [a], { position: "here" });
  scene.value(5, "float", { id: a });
  scene.workspace.models.push(null);
  scene.workspace.edges.push([b, 0, a, 0], [a, 0, 99, 0], [a, 7, b, 0], [a, 0]);
  const opened = await openScene(scene.text());
  const expected = [/"position" should be 2 numbers/, /repeats the id 1/, /models\[0\]/, /Wire 5/];
  expected.push(/loop/, /no node 99/, /no output 7/);
  assert.is(opened.warnings.length, expected.length);
  opened.warnings.forEach((warning, i) => {
    assert.match(warning, expected[i]);
  });
  assert.equal(opened.snapshot().outputs, { 1: [3], 2: [3], 3: [5] });
});

test("the saved text does not depend on how long the scene has run", async () => {
  const scene = new SceneBuilder();
  scene.cycle({ mode: 0 });
  const opened = await openScene(scene.text());
  opened.advance(60);
  assert.equal(JSON.parse(opened.save()), await resaved(scene));
});

test.run();
