import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { perform } from "../../systems/cycles/actions.ts";
import { pressCycle, pressPulse } from "../../systems/cycles/pulses.ts";
import { outputValue } from "../../systems/evaluation/addresses.ts";
import { CYCLE, CycleInput, CycleOutput } from "../../systems/nodes/animation.ts";
import { tick } from "../../systems/tick.ts";
import { corpusJson, corpusTest } from "../support/corpus.js";
import { assertAgrees, assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";

const [ONCE, REPEAT, PING_PONG] = [0, 1, 2];

function play(scene) {
  const { world, warnings } = scene.load();
  assert.equal(warnings, []);
  const node = (id) => world.nodeById.get(id);
  return {
    world,
    node,
    tick: (seconds) => tick(world, seconds),
    press: (id, action) => pressCycle(world, node(id), action),
    isRunning: (id) => world.Cycle.running[node(id)] === 1,
    value(id) {
      tick(world, 0);
      return outputValue(world, node(id), 0)[0];
    },
  };
}

/** A stopped cycle whose value counts the pulses from one output. */
function counter(scene, source) {
  const id = scene.cycle({ isRunning: false, to: 1e9, manualStep: 1 });
  scene.wire(source, [id, CycleInput.Next]);
  return id;
}

function valuesOverTime(fields, ticks, seconds = 1) {
  const scene = new SceneBuilder();
  const id = scene.cycle(fields);
  const player = play(scene);
  return Array.from({ length: ticks }, (_, i) => {
    if (i > 0) player.tick(seconds);
    return player.value(id);
  });
}

test("a cycle starts at from, also when from is wired", () => {
  const scene = new SceneBuilder();
  const [plain, wired] = [scene.cycle({ from: 3 }), scene.cycle()];
  scene.wire(scene.value(4), [wired, CycleInput.From]);
  const player = play(scene);
  assert.equal([player.value(plain), player.value(wired)], [3, 4]);
  player.tick(0.5);
  assert.equal([player.value(plain), player.value(wired)], [3.5, 4.5]);
});

test("smooth cycles carry their overshoot", () => {
  const range = { from: 1, to: 3, step: 0.75 };
  assertClose(valuesOverTime({ ...range, mode: ONCE }, 5), [1, 1.75, 2.5, 3, 3]);
  assertClose(valuesOverTime({ ...range, mode: REPEAT }, 5), [1, 1.75, 2.5, 1.25, 2]);
  assertClose(valuesOverTime({ ...range, mode: PING_PONG }, 5), [1, 1.75, 2.5, 2.75, 2]);
  assertClose(valuesOverTime({ from: 3, to: 1, step: 0.75 }, 4), [3, 2.25, 1.5, 2.75]);
});

test("stepped cycles show each step, and a bound only once", () => {
  const range = { from: 0, to: 2, smooth: false };
  assertClose(valuesOverTime({ ...range, mode: ONCE }, 5), [0, 1, 2, 2, 2]);
  assertClose(valuesOverTime({ ...range, mode: REPEAT }, 7), [0, 1, 2, 0, 1, 2, 0]);
  assertClose(valuesOverTime({ ...range, mode: PING_PONG }, 7), [0, 1, 2, 1, 0, 1, 2]);
  assertClose(valuesOverTime(range, 5, 0.5), [0, 0, 1, 1, 2]);
});

test("steps saved in 32 bits still land on the bound", () => {
  const values = valuesOverTime({ to: 1, step: Math.fround(0.1), smooth: false }, 12);
  assert.equal(values.slice(10), [1, 0]);
});

test("an empty range or a zero step stands still", () => {
  for (const mode of [ONCE, REPEAT, PING_PONG]) {
    assert.equal(valuesOverTime({ from: 2, to: 2, mode }, 3), [2, 2, 2]);
    assert.equal(valuesOverTime({ from: 2, step: -1, mode }, 3), [2, 2, 2]);
  }
});

test("one tick of an hour equals 216,000 short ones, pulses included", () => {
  const scene = new SceneBuilder();
  const ids = [];
  for (const smooth of [true, false]) {
    for (const mode of [ONCE, REPEAT, PING_PONG]) {
      const fields = { from: -1, to: 2.3, step: 0.7, stepDuration: 0.45, smooth, mode };
      const heard = scene.cycle(fields);
      ids.push(scene.cycle(fields), heard, counter(scene, [heard, CycleOutput.End]));
      ids.push(scene.cycle({ to: 2, step: 0.5, stepDuration: 0.5, smooth, mode }));
    }
  }
  const [long, short] = [play(scene), play(scene)];
  long.tick(3600);
  for (let i = 0; i < 216_000; i++) short.tick(1 / 60);
  assertClose(ids.map(short.value), ids.map(long.value), "values", 1e-6);
  assert.is(long.value(ids[6]), Math.floor(3600 / ((3.3 / 0.7) * 0.45)));
});

test("however time is cut into ticks, cycles wired at random end up the same", () => {
  const quarter = (min, max) => fc.integer({ min, max }).map((n) => n / 4);
  const cycle = fc.record({
    from: quarter(-8, 8),
    to: quarter(9, 16),
    step: quarter(1, 12),
    stepDuration: quarter(1, 6),
    smooth: fc.boolean(),
    isRunning: fc.boolean(),
    mode: fc.integer({ min: 0, max: 2 }),
  });
  const index = fc.nat(2);
  const wire = fc.tuple(
    index,
    fc.integer({ min: 1, max: 7 }),
    index,
    fc.integer({ min: 3, max: 7 }),
  );
  const wires = fc.uniqueArray(wire, { maxLength: 4, selector: (w) => `${w[2]}:${w[3]}` });
  const ticks = fc.array(quarter(1, 12), { minLength: 2, maxLength: 12 });
  const check = (cycles, links, lengths) => {
    const scene = new SceneBuilder();
    const ids = cycles.map((fields) => scene.cycle(fields));
    for (const [from, output, to, input] of links) {
      scene.wire([ids[from], output], [ids[to], input]);
    }
    const [whole, cut] = [play(scene), play(scene)];
    whole.tick(lengths.reduce((sum, seconds) => sum + seconds));
    for (const seconds of lengths) cut.tick(seconds);
    assertClose(ids.map(cut.value), ids.map(whole.value), "values", 1e-6);
  };
  fc.assert(fc.property(fc.tuple(cycle, cycle, cycle), wires, ticks, check), {
    seed: 2,
    numRuns: 500,
  });
});

test("the end of one cycle starts the next in mid-tick", () => {
  const scene = new SceneBuilder();
  const first = scene.cycle({ to: 1, mode: ONCE });
  const second = scene.cycle({ to: 2, mode: ONCE, isRunning: false });
  scene.wire([first, CycleOutput.End], [second, CycleInput.Play]);
  scene.wire([second, CycleOutput.End], [first, CycleInput.Play]);
  const player = play(scene);
  player.tick(1.25);
  assertClose([player.value(first), player.value(second)], [1, 0.25]);
  player.tick(2.25);
  assertClose([player.value(first), player.value(second)], [0.5, 2]);
});

test("a Pulse node passes on one pulse for each, and a loop ends", () => {
  const scene = new SceneBuilder();
  const button = scene.operator("PulseToPulse");
  const count = counter(scene, scene.operator("PulseToPulse", [button]));
  const looped = scene.cycle({ isRunning: false, manualStep: 1 });
  scene.wire([looped, CycleOutput.Next], [looped, CycleInput.Next]);
  const player = play(scene);
  pressPulse(player.world, player.node(button));
  assert.is(player.value(count), 1);
  player.press(looped, "next");
  assert.is(player.value(looped), 2);
});

test("every button fires its own output", () => {
  const scene = new SceneBuilder();
  const id = scene.cycle({ isRunning: false });
  const counters = [1, 2, 3, 4, 5, 6, 7].map((output) => counter(scene, [id, output]));
  const player = play(scene);
  for (const action of ["play", "next", "next", "previous", "pause", "skipToEnd", "stop"]) {
    player.press(id, action);
  }
  // play, pause, stop, prev, next, begin, end
  assert.equal(counters.map(player.value), [1, 1, 1, 1, 2, 1, 1]);
});

test("Next follows the current direction, and Stop resets it", () => {
  const scene = new SceneBuilder();
  const id = scene.cycle({ to: 2, mode: PING_PONG, manualStep: 0.25 });
  const player = play(scene);
  player.tick(2.5);
  player.press(id, "next");
  assertClose(player.value(id), 1.25);
  player.press(id, "stop");
  player.press(id, "next");
  assertClose([player.value(id), Number(player.isRunning(id))], [0.25, 0]);
});

test("a cycle that is absurdly fast or replays an empty range still lets time pass", () => {
  const scene = new SceneBuilder();
  const fast = scene.cycle({ to: 1e-9, step: 1e9 });
  counter(scene, [fast, CycleOutput.End]);
  const empty = scene.cycle({ to: 0, mode: ONCE });
  scene.wire([empty, CycleOutput.End], [empty, CycleInput.Play]);
  const clock = scene.cycle();
  const player = play(scene);
  player.tick(0.125);
  assert.is(player.value(clock), 0.125);
  assert.ok(player.value(fast) <= 1e-9);
});

const ACTIONS = { prev: "previous", rewind: "skipToStart", wind: "skipToEnd" };

corpusTest(
  test,
  "smooth traces agree with I3T until they meet a bound, where it drops time",
  () => {
    let compared = 0;
    for (const { trace, dt, name, ...fields } of corpusJson("values", "cycles.json")) {
      // I3T's start at 0 instead of at `from` is a defect.
      if (!fields.smooth || name.startsWith("starts at 0")) continue;
      const scene = new SceneBuilder();
      const id = scene.cycle({ ...fields, isRunning: false });
      const player = play(scene);
      for (const { action, value, running, pulses } of trace) {
        const isMove = ["tick", "next", "prev"].includes(action);
        const atBound = value === fields.from || value === fields.to;
        if (isMove && atBound) break;
        if (action === "tick") {
          player.tick(dt);
        } else {
          const fired = perform(player.world, player.node(id), 0, ACTIONS[action] ?? action);
          player.world.plan.edited.add(player.node(id));
          assert.equal(
            fired.map((output) => CYCLE.outputs[output].name),
            pulses,
            `${name}: ${action}`,
          );
        }
        assertAgrees(player.value(id), value, `${name}: ${action}`);
        assert.is(player.isRunning(id), running);
        compared++;
      }
    }
    assert.ok(compared > 150, `only ${compared} entries were compared`);
  },
);

test.run();
