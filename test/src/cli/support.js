import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import * as assert from "uvu/assert";
import { builtCommand } from "../../support/built.js";

/** The text of a scene with the given lists of nodes and edges. */
export function sceneText(lists) {
  const families = ["operators", "sequences", "cycles", "cameras", "screens", "models"];
  const empty = Object.fromEntries([...families, "transforms", "edges"].map((key) => [key, []]));
  return JSON.stringify({ workspace: { ...empty, ...lists } });
}

export function floatNode(id, value) {
  return { id, type: "FloatToFloat", position: [0, 0], value };
}

/** Starts the built command in `cwd`. */
export async function launch(args, { cwd } = {}) {
  return spawn(process.execPath, [await builtCommand(), ...args], { cwd });
}

export async function outcomeOf(child) {
  const [[status], stdout, stderr] = await Promise.all([
    once(child, "close"),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { status, stdout, stderr };
}

/** Runs the built command to its end. */
export async function framewise(args, { cwd, input } = {}) {
  const child = await launch(args, { cwd });
  child.stdin.end(input);
  return outcomeOf(child);
}

/** The command printed nothing but one line on stderr, which names the cause. */
export function assertFailure({ status, stdout, stderr }, expectedStatus, cause) {
  assert.match(stderr, /^framewise: [^\n]+\n$/);
  assert.match(stderr, cause);
  assert.is(stdout, "");
  assert.is(status, expectedStatus);
}
