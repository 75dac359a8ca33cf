import { test } from "uvu";
import * as assert from "uvu/assert";
import { cardContent } from "../../../../src/core/cards/content.ts";
import { setNumber } from "../../../../src/core/cards/operating.ts";
import { typesFor } from "../../../../src/core/cards/pinning.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { editedScene } from "../../../support/groups.js";
import { assertClose } from "../../../support/numbers.js";

/** A stand, then two rows in one sequence, then a row whose theta comes by wire. */
function robot(options = {}, { modified = false } = {}) {
  const { editor, world, scene } = editedScene();
  const rows = [
    scene.add("DH", { theta: Math.PI / 6, d: 1, alpha: Math.PI / 2, modified }),
    scene.add("DH", { a: 2, modified }),
    scene.add("MakeDH", { a: 0.5, modified }),
  ];
  const stand = scene.add("Sequence", { children: [scene.add("Translation")] });
  const arm = scene.add("Sequence", { children: rows.slice(0, 2) });
  const hand = scene.add("Sequence");
  scene.connect([stand, 0], [arm, 0]);
  scene.connect([arm, 0], [hand, 0]);
  scene.connect([rows[2], 0], [hand, 1]);
  scene.connect([scene.add("FloatToFloat", { value: -Math.PI / 4 }), 0], [rows[2], 0]);
  scene.pin(hand, { show: "table", ...options });
  const [card] = world.document.cards;
  function content() {
    scene.advance(0);
    return cardContent(world, card);
  }
  return {
    ...{ editor, world, scene, rows, stand, arm, hand, content },
    lines() {
      const { columns, rows } = content();
      return [columns, ...rows].map((row) => row.map(({ text }) => text).join(" "));
    },
    set: (row, column, value) =>
      editor.change("", (edit) => setNumber(edit, card, content().rows[row][column].index, value)),
  };
}

test("a table lists the DH rows from the base to its sequence", () => {
  const { world, scene, stand, arm, lines, content } = robot();
  assert.equal(lines(), [
    "$θ$ $d$ $a$ $α$",
    "30° 1.00 0.00 90°",
    "0° 0.00 2.00 0°",
    "−45° 0.00 0.50 0°",
  ]);
  assert.equal(
    content().rows[2].map(({ isEditable }) => isEditable),
    [false, true, true, true],
  );
  assert.is(typesFor(world, world.nodeById.get(arm))[0], "formula");
  assert.throws(() => scene.pin(stand, { show: "table" }), /cannot be a "table" card/);
  assert.is(loadWorld(scene.save()).world.document.cards[0].show, "table");
});

test("a cell changes its own link, in the unit that it shows", () => {
  const { editor, scene, rows, set, lines } = robot();
  set(1, 0, 90);
  set(2, 1, 3);
  assertClose(scene.get(rows[1]).theta, Math.PI / 2);
  assert.is(scene.get(rows[2]).d, 3);
  editor.undo();
  assert.is(lines()[3], "−45° 0.00 0.50 0°");

  const inRadians = robot({ degrees: false });
  inRadians.set(0, 3, 1);
  assert.is(inRadians.lines()[1], "0.52 1.00 0.00 1.00");
});

test("the modified form has its own order of columns", () => {
  const { scene, rows, set, lines } = robot({}, { modified: true });
  assert.equal(lines().slice(0, 2), ["$α$ $a$ $θ$ $d$", "90° 0.00 30° 1.00"]);
  set(0, 1, 4);
  assert.is(scene.get(rows[0]).a, 4);
});

test("the table follows the chain, and goes with its last row", () => {
  const { scene, rows, hand, lines, content } = robot();
  scene.set(rows[0], { off: true });
  assert.is(lines()[1], "0° 0.00 2.00 0°");
  scene.disconnect([hand, 0]);
  assert.is(lines().length, 2);
  scene.remove(rows[2]);
  assert.is(content(), null);
});

test("tracking marks the number that it is applying", () => {
  const { scene, hand, content } = robot();
  const marked = () => content().rows.flatMap((row) => row.filter(({ isCurrent }) => isCurrent));
  assert.equal(marked(), []);
  // The stand is one step, and each row is four.
  scene.track({ node: hand, from: "left", progress: 7.5 / 13 });
  assert.equal(
    marked().map(({ text }) => text),
    ["2.00"],
  );
});

test.run();
