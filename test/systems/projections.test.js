import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PRESETS } from "../../components/convention.ts";
import { loadWorld } from "../../src/core/files/scene/world-codec.ts";
import { createScene, openScene } from "../../src/index.ts";
import { lensOf } from "../../systems/optics/lens.ts";
import { assertOpensInI3T } from "../support/desktop-rules.js";
import { assertClose } from "../support/numbers.js";

const EXAMPLES = {
  LookAt: { eye: [1, 2, 3], center: [0, 1, 0], up: [0, 0, 1] },
  Ortho: { left: -1, right: 3, bottom: -2, top: 1, near: 2, far: 7 },
  Frustum: { left: -1, right: 3, bottom: -2, top: 1, near: 2, far: 7 },
  Perspective: { fovy: 1, aspect: 2, near: 2, far: 7 },
  Intrinsics: { fx: 500, fy: 450, cx: 300, cy: 200, near: 2, far: 7 },
  Viewport: { x: 10, y: 20, width: 300, height: 200, near: 0.25, far: 0.75 },
};
const ENDLESS = [{ infinite: true }, { reversed: true }, { infinite: true, reversed: true }];
const OPTIONS = {
  LookAt: [{ vision: true }],
  Ortho: [{ reversed: true }],
  Frustum: ENDLESS,
  Perspective: ENDLESS,
  Intrinsics: ENDLESS,
  Viewport: [],
};
const FORMS = Object.entries(OPTIONS).flatMap(([keyword, options]) =>
  [{}, ...options].map((option) => [keyword, option]),
);

async function matrixIn(convention, keyword, options) {
  const scene = await createScene({ convention });
  return scene.get(scene.add(keyword, { ...EXAMPLES[keyword], ...options })).value;
}

// Each line is a row as DirectXMath's documentation writes it, and so a column here.
test("direct3d has the matrices of DirectXMath's left-handed functions", async () => {
  const range = 7 / (7 - 2);
  assertClose(
    await matrixIn("direct3d", "Frustum"),
    [
      [1, 0, 0, 0],
      [0, 4 / 3, 0, 0],
      [-2 / 4, 1 / 3, range, 1],
      [0, 0, -2 * range, 0],
    ].flat(),
  );
  assertClose(
    await matrixIn("direct3d", "Ortho"),
    [
      [2 / 4, 0, 0, 0],
      [0, 2 / 3, 0, 0],
      [0, 0, 1 / 5, 0],
      [-2 / 4, 1 / 3, -2 / 5, 1],
    ].flat(),
  );
  assertClose(
    await matrixIn("direct3d", "Viewport"),
    [
      [150, 0, 0, 0],
      [0, -100, 0, 0],
      [0, 0, 0.5, 0],
      [160, 120, 0.25, 1],
    ].flat(),
  );
});

test("webgpu has glMatrix's ZO matrices, and vulkan negates their y", async () => {
  const expected = mat4.perspectiveZO([], 1, 2, 2, 7);
  assertClose(await matrixIn("webgpu", "Perspective"), expected);
  assertClose(await matrixIn("vulkan", "Perspective"), expected.with(5, -expected[5]));
  assertClose(await matrixIn("webgpu", "Ortho"), mat4.orthoZO([], -1, 3, -2, 1, 2, 7));
  assert.is((await matrixIn("vulkan", "Viewport"))[5], 100);
});

test("reversed depth swaps the planes, and with an infinite far plane stores near / distance", async () => {
  assertClose(
    await matrixIn("webgpu", "Perspective", { reversed: true }),
    mat4.perspectiveZO([], 1, 2, 7, 2),
  );
  const m = await matrixIn("webgpu", "Perspective", { reversed: true, infinite: true, far: 2 });
  assert.equal([m[10], m[11], m[14]], [0, -1, 2]);
});

for (const convention of Object.keys(PRESETS)) {
  test(`${convention}: a matrix gives back its parameters`, async () => {
    const scene = await createScene({ convention });
    for (const [keyword, options] of FORMS) {
      const value = await matrixIn(convention, keyword, options);
      const node = scene.add(keyword, { ...options, value });
      assertClose(scene.get(node).value, value, keyword);
      assert.is(scene.snapshot().problems, undefined, `${keyword} ${JSON.stringify(options)}`);
    }
  });

  test(`${convention}: operators equal transformations, and both survive a file and I3T`, async () => {
    const scene = await createScene({ convention });
    const pairs = FORMS.map(([keyword, options]) => {
      const [operator, copy] = [scene.add(`Make${keyword}`, options), scene.add("MatrixToMatrix")];
      scene.connect([operator, 0], [copy, 0]);
      return { transform: scene.add(keyword, options), operator, copy };
    });
    const text = scene.save();
    assertOpensInI3T(text);
    const reopened = await openScene(text);
    const inI3T = await openScene(JSON.stringify({ ...JSON.parse(text), framewise: undefined }));
    assert.equal([reopened.warnings, reopened.snapshot()], [[], scene.snapshot()]);
    assert.is((await openScene(reopened.save())).save(), reopened.save());
    for (const { transform, operator, copy } of pairs) {
      const { value, keyword } = scene.get(transform);
      assert.equal([transform, operator].map(reopened.get), [transform, operator].map(scene.get));
      assert.equal(scene.snapshot().outputs[copy][0], value, keyword);
      assertClose(
        [inI3T.snapshot().outputs[copy][0], inI3T.get(transform).value],
        [value, value],
        keyword,
      );
    }
  });
}

test("a new or an unplugged lookAt follows the up axis, also when the space changes", async () => {
  const scene = await createScene();
  const operator = scene.add("MakeLookAt");
  scene.snapshot();
  scene.setConvention("robotics");
  const { eye, up, value } = scene.get(scene.add("LookAt"));
  assert.equal(
    [eye, up],
    [
      [0, -10, 0],
      [0, 0, 1],
    ],
  );
  assert.equal(scene.snapshot().outputs[operator][0], value);
});

test("the Vulkan switch changes only depth, and nothing where depth begins at 0 already", async () => {
  const vulkan = true;
  assert.equal(
    await matrixIn("opengl", "Frustum", { vulkan }),
    await matrixIn("webgpu", "Frustum"),
  );
  assert.equal(
    await matrixIn("direct3d", "Frustum", { vulkan }),
    await matrixIn("direct3d", "Frustum"),
  );
});

test("switching an option drops hand-edited cells, and needs version 2", async () => {
  const scene = await createScene();
  const expected = await matrixIn("opengl", "Perspective", { infinite: true });
  const node = scene.add("Perspective", EXAMPLES.Perspective);
  scene.set(node, { value: scene.get(node).value.with(1, 0.5) });
  scene.set(node, { infinite: true });
  assertClose(scene.get(node).value, expected);
  assert.is(JSON.parse(scene.save()).framewise.version, 2);
  assert.throws(() => scene.add("Ortho", { infinite: true }), /Ortho has no setting "infinite"/);
});

test("a camera finds a reversed pinhole behind wires", async () => {
  const scene = await createScene();
  const [pinhole, copy] = [
    scene.add("MakeIntrinsics", { reversed: true }),
    scene.add("MatrixToMatrix"),
  ];
  const camera = scene.add("Camera");
  const { sequences } = JSON.parse(scene.save()).workspace.cameras[0];
  scene.connect([pinhole, 0], [copy, 0]);
  scene.connect([copy, 0], [sequences[1].id, 1]);
  const { world } = loadWorld(scene.save());
  const lens = lensOf(world, world.nodeById.get(camera));
  assert.equal([lens.nearDepth, lens.farDepth, lens.pinhole], [1, -1, world.nodeById.get(pinhole)]);
});

test.run();
