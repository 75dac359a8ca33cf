// Brings node_modules in line with the lockfile. No package may exist yet, so it imports none.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

const INSTALL = [
  "npm install --no-save --include=dev --no-audit --no-fund",
  // Our own `prepare` script would build, and whoever called us builds next.
  "--ignore-scripts",
  // An outer `npm install --global` or `npm pack --dry-run` hands its settings down.
  "--no-global --no-dry-run",
].join(" ");

function packagesIn(lockfile) {
  return existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {};
}

/** npm records what it installed in a second lockfile, which omits other platforms' binaries. */
function isUpToDate() {
  const wanted = packagesIn(join(root, "package-lock.json"));
  const installed = packagesIn(join(root, "node_modules", ".package-lock.json"));
  return Object.entries(wanted).every(([path, { version, optional }]) =>
    path in installed ? installed[path].version === version : optional || path === "",
  );
}

if (!isUpToDate()) {
  console.error("Installing packages...");
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync(INSTALL, {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
