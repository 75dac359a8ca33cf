import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { temporaryFolder } from "./folders.js";

const PASS = 'test("passes", () => {}); test.run();';

/** Runs test files with these bodies in a process of their own; returns its last line and status. */
function run(...bodies) {
  const header = `import { test } from "${import.meta.resolve("uvu")}";`;
  const files = Object.fromEntries(bodies.map((body, index) => [`${index}.mjs`, header + body]));
  const script = `import { runFiles } from "${import.meta.resolve("./run-files.js")}";
    await runFiles(${JSON.stringify(Object.keys(files))});`;
  const cwd = temporaryFolder({ ...files, "main.mjs": script });
  const { stdout, status } = spawnSync(process.execPath, ["main.mjs"], { cwd, encoding: "utf8" });
  return [stdout.trimEnd().split("\n").at(-1), status];
}

test("counts passes and skips", () => {
  assert.equal(run(PASS, `test.skip("later"); ${PASS}`), ["2 passed, 0 failed, 1 skipped", 0]);
});

test("fails when no test ran", () => {
  assert.equal(run(), ["0 passed, 0 failed", 1]);
});

for (const [mishap, body] of Object.entries({
  "a failing test": 'test("fails", () => { throw new Error("no"); }); test.run();',
  "a crash on import": 'test("is left over", () => {}); throw new Error("no");',
  "a missing test.run()": 'test("is left over", () => {});',
  "a hook that throws": `test.before(() => { throw new Error("no"); }); ${PASS}`,
  "a stray rejection": 'Promise.reject(new Error("no")); test.run();',
})) {
  test(`counts ${mishap} as a failure, and goes on`, () => {
    assert.equal(run(body, PASS), ["1 passed, 1 failed", 1]);
  });
}

for (const ending of ["process.exit(0)", "new Promise(() => {})"]) {
  test(`a run cut short by ${ending} fails`, () => {
    assert.equal(run(PASS, `test("ends", () => ${ending}); test.run();`), [
      "1 passed, 1 failed",
      1,
    ]);
  });
}

test.run();
