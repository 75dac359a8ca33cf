import { test } from "uvu";
import * as assert from "uvu/assert";
import { withAffected } from "../../systems/graph/influence.ts";
import { IDENTITY, SceneBuilder } from "../support/scenes.js";

test("a node affects what lies down its wires and what holds it, and nothing beside or above", () => {
  const scene = new SceneBuilder();
  const angle = scene.value(1);
  const turn = scene.operator("MakeEulerY", [angle]);
  const root = scene.sequence([], { matrix: turn });
  const [left, right] = [scene.free(IDENTITY), scene.free(IDENTITY)];
  const child = scene.sequence([left, right], { parent: root });
  const [upper, lower] = [scene.model(root), scene.model(child)];
  scene.model();
  const { world } = scene.load();
  const affected = (id) =>
    Array.from(withAffected(world, [world.nodeById.get(id)]), (node) => world.Node.id[node]).sort(
      (a, b) => a - b,
    );
  assert.equal(affected(angle), [angle, turn, root, child, upper, lower]);
  assert.equal(affected(left.id), [left.id, child, lower]);
  assert.equal(affected(upper), [upper]);
});

test.run();
