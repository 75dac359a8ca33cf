import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { replaceSite } from "../../../src/cli/site-folder.ts";
import { reasonOf } from "../../support/failures.js";
import { temporaryFolder } from "../../support/folders.js";

/** Each file names the one that it needs. */
const siteOf = (version) =>
  new Map([
    ["index.html", `app/main.js ${version}`],
    ["app/main.js", `app/${version}/chunk.js`],
    [`app/${version}/chunk.js`, ""],
  ]);

const NEVER = new AbortController().signal;
const read = (out, path) => readFileSync(join(out, path), "utf8");
const contentsOf = (out) =>
  readdirSync(out, { recursive: true })
    .sort()
    .map((path) => [path, statSync(join(out, path)).isFile() && read(out, path)]);

async function oldSite() {
  const out = temporaryFolder();
  await replaceSite(out, siteOf("old"), NEVER);
  writeFileSync(join(out, "app/mine.txt"), "mine");
  return out;
}

/** A signal that calls `act` before the step of that number. */
function beforeStep(number, act) {
  let step = 0;
  return { throwIfAborted: () => step++ === number && act() };
}

function interrupt() {
  throw new Error("interrupted");
}

function assertUsable(out) {
  for (let path = "index.html"; path; ) [path] = read(out, path).split(" ");
  assert.is(read(out, "app/mine.txt"), "mine");
}

/** Three files to write aside, and four to move in with the record. */
const STEPS = [0, 1, 2, 3, 4, 5, 6];

test("interrupted at any step, a run leaves the folder as it was", async () => {
  const out = await oldSite();
  const before = contentsOf(out);
  for (const step of STEPS) {
    for (const target of [out, join(out, "not/yet")]) {
      const run = replaceSite(target, siteOf("new"), beforeStep(step, interrupt));
      assert.is(await reasonOf(run), "interrupted");
      assert.equal(contentsOf(out), before);
    }
  }
});

test("killed at any step, a run leaves a usable site, which the next run completes", async () => {
  for (const step of STEPS) {
    const [out, killed] = [await oldSite(), temporaryFolder()];
    const freeze = () => cpSync(out, killed, { recursive: true });
    await replaceSite(out, siteOf("new"), beforeStep(step, freeze));
    assertUsable(killed);
    await replaceSite(killed, siteOf("new"), NEVER);
    assert.equal(contentsOf(killed), contentsOf(out));
    assertUsable(out);
    assert.not(existsSync(join(out, "app/old/chunk.js")));
  }
});

test("a move that fails takes the earlier ones back", async () => {
  const out = await oldSite();
  const before = contentsOf(out);
  const loseDraft = () => rmSync(join(out, ".framewise-stage/0"));
  const run = replaceSite(out, siteOf("new"), beforeStep(STEPS.at(-1), loseDraft));
  assert.match(await reasonOf(run), "ENOENT");
  assert.equal(contentsOf(out), before);
});

test("someone's file is neither written over nor removed through a link", async () => {
  const out = await oldSite();
  const clashing = siteOf("new").set("app/mine.txt", "ours");
  assert.match(await reasonOf(replaceSite(out, clashing, NEVER)), "app/mine.txt is in the way");
  writeFileSync(join(out, "app/chunk.js"), "also mine");
  rmSync(join(out, "app/old"), { recursive: true });
  symlinkSync(join(out, "app"), join(out, "app/old"), "junction");
  await replaceSite(out, siteOf("new"), NEVER);
  assertUsable(out);
  assert.is(read(out, "app/chunk.js"), "also mine");
});

test.run();
