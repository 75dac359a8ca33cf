import { readFileSync } from "node:fs";
import { query } from "bitecs";
import fc from "fast-check";
import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Edit } from "../../src/core/editing/edit.ts";
import { loadWorld } from "../../src/core/files/scene/world-codec.ts";
import { read } from "../../systems/math/vector.ts";
import { lensOf } from "../../systems/optics/lens.ts";
import { tick } from "../../systems/tick.ts";
import { splitProjection } from "../../systems/tracking/camera-steps.ts";
import { partOf, product, productAt } from "../../systems/tracking/motion.ts";
import { DEFAULT_TRACKING, setTracking } from "../../systems/tracking/track.ts";
import { corpusJson, corpusPath, corpusScenes, corpusTest } from "../support/corpus.js";
import { agrees, assertAgrees, assertClose } from "../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../support/scenes.js";

function copiesOf(world) {
  const { model, address } = world.Tracked;
  const entry = (copy) => [world.Node.id[model[copy]], read(world.arena.values, address[copy], 16)];
  return Object.fromEntries(Array.from(query(world, [world.Tracked]), entry));
}

function trackedAt(world, node, from, progress, options = {}) {
  setTracking(world, { ...DEFAULT_TRACKING, node, from, progress, ...options });
  return copiesOf(world);
}

/** A function from progress to the matrix of the one model below a sequence. */
function tracker(fill, from = "right") {
  const scene = new SceneBuilder();
  const sequence = fill(scene);
  const model = scene.model(sequence);
  const { world } = scene.load();
  return (progress) => trackedAt(world, sequence, from, progress)[model];
}

corpusTest(test, "every tracking entry of every scene agrees with I3T", () => {
  const failures = [];
  let count = 0;
  for (const name of corpusScenes()) {
    const { world } = loadWorld(readFileSync(corpusPath("scenes", `${name}.scene`)));
    for (const { node, from, progress, tracked } of corpusJson("scenes", `${name}.expected.json`)
      .tracking ?? []) {
      const ours = trackedAt(world, node, from, progress);
      count++;
      const isSame = Object.entries(tracked).every(([id, matrix]) => agrees(ours[id], matrix));
      if (!isSame) failures.push(`${name}: node ${node} from ${from} at ${progress}`);
    }
  }
  assert.equal(failures, []);
  assert.ok(count > 400);
});

corpusTest(test, "camera tracking agrees with I3T, factor by factor and at every sample", () => {
  for (const { view, projection, addedViewport, factors, samples, scene: name } of corpusJson(
    "values",
    "camera-tracking.json",
  )) {
    const scene = new SceneBuilder();
    const camera = scene.camera({
      view: [scene.free(view)],
      projection: [scene.free(projection)],
      viewport: addedViewport ? [scene.transform("Viewport", addedViewport.parameters)] : [],
      showViewport: !!addedViewport,
    });
    const { world } = scene.load();
    for (const sample of samples) {
      trackedAt(world, camera.id, "right", sample.progress);
      const result = world.tracking.result;
      assertAgrees(
        result.steps.map(({ matrix }) => matrix),
        factors.map(({ matrix }) => matrix),
        name,
      );
      assertAgrees(result.current + result.fraction, sample.factor + sample.factorProgress, name);
      for (const role of ["view", "projection", "viewport"]) {
        const ours = productAt(result.steps, "right", result, (step) => step.role === role);
        assertAgrees(ours, sample[role], `${name}, ${role} at ${sample.progress}`);
      }
    }
  }
});

test("from the right the model moves in the world, and from the left the frame moves", () => {
  const fill = (scene) => {
    const parent = scene.sequence([scene.transform("Translation", { translation: [3, 0, 0] })]);
    const empty = scene.sequence([], { parent });
    return scene.sequence(
      [scene.transform("EulerZ", { angle: 1 }), scene.transform("Scale", { scale: [2, 2, 2] })],
      { parent: empty },
    );
  };
  const [T, R, S] = [
    mat4.fromTranslation([], [3, 0, 0]),
    mat4.fromZRotation([], 1),
    mat4.fromScaling([], [2, 2, 2]),
  ];
  assertClose([1 / 3, 2 / 3].map(tracker(fill, "right")), [S, product(R, S)]);
  assertClose([1 / 3, 2 / 3].map(tracker(fill, "left")), [T, product(T, R)]);
});

test("an angle plays as it is written, and any other rotation goes the short way", () => {
  const halfway = (fill) => tracker(fill)(0.5);
  for (const angle of [(-2 * Math.PI) / 3, 9]) {
    const euler = (scene) => scene.sequence([scene.transform("EulerY", { angle })]);
    assertClose(halfway(euler), mat4.fromYRotation([], angle / 2));
  }
  for (const angle of [(-2 * Math.PI) / 3, Math.PI]) {
    const rotation = mat4.fromYRotation([], angle);
    const expected = mat4.fromYRotation([], angle / 2);
    assertClose(
      halfway((scene) => scene.sequence([scene.free(rotation)])),
      expected,
      "free",
      1e-6,
    );
    const wired = (scene) =>
      scene.sequence([], { matrix: scene.operator("MakeEulerY", [scene.value(angle)]) });
    assertClose(halfway(wired), expected, "operator", 1e-6);
  }
});

test("a scaled half turn keeps its volume, a shear stays a shear, and a mirror does not turn", () => {
  const halfway = (matrix) => partOf(matrix, { by: "decomposing" }, 0.5);
  const scaledTurn = mat4.scale([], mat4.fromZRotation([], Math.PI), [3, 1, 1]);
  assertClose(mat4.determinant(halfway(scaledTurn)), 2, "volume", 1e-6);
  assertClose(halfway(IDENTITY.with(4, 2)), IDENTITY.with(4, 1));
  assertClose(halfway(IDENTITY.with(0, -1)), IDENTITY.with(0, 0), "mirror", 1e-6);
});

test("any product starts at the identity, ends whole, and has no jump between", () => {
  const cell = fc.oneof(
    fc.constantFrom(0, 0, 1, -1),
    fc.integer({ min: -20, max: 20 }).map((n) => n / 10),
  );
  const affine = fc
    .array(cell, { minLength: 16, maxLength: 16 })
    .map((m) => m.with(3, 0).with(7, 0).with(11, 0).with(15, 1));
  const matrix = fc.oneof(
    { weight: 4, arbitrary: affine },
    { weight: 1, arbitrary: fc.array(cell, { minLength: 16, maxLength: 16 }) },
  );
  const check = (matrices, from) => {
    const at = tracker((scene) => scene.sequence(matrices.map((m) => scene.free(m))), from);
    assertClose(at(0), IDENTITY);
    assertClose(at(1), matrices.reduce(product));
    const places = Array.from(
      { length: 4 * matrices.length + 1 },
      (_, i) => i / 4 / matrices.length,
    );
    for (const p of places) {
      assertClose(at(Math.max(p - 1e-8, 0)), at(Math.min(p + 1e-8, 1)), `at ${p}`, 1e-4);
    }
  };
  const products = fc.array(matrix, { minLength: 1, maxLength: 3 });
  fc.assert(fc.property(products, fc.constantFrom("left", "right"), check), {
    seed: 8,
    numRuns: 200,
  });
});

test("each decomposition multiplies back, off-centre frustums included", () => {
  const size = fc.integer({ min: 1, max: 50 }).map((n) => n / 10);
  const offset = fc.integer({ min: -30, max: 30 }).map((n) => n / 10);
  const scene = new SceneBuilder();
  const { id } = scene.camera({});
  const { world } = scene.load();
  const lens = lensOf(world, world.nodeById.get(id));
  const check = (left, bottom, width, height, near, depth) => {
    const planes = [left, left + width, bottom, bottom + height, near, near + depth];
    const counts = { plain: [2, 2], shirley: [3, 2], brown: [5, 2] };
    for (const [decomposition, lengths] of Object.entries(counts)) {
      [mat4.frustum([], ...planes), mat4.ortho([], ...planes)].forEach((matrix, i) => {
        const parts = splitProjection(matrix, lens, decomposition);
        assert.is(parts.length, lengths[i]);
        const total = parts.reduce((sum, [, part]) => product(part, sum), IDENTITY);
        assertClose(total, product(IDENTITY.with(0, -1), matrix));
      });
    }
  };
  fc.assert(fc.property(offset, offset, size, size, size, size, check), { seed: 9 });
});

test("the whole pipeline ends on the right pixel, mirrored only if the projection is split", () => {
  const scene = new SceneBuilder();
  const camera = scene.camera({
    view: [scene.transform("LookAt", { eye: [1, 2, 6] })],
    projection: [scene.transform("Perspective")],
    viewport: [scene.transform("Viewport", { x: 10, y: 20 })],
    showViewport: true,
  });
  const sequence = scene.sequence([scene.transform("Translation", { translation: [1, 0, 0] })], {
    parent: [camera.id, 2],
  });
  const model = scene.model(sequence);
  const { world } = scene.load();
  const whole = read(world.arena.values, world.Node.address[world.nodeById.get(camera.id)], 16);
  for (const [decomposition, mirror] of [
    ["none", 1],
    ["brown", -1],
  ]) {
    const expected = product(mat4.fromScaling([], [mirror / 50, 1 / 50, 1 / 50]), whole);
    assertClose(
      trackedAt(world, sequence, "right", 1, { decomposition })[model],
      IDENTITY.with(12, 1),
    );
    assertClose(world.tracking.result.space, expected);
    const moved = trackedAt(world, sequence, "right", 1, { decomposition, inWorldSpace: true })[
      model
    ];
    assertClose(moved, product(expected, IDENTITY.with(12, 1)));
  }
  trackedAt(world, sequence, "left", 1);
  assert.is(world.tracking.result.steps.length, 1);
});

function liveScene() {
  const scene = new SceneBuilder();
  const flatten = scene.transform("Scale", { scale: [0, 0, 0] });
  const start = scene.sequence([flatten]);
  const cycle = scene.cycle({ isRunning: false });
  const lower = scene.sequence([], {
    parent: start,
    matrix: scene.operator("MakeEulerX", [cycle]),
  });
  const [model, elsewhere] = [scene.model(lower), scene.value(1)];
  scene.operator("MakeEulerY", [scene.cycle()]);
  const { world } = scene.load();
  return {
    world,
    node: (id) => world.nodeById.get(id),
    flatten: flatten.id,
    start,
    cycle,
    model,
    elsewhere,
  };
}

test("it follows cycles and edits below a singular chain, and ends with its sequence", () => {
  const { world, node, start, cycle, model, flatten } = liveScene();
  trackedAt(world, start, "right", 0.5);
  world.Cycle.running[node(cycle)] = 1;
  tick(world, 1);
  assertClose(
    copiesOf(world)[model],
    product(mat4.fromScaling([], [0.5, 0.5, 0.5]), mat4.fromXRotation([], 1)),
  );
  const edit = new Edit(world, "test");
  edit.configure(node(flatten), { ...world.Node.settings[node(flatten)], parameters: [3, 3, 3] });
  tick(world, 0);
  assertClose(copiesOf(world)[model][0], 2);
  edit.remove(node(start));
  tick(world, 0);
  assert.equal([world.tracking.result, copiesOf(world)], [null, {}]);
});

test("nothing is recomputed for cycles and edits that are no part of it", () => {
  const { world, node, start, elsewhere } = liveScene();
  trackedAt(world, start, "right", 0.5);
  const { result } = world.tracking;
  new Edit(world, "test").configure(node(elsewhere), { family: "value", value: [2], stored: null });
  tick(world, 1);
  assert.is(world.tracking.result, result);
});

test("playing rests between matrices and at the ends, at any frame rate", () => {
  const progressAfter = (ticks, loops) => {
    const scene = new SceneBuilder();
    const sequence = scene.sequence([scene.transform("Scale"), scene.transform("Scale")]);
    const { world } = scene.load();
    trackedAt(world, sequence, "left", 0);
    Object.assign(world.tracking.playback, { playing: true, loops });
    for (const seconds of ticks) tick(world, seconds);
    return world.tracking.request.progress;
  };
  assertClose(
    [0.5, 1.2, 1.9, 60].map((seconds) => progressAfter([seconds], false)),
    [0.25, 0.5, 0.75, 1],
  );
  assertClose(
    [3, 4, 4.9].map((seconds) => progressAfter([seconds], true)),
    [1, 0, 0.25],
  );
  assertClose(
    progressAfter(new Array(1500).fill(0.03), true),
    progressAfter([45], true),
    "rate",
    1e-6,
  );
});

test.run();
