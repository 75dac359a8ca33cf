import { query } from "bitecs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Edit } from "../../src/core/editing/edit.ts";
import { layOut } from "../../systems/layout/layout.ts";
import { wiresIn } from "../../systems/layout/search.ts";
import { pathOf } from "../../systems/layout/wires.ts";
import { cyclesScene } from "../bench/scenes.js";

const EVERYWHERE = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };
const viewAt = (x, y) => ({ x, y, width: 1600, height: 900 });

function laidOut() {
  const { world } = cyclesScene(600).load();
  layOut(world);
  return world;
}

/** `wiresIn` must give what a look at every wire does. */
function assertWiresAreRight(world, area) {
  const touches = (link) => {
    const { fromX, fromY, toX, toY, reach } = pathOf(world, link);
    const xs = [fromX, toX, fromX + reach, toX - reach];
    const isAcross = Math.max(...xs) >= area.x && Math.min(...xs) <= area.x + area.width;
    return (
      isAcross && Math.max(fromY, toY) >= area.y && Math.min(fromY, toY) <= area.y + area.height
    );
  };
  const found = wiresIn(world, area).sort();
  assert.ok(found.length > 0);
  assert.equal(
    found,
    Array.from(query(world, [world.Link]))
      .filter(touches)
      .sort(),
  );
  for (const link of found) assert.equal(world.layout.paths.get(link), pathOf(world, link));
}

test("a large scene routes its wires only where somebody looks", () => {
  const world = laidOut();
  assert.is(world.layout.paths.size, 0);
  assertWiresAreRight(world, viewAt(0, 0));
  assert.ok(world.layout.paths.size < 200);
  for (let x = 0; x < 30_000; x += 1100) assertWiresAreRight(world, viewAt(x, x / 5));
  assertWiresAreRight(world, EVERYWHERE);
  assert.is(world.layout.unrouted.length, 0);
});

test("wires that were never seen follow edits, small and large", () => {
  const world = laidOut();
  const edit = new Edit(world, "test");
  const nodes = [...world.nodeById.values()];
  assertWiresAreRight(world, viewAt(0, 0));
  edit.update(nodes.pop(), { x: 100, y: 100 });
  edit.remove(nodes.pop());
  wiresIn(world, viewAt(33_000, 7500));
  layOut(world);
  assertWiresAreRight(world, viewAt(0, 0));
  assertWiresAreRight(world, viewAt(33_000, 7500));
  for (const node of nodes) edit.update(node, { x: 30_000 - world.Node.x[node] });
  layOut(world);
  assertWiresAreRight(world, viewAt(33_000 - 4000, 7500));
  assertWiresAreRight(world, EVERYWHERE);
});

test.run();
