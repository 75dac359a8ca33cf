import type { World } from "../../components/world.ts";

/** Seconds that playing rests between two matrices, and at either end of a loop. */
const REST = 0.4;
const REST_AT_ENDS = 1;

/** Seconds that playing takes from start to end. */
export function playingSeconds(stepCount: number, speed: number): number {
  return stepCount / speed + (stepCount - 1) * REST;
}

/** Moves the cursor while it plays or a key holds it. Like a cycle, it does not depend on the frame rate. */
export function advancePlayback({ tracking }: World, seconds: number): void {
  const { request, result, playback } = tracking;
  if (!request || !result || seconds === 0 || !(playback.playing || playback.held)) return;
  const count = result.steps.length;
  let position = request.progress * count;
  if (playback.held) {
    position = Math.min(Math.max(position + playback.held * playback.speed * seconds, 0), count);
  } else {
    const lap = playingSeconds(count, playback.speed) + 2 * REST_AT_ENDS;
    let left = playback.loops && seconds > lap ? lap + (seconds % lap) : seconds;
    while (playback.playing) {
      const resting = Math.min(playback.rest, left);
      playback.rest -= resting;
      left -= resting;
      if (playback.rest > 0) break;
      if (position >= count - 1e-9) {
        position = 0;
        playback.rest = REST_AT_ENDS;
        continue;
      }
      const boundary = Math.floor(position + 1e-9) + 1;
      const needed = (boundary - position) / playback.speed;
      if (needed > left + 1e-9) {
        position += left * playback.speed;
        break;
      }
      left = Math.max(left - needed, 0);
      position = boundary;
      playback.rest = boundary < count ? REST : REST_AT_ENDS;
      playback.playing = boundary < count || playback.loops;
    }
  }
  if (position / count !== request.progress)
    tracking.request = { ...request, progress: position / count };
}
