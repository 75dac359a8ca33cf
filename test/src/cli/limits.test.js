import { spawn } from "node:child_process";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CycleInput, CycleOutput } from "../../../systems/nodes/animation.ts";
import { builtCommand } from "../../support/built.js";
import { temporaryFolder } from "../../support/folders.js";
import { assertClose } from "../../support/numbers.js";
import { SceneBuilder } from "../../support/scenes.js";
import { assertFailure, floatNode, outcomeOf, sceneText } from "./support.js";

/** Runs `eval` with a heap far too small to build what it is given, and ends it if it hangs. */
async function evalUnderCaps(name, contents, prepare, ...options) {
  const file = join(temporaryFolder({ [name]: contents }), name);
  prepare?.(file);
  const args = ["--max-old-space-size=128", await builtCommand(), "eval", file, ...options];
  return outcomeOf(spawn(process.execPath, args, { timeout: 30_000 }));
}

/** Stored, so that its packed size makes the unpacked size that it claims believable. */
function zipBomb() {
  const zip = Buffer.from(zipSync({ "a.scene": new Uint8Array(2 ** 20) }, { level: 0 }));
  const UNPACKED_SIZE = 24;
  zip.writeUInt32LE(600 * 2 ** 20, zip.indexOf("PK\x01\x02") + UNPACKED_SIZE);
  return zip;
}

function crowdedZip() {
  const entries = Array.from({ length: 20_001 }, (_, i) => [`${i}.scene`, new Uint8Array()]);
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

const workspaceWith = (key, count) => `{"workspace": {"${key}": [${"{},".repeat(count - 1)}{}]}}`;

const REFUSED = {
  "file size": ["a.scene", () => "{", /500 MB/, (file) => truncateSync(file, 501 * 2 ** 20)],
  "unzipped size": ["a.zip", zipBomb, /512 MB/],
  "files in a zip": ["a.zip", crowdedZip, /20001 files/],
  nesting: ["a.scene", () => "[".repeat(1e7), /100 deep/],
  values: ["a.scene", () => workspaceWith("other", 16e6), /more values/],
  "nodes, with those in cameras": ["a.scene", () => workspaceWith("cameras", 250_001), /1000004/],
  "script size": [
    "a.lua",
    () => "--",
    /larger than 64 MB/,
    (file) => truncateSync(file, 65 * 2 ** 20),
  ],
  "script memory": ["a.lua", () => 'local s = "x" while true do s = s .. s end', /64 MB/],
};

for (const [limit, [name, contents, cause, prepare]] of Object.entries(REFUSED)) {
  test(`past the limit on ${limit}, a file is refused in little memory`, async () => {
    assertFailure(await evalUnderCaps(name, contents(), prepare), 1, cause);
  });
}

test("a scene of many endless script nodes opens, since they share their time", async () => {
  const script = "while true do end";
  const scriptingNodes = Array.from({ length: 200 }, (_, i) => ({ id: i + 1, script }));
  const text = sceneText({ scriptingNodes, operators: [floatNode(500, 7)] });
  const { status, stdout, stderr } = await evalUnderCaps("a.scene", text);
  assert.is(status, 0);
  assert.match(stderr, /endless loop[\s\S]*together ran too long/);
  assert.match(stdout, '"500"');
});

test("a storm of pulses ends with its tick, however many wires each one sets off", async () => {
  const [END, PLAY] = [CycleOutput.End, CycleInput.Play];
  for (const listeners of [1, 2000]) {
    const scene = new SceneBuilder();
    const source = scene.cycle({ to: 1e-6, step: 1e6, mode: 1 });
    for (let i = 0; i < listeners; i++) {
      scene.wire([source, END], [scene.cycle({ isRunning: false }), PLAY]);
    }
    const { status, stdout } = await evalUnderCaps("a.scene", scene.text(), null, "--time", "2");
    assert.is(status, 0);
    assertClose([JSON.parse(stdout).outputs[source + listeners][0]], [2], "a listener", 1e-3);
  }
});

test("a Screen that is too large gets the usual size", async () => {
  const text = sceneText({ screens: [{ id: 1, screenSize: [1e9, 1e9] }] });
  const { status, stdout, stderr } = await evalUnderCaps("a.scene", text);
  assert.is(status, 0);
  assert.match(stderr, /"screenSize".*8192/);
  assert.ok(JSON.parse(stdout).outputs[1].every((size) => size < 1000));
});

const onLinux = process.platform === "linux" ? test : test.skip;

onLinux("too little address space for Lua is one line", async () => {
  const file = join(temporaryFolder({ "a.lua": "Model.new()" }), "a.lua");
  const command = [process.execPath, await builtCommand(), "eval", file];
  const child = spawn("sh", ["-c", 'ulimit -v 4000000 && exec "$@"', "sh", ...command]);
  assertFailure(await outcomeOf(child), 1, /address space/);
});

test("an empty script is no silent success", async () => {
  const { status, stderr } = await evalUnderCaps("a.lua", "");
  assert.is(status, 0);
  assert.match(stderr, "The file is empty.");
});

test.run();
