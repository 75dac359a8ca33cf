// What makes desktop I3T hang, crash or compute wrongly, and must not be in a saved file.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene, openScene } from "../../../../src/index.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";

const edgesOf = (scene) => JSON.parse(scene.save()).workspace.edges;

test("wires are written upstream first, however they were made", async () => {
  const scene = await createScene();
  const keywords = ["FloatToFloat", "MakeEulerZ", "MatrixToFloats", "FloatAddFloat"];
  const chain = keywords.map((keyword) => scene.add(keyword));
  for (const i of [2, 0, 1]) scene.connect([chain[i], 0], [chain[i + 1], 0]);
  assert.equal(
    edgesOf(scene).map(([from]) => from),
    chain.slice(0, 3),
  );
});

test("pulse wires are written last, in the order that they deliver", async () => {
  const scene = await createScene();
  const [first, second, number] = ["Cycle", "Cycle", "FloatToFloat"].map((each) => scene.add(each));
  const pulses = [
    [second, 7, first, 3],
    [first, 7, second, 5],
    [first, 7, second, 3],
  ];
  for (const [from, output, to, input] of pulses) scene.connect([from, output], [to, input]);
  scene.connect([first, 0], [number, 0]);
  assert.equal(edgesOf(scene), [[first, 0, number, 0], ...pulses]);
});

test("a Screen's wire back to its own camera is kept out of I3T's sight", async () => {
  const scene = await createScene();
  const [camera, perspective, number] = ["Camera", "MakePerspective", "FloatToFloat"].map((each) =>
    scene.add(each),
  );
  const screen = scene.add("Screen", { screenSize: [300, 150] });
  scene.connect([camera, 0], [screen, 0]);
  scene.connect([screen, 2], [perspective, 1]);
  scene.connect([screen, 0], [number, 0]);
  scene.connect([perspective, 0], [scene.find("projection"), 1]);
  const text = scene.save();
  assertOpensInI3T(text);
  const { workspace, framewise } = JSON.parse(text);
  assert.equal([framewise.version, framewise.ownEdges], [2, [[screen, 2, perspective, 1]]]);
  assert.equal(
    workspace.edges.filter(([from]) => from === screen),
    [[screen, 0, number, 0]],
  );

  const desktop = await openScene(JSON.stringify({ workspace }));
  assert.equal(desktop.snapshot().outputs[camera], scene.snapshot().outputs[camera]);
  const reopened = await openScene(text);
  assert.is(reopened.save(), text);
  for (const each of [scene, reopened]) each.set(screen, { screenSize: [100, 400] });
  assert.equal(reopened.snapshot(), scene.snapshot());
});

test.run();
