import { test } from "uvu";
import * as assert from "uvu/assert";
import { pressControl } from "../../../../src/core/editing/controls.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { SavedState } from "../../../../src/core/editing/saved-state.ts";
import { tick } from "../../../../systems/tick.ts";
import { SceneBuilder } from "../../../support/scenes.js";

function setUp() {
  const scene = new SceneBuilder();
  scene.cycle();
  const editor = new Editor();
  editor.open(scene.load(), "test");
  const [cycle] = editor.world.nodeById.values();
  const move = (x) => editor.change("Move", (edit) => edit.update(cycle, { x }));
  const save = () => editor.markSaved(new SavedState(editor.world, editor.history), "test", {});
  return { editor, cycle, move, save };
}

test("undo and redo lead back to the saved state, and selecting does not leave it", () => {
  const { editor, cycle, move, save } = setUp();
  move(501);
  save();
  editor.undo();
  assert.ok(editor.isUnsaved);
  editor.redo();
  editor.change("Select", (edit) => edit.select([cycle]));
  assert.not.ok(editor.isUnsaved);
});

test("the choice to play counts, and playing does not", () => {
  const { editor, cycle, save } = setUp();
  pressControl(editor, cycle, "playPause");
  assert.ok(editor.isUnsaved);
  pressControl(editor, cycle, "playPause");
  assert.not.ok(editor.isUnsaved);
  pressControl(editor, cycle, "playPause");
  save();
  tick(editor.world, 0.5);
  assert.not.ok(editor.isUnsaved);
});

test("undoing all that history still holds is not the opened scene", () => {
  const { editor, move } = setUp();
  for (let x = 1; x <= 1100; x++) move(500 + x);
  while (editor.history.last) editor.undo();
  assert.ok(editor.isUnsaved);
});

test.run();
