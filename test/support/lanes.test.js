import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { temporaryFolder } from "./folders.js";

/** Each lane takes one "file", and prints it as its last line. */
function outcomeOf(...lastLines) {
  const folder = temporaryFolder({
    "lane.mjs": `import { unclaimed } from "${import.meta.resolve("./lanes.js")}";
      console.log(unclaimed(${JSON.stringify(lastLines)}).next().value);`,
    "run.mjs": `import { runInLanes } from "${import.meta.resolve("./lanes.js")}";
      await runInLanes("lane.mjs", 2);`,
  });
  const options = { cwd: folder, encoding: "utf8" };
  const { stdout, status } = spawnSync(process.execPath, [join(folder, "run.mjs")], options);
  return [stdout.trimEnd().split("\n").at(-1), status];
}

test("each file runs once, the lanes' tallies add up, and a lane without one is a failure", () => {
  const good = "2 passed, 0 failed";
  assert.equal(outcomeOf(good, `${good}, 1 skipped`), ["4 passed, 0 failed, 1 skipped", 0]);
  assert.equal(outcomeOf(good, "1 passed, 3 failed"), ["3 passed, 3 failed", 1]);
  assert.equal(outcomeOf(good, "Segmentation fault"), ["2 passed, 1 failed", 1]);
});

test.run();
