import { printable } from "../base/text.ts";
import { sceneOf } from "../core/api/scene.ts";
import type { TrackOptions } from "../core/api/types.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { printWarnings, readScene } from "./read-scene.ts";

export async function evaluate(args: string[]): Promise<void> {
  const { operands, options } = parseArguments(args, ["time", "track", "from", "progress"]);
  if (operands.length !== 1) throw new UsageError("eval takes one FILE");
  const seconds = options.time === undefined ? 0 : parseSeconds(options.time);
  const tracking = parseTracking(options);

  const opened = await readScene(operands[0]);
  const scene = sceneOf(opened);
  if (seconds > 0) scene.advance(seconds);
  if (tracking && !scene.track(tracking)) {
    throw new Error(`node ${tracking.node} has no matrix to track, nor has any sequence above it`);
  }
  const snapshot = scene.snapshot();
  printWarnings(opened);
  // JSON lets some control characters through, and reads them back the same when spelled out.
  process.stdout.write(`${printable(JSON.stringify(snapshot))}\n`);
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new UsageError(`--time takes a number of seconds, 0 or more, not "${text}"`);
}

function parseTracking(options: Partial<Record<string, string>>): TrackOptions | null {
  const { track, from, progress } = options;
  if (track === undefined) {
    if (from !== undefined || progress !== undefined) {
      throw new UsageError("--from and --progress go with --track");
    }
    return null;
  }
  if (!/^-?\d+$/.test(track)) {
    throw new UsageError(`--track takes the id of a node, not "${track}"`);
  }
  if (from !== undefined && from !== "left" && from !== "right") {
    throw new UsageError(`--from takes left or right, not "${from}"`);
  }
  const share = Number(progress ?? 0);
  if (!(share >= 0 && share <= 1)) {
    throw new UsageError(`--progress takes a number from 0 to 1, not "${progress}"`);
  }
  return { node: track, from, progress: share };
}
