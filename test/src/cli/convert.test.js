import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { openScene } from "../../../src/index.ts";
import { assertOpensInI3T } from "../../support/desktop-rules.js";
import { temporaryFolder } from "../../support/folders.js";
import { editedScene, turningRow } from "../../support/groups.js";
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

test("--expand writes every copy as plain nodes, or says that they are too many", async () => {
  const built = editedScene();
  const { group } = turningRow(built, 3);
  const few = built.scene.save();
  built.scene.set(group, { copies: 200_000 });
  const cwd = temporaryFolder({ "few.scene": few, "many.scene": built.scene.save() });
  assert.is(
    (await framewise(["convert", "few.scene", "out.scene", "--expand"], { cwd })).status,
    0,
  );
  const text = readFileSync(join(cwd, "out.scene"), "utf8");
  assertOpensInI3T(text);
  const { models } = (await openScene(text)).snapshot();
  assert.equal(
    Object.values(models).map((matrix) => matrix[12]),
    [0, 3, 6],
  );
  assertFailure(
    await framewise(["convert", "many.scene", "out.scene", "--expand"], { cwd }),
    1,
    "the limit is 1000000",
  );
});

test.run();
