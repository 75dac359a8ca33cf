import { test } from "uvu";
import * as assert from "uvu/assert";
import manifest from "../../../package.json" with { type: "json" };
import { assertFailure, framewise } from "./support.js";

test("--version prints the package's version", async () => {
  const expected = { status: 0, stdout: `${manifest.version}\n`, stderr: "" };
  assert.equal(await framewise(["--version"]), expected);
});

test("--help describes every command, also when it follows one", async () => {
  const help = await framewise(["--help"]);
  assert.is(help.status, 0);
  for (const usage of ["[serve]", "eval FILE", "convert IN OUT"]) assert.match(help.stdout, usage);
  assert.equal(await framewise(["eval", "-h"]), help);
});

test("after --, an option's name is a file's", async () => {
  assertFailure(await framewise(["eval", "--", "--help"]), 1, "cannot open --help");
});

for (const [line, cause] of [
  ["evaluate", '"evaluate" is not a command'],
  ["--colour", "unknown option --colour"],
  ["a.scene b.scene", "one FILE or FOLDER"],
  ["serve --port", "--port needs a value"],
  ["serve --host=", "--host needs a value"],
  ["serve --host --port 0", "--host needs a value"],
  ["serve --port 65536", "0 to 65535"],
  ["serve --port 1.5", "0 to 65535"],
  ["eval", "one FILE"],
  ["eval a.scene --port 1", "unknown option --port"],
  ["eval a.scene --time soon", "number of seconds"],
  ["eval a.scene --time -1", "number of seconds"],
  ["eval a.scene --time Infinity", "number of seconds"],
  ["convert a.scene", "IN and OUT"],
  ["convert a.scene b.obj", "must end in .scene"],
]) {
  test(`"framewise ${line}" is bad usage`, async () => {
    assertFailure(await framewise(line.split(" ")), 2, cause);
  });
}

test("control characters in a message are spelled out", async () => {
  const outcome = await framewise(["eval", "a\u001b[2J\n\u009b\u202e.scene"]);
  assertFailure(outcome, 1, "a\\u001b[2J\\u000a\\u009b\\u202e.scene");
});

test.run();
