import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { UserError } from "../../../../src/base/errors.ts";
import { openScene } from "../../../../src/index.ts";
import { groupMembers, linkedGroups } from "../../../../systems/graph/groups.ts";
import { linksOf } from "../../../../systems/graph/pins.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { editedScene } from "../../../support/groups.js";
import { assertClose } from "../../../support/numbers.js";

const KEYWORDS = [
  "Copy",
  "FloatToFloat",
  "FloatAddFloat",
  "Cycle",
  "MakeEulerZ",
  "Sequence",
  "Sequence",
  "Model",
];

/** One edit of any kind. Those that the rules refuse change nothing. */
function editAtRandom({ scene, editor, world, node }, pick) {
  const any = (list) => list[pick(list.length)];
  const ids = [...world.nodeById.keys()];
  const kindWithId = (id) => kindOf(world, node(id));
  const those = (keyword) => ids.filter((id) => kindWithId(id).keyword === keyword);
  const groups = those("Group");
  const ends = (side) =>
    ids.flatMap((id) => kindWithId(id)[side].map(({ type }, pin) => ({ type, pin: [id, pin] })));
  const connect = () => {
    const input = any(ends("inputs"));
    const output = any(ends("outputs").filter(({ type }) => type === input?.type));
    if (output) scene.connect(output.pin, input.pin);
  };
  const add = () => scene.add(any(KEYWORDS), { group: any([undefined, ...groups]) });
  const edits = [
    ...[add, add, connect, connect, connect, connect],
    () => scene.group([any(ids), any(ids)].slice(pick(2))),
    () => scene.group(ids.filter((id) => scene.get(id).group === undefined && pick(2))),
    () => groups.length > 0 && scene.duplicate(any(groups)),
    () =>
      groups.length > 0 && scene.set(any(groups), { copies: 1 + pick(3), chained: pick(2) === 0 }),
    () => groups.length > 0 && scene[any(["ungroup", "makeUnique"])](any(groups)),
    () =>
      those("FloatToFloat").length > 0 && scene.set(any(those("FloatToFloat")), { value: pick(4) }),
    () => any(ends("inputs")) && scene.disconnect(any(ends("inputs")).pin),
    () =>
      ids.length > 8 && kindWithId(ids.at(-1)).family !== "boundary" && scene.remove(ids.at(-1)),
    () => editor.undo(),
  ];
  try {
    (ids.length < 3 ? add : any(edits))();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

function contentOf(world, group) {
  const describe = (member) => [
    world.Node.key[member],
    world.Node.settings[member],
    linksOf(world, member).length,
  ];
  return [...groupMembers(world, group)].map(describe).sort(([a], [b]) => a - b);
}

test("after any edits, linked groups are alike, a save gives the same scene, and undo leads back", async () => {
  const choices = fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat())));
  const property = fc.asyncProperty(choices, async (stream) => {
    const pick = (count) => stream.next().value % Math.max(count, 1);
    const built = editedScene({ simd: pick(2) === 0 });
    const { scene, world, editor } = built;
    for (let edit = 0; edit < 60; edit++) {
      editAtRandom(built, pick);
      scene.advance(0);
    }
    for (const group of world.Group.members.keys()) {
      for (const other of linkedGroups(world, group))
        assert.equal(contentOf(world, other), contentOf(world, group));
    }
    const text = scene.save();
    assertOpensInI3T(text);
    const reopened = await openScene(text);
    assert.equal(reopened.warnings, []);
    const { models, outputs } = scene.snapshot();
    assert.equal(reopened.snapshot().outputs, outputs);
    for (const id of Object.keys(models))
      assertClose(scene.poses(id), reopened.poses(id), `model ${id}`, 1e-6);

    let steps = 0;
    for (; editor.history.last; steps++) editor.undo();
    assert.is(world.nodeById.size, 0);
    for (; steps > 0; steps--) editor.redo();
    assert.equal(scene.snapshot().outputs, outputs);
  });
  await fc.assert(property, { seed: 7, numRuns: 80, includeErrorInReport: true });
});

test.run();
