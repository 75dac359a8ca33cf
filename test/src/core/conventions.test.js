import { test } from "uvu";
import * as assert from "uvu/assert";
import { OPENGL, PRESETS } from "../../../components/convention.ts";
import { inEnglish } from "../../../components/message.ts";
import { sceneOf } from "../../../src/core/api/scene.ts";
import { registerEditingCommands } from "../../../src/core/editing/commands/register.ts";
import { conventionName, spaceWarnings } from "../../../src/core/editing/conventions.ts";
import { Editor } from "../../../src/core/editing/editor.ts";
import { fragmentOf } from "../../../src/core/editing/fragments.ts";
import { loadWorld } from "../../../src/core/files/scene/world-codec.ts";
import { writeScene } from "../../../src/core/files/scene/write.ts";
import { toScript } from "../../../src/core/scripting/to-script.ts";
import { workingCopyOf } from "../../../src/features/presenting/working-copy.ts";
import { createScene, openScene } from "../../../src/index.ts";
import { withLua } from "../../support/scripting.js";

test("a scene takes a preset or single members, and keeps them in its file", async () => {
  const scene = await createScene({ convention: { up: "z" } });
  assert.equal(scene.convention, PRESETS.robotics);
  scene.setConvention("unity");
  scene.setConvention({ vectors: "rows", up: undefined });
  scene.convention.depth = "0..1";
  const expected = { ...PRESETS.unity, vectors: "rows" };
  assert.equal(scene.convention, expected);
  assert.equal((await openScene(scene.save())).convention, expected);
});

test("a bad convention names its fault and changes nothing", async () => {
  const scene = await createScene();
  for (const [given, reason] of [
    ["toString", /must be one of opengl, vulkan/],
    [null, /or an object of members/],
    [["unity"], /or an object of members/],
    [{ up: "z", hand: "left" }, /no member "hand".*handedness/],
    [{ vectors: "rows", up: "x" }, /"up" must be "y" or "z", but it is "x"/],
  ]) {
    assert.throws(() => scene.setConvention(given), reason);
  }
  assert.equal(scene.convention, OPENGL);
});

test("each choice is one undo step, and the same choice again is none", () => {
  const editor = new Editor();
  registerEditingCommands(editor);
  const run = (...ids) => {
    for (const id of ids) editor.commands.run(id);
    return inEnglish(conventionName(editor.world.document.convention));
  };
  assert.is(run("convention.direct3d", "convention.direct3d"), "Direct3D");
  assert.is(run("convention.unity", "convention.up.z"), "Left-handed · Z up");
  assert.is(run("edit.undo"), "Unity");
  assert.is(run("edit.undo", "edit.undo"), "OpenGL");
  assert.is(run("edit.redo"), "Direct3D");
});

test("Lua reads and sets it, and an exported script brings it back with the grid's planes", async () => {
  const { editor, run, value } = await withLua();
  const usual = toScript(editor.world);
  run(`I3T.set_convention("robotics") I3T.set_convention { depth = "0..1" }`);
  run("I3T.show { planeXZ = true, planeXY = false }");
  assert.is(value("I3T.get_convention().up"), "z");
  const script = toScript(editor.world);
  assert.match(script, "planeXZ = true");
  const other = await withLua();
  other.run(script);
  assert.equal(other.scene.convention, { ...PRESETS.robotics, depth: "0..1" });
  assert.equal(other.editor.world.document.views[0].layers, editor.world.document.views[0].layers);
  other.run(usual);
  assert.equal(other.scene.convention, OPENGL);
  assert.match(
    inEnglish(other.scripting.run(`I3T.set_convention("dx")`).message),
    /must be one of/,
  );
});

test("an exported camera has the same matrices in every preset", async () => {
  const other = await withLua();
  for (const convention of Object.keys(PRESETS).toReversed()) {
    const scene = await createScene({ convention });
    const children = [scene.add("Perspective"), scene.add("LookAt", { up: [0, 1, 0] })];
    scene.add("Sequence", { children });
    other.run(toScript(loadWorld(scene.save()).world));
    assert.equal(other.scene.snapshot(), scene.snapshot(), convention);
  }
});

test("copies keep it, and only another space is warned of", () => {
  const editor = new Editor();
  const { world } = editor;
  const scene = sceneOf(editor);
  scene.setConvention("direct3d");
  scene.add("Model");
  assert.equal(workingCopyOf(world).document.convention, PRESETS.direct3d);
  const copied = loadWorld(writeScene(fragmentOf(world, world.nodeById.values())));
  assert.equal(copied.world.document.convention, PRESETS.direct3d);
  assert.equal(spaceWarnings({ ...OPENGL, vectors: "rows" }, OPENGL), []);
  assert.match(inEnglish(spaceWarnings(PRESETS.robotics, OPENGL)[0]), /\(Z up\).*\(Y up\)/);
});

test.run();
