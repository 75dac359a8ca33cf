// Runs every test, or those whose path contains one of the arguments: `npm test -- cycles layout`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/paths.mjs";
import { runFiles } from "./support/run-files.js";

const withSlashes = (path) => path.replaceAll("\\", "/");
const needsBrowser = (path) => path.startsWith("test/browser/");
const filters = process.argv.slice(2).map((filter) => withSlashes(filter).replace(/^\.\//, ""));

const files = readdirSync(join(root, "test"), { recursive: true })
  .map((path) => `test/${withSlashes(path)}`)
  .filter((path) => path.endsWith(".test.js"))
  .filter((path) => filters.length === 0 || filters.some((filter) => path.includes(filter)))
  .sort((a, b) => needsBrowser(a) - needsBrowser(b) || a.localeCompare(b, "en"));

await runFiles(files.map((path) => join(root, path)));
