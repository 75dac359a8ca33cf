import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const TALLY = /^(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$/;

/** Runs `script` on some files, with a build of its own. Each file's lines are printed together. */
async function runLane(script, files) {
  const dist = mkdtempSync(join(tmpdir(), "framewise-lane-"));
  const lane = spawn(process.execPath, [...process.execArgv, script, ...files], {
    env: { ...process.env, FRAMEWISE_DIST: dist },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(lane, "close");
  const lines = [];
  for await (const line of createInterface(lane.stdout)) {
    if (line.endsWith(".test.js") && lines.length > 0) console.log(lines.splice(0).join("\n"));
    lines.push(line);
  }
  const [code] = await closed;
  rmSync(dist, { recursive: true, force: true });

  const tally = lines.at(-1)?.match(TALLY);
  console.log((tally ? lines.slice(0, -1) : [...lines, "  FAIL  A lane ended early."]).join("\n"));
  const [passed = 0, failed = 0, skipped = 0] = tally?.slice(1).map((n) => Number(n ?? 0)) ?? [];
  return { passed, failed: tally && code === 0 ? failed : Math.max(failed, 1), skipped };
}

/** Deals the files out to several processes, and prints their joint tally as the last line. */
export async function runInLanes(script, files, count) {
  const shares = Array.from({ length: count }, (_, lane) =>
    files.filter((_, i) => i % count === lane),
  );
  const tallies = await Promise.all(shares.map((share) => runLane(script, share)));
  const total = (key) => tallies.reduce((sum, tally) => sum + tally[key], 0);
  const skipped = total("skipped") > 0 ? `, ${total("skipped")} skipped` : "";
  console.log(`${total("passed")} passed, ${total("failed")} failed${skipped}`);
  process.exitCode = total("failed") === 0 ? 0 : 1;
}
