// Runs every test, or those whose path contains one of the arguments: `npm test -- cycles layout`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "../scripts/paths.mjs";
import { runInLanes } from "./support/lanes.js";
import { runFiles } from "./support/run-files.js";

const withSlashes = (path) => path.replaceAll("\\", "/");
const needsBrowser = (path) => path.startsWith("test/browser/");
const LANES = 2;
const filters = process.argv.slice(2).map((filter) => withSlashes(filter).replace(/^\.\//, ""));

const files = readdirSync(join(root, "test"), { recursive: true })
  .map((path) => `test/${withSlashes(path)}`)
  .filter((path) => path.endsWith(".test.js"))
  .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)))
  .sort((a, b) => needsBrowser(a) - needsBrowser(b) || a.localeCompare(b, "en"));

// A browser test spends much of its time waiting, so the whole suite is quicker in two processes.
if (filters.length === 0) await runInLanes(fileURLToPath(import.meta.url), files, LANES);
else await runFiles(files.map((path) => join(root, path)));
