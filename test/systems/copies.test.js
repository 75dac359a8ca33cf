import fc from "fast-check";
import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../src/core/api/scene.ts";
import { buildWorld } from "../../src/core/files/scene/build.ts";
import { expandGroups } from "../../src/core/files/scene/expand.ts";
import { createScene, openScene } from "../../src/index.ts";
import { pressCycle } from "../../systems/cycles/pulses.ts";
import { inputValue } from "../../systems/evaluation/addresses.ts";
import { evaluate } from "../../systems/evaluation/evaluate.ts";
import { chooseCopy, copiesOfLane } from "../../systems/graph/groups.ts";
import { editedScene, poseOf, turningRow } from "../support/groups.js";
import { assertClose } from "../support/numbers.js";

const turned = (x, angle) => mat4.rotateY([], mat4.fromTranslation([], [x, 0, 0]), angle);

const FORMULAS = [
  "a + b",
  "a*b - 1",
  "sin(a) + cos(2*b)",
  "mod(a, 3) - b/2",
  "a/b",
  "sqrt(a) + b",
  "max(a, b)^2",
  "abs(a - b)",
  "atan(a, b + 7)",
  "length(vec2(a, b).yx)",
  "clamp(a, -1, 1) * 90° + b",
  "exp(-abs(a)) + b",
  "a < 0.3 ? a : b",
];

/** Fills a level with random nodes and groups. `pools` are the outputs that they may read. */
function grow(built, pick, group, pools, depth) {
  const { scene, add } = built;
  const any = (list) => list[pick(list.length)];
  const number = () => (pick(41) - 20) / 8;
  const put = (keyword, settings, ...inputs) =>
    add(keyword, { ...settings, ...(group && { group }) }, ...inputs);
  const { floats, matrices, links, cycles, models } = pools;
  const float = () => (floats.length > 0 && pick(5) > 0 ? any(floats) : null);
  const vector = () => put("FloatsToVector3", {}, float(), float(), float());
  const makers = [
    () => floats.push(put("FloatToFloat", { value: number() })),
    () => floats.push(put("Formula", { text: any(FORMULAS) }, float(), float())),
    () =>
      floats.push(
        put(
          any(["FloatAddFloat", "FloatMulFloat", "FloatDivFloat", "ClampFloat"]),
          {},
          float(),
          float(),
        ),
      ),
    () => floats.push([put("FloatSinCos", {}, float()), pick(2)]),
    () => {
      const timing = {
        mode: pick(3),
        smooth: pick(4) > 0,
        stepDuration: 0.37,
        isRunning: pick(5) > 0,
      };
      const range = {
        from: number(),
        to: number() + 0.03,
        step: 0.1 + pick(9) / 7,
        phase: pick(3) * 0.13,
      };
      const cycle = put("Cycle", { ...timing, ...range });
      // A range that moves would make the result depend on the length of a tick.
      for (const input of [1, 2, 8]) if (pick(2)) scene.connect(any(pools.steady), [cycle, input]);
      if (cycles.length > 0 && pick(3) === 0)
        scene.connect([any(cycles), 6 + pick(2)], [cycle, 3 + pick(5)]);
      cycles.push(cycle);
      floats.push(cycle);
    },
    () => matrices.push(put(any(["MakeEulerX", "MakeEulerY", "MakeEulerZ"]), {}, float())),
    () => matrices.push(put(any(["MakeTranslation", "MakeScale"]), {}, vector())),
    () => matrices.push(put("MakeAxisAngle", {}, float(), vector())),
    () => matrices.push(put(any(["MatrixMulMatrix", "Transpose"]), {}, any(matrices) ?? null)),
    () => links.push(put("Sequence", {}, any(links) ?? null, any(matrices) ?? null)),
    () => links.push(put("Sequence", {}, links.at(-1) ?? null, matrices.at(-1) ?? null)),
    () => {
      const children = [
        put("Translation", { translation: [number(), 1, 0] }),
        put("EulerZ", { angle: number() }),
      ];
      links.push(put("Sequence", { children }, any(links) ?? null));
    },
    () => models.push(put("Model", {}, links.at(-1) ?? null)),
  ];
  const nest = () => {
    const inner = put("Group", { copies: 1 + pick(4), chained: pick(2) === 0 });
    const copy = add("Copy", { group: inner, seed: pick(3) });
    const numbers = [0, 1, 2].map((output) => [copy, output]);
    const top = add("Sequence", { group: inner }, links.at(-1) ?? put("Sequence", {}));
    const own = {
      ...pools,
      floats: [...floats, ...numbers],
      steady: [...pools.steady, ...numbers],
    };
    Object.assign(own, { matrices: [...matrices], links: [top] });
    grow(built, pick, inner, own, depth + 1);
    links.push(put("Sequence", {}, own.links.at(-1)));
    floats.push(put("FloatToFloat", {}, own.floats.at(-1)));
  };
  for (let n = 4 + pick(8); n > 0; n--) any(makers)();
  if (depth === 0 || (depth < 3 && pick(2))) nest();
  for (const make of [any(makers), makers[5], makers[10], makers[12]]) make();
}

for (const simd of [true, false]) {
  const how = simd ? "with SIMD" : "without SIMD";

  test(`random groups give the values of their expansion into plain nodes, ${how}`, () => {
    const choices = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat())));
    const property = fc.property(choices, (stream) => {
      const pick = (count) => stream.next().value % count;
      const built = editedScene({ simd });
      const { scene, world, add, node } = built;
      const steady = [[add("FloatToFloat", { value: 0.7 }), 0]];
      const pools = { floats: [], steady, matrices: [], links: [], cycles: [], models: [] };
      grow(built, pick, null, pools, 0);

      const expansion = expandGroups(world);
      const plain = sceneOf({ world: buildWorld(expansion, assert.unreachable), warnings: [] });
      for (const seconds of [0, 0.0161, 0.0173, 0.713, 0.0167, 5.31]) {
        scene.advance(seconds);
        plain.advance(seconds);
        const [ours, expected] = [scene.snapshot(), plain.snapshot()];
        for (const model of pools.models) {
          const ids = expansion.copiesOf.get(model);
          assert.is(scene.poses(model).length, 16 * ids.length);
          assertClose(ours.models[model], expected.models[model], "the first copy");
          ids.forEach((id, lane) => {
            const pose = poseOf(scene, model, lane);
            assertClose(
              pose.every(Number.isNaN) ? null : pose,
              expected.models[id],
              `lane ${lane}`,
              1e-5,
            );
          });
        }
      }
      const [model, { models }] = [pools.models[pick(pools.models.length)], plain.snapshot()];
      const lane = pick(expansion.copiesOf.get(model).length);
      for (const [group, copy] of copiesOfLane(world, node(model), lane))
        chooseCopy(world, group, copy);
      evaluate(world);
      assertClose(
        inputValue(world, node(model), 0),
        models[expansion.copiesOf.get(model)[lane]],
        "the chosen copy",
      );
      assert.is(world.copies.memories.size > 0, simd && world.copies.roots.size > 0);
    });
    fc.assert(property, { seed: 18, numRuns: 150 });
  });

  test(`each of 1,001 copies has its own cycle, ${how}`, () => {
    const built = editedScene({ simd });
    const { scene, world, node } = built;
    const { model, cycle, group } = turningRow(built, 1001);
    const poses = scene.poses(model);
    for (let tick = 0; tick < 30; tick++) scene.advance(0.01);
    assert.is(scene.poses(model), poses);
    for (const i of [0, 255, 256, 500, 1000]) {
      assertClose(poseOf(scene, model, i), turned(3 * i, (0.3 * (i + 1)) % 100), `copy ${i}`, 1e-6);
    }

    pressCycle(world, node(cycle), "pause");
    scene.advance(1);
    scene.set(group, { copies: 700 });
    assert.is(scene.poses(model).length, 16 * 700);
    assertClose(poseOf(scene, model, 9), turned(27, 3), "an edit keeps the clocks", 1e-6);
    pressCycle(world, node(cycle), "stop");
    assertClose(poseOf(scene, model, 9), turned(27, 0), "stopped", 1e-6);
  });

  test(`each copy makes its own comparisons and choices, ${how}`, () => {
    const built = editedScene({ simd });
    const { scene } = built;
    const { model, place } = turningRow(built, 600);
    const cases = {
      "vec3(i < 400, i <= 400, !i)": (i) => [i < 400, i <= 400, i === 0],
      "vec3(i > 400, i >= 400, float(i == 400))": (i) => [i > 400, i >= 400, i === 400],
      "vec3(i && i != 401, i > 400 || 400 - i, 2 > 1 ? i : 7)": (i) => [
        i > 0 && i !== 401,
        i !== 400,
        i,
      ],
      "i < 400 ? vec3(i, 1, 2) : vec3(3)": (i) => (i < 400 ? [i, 1, 2] : [3, 3, 3]),
      "vec3(i != 400 ? 1/(i - 400) : 9, 0, 0)": (i) => [i === 400 ? 9 : 1 / (i - 400), 0, 0],
    };
    for (const [text, expected] of Object.entries(cases)) {
      scene.set(place, { text });
      assert.not.ok(scene.snapshot().problems, text);
      for (const i of [0, 1, 399, 400, 401, 599]) {
        assertClose(poseOf(scene, model, i).slice(12, 15), expected(i).map(Number), text, 1e-6);
      }
    }
    scene.set(place, { text: "vec3(1/(i - 400) > 0, 0, 0)" });
    assert.equal(scene.snapshot().problems, { [place]: "Copy 400: This divides by zero." });
  });

  test(`degenerate maths names the copy, leaves the others alone and clears, ${how}`, () => {
    const built = editedScene({ simd });
    const { scene } = built;
    const { model, place } = turningRow(built, 600);
    scene.set(place, { text: "vec3(1/(i - 400), 0, 0)" });
    scene.advance(0.1);
    assert.equal(scene.snapshot().problems, { [place]: "Copy 400: This divides by zero." });
    assert.ok(poseOf(scene, model, 400).every(Number.isNaN));
    assertClose(poseOf(scene, model, 402), turned(0.5, 40.3), "its neighbour", 1e-6);
    scene.set(place, { text: "vec3(i, 0, 0)" });
    assert.not.ok(scene.snapshot().problems);
    assertClose(poseOf(scene, model, 400), turned(400, 40.1), "mended", 1e-6);
  });
}

test("a phase puts a cycle ahead by a share of its period", () => {
  const { scene, add } = editedScene();
  const common = { from: 2, to: 6, step: 1, stepDuration: 1, isRunning: true, phase: 0.25 };
  const cycles = [
    { mode: 1 },
    { mode: 2 },
    { mode: 0 },
    { mode: 1, smooth: false, phase: -0.2 },
  ].map((settings) => add("Cycle", { ...common, ...settings }));
  const values = () => cycles.map((id) => scene.snapshot().outputs[id][0]);
  assertClose(values(), [3, 4, 3, 6]);
  scene.advance(3.5);
  assertClose(values(), [2.5, 4.5, 6, 4]);
});

test("a wire can give the number of copies, within the limit", () => {
  const built = editedScene();
  const { scene, add } = built;
  const { model, group } = turningRow(built, 1);
  const count = add("FloatToFloat", { value: 4.2 });
  scene.connect([count, 0], [group, 0]);
  assert.is(scene.poses(model).length, 4 * 16);
  scene.set(count, { value: -3 });
  assert.is(scene.poses(model).length, 16);
  assert.throws(() => scene.set(group, { copies: 2_000_001 }), /2000000/);
  assert.throws(() => scene.set(group, { copies: 2.5 }), /whole/);
});

test("the file is no larger for more copies, and gives them back", async () => {
  const built = editedScene();
  const { model, group } = turningRow(built, 10_000);
  const text = built.scene.save();
  built.scene.set(group, { copies: 90_000 });
  assert.is(built.scene.save().length, text.length);
  const reopened = await openScene(text);
  assert.equal(reopened.warnings, []);
  assert.is(reopened.save(), text);
  reopened.advance(0.005);
  assertClose(poseOf(reopened, model, 9999), turned(29_997, 50), "the last copy", 1e-6);
});

test("a script runs for each copy", async () => {
  const scene = await createScene({ scripts: true });
  const script = scene.add("Script", {
    script: `self.operation = Operation.new({ a = ValueType.Float }, { v = ValueType.Vec3 })
      self.on_update_values = function()
        local node = self.node:as_operator()
        node:set_value(Vec3.new(2 * node:get_input_float(1), 0, 0))
      end`,
  });
  scene.advance(0);
  const [copy, move, sequence, model] = ["Copy", "MakeTranslation", "Sequence", "Model"].map(
    (kind) => scene.add(kind),
  );
  for (const [from, to] of [
    [copy, [script, 0]],
    [script, [move, 0]],
    [move, [sequence, 1]],
    [sequence, [model, 0]],
  ]) {
    scene.connect([from, 0], to);
  }
  scene.group([copy, script, move, sequence, model], { copies: 3 });
  scene.advance(0);
  assert.equal(
    [0, 1, 2].map((lane) => poseOf(scene, model, lane)[12]),
    [0, 2, 4],
  );
});

test("copies past the limit are left out, and the group says so", () => {
  const built = editedScene();
  const { scene, add } = built;
  const inner = scene.group([add("Model", { visible: false })], { copies: 1_000_000 });
  scene.group([inner], { copies: 4 });
  assert.match(scene.snapshot().problems[inner], "2000000 copies at most");
});

test("a figure with too many copies to draw says so", () => {
  const { scene, add } = editedScene();
  const copy = add("Copy");
  const place = add("FloatsToVector3", {}, copy);
  const point = add("DrawPoint", {}, null, place);
  const group = scene.group([copy, place, point], { copies: 10_001 });
  assert.match(scene.snapshot().problems[point], /^With more than 10000 copies/);
  scene.set(group, { copies: 10_000 });
  assert.not.ok(scene.snapshot().problems);
});

test.run();
