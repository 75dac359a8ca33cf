import { relative } from "node:path";
import { cleanUp, loadSuites } from "./suites.js";

/** Runs test files in turn, prints the tally as the last line, and ends the process. */
export async function runFiles(files) {
  const tally = { passed: 0, failed: 0, skipped: 0 };
  const failingFiles = new Set();
  let current;
  let isFinished = false;

  function record({ passed = 0, failed = 0, skipped = 0, report }) {
    tally.passed += passed;
    tally.failed += failed;
    tally.skipped += skipped;
    if (failed > 0) failingFiles.add(current);
    if (report) console.log(`\n${report}`);
  }

  function recordCrash(error) {
    record({ failed: 1, report: `  FAIL  ${error?.stack ?? error}\n` });
  }

  process.on("uncaughtException", recordCrash);
  process.on("exit", () => {
    if (!isFinished) recordCrash("The run ended early: a test exited, or waits for ever.");
    for (const file of failingFiles) console.log(`Failed: ${file}`);
    if (tally.passed + tally.failed === 0) console.log("No test ran.");
    const skipped = tally.skipped > 0 ? `, ${tally.skipped} skipped` : "";
    console.log(`${tally.passed} passed, ${tally.failed} failed${skipped}`);
    process.exitCode = tally.passed > 0 && tally.failed === 0 ? 0 : 1;
  });

  for (const file of files) {
    current = relative(".", file);
    console.log(current);
    try {
      for (const runSuite of await loadSuites(file)) record(await runSuite());
    } catch (error) {
      recordCrash(error);
    }
    // Lets a stray rejection surface while its own file is still the current one.
    await new Promise(setImmediate);
  }
  await cleanUp().catch(recordCrash);
  isFinished = true;

  // A handle that a failed test left open must not keep the run waiting.
  process.stdout.write("\n", () => process.exit());
}
