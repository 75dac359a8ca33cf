import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { openScene } from "../../../src/index.ts";
import { temporaryFolder } from "../../support/folders.js";
import { assertFailure, floatNode, framewise, sceneText } from "./support.js";

const source = sceneText({ operators: [floatNode(7, 2.5)] });

for (const output of ["out.scene", "OUT.SCENE", "in.scene"]) {
  test(`writes ${output} as the library saves it`, async () => {
    const cwd = temporaryFolder({ "in.scene": source });
    const outcome = await framewise(["convert", "in.scene", output], { cwd });
    assert.equal(outcome, { status: 0, stdout: "", stderr: "" });
    assert.is(readFileSync(join(cwd, output), "utf8"), (await openScene(source)).save());
    assert.equal(new Set(readdirSync(cwd)), new Set(["in.scene", output]));
  });
}

test("bad input leaves an existing OUT as it was", async () => {
  const cwd = temporaryFolder({ "in.scene": "not a scene", "out.scene": source });
  assertFailure(await framewise(["convert", "in.scene", "out.scene"], { cwd }), 1, "in.scene");
  assert.is(readFileSync(join(cwd, "out.scene"), "utf8"), source);
});

test("a write that fails leaves nothing behind", async () => {
  const cwd = temporaryFolder({ "in.scene": source, "taken.scene/note.txt": "" });
  for (const output of ["taken.scene", "nowhere/out.scene"]) {
    const outcome = await framewise(["convert", "in.scene", output], { cwd });
    assertFailure(outcome, 1, `cannot write ${output}`);
  }
  assert.equal(readdirSync(cwd).sort(), ["in.scene", "taken.scene"]);
});

test.run();
