/** Records the paths of traced points. Samples lie at equal times, whatever the frame rate. */

import { query } from "bitecs";
import type { Numbers } from "../../components/settings.ts";
import type { TraceHistory } from "../../components/trace.ts";
import type { World } from "../../components/world.ts";
import { read } from "../math/vector.ts";
import { membersOf } from "../nodes/settings.ts";

export const MOST_SAMPLES = 1024;
/** So many times faster than lately, a point has jumped, as when its cycle starts over. */
const JUMP = 12;

export const traceIn = membersOf<{
  readonly seconds: number;
  readonly interval: number;
  readonly style: "line" | "beads";
}>;

function historyOf(world: World, node: number): TraceHistory {
  const { seconds, style, interval: betweenBeads } = traceIn(world.Node.settings[node]);
  const interval = Math.max(style === "beads" ? betweenBeads : 1 / 120, seconds / MOST_SAMPLES);
  const size = 3 * Math.max(Math.round(seconds / interval), 1);
  const known = world.Trace.history[node];
  if (known?.interval === interval && known.samples.length === size) return known;
  const last = Float64Array.from(read(world.arena.values, world.Node.address[node], 3));
  const samples = new Float64Array(size);
  samples.set(last);
  const fresh = { samples, interval, taken: 1, sinceSample: 0, last, topSpeed: 0, secondsStill: 0 };
  world.Trace.history[node] = fresh;
  return fresh;
}

/** The world must be evaluated. */
export function recordTraces(world: World, seconds: number): void {
  for (const node of query(world, [world.Trace])) {
    const history = historyOf(world, node);
    record(history, world.arena.values, world.Node.address[node], seconds);
    // The tail of a point that has stopped goes on shrinking, until it is gone.
    const span = (history.samples.length / 3 + 1) * history.interval;
    if (seconds > 0 && history.secondsStill - seconds < span) world.revisions.poses++;
  }
}

function record(history: TraceHistory, v: Float64Array, at: number, seconds: number): void {
  const { samples, interval, last } = history;
  const capacity = samples.length / 3;
  const distance = Math.hypot(v[at] - last[0], v[at + 1] - last[1], v[at + 2] - last[2]);
  if (seconds > 0) {
    const speed = distance / seconds;
    const hasJumped = history.topSpeed > 0 && speed > JUMP * history.topSpeed;
    const fading = Math.exp(-seconds / (capacity * interval));
    history.topSpeed = hasJumped
      ? 2 * history.topSpeed
      : Math.max(speed || 0, history.topSpeed * fading);
    history.secondsStill = distance === 0 ? history.secondsStill + seconds : 0;
    if (distance === 0) history.topSpeed = 0;

    const due = Math.floor((history.sinceSample + seconds) / interval + 1e-9);
    for (let n = Math.max(due - capacity, 0) + 1; n <= due; n++) {
      const share = hasJumped ? Number.NaN : (n * interval - history.sinceSample) / seconds;
      const slot = 3 * (history.taken++ % capacity);
      for (let k = 0; k < 3; k++) samples[slot + k] = last[k] + share * (v[at + k] - last[k]);
    }
    history.sinceSample += seconds - due * interval;
  }
  for (let k = 0; k < 3; k++) last[k] = v[at + k];
}

/** In the world, from the oldest to the present. Null stands for a gap. */
export function tracedPoints(world: World, node: number): (Numbers | null)[] {
  const history = world.Trace.history[node];
  if (!history) return [];
  const { samples, taken, last } = history;
  const capacity = samples.length / 3;
  const count = Math.min(taken, capacity);
  const points = Array.from({ length: count }, (_, i) =>
    read(samples, 3 * ((taken - count + i) % capacity), 3),
  );
  return [...points, Array.from(last)].map((point) => (Number.isNaN(point[0]) ? null : point));
}

export function clearTraces(world: World): void {
  world.Trace.history.length = 0;
  world.revisions.poses++;
}
