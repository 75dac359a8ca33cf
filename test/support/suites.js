// The one place that knows uvu's queue: groups of a name followed by functions that each run a
// suite and return [failure report or true, passed, skipped, total].
import { pathToFileURL } from "node:url";

const cleanups = [];

/** Imports a test file and returns its suites, not yet run. */
export async function loadSuites(file) {
  // Set before uvu is first imported, this keeps it from running suites on its own.
  globalThis.UVU_DEFER = true;
  const { test } = await import("uvu");
  const suites = [];
  globalThis.UVU_QUEUE = [suites];
  try {
    await import(pathToFileURL(file).href);
  } finally {
    // All files share the default suite: empty it, or this file's leftovers would run in the next.
    globalThis.UVU_QUEUE = [[]];
    test.run();
  }
  if (suites.length === 0) throw new Error("The file runs no suite: is test.run() missing?");
  return suites.map((suite) => () => runSuite(suite));
}

async function runSuite(suite) {
  const [errors, passed, skipped, total] = await suite();
  const failed = total - passed;
  // uvu swallows an error in a hook, and just stops the suite.
  const fallback = failed > 0 ? `  FAIL  A hook threw, so ${failed} tests did not pass.\n` : "";
  return { passed, failed, skipped, report: errors === true ? fallback : errors };
}

/** Called from a test: runs `cleanup` after the last one, under test/run.js or in a file run alone. */
export function afterAllTests(cleanup) {
  if (cleanups.push(cleanup) > 1 || globalThis.UVU_DEFER) return;
  globalThis.UVU_QUEUE.push([null, () => cleanUp().then(() => [true, 0, 0, 0])]);
}

export async function cleanUp() {
  while (cleanups.length > 0) await cleanups.pop()();
}
