import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../src/core/api/scene.ts";
import { Editor } from "../../src/core/editing/editor.ts";
import { evaluate } from "../../systems/evaluation/evaluate.ts";
import { encloses, inflated, overlaps } from "../../systems/layout/rects.ts";
import { layOutChart } from "../../systems/plots/chart.ts";
import { plotContent } from "../../systems/plots/content.ts";
import { MOST_ROWS } from "../../systems/plots/history.ts";
import { assertClose } from "../support/numbers.js";

const BOX = { x: 10, y: 20, width: 340, height: 200 };
const RUNS = { seed: 16, numRuns: 300 };
/** Its value is the time, up to `to`. */
const CLOCK = { from: 0, to: 1e6, step: 1, stepDuration: 1, smooth: true, isRunning: true };

function build(settings) {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const { world } = editor;
  const id = scene.add("Plot", settings);
  const node = world.nodeById.get(id);
  const chart = () => {
    evaluate(world);
    return layOutChart(plotContent(world, node), BOX);
  };
  const play = (seconds, rate = 60) => {
    for (let n = 0; n < seconds * rate; n++) scene.advance(1 / rate);
  };
  const wire = (input, keyword, settings) => {
    const source = scene.add(keyword, settings);
    scene.connect([source, 0], [id, input]);
    return source;
  };
  return { world, scene, id, node, chart, play, wire };
}

/** Reads a point off a chart as a person would: by the labels of its first and last ticks. */
function readOff({ xTicks, yTicks }, point) {
  const along = (ticks, at) => {
    const [a, b] = [ticks[0], ticks.at(-1)];
    const [from, to] = [a, b].map(({ label }) => Number(label.replaceAll("−", "-")));
    return from + ((to - from) * (at - a.at)) / (b.at - a.at);
  };
  return [along(xTicks, point.x), along(yTicks, point.y)];
}

function assertFollows(chart, f) {
  const points = chart.lines.flatMap(({ points }) => points);
  assert.ok(points.length > 20);
  for (const [x, y] of points.map((point) => readOff(chart, point))) assertClose(y, f(x), "", 1e-3);
}

test("ticks are round and apart, and everything stays within the box, for any numbers", () => {
  const value = fc.oneof(fc.double(), fc.double({ min: -100, max: 100 }), fc.integer());
  const finite = value.filter(Number.isFinite);
  const axis = fc.record({ range: fc.record({ min: finite, max: finite }), isExact: fc.boolean() });
  const points = fc.array(fc.tuple(value, value), { maxLength: 8 });
  const check = (x, y, points, equalScales) => {
    const [xs, ys] = [0, 1].map((i) => points.map((point) => point[i]));
    const chart = layOutChart({ series: [{ ink: "y1", xs, ys }], x, y, equalScales }, BOX);
    for (const ticks of [chart.xTicks, chart.yTicks]) {
      assert.ok(ticks.length <= 16);
      assert.is(new Set(ticks.map(({ label }) => label)).size, ticks.length);
      ticks.forEach(({ value, label, labelBox }, i) => {
        assert.is(Number(label.replaceAll("−", "-")), value);
        assert.ok(encloses(BOX, labelBox));
        if (i === 0) return;
        assert.match((value - ticks[i - 1].value).toExponential(2), /^[125]\.00e/);
        assert.not.ok(overlaps(labelBox, ticks[i - 1].labelBox));
      });
    }
    for (const point of chart.lines.flatMap(({ points }) => points)) {
      assert.ok(encloses(inflated(chart.area, 0.01), { ...point, width: 0, height: 0 }));
    }
  };
  fc.assert(fc.property(axis, axis, points, fc.boolean(), check), RUNS);
});

test("a formula is drawn over its range, with a marker at x", () => {
  const chart = build({ formula: "2*sin(x)+1", from: -4, to: 4, x: 1 }).chart();
  assert.is(chart.lines.length, 1);
  assertFollows(chart, (x) => 2 * Math.sin(x) + 1);
  assertClose(readOff(chart, chart.markers[0]), [1, 2 * Math.sin(1) + 1]);
  assert.equal(
    chart.legend.map(({ name }) => name),
    ["2*sin(x)+1 ="],
  );
});

test("a wired number that the formula names shapes the whole curve at once", () => {
  const { scene, chart, wire } = build({ formula: "y1*sin(x) + y2", from: -4, to: 4 });
  const amplitude = wire(0, "FloatToFloat", { value: 2, label: "a" });
  wire(4, "FloatToFloat", { value: 1, label: "z" });
  for (const value of [2, -3]) {
    scene.set(amplitude, { value });
    assert.is(chart().lines.length, 1);
    assertFollows(chart(), (x) => value * Math.sin(x));
    assertClose(readOff(chart(), chart().markers[0]), [1, value * Math.sin(1)]);
  }
  const { legend, title } = chart();
  assert.equal([...legend.map(({ name }) => name), title.text], ["a*sin(z) + y2 =", "z"]);
});

test("a formula has gaps at poles and jumps, and where it has no value", () => {
  const chartOf = (formula, from, to) => build({ formula, from, to }).chart();
  const tangent = chartOf("tan(x)", -4, 4);
  assert.is(tangent.lines.length, 3);
  assert.ok(tangent.y.max < 20 && tangent.y.min > -20);
  assert.is(chartOf("floor(x)", 0.5, 4.5).lines.length, 5);
  assert.is(chartOf("1/x", -1, 1).lines.length, 2);
  const circle = chartOf("sqrt(1-x^2)", -2, 2.1);
  assertClose(readOff(circle, circle.lines[0].points[0]), [-1, 0], "", 1e-3);
  // Steep is not broken, and stays whole.
  const depth = chartOf("1/x", 0.1, 100);
  assert.is(depth.lines.length, 1);
  assert.ok(depth.y.max >= 10);
});

test("a formula that cannot be plotted says why, until it is mended", () => {
  const { world, scene, id, node, chart } = build();
  for (const formula of ["sin(", "a*x", "mat4(x)"]) {
    scene.set(id, { formula });
    assert.equal(chart().lines, []);
    assert.ok(world.problems.get(node).fatal, formula);
  }
  scene.set(id, { formula: "vec3(x, 1, -x)" });
  assert.equal(
    chart().lines.map(({ ink }) => ink),
    ["x", "y", "z"],
  );
  assert.is(world.problems.size, 0);
});

test("wired numbers show their last seconds at any frame rate, in bounded memory", () => {
  for (const rate of [20, 144, 2000]) {
    const { world, node, chart, play, wire } = build({ seconds: 2 });
    wire(0, "Cycle", { ...CLOCK, step: 3, label: "clock" });
    play(5, rate);
    const shown = chart();
    assertClose([shown.x.min, shown.x.max], [3, 5]);
    assertFollows(shown, (t) => 3 * t);
    assertClose(readOff(shown, shown.lines[0].points[0]), [3, 9], "", 1e-3);
    assertClose(readOff(shown, shown.markers[0]), [5, 15]);
    assert.is(shown.legend[0].name, "clock =");
    assert.ok(world.Plot.histories.get(node).count <= MOST_ROWS);
  }
});

test("a missing value leaves a gap however short, and a paused scene records nothing", () => {
  const { scene, chart, play, wire } = build({ seconds: 100 });
  const divisor = scene.add("FloatToFloat", { value: 1 });
  scene.connect([divisor, 0], [wire(1, "FloatDivFloat"), 1]);
  play(2);
  scene.set(divisor, { value: 0 });
  scene.advance(0);
  assert.equal(chart().markers, []);
  scene.set(divisor, { value: 1 });
  play(2);
  assert.is(chart().lines.length, 1);
  scene.set(divisor, { value: 0 });
  scene.advance(1 / 60);
  scene.set(divisor, { value: 1 });
  play(2);
  assert.is(chart().lines.length, 2);
});

test("against x, a cycle that starts over draws no line back, and a still curve stays", () => {
  const { scene, id, chart, play, wire } = build({ seconds: 4, equalScales: true });
  const x = wire(4, "Cycle", { ...CLOCK, to: 2, mode: 1, label: "angle" });
  scene.connect([x, 0], [wire(0, "FloatSinCos"), 0]);
  play(3);
  scene.set(x, { isRunning: false });
  play(10);
  const shown = chart();
  assert.is(shown.title.text, "angle");
  assert.is(shown.lines.length, 2);
  assertFollows(shown, Math.sin);
  const unit = (range, length) => (range.max - range.min) / length;
  assertClose(unit(shown.x, shown.area.width), unit(shown.y, shown.area.height));
  scene.disconnect([id, 4]);
  scene.advance(0);
  assert.is(chart().lines[0].points.length, 1);
});

test("another wire starts its series afresh, and a removed plot keeps nothing", () => {
  const { world, scene, id, chart, play, wire } = build();
  wire(0, "Slider", { value: 1 });
  play(2);
  wire(0, "Slider", { value: 0.5 });
  play(2);
  assertFollows(chart(), () => 0.5);
  scene.remove(id);
  scene.advance(0);
  assert.is(world.Plot.histories.size, 0);
});

test.run();
