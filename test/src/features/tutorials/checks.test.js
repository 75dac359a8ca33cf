/** The checks of two bundled tutorials, against near misses and other ways to the goal. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { findTutorials } from "../../../../scripts/tutorials.mjs";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { describeStop } from "../../../../src/features/presenting/stop-edits.ts";
import { ofKind } from "../../../../src/features/tutorials/finding.ts";
import { tasksOf } from "../../../../src/features/tutorials/tutorial.ts";
import { bundledSource, HEADER, present, sit, sourceOf } from "./support.js";

async function at(id, step) {
  const source = bundledSource(findTutorials().find((tutorial) => tutorial.id === id));
  const seat = await sit(source, { step: step - 1 });
  const { editor, player, frame } = seat;
  return {
    ...seat,
    scene: sceneOf(editor, editor),
    newest: (keyword) => ofKind(editor.world, keyword).at(-1),
    /** Acts, and asserts how many of the step's tasks are then ticked. */
    ticks(count, action) {
      action();
      frame();
      assert.is(
        tasksOf(player.step).filter(({ completed }) => completed).length,
        count,
        `${action}`,
      );
    },
  };
}

test("a sum needs the right text and both arrows", async () => {
  const { scene, newest, ticks } = await at("vectors-and-formulas", 2);
  const feed = (label, input) => scene.connect([scene.find(label), 0], [newest("Formula"), input]);
  ticks(0, () => scene.add("Formula", { text: "a - b" }));
  ticks(1, () => scene.set(newest("Formula"), { text: "b+a" }));
  ticks(1, () => [0, 1].map((input) => feed("a", input)));
  ticks(2, () => feed("b", 0));
});

test("a sum that is typed in is not drawn from the formula", async () => {
  const { scene, newest, ticks } = await at("vectors-and-formulas", 3);
  const sum = scene.find("a + b");
  ticks(0, () => scene.set(sum, { vector: [2, 3, 0] }));
  ticks(0, () => scene.connect([newest("Formula"), 0], [sum, 2]));
  ticks(1, () => scene.connect([newest("Formula"), 0], [sum, 1]));
});

test("any perpendicular will do, but not the zero vector", async () => {
  const { scene, ticks } = await at("vectors-and-formulas", 4);
  ticks(0, () => scene.set(scene.find("product"), { text: "cross(a, b)" }));
  ticks(1, () => scene.set(scene.find("product"), { text: "dot(b, a)" }));
  ticks(1, () => scene.set(scene.find("b"), { vector: [0, 0, 0] }));
  ticks(1, () => scene.set(scene.find("b"), { vector: [-1, 2, 0] }));
  ticks(2, () => scene.set(scene.find("b"), { vector: [0.5, -1.5, 0] }));
});

test("a blend may be written out, but must start at a", async () => {
  const { scene, ticks } = await at("vectors-and-formulas", 5);
  const blend = scene.find("blend");
  ticks(0, () => scene.set(blend, { text: "mix(b, a, t)" }));
  ticks(0, () => scene.connect([scene.find("t"), 0], [blend, 2]));
  ticks(1, () => scene.set(blend, { text: "a + t*(b - a)" }));
  ticks(1, () => scene.set(scene.find("t"), { value: 0.3 }));
});

test("only the slider's card counts", async () => {
  const { scene, newest, ticks } = await at("make-a-lesson", 3);
  ticks(0, () => scene.pin(newest("DrawVector")));
  ticks(0, () => scene.pin(newest("Slider"), { setting: "max" }));
  ticks(1, () => scene.pin(newest("Slider")));
});

test("the second stop must hold the new value, and have words of its own", async () => {
  const { scene, editor, newest, ticks } = await at("make-a-lesson", 5);
  ticks(0, () => scene.addStop({ caption: "Too early" }));
  ticks(1, () => scene.set(newest("Slider"), { value: 0.5 }));
  ticks(2, () => scene.addStop());
  ticks(2, () => describeStop(editor, 2, { caption: " " }));
  ticks(3, () => describeStop(editor, 2, { caption: "Up" }));
});

test("presenting and exporting count only within their step", async () => {
  const { editor, player, ticks } = await at("make-a-lesson", 5);
  const exportPage = () => editor.events.emit("pageExported");
  present(editor);
  exportPage();
  ticks(0, () => player.next());
  ticks(0, () => editor.events.emit("presenting"));
  ticks(1, () => present(editor));
  ticks(2, exportPage);
});

test("going back and restarting take back cards and stops too", async () => {
  const { editor, player } = await at("make-a-lesson", 6);
  const counts = () => [editor.world.document.cards.length, editor.world.document.stops.length];
  player.restartStep();
  assert.equal(counts(), [1, 2]);
  for (const left of [
    [1, 1],
    [1, 0],
    [0, 0],
  ]) {
    player.back();
    assert.equal(counts(), left);
  }
});

test("Lua counts stops from 1, and names one that is missing", async () => {
  const script = 'I3T.add_stop({ name = "A" }) I3T.remove_stop(I3T.add_stop())';
  const text = `${HEADER}script: ${script}\nscript: I3T.remove_stop(2)\nText`;
  const { editor, faults } = await sit(sourceOf({ "en.tut": text }));
  assert.equal(
    editor.world.document.stops.map(({ name }) => name),
    ["A"],
  );
  assert.match(faults.join(), "There is no stop 2: the scene has 1.");
});

test.run();
