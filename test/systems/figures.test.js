import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../src/core/api/scene.ts";
import { Editor } from "../../src/core/editing/editor.ts";
import { marksOf } from "../../src/views/scene-view/appearances/figure.ts";
import { withoutJumps } from "../../src/views/scene-view/figures/paths.ts";
import { DRAWINGS } from "../../src/views/scene-view/figures/sketching.ts";
import { isClear, placeLabels } from "../../src/views/scene-view/labels/placement.ts";
import { restartCycles } from "../../systems/cycles/restart.ts";
import { FIGURES } from "../../systems/nodes/figures/kinds.ts";
import { MOST_SAMPLES, tracedPoints } from "../../systems/traces/record.ts";
import { DEMONSTRATIONS, demonstration } from "../support/demonstrations.js";
import { assertOpensInI3T } from "../support/desktop-rules.js";
import { assertClose } from "../support/numbers.js";

/** One figure, below a Free matrix if one is given. */
function setUp(keyword, settings, matrix) {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const id = scene.add(keyword, settings);
  const sequence =
    matrix && scene.add("Sequence", { children: [scene.add("Free", { value: matrix })] });
  if (sequence) scene.connect([sequence, 0], [id, 0]);
  const { world } = editor;
  const node = world.nodeById.get(id);
  const marks = (isFlat = false) => marksOf(world, [node], isFlat);
  const texts = (isFlat) => marks(isFlat).labels.map(({ text }) => text);
  return {
    scene,
    world,
    id,
    node,
    sequence,
    marks,
    texts,
    outputs: () => scene.snapshot().outputs[id],
  };
}

const number = fc.integer({ min: -300, max: 300 }).map((n) => n / 100);
const triple = fc.tuple(number, number, number);
const affine = fc
  .tuple(triple, triple, triple, triple)
  .map((columns) => columns.flatMap((column, i) => [...column, Number(i === 3)]));
const forAll = (...parts) =>
  fc.assert(fc.property(...parts), { seed: 16, numRuns: 40, includeErrorInReport: true });

test("every figure has a drawing, and a new one shows something", () => {
  assert.equal(Object.keys(DRAWINGS).sort(), FIGURES.map(({ keyword }) => keyword).sort());
  for (const { keyword } of FIGURES.filter(({ keyword }) => keyword !== "DrawTrace")) {
    const { marks, scene, id } = setUp(keyword);
    assert.ok(
      marks().strokes.some(({ count }) => count > 0),
      keyword,
    );
    scene.set(id, { visible: false });
    assert.ok(
      marks().strokes.every(({ count }) => count === 0),
      keyword,
    );
  }
});

test("a point goes with the translation, and a vector ignores it", () =>
  forAll(affine, triple, triple, (matrix, value, origin) => {
    const image = vec3.transformMat4([], value, matrix);
    assertClose(setUp("DrawPoint", { position: value }, matrix).outputs(), [value, image]);
    const vector = setUp("DrawVector", { vector: value, origin }, matrix);
    assertClose(vector.outputs(), [value, vec3.subtract([], image, matrix.slice(12))]);
  }));

test("a box's signed volume is scaled by the determinant", () =>
  forAll(affine, affine, (matrix, edges) => {
    const [a, b, c, origin] = [0, 4, 8, 12].map((at) => edges.slice(at, at + 3));
    const volume = mat4.determinant(edges);
    assertClose(setUp("DrawPolygon", { shape: "box", a, b, c, origin }, matrix).outputs(), [
      volume,
      volume * mat4.determinant(matrix),
    ]);
  }));

test("areas have a sign, and a concave polygon is filled only inside", () => {
  const mirror = mat4.fromScaling([], [-2, 1, 1]);
  assert.equal(setUp("DrawPolygon", { a: [3, 1, 0], b: [1, 2, 0] }, mirror).outputs(), [5, -10]);
  const dart = {
    shape: "polygon",
    corners: 4,
    a: [0, 0, 0],
    b: [2, 1, 0],
    c: [4, 0, 0],
    d: [2, 3, 0],
  };
  const { outputs, marks } = setUp("DrawPolygon", dart);
  assert.is(outputs()[0], 4);
  const { fills } = marks();
  const areas = Array.from({ length: fills.count }, (_, row) => {
    const [p, q, r] = [0, 1, 2].map((i) => fills.point(row, i));
    return Math.abs((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])) / 2;
  });
  assert.is(areas[0] + areas[1], 4);
});

test("an angle is measured in the world, and a right one gets its mark and no number", () => {
  const shear = [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const sheared = setUp("DrawAngle", { label: "θ" }, shear);
  assertClose(sheared.outputs(), [Math.PI / 2, Math.PI / 4]);
  assert.equal(sheared.texts(), ["θ = 45°"]);
  const right = setUp("DrawAngle");
  assert.equal([right.texts(), right.marks().lines.count], [[], 2]);
});

test("what has no picture says why, and draws nothing", () => {
  const horizon = [1, 0, 0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const cases = [
    ["DrawPoint", { position: [2, 0, 0] }, /infinity/, horizon],
    ["DrawLine", { to: [0, 0, 0], extent: "ray" }, /no direction/],
    ["DrawPlane", { normal: [0, 0, 0] }, /no plane/],
    ["DrawAngle", { a: [0, 0, 0] }, /no angle/],
    ["DrawCurve", { text: "mat4(t)" }, /number or a vector/],
    ["DrawCurve", { text: "t +" }, /missing/],
  ];
  for (const [keyword, settings, reason, matrix] of cases) {
    const { scene, id, marks } = setUp(keyword, settings, matrix);
    assert.match(scene.snapshot().problems[id], reason);
    assert.ok(
      marks().strokes.every(({ count }) => count === 0),
      keyword,
    );
  }
  assert.throws(() => setUp("DrawPoint", { color: "reddish" }), /#5aa9ff, or one of ink/);
});

test("labels show coordinates and wired values of any type", () => {
  const point = setUp("DrawPoint", {
    position: [-1.25, 2, 0],
    label: "P",
    showCoordinates: true,
    numberOfDecimals: 2,
  });
  assert.equal([point.texts(), point.texts(true)], [["P = (−1.25, 2, 0)"], ["P = (−1.25, 2)"]]);
  const { scene, id, texts } = setUp("DrawLabel", { text: "n =" });
  assert.equal(texts(), ["n ="]);
  scene.connect([scene.add("Vector3ToVector3", { value: [0, 1, -0.001] }), 0], [id, 2]);
  assert.equal(texts(), ["n = (0, 1, 0)"]);
});

test("a position of two numbers is the node's, and one of three the point's", () => {
  const { scene, world, id, node, outputs } = setUp("DrawPoint", { position: [1, 2, 3] });
  scene.set(id, { position: [40, 50] });
  assert.equal([outputs()[0], world.Node.x[node]], [[1, 2, 3], 40]);
});

test("a curve takes parameters, and is not joined across a pole or a step", () => {
  const { marks } = setUp("DrawCurve", { text: "k * t^2", k: 2, from: 0, to: 3 });
  assertClose(marks().lines.point(marks().lines.count - 1, 1), [3, 18, 0, 1]);
  const graph = (f) =>
    Array.from({ length: 400 }, (_, i) => [i / 100 - 1.995, f(i / 100 - 1.995), 0, 1]);
  const gaps = (f) => withoutJumps(graph(f)).filter((point) => !point).length;
  assert.equal([Math.tan, Math.floor, (x) => 1 / x, Math.abs, Math.sin].map(gaps), [2, 3, 1, 0, 0]);
});

function movingTrace(settings) {
  const trace = setUp("DrawTrace", settings);
  const { scene, id } = trace;
  const cycle = scene.add("Cycle", {
    from: 0,
    to: 10,
    step: 1,
    stepDuration: 1,
    smooth: true,
    mode: 1,
    isRunning: true,
  });
  const formula = scene.add("Formula", { text: "vec3(x, 0, 0)" });
  scene.connect([cycle, 0], [formula, 0]);
  scene.connect([formula, 0], [id, 1]);
  scene.advance(0);
  return {
    ...trace,
    xs: () => tracedPoints(trace.world, trace.node).map((point) => point?.[0] ?? null),
  };
}

test("beads lie at equal times at any frame rate, and a restart clears them", () => {
  for (const frames of [1, 7, 240]) {
    const { scene, world, xs } = movingTrace({ style: "beads", seconds: 2, interval: 0.5 });
    for (let i = 0; i < frames; i++) scene.advance(3.2 / frames);
    assertClose(xs(), [1.5, 2, 2.5, 3, 3.2]);
    restartCycles(world);
    scene.advance(0);
    assert.equal(xs(), [0, 0]);
  }
});

test("a trace stays within its memory, and is not joined across a jump", () => {
  const { scene, xs } = movingTrace({ seconds: 600 });
  scene.advance(1e6);
  assert.is(xs().length, MOST_SAMPLES + 1);
  const short = movingTrace({ seconds: 1 });
  for (let i = 0; i < 630; i++) short.scene.advance(1 / 60);
  const steps = short
    .xs()
    .map((x, i, all) => (x === null || !i || all[i - 1] === null ? 0 : Math.abs(x - all[i - 1])));
  assert.ok(short.xs().includes(null) && Math.max(...steps) < 0.01);
});

test("a tracked figure moves with the cursor, over a faint copy of where it ends", () => {
  const { scene, id, sequence, marks } = setUp(
    "DrawPoint",
    { position: [1, 0, 0] },
    mat4.fromTranslation([], [0, 4, 0]),
  );
  scene.track({ node: sequence, from: "right", progress: 0.5 });
  assertClose(scene.snapshot().tracked[id].slice(12), [0, 2, 0, 1]);
  assertClose(
    [0, 1].map((row) => marks().dots.point(row, 0)),
    [
      [1, 4, 0, 1],
      [1, 2, 0, 1],
    ],
  );
});

test("labels at one point avoid each other and a stroke, and stay in the picture", () => {
  const wish = { at: { x: 200, y: 100 }, width: 40, height: 20, side: 0, gap: 6 };
  const picture = { x: 0, y: 0, width: 400, height: 200 };
  const boxes = placeLabels(Array(6).fill(wish), [], picture);
  assert.ok(boxes.every((box, i) => isClear(box, boxes.slice(0, i))));
  const [{ y, height }] = placeLabels([wish], [[wish.at, { x: 400, y: 100 }]], picture);
  assert.ok(y > 100 || y + height < 100);
  const [{ x, width }] = placeLabels([{ ...wish, at: { x: 395, y: 100 } }], [], picture);
  assert.ok(x + width <= 400);
});

test("each demonstration takes at most 15 nodes, has no fault, and opens in I3T", async () => {
  for (const name of DEMONSTRATIONS) {
    const { scene, ids } = await demonstration(name);
    assert.ok(ids.length <= 15, name);
    assert.equal(scene.snapshot().problems ?? {}, {}, name);
    assertOpensInI3T(scene.save());
  }
});

test.run();
