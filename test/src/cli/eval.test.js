import { once } from "node:events";
import { text } from "node:stream/consumers";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { temporaryFolder } from "../../support/folders.js";
import { SceneBuilder } from "../../support/scenes.js";
import { assertFailure, floatNode, framewise, launch, sceneText } from "./support.js";

const MANY = 20_000;
const oneFloat = sceneText({ operators: [floatNode(1, 2.5)] });
const cycle = { id: 1, position: [0, 0], from: 0.5, to: 9.5, stepDuration: 0.5, step: 0.25 };
const cwd = temporaryFolder({
  "float.scene": oneFloat,
  "cycle.scene": sceneText({ cycles: [{ ...cycle, isRunning: true }] }),
  "odd.scene": sceneText({ operators: [{ id: 1, type: "Wobble\u001b[2J", position: [0, 0] }] }),
  "large.scene": sceneText({
    operators: Array.from({ length: MANY }, (_, index) => floatNode(index + 1, 0.5)),
  }),
  "broken.scene": '{"workspace":\n',
});

async function outputsOf(args, input) {
  const { status, stdout, stderr } = await framewise(["eval", ...args], { cwd, input });
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  return JSON.parse(stdout).outputs;
}

test("tracks a sequence, and explains what cannot be tracked", async () => {
  const scene = new SceneBuilder();
  const sequence = scene.sequence([scene.transform("Translation", { translation: [4, 0, 0] })]);
  const [model, empty] = [scene.model(sequence), scene.sequence()];
  const track = (...args) =>
    framewise(["eval", "-", "--track", ...args.map(String)], { cwd, input: scene.text() });
  const { stdout } = await track(sequence, "--from", "left", "--progress", 0.25);
  assert.is(JSON.parse(stdout).tracked[model][12], 1);
  assertFailure(await track(model), 1, /neither a sequence nor a camera/);
  assertFailure(await track(empty), 1, /no matrix to track/);
  assertFailure(await track(sequence, "--progress", 2), 2, /from 0 to 1/);
});

test("prints the snapshot as JSON", async () => {
  assert.equal(await outputsOf(["float.scene"]), { 1: [2.5] });
});

test("reads standard input as bytes", async () => {
  assert.equal(await outputsOf(["-"], Buffer.from(`\ufeff${oneFloat}`, "utf16le")), { 1: [2.5] });
});

test("--time runs the scene first", async () => {
  assert.is((await outputsOf(["cycle.scene"]))[1][0], 0.5);
  assert.is((await outputsOf(["cycle.scene", "--time", "2"]))[1][0], 1.5);
});

test("warnings go to stderr, made harmless, and the snapshot still prints", async () => {
  const { status, stdout, stderr } = await framewise(["eval", "odd.scene"], { cwd });
  assert.is(status, 0);
  assert.match(stderr, /^framewise: warning: .*Wobble/);
  assert.not.match(stderr, "\u001b");
  assert.equal(JSON.parse(stdout).models, {});
});

test("large output passes through a pipe whole", async () => {
  assert.is(Object.keys(await outputsOf(["large.scene"])).length, MANY);
});

test("a reader that stops early is no failure", async () => {
  const child = await launch(["eval", "large.scene"], { cwd });
  child.stdout.destroy();
  const [[status], stderr] = await Promise.all([once(child, "close"), text(child.stderr)]);
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
});

for (const [file, cause] of [
  ["missing.scene", "cannot open missing.scene: no such file"],
  [".", "it is a folder"],
  ["broken.scene", /cannot open broken\.scene: .*JSON/],
  ["-", "cannot open standard input"],
]) {
  test(`"eval ${file}" is bad input`, async () => {
    assertFailure(await framewise(["eval", file], { cwd }), 1, cause);
  });
}

test.run();
