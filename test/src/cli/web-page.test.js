import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene } from "../../../src/index.ts";
import { builtSite } from "../../support/built.js";
import { temporaryFolder } from "../../support/folders.js";
import { sceneImporting, squareObj } from "../../support/models.js";
import { assertFailure, framewise } from "./support.js";

async function converted(files, ...more) {
  await builtSite();
  const cwd = temporaryFolder(files);
  const { status, stderr } = await framewise(["convert", "a.scene", "b.html", ...more], { cwd });
  assert.equal([status, stderr], [0, ""]);
  return { cwd, page: readFileSync(join(cwd, "b.html"), "utf8") };
}

const modulesOf = (page) => /data-modules="([^"]*)"/.exec(page)[1];

test("a page gives back its scene and its models, unless it is cut short", async () => {
  const { cwd, page } = await converted({
    "a.scene": sceneImporting({ box: "scene_data/box/box.obj" }),
    "scene_data/box/box.obj": squareObj(),
  });
  assert.match(modulesOf(page), "obj-");
  assert.not.match(modulesOf(page), /gltf|mathjax|scripting|cs-/);
  const evaluated = (file) => framewise(["eval", file], { cwd });
  assert.equal(await evaluated("b.html"), await evaluated("a.scene"));
  const out = temporaryFolder();
  await framewise(["convert", "b.html", join(out, "c.scene")], { cwd });
  assert.is(readFileSync(join(out, "scene_data/box/box.obj"), "utf8"), squareObj());

  writeFileSync(join(cwd, "b.html"), page.slice(0, page.indexOf("framewise-scene") + 100));
  assertFailure(await evaluated("b.html"), 1, "cut short");
  const unknownLanguage = ["convert", "a.scene", "b.html", "--lang", "xx"];
  assertFailure(await framewise(unknownLanguage, { cwd }), 2, "en, cs, ru, uk");
});

test("a page with built-in models stays under 2 MB with the workspace, maths and a language", async () => {
  const scene = await createScene();
  scene.add("Model", { model: "Duck", label: "$x^2$" });
  const { page } = await converted({ "a.scene": scene.save() }, "--lang", "uk");
  assert.match(modulesOf(page), /player-panels.*mathjax.*uk-/);
  assert.ok(Buffer.byteLength(page) < 2e6, `It has ${Buffer.byteLength(page)} bytes.`);
});

test.run();
