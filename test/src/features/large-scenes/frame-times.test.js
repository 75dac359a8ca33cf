import { test } from "uvu";
import * as assert from "uvu/assert";
import { FrameTimes } from "../../../../src/features/large-scenes/frame-times.ts";

test("laps add up by part, and a slow frame is forgotten after a second", () => {
  let now = 0;
  const times = new FrameTimes(() => now);
  const frameAt = (start, evaluation) => {
    now = start;
    times.begin();
    for (const part of ["evaluation", "cycles", "evaluation"]) {
      now += part === "cycles" ? 1 : evaluation / 2;
      times.lap(part);
    }
    now += 2;
    times.end();
  };
  frameAt(0, 10);
  frameAt(500, 2);
  assert.equal(times.summary("evaluation"), { mean: 6, worst: 10 });
  assert.equal(times.summary("rest"), { mean: 2, worst: 2 });
  assert.equal(times.summary("frame"), { mean: 9, worst: 13 });
  frameAt(1200, 4);
  assert.equal(times.summary("evaluation"), { mean: 3, worst: 4 });
});

test.run();
