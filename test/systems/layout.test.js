import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Side } from "../../components/wiring.ts";
import { Edit } from "../../src/core/editing/edit.ts";
import { loadWorld } from "../../src/core/files/scene/world-codec.ts";
import { frameTitle } from "../../systems/layout/frame-title.ts";
import { layOut } from "../../systems/layout/layout.ts";
import { encloses, overlaps } from "../../systems/layout/rects.ts";
import { nodesIn } from "../../systems/layout/search.ts";
import { arrange, column, fixed, growing, row, SPRING } from "../../systems/layout/stack.ts";
import { pinAnchor } from "../../systems/layout/wires.ts";
import { KINDS } from "../../systems/nodes/catalogue.ts";
import { corpusPath, corpusTest } from "../support/corpus.js";
import { SceneBuilder } from "../support/scenes.js";

function laidOut(scene) {
  const { world } = scene.load();
  layOut(world);
  return { world, box: (id) => world.layout.boxes.get(world.nodeById.get(id)) };
}

function everyKind(LOD) {
  const scene = new SceneBuilder();
  for (const { keyword, menu } of KINDS) {
    if (menu?.[0] === "Operator") scene.operator(keyword, [], { LOD });
    if (menu?.[0] === "Transformation") scene.sequence([scene.transform(keyword, {}, { LOD })]);
  }
  scene.operator("PulseToPulse", [], { LOD });
  scene.cycle({ LOD });
  scene.model(null, { LOD });
  scene.screen(scene.camera({ showViewport: true }).id, { LOD });
  return scene;
}

test("springs share the room that is left over", () => {
  const item = (width) => fixed(width, 1, { type: "picture" });
  const { items } = arrange(column([fixed(60, 1), row([item(10), SPRING, growing(item(10))])]));
  assert.equal(
    items.map(({ x, width }) => [x, width]),
    [
      [0, 10],
      [30, 30],
    ],
  );
});

test("in every kind and display mode, the parts lie inside their node and clear of each other", () => {
  for (const LOD of ["Full", "SetValues", "LightCycle", "Label"]) {
    const { world } = laidOut(everyKind(LOD));
    for (const { width, height, blueprint } of world.layout.boxes.values()) {
      // The corner to drag lies over the picture on purpose.
      const items = blueprint.items.filter(({ type }) => type !== "resize");
      for (const [i, item] of items.entries()) {
        const name = `${item.type} of ${items.find(({ type }) => type === "title").text}`;
        assert.ok(item.type === "pin" || encloses({ x: 0, y: 0, width, height }, item), name);
        assert.not.ok(
          items.slice(0, i).some((other) => overlaps(other, item)),
          name,
        );
      }
    }
  }
});

test("nodes are no larger than I3T's", () => {
  const scene = new SceneBuilder();
  const free = () => scene.transform("Free");
  const limits = new Map([
    [scene.loose(free()), [165, 120]],
    [scene.sequence([free()]), [205, 160]],
    [scene.sequence([free(), free(), free()]), [545, 160]],
    [scene.sequence(), [210, 165]],
    [scene.model(), [115, 135]],
    [scene.camera({ view: [free()], projection: [free()] }).id, [480, 195]],
    [scene.screen(null, { screenSize: [200, 150] }), [290, 185]],
    [scene.cycle(), [600, 220]],
    [scene.operator("MixFloat"), [160, 90]],
    [scene.operator("VectorAddVector"), [160, 122]],
    [scene.operator("QuatMulQuat"), [255, 105]],
    [scene.operator("MatrixMulMatrix"), [200, 122]],
    [scene.operator("MakeFrustum"), [250, 160]],
    [scene.operator("MatrixToTR"), [215, 215]],
    [scene.operator("FloatsToMatrix"), [240, 390]],
  ]);
  const { box } = laidOut(scene);
  for (const [id, [width, height]] of limits) {
    assert.ok(box(id).width <= width && box(id).height <= height, `node ${id}`);
  }
});

corpusTest(test, "I3T's catalogue and scene graph open without overlap", () => {
  const overlapping = (name) => {
    const { world } = loadWorld(readFileSync(corpusPath("scenes", `${name}.scene`)));
    layOut(world);
    const roots = world.layout.nodeIndex.all().map(({ entity }) => entity);
    const box = (node) => world.layout.boxes.get(node);
    const family = (node) => world.Node.settings[node].family;
    return roots.flatMap((a) =>
      roots
        .filter((b) => a < b && overlaps(box(a), box(b)))
        .map((b) => `${family(a)} ${family(b)}`),
    );
  };
  assert.equal(overlapping("02_sceneGraph"), []);
  // That screen lies 100 units below the corner of the camera, so it covers it in I3T too.
  assert.equal(overlapping("AllBoxes"), ["camera screen"]);
});

test("a wire to a pin that is not shown meets the edge of the header", () => {
  const scene = new SceneBuilder();
  const id = scene.cycle({ LOD: "LightCycle" });
  const { world, box } = laidOut(scene);
  const pin = { node: world.nodeById.get(id), side: Side.Output, index: 7 };
  assert.equal(pinAnchor(world, pin), { x: box(id).x + box(id).width, y: box(id).y + 12 });
});

test("only what changed is laid out again, and the index follows it", () => {
  const scene = new SceneBuilder();
  const ids = Array.from({ length: 20 }, () => scene.value(0));
  const { world, box } = laidOut(scene);
  const [untouched, moved] = [box(ids[0]), world.nodeById.get(ids[1])];
  new Edit(world, "test").update(moved, { x: -900, y: -900 });
  layOut(world);
  assert.is(box(ids[0]), untouched);
  assert.is(box(ids[1]).blueprint, untouched.blueprint);
  assert.equal(nodesIn(world, { x: -1000, y: -1000, width: 200, height: 200 }), [moved]);
  assert.is(world.layout.nodeIndex.all().length, 20);
});

test("from afar a frame's title stands above it, unless another frame is there", () => {
  const scene = new SceneBuilder();
  const frame = (id, position, width, height) => ({ id, type: "Frame", position, width, height });
  const annotations = [
    frame(1, [0, 0], 400, 100),
    frame(2, [0, 110], 400, 100),
    frame(3, [-50, -200], 600, 600),
  ];
  scene.rest = { framewise: { version: 1, annotations } };
  const { world, box } = laidOut(scene);
  const isInside = (id, zoom) => encloses(box(id), frameTitle(world, box(id), zoom).room);
  assert.equal([isInside(1, 1), isInside(1, 0.45), isInside(2, 0.45)], [true, false, true]);
});

test.run();
