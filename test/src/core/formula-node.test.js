import { test } from "uvu";
import * as assert from "uvu/assert";
import { Side } from "../../../components/wiring.ts";
import { sceneOf } from "../../../src/core/api/scene.ts";
import { Editor } from "../../../src/core/editing/editor.ts";
import { addWired } from "../../../src/core/editing/wiring.ts";
import { toScript } from "../../../src/core/scripting/to-script.ts";
import { createScene, openScene } from "../../../src/index.ts";
import { additions } from "../../../src/views/workspace/popups/additions.ts";
import { assertOpensInI3T } from "../../support/desktop-rules.js";
import { withLua } from "../../support/scripting.js";

function setUp(text, values = {}) {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const formula = scene.add("Formula", { text, ...values });
  const feed = (input, value, to = formula) => {
    const keyword = Array.isArray(value) ? "Vector3ToVector3" : "FloatToFloat";
    scene.connect([scene.add(keyword, { value }), 0], [to, input]);
  };
  const output = (id = formula) => scene.snapshot().outputs[id][0];
  return { editor, scene, formula, feed, output };
}

test("free names are inputs, with values of their own until they are wired", () => {
  const { scene, formula, feed, output } = setUp("2*a + b", { a: 3, inputs: { b: 1 } });
  assert.is(output(), 7);
  feed(0, [1, 2, 3]);
  assert.equal(output(), [3, 5, 7]);
  assert.throws(() => scene.set(formula, { c: 1 }), /no setting "c".*inputs\.a/);
  assert.throws(() => scene.connect([scene.add("Sequence"), 0], [formula, 1]), /does not fit/);
});

test("editing keeps the wires of names that remain, also across a mistake, and undoes as one step", () => {
  const { editor, scene, formula, feed, output } = setUp("a - b + c");
  for (const [input, value] of [10, 1, 100].entries()) feed(input, value);
  const reader = scene.add("FloatToFloat");
  scene.connect([formula, 0], [reader, 0]);
  const before = scene.save();
  scene.set(formula, { text: "b / a + d" });
  assert.is(output(reader), 0.1);
  editor.undo();
  assert.is(scene.save(), before);

  scene.set(formula, { text: "c * (a" });
  assert.is(output(reader), null);
  assert.match(scene.snapshot().problems[formula], "missing");
  scene.set(formula, { text: "c * a" });
  assert.is(output(reader), 1000);
});

test("a new type passes down a long chain of formulas, and drops a wire that cannot take it", () => {
  const { editor, scene, formula, feed, output } = setUp("x");
  let last = formula;
  for (let i = 0; i < 3000; i++) {
    const next = scene.add("Formula", { text: "x + 1", position: [0, 0] });
    scene.connect([last, 0], [next, 0]);
    last = next;
  }
  const reader = scene.add("FloatToFloat", { value: -1 });
  scene.connect([last, 0], [reader, 0]);
  feed(0, [1, 2, 3]);
  assert.equal([output(last), output(reader)], [[3001, 3002, 3003], -1]);
  editor.undo();
  assert.equal([output(last), output(reader)], [3000, 3000]);
});

test("any name survives a file and Lua, and I3T gets the value", async () => {
  const inputs = { text: 1, position: 2, end: 4, θ: 8, constructor: 16, label: 32 };
  const { editor, scene, formula, feed, output } = setUp(`v * (${Object.keys(inputs).join("+")})`, {
    inputs,
  });
  feed(0, [1, 0, 0]);
  scene.connect([formula, 0], [scene.add("Vector3ToVector3"), 0]);
  assert.equal(output(), [63, 0, 0]);
  assertOpensInI3T(scene.save());
  const reopened = await openScene(scene.save());
  assert.equal([reopened.warnings, reopened.snapshot()], [[], scene.snapshot()]);
  const lua = await withLua();
  lua.run(toScript(editor.world));
  assert.equal(lua.scene.snapshot(), scene.snapshot());
});

test("a file whose text and pins disagree opens, and names the wire that it lost", async () => {
  const { scene, feed } = setUp("2 * v");
  feed(0, [1, 2, 3]);
  const file = JSON.parse(scene.save());
  delete file.framewise.ownNodes[0].signature;
  const { warnings } = await openScene(JSON.stringify(file));
  assert.match(warnings.join(), "does not fit");
});

test("a wire of any numeric type can be dropped on a new formula", () => {
  const { editor, scene, output } = setUp("1");
  const { world } = editor;
  const node = world.nodeById.get(scene.add("QuatToQuat", { value: [0, 1, 0, 0] }));
  const { kind, settings } = additions(world).find(({ name }) => name === "Formula");
  const held = { node, side: Side.Output, index: 0 };
  const added = editor.change("Add", (edit) =>
    addWired(edit, held, kind, { x: 0, y: 0 }, settings),
  );
  assert.equal(output(world.Node.id[added]), [0, 1, 0, 0]);
});

test("a formula that is wrong for what is wired in keeps that wire across a save", async () => {
  const scene = await createScene();
  const formula = scene.add("Formula", { text: "vec3(3*i, 0, 0)" });
  scene.connect([scene.add("MatrixToMatrix"), 0], [formula, 0]);
  const reopened = await openScene(scene.save());
  assert.equal(reopened.warnings, []);
  assert.is(reopened.save(), scene.save());
});

test.run();
