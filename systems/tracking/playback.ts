import type { Playback } from "../../components/tracking.ts";
import type { World } from "../../components/world.ts";

/** Seconds that playing rests between two matrices, and at either end of a loop. */
const REST = 0.4;
const REST_AT_ENDS = 1;
/** A position this near a boundary is on it. */
const ROUNDING = 1e-9;

/** Seconds that playing takes from start to end. */
export function playingSeconds(stepCount: number, speed: number): number {
  return stepCount / speed + (stepCount - 1) * REST;
}

/** Moves the cursor while it plays or a key holds it, the same at any frame rate. */
export function advancePlayback({ tracking }: World, seconds: number): void {
  const { request, result, playback } = tracking;
  if (!request || !result || seconds === 0 || !(playback.playing || playback.held)) return;
  const count = result.steps.length;
  const start = request.progress * count;
  const position = playback.held
    ? Math.min(Math.max(start + playback.held * playback.speed * seconds, 0), count)
    : play(playback, start, count, seconds);
  const progress = position / count;
  if (progress !== request.progress) tracking.request = { ...request, progress };
}

/** Plays on from `start`, and returns where that ends. Positions are in steps, up to `count`. */
function play(playback: Playback, start: number, count: number, seconds: number): number {
  const lap = playingSeconds(count, playback.speed) + 2 * REST_AT_ENDS;
  let left = playback.loops && seconds > lap ? lap + (seconds % lap) : seconds;
  let position = start;
  while (playback.playing) {
    const resting = Math.min(playback.rest, left);
    playback.rest -= resting;
    left -= resting;
    if (playback.rest > 0) break;
    if (position >= count - ROUNDING) {
      position = 0;
      playback.rest = REST_AT_ENDS;
      continue;
    }
    const boundary = Math.floor(position + ROUNDING) + 1;
    const needed = (boundary - position) / playback.speed;
    if (needed > left + ROUNDING) return position + left * playback.speed;
    left = Math.max(left - needed, 0);
    position = boundary;
    playback.rest = boundary < count ? REST : REST_AT_ENDS;
    playback.playing = boundary < count || playback.loops;
  }
  return position;
}
