import { test } from "uvu";
import * as assert from "uvu/assert";
import { OPENGL } from "../../../components/convention.ts";
import { openScene } from "../../../src/index.ts";
import { MOST_NORMALS, sampleNormals } from "../../../src/views/scene-view/normal-samples.ts";
import { builtInShape } from "../../../src/views/scene-view/shapes/built-in.ts";
import { assertOpensInI3T } from "../../support/desktop-rules.js";
import {
  SURFACE_DEMONSTRATIONS,
  surfaceDemonstration,
} from "../../support/surface-demonstrations.js";

const samplesOf = (name) => sampleNormals([builtInShape(name, OPENGL)], 2);

test("a coarse mesh shows all its normals", () => {
  assert.is(samplesOf("Plane").length, 4);
  assert.is(samplesOf("Cube").length, 24);
});

test("a dense mesh shows a few, spread evenly", () => {
  const rows = 500;
  const positions = new Float32Array(3 * rows ** 2);
  for (let i = 0; i < rows ** 2; i++) positions.set([(i % rows) / rows, i / rows ** 2, 0], 3 * i);
  const normals = positions.map((_, i) => Number(i % 3 === 2));
  const samples = sampleNormals([{ positions, normals }], 1);
  const cells = samples.map(({ position }) => position.map((x) => Math.floor(5 * x)).join());
  assert.ok(samples.length <= MOST_NORMALS);
  assert.is(new Set(cells).size, 25);
});

for (const name of SURFACE_DEMONSTRATIONS) {
  test(`${name}: has no problems, comes back from its file, and opens in I3T`, async () => {
    const { scene } = await surfaceDemonstration(name);
    const text = scene.save();
    assert.is(scene.snapshot().problems, undefined);
    assert.is((await openScene(text)).save(), text);
    assert.not.match(JSON.stringify(JSON.parse(text).workspace), /chequer|showNormals|showDepth/);
    assertOpensInI3T(text);
  });
}

test.run();
