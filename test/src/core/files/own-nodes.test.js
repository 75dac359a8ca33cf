import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene, openScene } from "../../../../src/index.ts";
import { completeKind } from "../../../../systems/nodes/kind.ts";
import { float, mul, vec3 } from "../../../../systems/nodes/pins.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { assertClose } from "../../../support/numbers.js";

/** A slider that turns a duck, and feeds a second node too. */
async function turningDuck() {
  const scene = await createScene();
  const slider = scene.add("Slider", { min: -2, max: 2, step: 0.5, value: 1.5, label: "turn" });
  const [turn, sequence, duck, sum] = ["MakeEulerY", "Sequence", "Model", "FloatAddFloat"].map(
    (keyword) => scene.add(keyword),
  );
  scene.connect([slider, 0], [turn, 0]);
  scene.connect([slider, 0], [sum, 1]);
  scene.connect([turn, 0], [sequence, 1]);
  scene.connect([sequence, 0], [duck, 0]);
  return { scene, slider, duck, sum };
}

/** What desktop I3T reads of a file, and writes back. */
function withoutOwnKey(text) {
  return JSON.stringify({ ...JSON.parse(text), framewise: undefined });
}

test("I3T's part holds one constant for an own node's output, and shows the same pose", async () => {
  const { scene, duck, sum } = await turningDuck();
  const text = scene.save();
  assertOpensInI3T(text);
  const { workspace, framewise } = JSON.parse(text);
  const standIns = workspace.operators.filter(({ id }) => framewise.standIns.includes(id));
  assert.equal(
    standIns.map(({ type, value, label }) => [type, value, label]),
    [["FloatToFloat", 1.5, "turn"]],
  );
  const desktop = await openScene(withoutOwnKey(text));
  assert.equal(desktop.warnings, []);
  assertClose(desktop.snapshot().models[duck], scene.snapshot().models[duck]);
  assert.equal(desktop.snapshot().outputs[sum], [1.5]);
});

test("reading drops the stand-ins, and the own node drives the scene again", async () => {
  const { scene, slider, sum } = await turningDuck();
  const reopened = await openScene(scene.save());
  assert.equal(reopened.snapshot(), scene.snapshot());
  reopened.set(slider, { value: -1 });
  assert.equal(reopened.snapshot().outputs[sum], [-1]);
});

test("a file is version 2 only while it has own nodes", async () => {
  const { scene, slider } = await turningDuck();
  const reopened = await openScene(scene.save());
  assert.is(JSON.parse(reopened.save()).framewise.version, 2);
  reopened.remove(slider);
  reopened.add("Note", { text: "Notes are of version 1." });
  const { version, ...rest } = JSON.parse(reopened.save()).framewise;
  assert.equal([version, rest.standIns, rest.ownNodes], [1, undefined, undefined]);
});

test("an own node of a newer version is saved back with its wires, out of I3T's sight", async () => {
  const { scene, slider } = await turningDuck();
  const file = JSON.parse(scene.save());
  Object.assign(file.framewise.ownNodes[0], { type: "Dial", notches: [1, null] });
  file.framewise.version = 3;
  const newer = await openScene(JSON.stringify(file));
  assert.match(newer.warnings.join(), /newer Framewise.*unknown type "Dial"/);
  const { workspace, framewise } = JSON.parse(newer.save());
  assert.equal(framewise.ownNodes, file.framewise.ownNodes);
  assert.equal([framewise.version, framewise.ownEdges], [3, file.framewise.ownEdges]);
  assert.not.ok(workspace.edges.some(([from]) => from === slider));
});

test("a damaged slider costs only what is damaged", async () => {
  const { scene, slider } = await turningDuck();
  const file = JSON.parse(scene.save());
  Object.assign(file.framewise.ownNodes[0], { step: "fine", value: 7 });
  const repaired = await openScene(JSON.stringify(file));
  assert.match(repaired.warnings.join(), /"step" should be a number/);
  const { min, max, step, value } = repaired.get(slider);
  assert.equal([min, max, step, value], [-2, 2, 0.01, 2]);
});

test("a kind that I3T lacks has a setting for each named numeric input", () => {
  const inputs = [mul("frame"), vec3("tip", [1, 0, 0]), float("width", [2]), float()];
  const arrow = completeKind({ keyword: "Arrow", title: "arrow", inputs }, 0);
  assert.ok(arrow.isOwn);
  assert.equal(arrow.initial, { family: "operator", tip: [1, 0, 0], width: 2 });
  assert.equal(arrow.fieldOffsets, [-1, 0, 3, -1]);
});

test.run();
