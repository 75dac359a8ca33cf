import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const TALLY = /^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$/;

export const isLane = "FRAMEWISE_CLAIMS" in process.env;

/** In a lane: each of `files` that no other lane has begun, at the moment that it is asked for. */
export function* unclaimed(files) {
  for (const [index, file] of files.entries()) {
    try {
      mkdirSync(join(process.env.FRAMEWISE_CLAIMS, String(index)));
    } catch (error) {
      if (error.code === "EEXIST") continue;
      throw error;
    }
    yield file;
  }
}

/** Runs `script` with a build of its own. Each file's lines are printed together. */
async function runLane(script, claims) {
  const dist = mkdtempSync(join(claims, "dist-"));
  const lane = spawn(process.execPath, [...process.execArgv, script], {
    env: { ...process.env, FRAMEWISE_DIST: dist, FRAMEWISE_CLAIMS: claims },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(lane, "close");
  const lines = [];
  for await (const line of createInterface(lane.stdout)) {
    if (line.endsWith(".test.js") && lines.length > 0) console.log(lines.splice(0).join("\n"));
    lines.push(line);
  }
  const [code] = await closed;

  const tally = lines.at(-1)?.match(TALLY);
  console.log((tally ? lines.slice(0, -1) : [...lines, "  FAIL  A lane ended early."]).join("\n"));
  const [passed = 0, failed = 0, skipped = 0] = tally?.slice(1).map((n) => Number(n ?? 0)) ?? [];
  return { passed, failed: tally && code === 0 ? failed : Math.max(failed, 1), skipped };
}

/** Runs `script` in several processes, and prints their joint tally as the last line. */
export async function runInLanes(script, count) {
  const claims = mkdtempSync(join(tmpdir(), "framewise-lanes-"));
  const tallies = await Promise.all(Array.from({ length: count }, () => runLane(script, claims)));
  rmSync(claims, { recursive: true, force: true });
  const total = (key) => tallies.reduce((sum, tally) => sum + tally[key], 0);
  const skipped = total("skipped") > 0 ? `, ${total("skipped")} skipped` : "";
  console.log(`${total("passed")} passed, ${total("failed")} failed${skipped}`);
  process.exitCode = total("failed") === 0 ? 0 : 1;
}
