import { test } from "uvu";
import * as assert from "uvu/assert";
import { framesAllowed, isFrameDue } from "../../../src/app/clock.ts";

/** The distinct lengths of frames, in refreshes, when the clock is rounded to milliseconds. */
function strides(hertz, limit) {
  const timeOf = (refresh) => Math.round((1000 * refresh) / hertz);
  const found = new Set();
  for (let refresh = 1, last = 0; refresh < 1000; refresh++) {
    if (!isFrameDue(timeOf(refresh) - timeOf(last), limit)) continue;
    found.add(refresh - last);
    last = refresh;
  }
  return [...found];
}

test("a frame limit paces evenly", () => {
  const cases = [
    [60, 120, 1],
    [59.94, 60, 1],
    [60, 30, 2],
    [60, 15, 4],
    [120, 60, 2],
    [144, 60, 3],
    [144, 30, 5],
  ];
  for (const [hertz, limit, stride] of cases) assert.equal(strides(hertz, limit), [stride]);
});

test("the idle limit applies after half a minute, and never raises the frame limit", () => {
  const allowed = (frameLimit, idleFrameLimit) =>
    [29_000, 31_000].map((untouched) => framesAllowed({ frameLimit, idleFrameLimit }, untouched));
  assert.equal(allowed("none", "5"), [Infinity, 5]);
  assert.equal(allowed("15", "30"), [15, 15]);
  assert.equal(allowed("none", "none"), [Infinity, Infinity]);
});

test.run();
