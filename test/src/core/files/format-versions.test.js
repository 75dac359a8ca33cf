// Each fixture is a file as a released version wrote it. Never rewrite one; add the next beside it.
import { existsSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PRESETS } from "../../../../components/convention.ts";
import { FORMAT_VERSION } from "../../../../components/document.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { openScene } from "../../../../src/index.ts";
import { assertClose } from "../../../support/numbers.js";

const fixture = (version) => new URL(`../../../fixtures/format-${version}.scene`, import.meta.url);
const first = readFileSync(fixture(1), "utf8");

test("every format version has a fixture", () => {
  for (let version = 1; version <= FORMAT_VERSION; version++) {
    assert.ok(existsSync(fixture(version)), `version ${version}`);
  }
});

test("a version 1 scene plays as it did", async () => {
  const scene = await openScene(first);
  scene.advance(1.5);
  assert.equal(scene.warnings, []);
  assertClose(scene.snapshot().models[7], [1, 0, 0, 0, 0.5, 2, 0, 0, 0, 0, 3, 0, 3, 0, 0, 1]);
});

async function* asOpenedAndResaved(text) {
  yield loadWorld(text).world;
  yield loadWorld((await openScene(text)).save()).world;
}

test("a version 1 scene keeps everything that I3T lacks, also through a save", async () => {
  for await (const world of asOpenedAndResaved(first)) {
    const of = (id) => world.Node.settings[world.nodeById.get(id)];
    assert.equal([of(5).parameters, of(5).cells[4], of(5).stored.cells], [[1, 2, 3], 0.5, null]);
    assert.equal([of(7).cullBackFaces, of(8).vulkan, of(12).vulkan], [false, true, true]);
    assert.equal([of(20).text, of(21).outline], ["A <b>sheared</b> cube", "#f28a30"]);
    assert.match(of(22).source, /^data:image\/png;base64,iVBOR/);

    const { views, stops } = world.document;
    assert.equal([views[1].layers.grid, views[1].referenceFrame], [false, 4]);
    assert.equal(stops[0].region, { x: 0, y: 0, width: 800, height: 300 });
    const { name, caption, seconds, panels, tracking, values, cycles } = stops[1];
    assert.equal(
      [name, caption, seconds, panels],
      ["Halfway", "Frozen, and tracked.", 3, ["sceneView"]],
    );
    assert.equal([tracking.request.node, tracking.request.progress], [6, 0.5]);
    assert.equal([values.get(1).to, values.get(5).cells, values.has(7)], [6, null, false]);
    assert.equal(cycles.get(1), { value: 3, direction: 1 });
  }
});

test("the nulls in a version 1 scene's stops are not written back", async () => {
  assert.match(first, "null");
  assert.not.match((await openScene(first)).save(), "null");
});

test("a version 2 scene has its slider, and not the stand-in", async () => {
  const scene = await openScene(readFileSync(fixture(2), "utf8"));
  const slider = scene.find("height");
  const { min, max, step, value } = scene.get(slider);
  assert.equal([scene.warnings, min, max, step, value], [[], -1, 3, 0.5, 2]);
  assert.is(Object.keys(scene.snapshot().outputs).length, 4);
  scene.set(slider, { value: 3 });
  assert.is(scene.snapshot().models[scene.find("duck")][13], 3);
});

test("a version 2 scene keeps its convention and the options of its projections", async () => {
  const scene = await openScene(readFileSync(fixture("2-convention"), "utf8"));
  const { outputs } = scene.snapshot();
  assert.equal([scene.warnings, scene.convention], [[], PRESETS.direct3d]);
  assertClose(outputs[scene.find("camera")][1], [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 4]);
  assertClose(outputs[scene.find("ortho")][0].slice(10), [-1 / 9, 0, 0, 0, 10 / 9, 1]);
});

test.run();
