import { statSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadExamples } from "../../../../scripts/examples.mjs";
import { root } from "../../../../scripts/paths.mjs";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { loadWorld, sceneData } from "../../../../src/core/files/scene/world-codec.ts";
import { areaShowing } from "../../../../src/features/presenting/region.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { encloses, overlaps } from "../../../../systems/layout/rects.ts";
import { isBackdrop, nodesIn } from "../../../../systems/layout/search.ts";
import { assertClose } from "../../../support/numbers.js";

const EXAMPLES = await loadExamples();

/** Opens an example, whose nodes are then found by label. */
async function open(id) {
  const text = await EXAMPLES.find((example) => example.id === id).load();
  const loaded = loadWorld(text);
  const scene = sceneOf(loaded);
  const { nodes } = sceneData(loaded.world);
  const idOf = (label, family) =>
    nodes.find((node) => node.label === label && node.settings.family === family).id;
  return {
    text,
    scene,
    nodes,
    world: loaded.world,
    model: (label) => scene.snapshot().models[idOf(label, "model")],
    output: (label, family, pin = 0) => scene.snapshot().outputs[idOf(label, family)][pin],
    /** Calls `measure` after each of `count` waits, and lists its results. */
    sample(count, seconds, measure) {
      return Array.from({ length: count }, () => {
        scene.advance(seconds);
        return measure();
      });
    },
  };
}

const column = (matrix, index) => matrix.slice(4 * index, 4 * index + 3);
const origin = (matrix) => column(matrix, 3);
const distance = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));
const spread = (values) => Math.max(...values) - Math.min(...values);

function project(m, [x, y, z]) {
  const row = (i) => m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i];
  return [0, 1, 2].map((i) => row(i) / row(3));
}

function collisions(world) {
  layOut(world);
  const { boxes } = world.layout;
  const frames = (outer, inner) =>
    isBackdrop(world, outer) && encloses(boxes.get(outer), boxes.get(inner));
  const roots = world.layout.nodeIndex.all().map(({ entity }) => entity);
  const isRoot = new Set(roots);
  return roots.flatMap((a) =>
    nodesIn(world, boxes.get(a))
      .filter((b) => a < b && isRoot.has(b) && overlaps(boxes.get(a), boxes.get(b)))
      .filter((b) => !frames(a, b) && !frames(b, a))
      .map((b) => `${world.Node.id[a]} and ${world.Node.id[b]}`),
  );
}

/** The workspace beneath a Scene View, from a 4:3 projector to a wide laptop with a timeline. */
const WORKSPACES = [
  { clientWidth: 1024, clientHeight: 340 },
  { clientWidth: 1920, clientHeight: 480 },
  { clientWidth: 1366, clientHeight: 250 },
];

test("a stop shows each note whole or not at all", async () => {
  const cut = [];
  for (const { id } of EXAMPLES) {
    const { world, nodes } = await open(id);
    layOut(world);
    const notes = nodes
      .filter(({ settings }) => settings.family === "note")
      .map((note) => world.layout.boxes.get(world.nodeById.get(note.id)));
    for (const { name, region } of world.document.stops) {
      // A stop of a stage need not show the workspace.
      if (!region) continue;
      for (const size of WORKSPACES) {
        const { left, top, right, bottom } = areaShowing(region, size);
        const shown = { x: left, y: top, width: right - left, height: bottom - top };
        const isCut = notes.some((note) => overlaps(shown, note) && !encloses(shown, note));
        if (isCut) cut.push(`${id}: ${name}, ${size.clientWidth} pixels wide`);
      }
    }
  }
  assert.equal(cut, []);
});

for (const { id } of EXAMPLES) {
  test(`${id} opens cleanly, is tidy and annotated, moves, and saves as it came`, async () => {
    const { text, scene, nodes, world } = await open(id);
    assert.equal(scene.warnings, []);
    assert.ok(scene.save() === text, "saving changed the text");
    assert.equal(collisions(world), []);
    assert.ok(nodes.some(({ keyword }) => keyword === "Note"));
    const before = scene.snapshot();
    scene.advance(0.7);
    const after = scene.snapshot();
    assert.equal([before.problems, after.problems], [undefined, undefined]);
    const cameras = nodes.filter(({ keyword }) => keyword === "Camera");
    const poses = ({ models, outputs }) =>
      JSON.stringify([models, cameras.map((camera) => outputs[camera.id])]);
    assert.ok(poses(after) !== poses(before), "nothing moved");
    const { size } = statSync(join(root, "assets", "examples", "thumbnails", `${id}.webp`));
    assert.ok(size > 1000 && size < 50_000, `the thumbnail has ${size} bytes`);
  });
}

test("the duck keeps to its circle, and the duckling keeps up", async () => {
  const { model, sample } = await open("first-steps");
  sample(4, 1, () => {
    assertClose(Math.hypot(...origin(model("duck"))), 3);
    assertClose(distance(origin(model("duck")), origin(model("duckling"))), Math.hypot(1.7, 0.45));
  });
});

test("the two orders face the same way in different places", async () => {
  const { model, sample } = await open("order");
  sample(4, 1.5, () => {
    assertClose(origin(model("T · R")), [2, 0, 0]);
    assertClose(model("T · R").slice(0, 12), model("R · T").slice(0, 12));
    assert.ok(distance(origin(model("T · R")), origin(model("R · T"))) > 1);
  });
});

test("the pivot stays fixed", async () => {
  const { model, sample } = await open("pivot");
  sample(4, 1.3, () => assertClose(project(model("crate"), [1, 1, 1]), [1, 1, 1]));
});

test("the teapot travels with its tray", async () => {
  const { model, output, sample } = await open("scene-graph");
  const onTray = origin(output("teapot", "sequence", 1));
  sample(4, 2, () => {
    assertClose(origin(model("teapot")), project(output("tray", "sequence"), onTray));
  });
});

test("the arm's limbs keep their lengths while its reach changes", async () => {
  const { model, sample } = await open("robot-arm");
  const between = (a, b) => distance(origin(model(`${a} ball`)), origin(model(`${b} ball`)));
  const reaches = sample(4, 0.6, () => {
    assertClose([between("shoulder", "elbow"), between("elbow", "wrist")], [2.4, 2]);
    return between("shoulder", "wrist");
  });
  assert.ok(spread(reaches) > 0.3);
});

test("the planet's axis points one way all year, and its moon stays with it", async () => {
  const { model, sample } = await open("orrery");
  const axis = column(model("planet"), 1);
  sample(6, 3.3, () => {
    assertClose(column(model("planet"), 1), axis);
    assertClose(distance(origin(model("planet")), origin(model("moon"))), 1.2);
  });
});

test("the locked rings share an axis", async () => {
  const { output, scene } = await open("gimbal-lock");
  const rollAxis = () => column(output("roll", "sequence"), 2);
  assertClose(rollAxis(), [0, 0, 1]);
  scene.advance(10);
  assertClose(
    rollAxis().map((value) => -value),
    column(output("yaw", "sequence"), 1),
  );
});

test("slerp's speed is even, and lerp hurries through the middle", async () => {
  const strides = async (hand) => {
    const { model, sample } = await open("lerp-slerp");
    const angles = [0, ...sample(10, 0.5, () => Math.atan2(model(hand)[1], model(hand)[0]))];
    return angles.slice(1).map((angle, i) => angle - angles[i]);
  };
  assertClose(await strides("slerp"), Array(10).fill(0.3));
  const lerp = await strides("lerp");
  assert.ok(lerp[4] > 1.5 * lerp[0]);
});

test("lookAt keeps the duck in the middle of the picture", async () => {
  const { model, output, sample } = await open("look-at");
  sample(6, 2, () => {
    const middleOfDuck = project(model("duck"), [0, 0.75, 0]);
    const [x, y, depth] = project(output("camera", "camera", 1), middleOfDuck);
    assertClose([x, y], [0, 0]);
    assert.ok(Math.abs(depth) < 1);
  });
});

test("only perspective narrows the far end of the avenue", async () => {
  const { model, output } = await open("projections");
  const narrowing = (camera) => {
    const x = (crate) => project(output(camera, "camera", 1), origin(model(crate)))[0];
    return x("far right") / x("near right");
  };
  assertClose(narrowing("ortho camera"), 1);
  assert.ok(narrowing("perspective camera") < 0.7);
});

test("the window fills the near plane wherever the eye is", async () => {
  const { output, sample } = await open("off-axis");
  sample(4, 1.1, () => {
    const camera = output("camera", "camera", 1);
    assertClose(project(camera, [-2, 0, 0]), [-1, -1, -1]);
    assertClose(project(camera, [2, 3, 0]), [1, 1, -1]);
  });
});

test("the chained cycles run one at a time, round and round", async () => {
  const { world, nodes, sample } = await open("pulses");
  const cycles = nodes.filter(({ keyword }) => keyword === "Cycle");
  const running = () => cycles.filter(({ id }) => world.Cycle.running[world.nodeById.get(id)]);
  const turns = sample(5, 1.2, () => running().map(({ label }) => label));
  assert.equal(turns, [["spin"], ["hop"], ["flip"], ["spin"], ["hop"]]);
});

/** The place of every copy of the model with this label. */
function placesOf(scene, label) {
  const poses = scene.poses(scene.find(label));
  return Array.from({ length: poses.length / 16 }, (_, i) => [
    ...poses.subarray(16 * i + 12, 16 * i + 15),
  ]);
}

test("the field is a dozen nodes, whose thousands of copies carry a crest outwards", async () => {
  const { scene, nodes, sample } = await open("field");
  assert.ok(nodes.length < 20 && !nodes.some(({ hidden }) => hidden));
  const crests = sample(3, 0.5, () => {
    const inner = placesOf(scene, "drop").filter(([x, , z]) => Math.hypot(x, z) < 4);
    const [x, , z] = inner.reduce((highest, drop) => (drop[1] > highest[1] ? drop : highest));
    return Math.hypot(x, z);
  });
  // One wavelength of 4.4 in three seconds.
  assertClose(
    crests,
    [0.5, 1, 1.5].map((seconds) => (4.4 * seconds) / 3),
    "the crests",
    0.1,
  );
  scene.set(scene.find("drops"), { value: 50_000 });
  assert.is(placesOf(scene, "drop").length, 50_000);
});

test("a longer bone in one finger lengthens all five", async () => {
  const { scene, nodes } = await open("hand");
  const bones = nodes.filter(({ label }) => label === "bone");
  const firstToSecond = () =>
    bones.map(({ id }) =>
      distance([...scene.poses(id).subarray(12, 15)], [...scene.poses(id).subarray(28, 31)]),
    );
  // From the middle of a bone to the middle of the next, which is 0.85 times as large.
  assertClose(firstToSecond(), Array(5).fill(0.8 - 0.4 + 0.85 * 0.4), "before", 1e-6);
  scene.set(scene.get(scene.find("to the next")).children[0], { translation: [0, 1, 0] });
  assertClose(firstToSecond(), Array(5).fill(1 - 0.4 + 0.85 * 0.4), "after", 1e-6);
});

test("the tree's levels multiply", async () => {
  const { scene } = await open("tree");
  const different = () => new Set(placesOf(scene, "leaves").map(String)).size;
  assert.is(different(), 3 ** 4);
  scene.set(scene.find("boughs"), { copies: 5 });
  assert.is(different(), 5 * 3 ** 3);
});

test.run();
