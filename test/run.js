// Runs every test, or those whose path contains one of the arguments: `npm test -- cycles layout`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "../scripts/paths.mjs";
import { findBrowser } from "./support/find-browser.js";
import { isLane, runInLanes, unclaimed } from "./support/lanes.js";
import { runFiles } from "./support/run-files.js";

const withSlashes = (path) => path.replaceAll("\\", "/");
/** These go first, so that the lanes end together, on quick ones. */
const isSlow = (path) => /^test\/(browser|installation)/.test(path);
const LANES = 2;
const filters = process.argv.slice(2).map((filter) => withSlashes(filter).replace(/^\.\//, ""));

const files = readdirSync(join(root, "test"), { recursive: true })
  .map((path) => `test/${withSlashes(path)}`)
  .filter((path) => path.endsWith(".test.js"))
  .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)))
  .sort((a, b) => isSlow(b) - isSlow(a) || a.localeCompare(b, "en"))
  .map((path) => join(root, path));

/** A browser test spends much of its time waiting, so the whole suite is quicker in two processes. */
async function runAll() {
  // Finding a browser may install one, which two lanes cannot do at once.
  process.env.CHROME_BIN = findBrowser();
  await runInLanes(fileURLToPath(import.meta.url), LANES);
}

if (isLane) await runFiles(unclaimed(files));
else if (filters.length === 0) await runAll();
else await runFiles(files);
