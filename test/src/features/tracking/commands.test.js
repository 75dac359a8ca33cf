import { test } from "uvu";
import * as assert from "uvu/assert";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { trackingCommands } from "../../../../src/features/tracking/commands.ts";
import { SceneBuilder } from "../../../support/scenes.js";

const scene = new SceneBuilder();
const [move, look, loose] = ["Translation", "LookAt", "Scale"].map((type) => scene.transform(type));
const sequence = scene.sequence([move]);
const model = scene.model(sequence);
const camera = scene.camera({ view: [look] });
scene.loose(loose);

function start() {
  const editor = new Editor();
  editor.open(scene.load(), "Test");
  editor.commands.add(...trackingCommands(editor));
  /** Selects the node, and lists what its menu has under Tracking. */
  function menuOf(id) {
    editor.change("Select", (edit) => edit.select([edit.world.nodeById.get(id)]));
    const offered = editor.commands.all().filter((command) => command.suitsSelection?.());
    return offered.map((command) => command.id.replace("tracking.", ""));
  }
  return { editor, menuOf };
}

test("a transformation starts the tracking of the sequence or the camera that holds it", () => {
  const { editor, menuOf } = start();
  assert.equal(menuOf(loose.id), []);
  assert.equal(menuOf(model), []);
  assert.equal(menuOf(move.id), ["fromRight", "fromLeft"]);
  editor.commands.run("tracking.fromLeft");
  assert.is(editor.world.tracking.request.node, sequence);
  assert.not(menuOf(look.id).includes("fromLeft"));
  editor.commands.run("tracking.fromRight");
  assert.is(editor.world.tracking.request.node, camera.id);
});

test("every menu that can start tracking can stop it", () => {
  const { editor, menuOf } = start();
  for (const id of [sequence, move.id, camera.id]) {
    assert.not(menuOf(sequence).includes("stopHere"));
    editor.commands.run("tracking.fromRight");
    assert.ok(menuOf(id).includes("stopHere"));
    editor.commands.run("tracking.stopHere");
    assert.is(editor.world.tracking.request, null);
  }
});

test.run();
