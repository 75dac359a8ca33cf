import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { temporaryFolder } from "../../support/folders.js";
import { sceneImporting, squareObj } from "../../support/models.js";
import { assertFailure, framewise } from "./support.js";

const DONE = { status: 0, stdout: "", stderr: "" };

function newDisk(more) {
  return temporaryFolder({
    "in/a.scene": sceneImporting({ box: "scene_data\\box\\box.obj" }),
    "in/scene_data/Box/box.OBJ": squareObj("box.mtl"),
    "in/scene_data/Box/box.mtl": "newmtl paint",
    "out/note.txt": "",
    ...more,
  });
}

test("convert carries the models into a zip and out again, and eval reads the zip", async () => {
  const cwd = newDisk();
  assert.equal(await framewise(["convert", "in/a.scene", "b.ZIP"], { cwd }), DONE);
  assert.equal(Object.keys(unzipSync(readFileSync(join(cwd, "b.ZIP")))), [
    "b.scene",
    "scene_data/box/box.obj",
    "scene_data/box/box.mtl",
  ]);
  assert.equal(await framewise(["convert", "b.ZIP", "out/c.scene"], { cwd }), DONE);
  assert.is(readFileSync(join(cwd, "out/scene_data/box/box.mtl"), "utf8"), "newmtl paint");
  const { stdout } = await framewise(["eval", "b.ZIP"], { cwd });
  assert.equal(Object.keys(JSON.parse(stdout).models), ["1"]);
});

test("convert does not overwrite another scene's model", async () => {
  const cwd = newDisk({ "out/scene_data/box/box.mtl": "another" });
  const outcome = await framewise(["convert", "in/a.scene", "out/c.scene"], { cwd });
  assertFailure(outcome, 1, "a different scene_data/box/box.mtl");
  assert.equal(readdirSync(join(cwd, "out/scene_data/box")), ["box.mtl"]);
  assert.not(existsSync(join(cwd, "out/c.scene")));
});

test("convert neither reads nor writes outside the scene's folder", async () => {
  const cwd = newDisk({
    "in/b.scene": sceneImporting({ up: "../home/up.obj", linked: "home/up.obj" }),
    "home/up.obj": squareObj(),
  });
  symlinkSync(join(cwd, "home"), join(cwd, "in/home"), "junction");
  const { stderr } = await framewise(["convert", "in/b.scene", "b.zip"], { cwd });
  assert.is(stderr.match(/up\.obj" is missing/g).length, 2);
  assert.equal(Object.keys(unzipSync(readFileSync(join(cwd, "b.zip")))), ["b.scene"]);

  symlinkSync(join(cwd, "home"), join(cwd, "out/scene_data"), "junction");
  assertFailure(await framewise(["convert", "in/a.scene", "out/c.scene"], { cwd }), 1, "a link");
  assert.equal(readdirSync(join(cwd, "home")), ["up.obj"]);
});

test.run();
