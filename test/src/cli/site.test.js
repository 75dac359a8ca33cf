import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtSite } from "../../support/built.js";
import { temporaryFolder } from "../../support/folders.js";
import { sceneImporting, squareObj } from "../../support/models.js";
import { assertFailure, framewise, sceneText } from "./support.js";

async function newDisk(more) {
  await builtSite();
  const cwd = temporaryFolder({
    "in/a.scene": sceneImporting({ box: "scene_data\\box\\box.obj" }),
    "in/b.scene": sceneText({}),
    "in/marks.txt": "private",
    "in/scene_data/Box/box.OBJ": squareObj(),
    "in/scene_data/exam/answer.obj": squareObj(),
    ...more,
  });
  return { cwd, site: (...args) => framewise(["site", ...args], { cwd }) };
}

const scenesIn = (out) =>
  readdirSync(join(out, "scenes"), { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.includes("."))
    .sort();

test("a site holds the named scenes and the files that they use, and can be written again", async () => {
  const { cwd, site } = await newDisk();
  const out = join(cwd, "out");
  assert.is((await site("in", "out")).status, 0);
  assert.equal(scenesIn(out), ["a.scene", "b.scene", "scene_data/box/box.obj"]);
  writeFileSync(join(out, "CNAME"), "");
  assert.is((await site("in/b.scene", "out")).status, 0);
  assert.equal(scenesIn(out), ["b.scene"]);
  assert.equal(JSON.parse(readFileSync(join(out, "scenes.json"))), { scenes: ["b.scene"] });
  assert.ok(existsSync(join(out, "CNAME")));
  assertFailure(await site("out/scenes", "out"), 1, "lies inside it");
});

test("a site tells IIS the type of each of its files, and GitHub Pages to drop none", async () => {
  const { cwd, site } = await newDisk();
  assert.is((await site("in", "out")).status, 0);
  const read = (path) => readFileSync(join(cwd, "out", path), "utf8");
  const { files } = JSON.parse(read("framewise-site.json"));
  assert.ok(files.includes(".nojekyll"));
  const served = files.filter((path) => path !== ".nojekyll" && path !== "web.config");
  const mapped = read("web.config").matchAll(/<remove (\S+) \/>\s+<mimeMap \1 mimeType="\w+\//g);
  assert.equal(
    Array.from(mapped, ([, attribute]) => attribute),
    [...new Set(served.map(extname))].sort().map((each) => `fileExtension="${each}"`),
  );
});

test("a web.config of the user's own stays", async () => {
  const { cwd, site } = await newDisk({
    "out/framewise-site.json": '{"files": []}',
    "out/web.config": "mine",
  });
  assert.is((await site("in", "out")).status, 0);
  assert.is(readFileSync(join(cwd, "out/web.config"), "utf8"), "mine");
});

test("nothing is written over another folder, or with a broken scene", async () => {
  const { cwd, site } = await newDisk({ "home/index.html": "mine", "bad/c.scene": "{" });
  assertFailure(await site("in", "home"), 1, "neither empty nor a site");
  assert.equal(readdirSync(join(cwd, "home")), ["index.html"]);
  assertFailure(await site("bad", "out"), 1, "cannot open c.scene");
  assert.not(existsSync(join(cwd, "out")));
  assertFailure(await site(), 2, "site takes the folder OUT");
});

test("nothing is written through a link that leads out of the site", async () => {
  const { cwd, site } = await newDisk({ "elsewhere/a.scene": "mine" });
  assert.is((await site("in", "out")).status, 0);
  rmSync(join(cwd, "out/scenes"), { recursive: true });
  symlinkSync(join(cwd, "elsewhere"), join(cwd, "out/scenes"), "junction");
  assertFailure(await site("in", "out"), 1, "leads elsewhere");
  assert.is(readFileSync(join(cwd, "elsewhere/a.scene"), "utf8"), "mine");
});

test.run();
