import { test } from "uvu";
import * as assert from "uvu/assert";
import { OPENGL } from "../../../../components/convention.ts";
import { withCell } from "../../../../src/core/editing/cells.ts";
import { Edit } from "../../../../src/core/editing/edit.ts";
import { deleteNodes, nest } from "../../../../src/core/editing/structure.ts";
import { editEntries } from "../../../../src/features/logging/edits.ts";
import { InteractionLog, MOST_LINES } from "../../../../src/features/logging/log.ts";
import { SceneBuilder } from "../../../support/scenes.js";

test("nothing is logged until a category is on, and the log is bounded", () => {
  const log = new InteractionLog();
  log.write("logic", "unseen");
  assert.equal(log.lines, []);
  log.toggle("logic");
  log.write("values", "unseen");
  for (let i = 0; i < MOST_LINES + 10; i++) {
    log.write("logic", "a\nb\u2028c", new Date(2030, 0, 2, 3, 4, 5, 6));
  }
  assert.is(log.lines.length, MOST_LINES);
  assert.is(log.lines[0], "[02.01.2030 03:04:05:006]: L: a b c");
});

test("an edit is told as what it did", () => {
  const scene = new SceneBuilder();
  const move = scene.loose(scene.transform("Translation"));
  const sequence = scene.sequence();
  const model = scene.model(sequence, { label: 'my "duck"' });
  const { world } = scene.load();
  const node = (id) => world.nodeById.get(id);
  const edit = new Edit(world, "test");
  edit.configure(
    node(move),
    withCell(world, node(move), world.Node.settings[node(move)], { of: "matrix", index: 13 }, 2.5),
  );
  nest(edit, node(move), node(sequence), 0);
  deleteNodes(edit, [node(model)]);
  const { before, after } = edit.difference();
  assert.equal(
    [...editEntries(before, after, OPENGL)],
    [
      ["values", 'cell 1,3 of "translate" #1 is 2.5'],
      ["logic", 'put #1 into "sequence" #2 at 0'],
      ["logic", 'removed "my \\"duck\\"" #3'],
      ["logic", "disconnected output 0 of #2 and input 0 of #3"],
    ],
  );
});

test.run();
