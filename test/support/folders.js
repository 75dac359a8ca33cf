import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAllTests } from "./suites.js";

/** A new folder that holds `{ "relative/path": contents }` and is removed after the last test. */
export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "framewise-"));
  afterAllTests(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
  }
  return folder;
}
