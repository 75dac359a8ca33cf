import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkGltfSize } from "../../../../src/core/files/model-size.ts";
import { checkPicture } from "../../../../src/core/files/picture-size.ts";
import { bytesOf } from "../../../support/models.js";
import { bmpClaiming, gltfClaiming, pngClaiming } from "../../../support/oversized.js";

test("models and pictures past their limits are refused in little memory", () => {
  const script = fileURLToPath(new URL("past-limits.js", import.meta.url));
  const args = [...process.execArgv, "--max-old-space-size=128", script];
  const output = execFileSync(process.execPath, args, { timeout: 30_000 });
  const { refusals, megabytes } = JSON.parse(output);
  for (const name of ["claimed", "instanced", "strip", "obj"]) {
    assert.match(refusals[name], "5 million triangles", name);
  }
  assert.match(refusals.points, "30 million vertices");
  assert.match(refusals.parts, "100000 parts");
  for (const name of ["texture", "bmp"]) assert.match(refusals[name], /"p".*30000 by 30000 pixels/);
  assert.match(refusals.pasted, "16384 by 8193 pixels, and the limit is 134 million");
  // The cap on the heap does not count typed arrays.
  assert.ok(megabytes < 400, `It took ${megabytes} MB.`);
});

test("a model at the limit passes, whatever its other scenes hold", () => {
  assert.not.throws(() => checkGltfSize(gltfClaiming({ vertices: 30_000, nodes: 500 })));
  const elsewhere = { ...gltfClaiming({ vertices: 3e9 }), scenes: [{ nodes: [0] }, {}], scene: 1 };
  assert.not.throws(() => checkGltfSize(elsewhere));
});

test("a picture at the limit passes, and one of unknown size does not", () => {
  checkPicture(pngClaiming(16_384, 8192));
  checkPicture(bmpClaiming(16_384, -8192));
  for (const text of ["", "BM", "<svg/>"]) {
    assert.throws(() => checkPicture(bytesOf(text)), /not a PNG/);
  }
});

test.run();
