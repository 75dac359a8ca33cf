import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { bytesOfResponse, bytesOfStream, MOST_NODES } from "../../../../src/base/limits.ts";
import { editingCommands } from "../../../../src/core/editing/commands/editing.ts";
import { duplicate } from "../../../../src/core/editing/fragments.ts";
import { checkEmbeddedImage } from "../../../../src/core/files/picture-size.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { parseTutorial } from "../../../../src/features/tutorials/parse.ts";
import { grabbing } from "../../../../src/views/workspace/gestures/move-nodes.ts";
import { reasonOf } from "../../../support/failures.js";
import { withLua } from "../../../support/scripting.js";

/** Has the world count as if it had room for only so many more nodes. */
function leaveRoom({ nodeById }, room) {
  const count = () => [...nodeById].length;
  const others = MOST_NODES - room - count();
  Object.defineProperty(nodeById, "size", { get: () => others + count() });
}

test("edits and scripts fill a scene up to the limit, and no further", async () => {
  const { editor, scripting, run, value } = await withLua();
  const { world } = editor;
  run("Model.new(1)");
  leaveRoom(world, 2);
  const copy = () => editor.change("Paste", (edit) => duplicate(edit, [world.nodeById.get(1)]));
  assert.is(value("(pcall(Camera.new))"), false);
  copy();
  run("Model.new()");
  assert.throws(copy, /1000001 nodes, and the limit is 1000000/);
  assert.match(inEnglish(scripting.run("Model.new()").message), "the limit is 1000000");
  assert.is(world.nodeById.size, MOST_NODES);
  run('I3T.get_node(1):set_label("still editable")');
});

test("in a full scene, commands and Alt+drag give a notice and change nothing", async () => {
  const { editor, run } = await withLua();
  const { world, commands } = editor;
  run("Model.new(1)");
  leaveRoom(world, 0);
  const notices = [];
  editor.events.on("notice", ({ text }) => notices.push(inEnglish(text)));
  commands.add(...editingCommands(editor));
  commands.run("edit.selectAll");
  const { last } = editor.history;
  commands.run("edit.duplicate");
  commands.run("edit.frame");
  grabbing({ editor, current: () => world }, world.nodeById.get(1), { alt: true, x: 0, y: 0 });
  assert.equal(
    notices,
    Array(3).fill("The scene would have 1000001 nodes, and the limit is 1000000."),
  );
  assert.is(editor.history.last, last);
  assert.is(editor.pendingEdit, null);
});

test("an embedded picture is judged by its header", () => {
  const picture = (width, height) =>
    `data:image/png;base64,${PNG.sync.write(new PNG({ width, height })).toString("base64")}`;
  checkEmbeddedImage(picture(4096, 1));
  assert.throws(() => checkEmbeddedImage(picture(1, 4097)), /4096 pixels/);
  for (const data of ["AAAA", "not base64!"]) {
    assert.throws(() => checkEmbeddedImage(`data:image/png;base64,${data}`), /damaged/);
  }
});

function toTheEnd(run) {
  let slice = run.next();
  while (!slice.done) slice = run.next();
  return slice.value;
}

test("only a file that builds a large scene is given longer", async () => {
  const { editor, scripting } = await withLua();
  scripting.limits.foreground = 0.2;
  scripting.define("build", () => leaveRoom(editor.world, MOST_NODES / 2));
  const slow = "build() local start = os.clock() while os.clock() < start + 0.3 do end";
  for (const way of ["run", "enter", "runFile"]) {
    editor.open(loadWorld('{"workspace":{}}'), "empty");
    const error = way === "enter" ? toTheEnd(scripting.enter(slow)) : scripting[way](slow);
    if (way === "runFile") assert.is(error, null);
    else assert.match(inEnglish(error.message), "ran too long");
  }
  assert.match(inEnglish(scripting.runFile("while true do end").message), "ran too long");
});

test("a stream without an end is given up at the limit", async () => {
  const chunk = new Uint8Array(2 ** 20);
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(chunk) });
  assert.match(await reasonOf(bytesOfResponse(new Response(endless))), "500 MB");
  const announced = new Response("", { headers: { "Content-Length": 2 ** 30 } });
  assert.match(await reasonOf(bytesOfResponse(announced)), "500 MB");
  assert.equal(await bytesOfStream([Uint8Array.of(1), Uint8Array.of(2)]), Uint8Array.of(1, 2));
});

test("brackets in a text are no nesting", () => {
  const label = `\\"${"[".repeat(200)}\\`;
  const { world } = loadWorld(JSON.stringify({ workspace: { models: [{ id: 1, label }] } }));
  assert.is(world.Node.label[world.nodeById.get(1)], label);
});

test("a Screen that is too large gets the usual size, and warnings are bounded", () => {
  const screens = [{ id: 1, screenSize: [1e9, 100] }];
  const edges = Array(5000).fill(0);
  const { world, warnings } = loadWorld(JSON.stringify({ workspace: { screens, edges } }));
  assert.ok(world.Node.settings[world.nodeById.get(1)].width < 1000);
  assert.match(inEnglish(warnings[0]), /Node 1: "screenSize".*8192/);
  assert.equal(warnings.slice(1000).map(inEnglish), [
    "There are more warnings than can be listed.",
  ]);
});

test("an oversized tutorial is refused with the place", () => {
  const header = "---\ntitle: a\n---\n";
  assert.throws(() => parseTutorial(header + "a\n".repeat(1e4)), /Line 10001: .* lines/);
  assert.throws(() => parseTutorial(header + "a".repeat(10_001)), /Line 4: .* characters/);
  assert.throws(
    () => parseTutorial(`---\n${"key: value\n".repeat(3000)}---`),
    /Line 2: The header/,
  );
});

test.run();
