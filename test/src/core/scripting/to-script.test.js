import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { libraryFile, root } from "../../../../scripts/paths.mjs";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { loadWorld, sceneData } from "../../../../src/core/files/scene/world-codec.ts";
import { toScript } from "../../../../src/core/scripting/to-script.ts";
import { builtCommand } from "../../../support/built.js";
import { corpusPath, corpusScenes, corpusTest } from "../../../support/corpus.js";
import { temporaryFolder } from "../../../support/folders.js";
import { SceneBuilder } from "../../../support/scenes.js";
import { ADDER, withLua } from "../../../support/scripting.js";

/** As JSON, in which -0 and 0 are alike. */
const plain = (value) => JSON.parse(JSON.stringify(value));

function authored(world) {
  const nodes = sceneData(world).nodes.map(({ order: _, extra: __, ...record }) => record);
  return plain(nodes.sort((a, b) => a.id - b.id));
}

async function assertRoundTrips(files) {
  const { editor, run } = await withLua();
  for (const file of files) {
    const original = loadWorld(readFileSync(file));
    run(toScript(original.world));
    assert.equal(authored(editor.world), authored(original.world), file);
    const scenes = [sceneOf(editor), sceneOf(original)];
    for (const seconds of [0, 1.7]) {
      for (const scene of scenes) scene.advance(seconds);
      const [ours, theirs] = scenes.map((scene) => plain(scene.snapshot().models));
      assert.equal(ours, theirs, `${file} after ${seconds} s`);
    }
  }
}

corpusTest(
  test,
  "every corpus scene, exported and run, has the same nodes and model matrices",
  () => assertRoundTrips(corpusScenes().map((name) => corpusPath("scenes", `${name}.scene`))),
);

test("so has every example", async () => {
  const folder = join(root, "assets", "examples");
  const names = readdirSync(folder).filter((name) => name.endsWith(".scene"));
  assert.ok(names.length > 0);
  await assertRoundTrips(names.map((name) => join(folder, name)));
});

test("text stays text, and a camera keeps its viewport and options", async () => {
  const label = '") Model.new() --]] \\ \n\r\0 1 ž😀';
  const builder = new SceneBuilder();
  builder.model(null, { label });
  builder.camera({ viewport: [builder.transform("Scale")], showViewport: true, showAxes: false });
  await assertRoundTrips([join(temporaryFolder({ "a.scene": builder.text() }), "a.scene")]);
});

test("a script that gives old ids to other kinds of node is undone and redone", async () => {
  const { editor, scene, run } = await withLua();
  run(`Sequence.new(1):push(Transform.new("Scale", 2)) Model.new(3)
    Operator.new("Inversion", 4) I3T.plug(4, 0, 1, 1)`);
  const before = scene.save();
  run(`for id = 2, 4 do I3T.delete_node(I3T.get_node(id)) end
    I3T.get_node(1):push(Transform.new("EulerX", 2)) Cycle.new(3)
    Operator.new("Transpose", 4) I3T.plug(4, 0, 1, 1)`);
  const after = scene.save();
  editor.undo();
  assert.is(scene.save(), before);
  assert.equal(Object.keys(scene.snapshot().models), ["3"]);
  editor.redo();
  assert.is(scene.save(), after);
});

test("the built command and library run Lua", async () => {
  const command = await builtCommand();
  const folder = temporaryFolder({
    "a.lua": `Operator.new("FloatToFloat", 1):set_value(4) ScriptingNode.new(2):set_script([[${ADDER}]]) I3T.plug(1, 0, 2, 1) print("hi")`,
    "bad.lua": "\nerror('no')",
  });
  const options = { cwd: folder, encoding: "utf8", stdio: "pipe" };
  const run = (...args) => execFileSync(process.execPath, [command, ...args], options);
  run("convert", "a.lua", "b.scene");
  run("convert", "b.scene", "c.lua");
  assert.equal(JSON.parse(run("eval", "c.lua")).outputs[2], [[0, 4, 0], 4]);
  const failed = spawnSync(process.execPath, [command, "eval", "bad.lua"], options);
  assert.equal([failed.status, failed.stdout], [1, ""]);
  assert.match(failed.stderr, /^framewise: .*Line 2: no\n$/i);
  const { openScene } = await import(pathToFileURL(libraryFile));
  assert.is((await openScene(readFileSync(join(folder, "b.scene")))).snapshot().outputs[2][1], 4);
});

test("a two-dimensional scene stays so as a script", async () => {
  const original = new SceneBuilder().load();
  sceneOf(original).show({ flat: true, axes: false, matrixSize: 2 });
  const { editor, run } = await withLua();
  run(toScript(original.world));
  const { matrixSize, views } = editor.world.document;
  assert.equal([matrixSize, views[0].layers], [2, original.world.document.views[0].layers]);
});

test.run();
