import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { OPENGL } from "../../../../components/convention.ts";
import { createViewCamera } from "../../../../components/document.ts";
import { createWorld } from "../../../../components/world.ts";
import { DEFAULT_PREFERENCES } from "../../../../src/base/preferences.ts";
import { DARK_THEME } from "../../../../src/base/themes/theme.ts";
import { aim } from "../../../../src/views/scene-view/aim.ts";
import { pan, turn } from "../../../../src/views/scene-view/camera/moves.ts";
import { lookingFrom, PRESETS } from "../../../../src/views/scene-view/camera/poses.ts";
import { Projector } from "../../../../src/views/scene-view/figures/projector.ts";
import { Ring } from "../../../../src/views/scene-view/manipulators/ring.ts";
import { Space } from "../../../../src/views/scene-view/manipulators/space.ts";
import { frameModel } from "../../../../src/views/scene-view/pictures/preview-framing.ts";
import { shapesOf } from "../../../../src/views/scene-view/shapes/lookup.ts";
import {
  uprightBetween,
  uprightFromPlane,
  uprightFromScene,
} from "../../../../src/views/scene-view/upright.ts";
import { createView } from "../../../../src/views/scene-view/view.ts";
import { BUILT_IN_MODELS } from "../../../../systems/nodes/model.ts";
import { assertClose } from "../../../support/numbers.js";

const [WIDTH, HEIGHT] = [800, 500];
const [X, Y, Z] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const TIED_TO_AXES = /^(Arrow|Axes|House|Letter F|Flag)/;

/** Each with the direction from which the front is seen. */
const SPACES = [
  { handedness: "right", up: "y", front: Z },
  { handedness: "left", up: "y", front: [0, 0, -1] },
  { handedness: "right", up: "z", front: [0, -1, 0] },
  { handedness: "left", up: "z", front: Y },
];

function worldIn({ handedness, up }) {
  const world = createWorld();
  world.document.convention = { ...OPENGL, handedness, up };
  return world;
}

function viewIn(space, camera, layers) {
  const world = worldIn(space);
  const [state] = world.document.views;
  const view = { ...createView(), width: WIDTH, height: HEIGHT };
  const subject = { world, theme: DARK_THEME, preferences: DEFAULT_PREFERENCES };
  const shown = { ...state, camera, layers: { ...state.layers, ...layers } };
  aim(view, subject, shown, { frame: null, space: null });
  return view;
}

const seen = (view, direction) =>
  vec3
    .transformMat4([], direction, view.viewFromWorld)
    .map((value, i) => value - view.viewFromWorld[12 + i]);

function pixelOf(view, point) {
  const { x, y } = new Projector(view).point([...point, 1]);
  return [x, y];
}

const between = (min, max) => fc.double({ min, max, noNaN: true });
const cameras = fc
  .tuple(
    fc.constantFrom("orbit", "trackball"),
    between(-180, 180),
    between(-80, 80),
    fc.tuple(between(-5, 5), between(-5, 5), between(-5, 5)),
  )
  .map(([mode, azimuth, elevation, pivot]) =>
    lookingFrom({ ...createViewCamera(), mode, pivot }, azimuth, elevation),
  );

function forAllViews(check) {
  fc.assert(fc.property(fc.constantFrom(...SPACES), cameras, check), { seed: 1 });
}

test("the viewpoints put x to the right and the up axis up", () => {
  for (const space of SPACES) {
    const from = (name) => viewIn(space, lookingFrom(createViewCamera(), ...PRESETS[name]));
    const up = space.up === "y" ? Y : Z;
    assertClose(
      [X, up, space.front].flatMap((axis) => seen(from("front"), axis)),
      [X, Y, Z].flat(),
    );
    assertClose(seen(from("top"), up), Z);
    assertClose(seen(from("right"), X), Z);
  }
});

test("the axes look as handed as the space is", () => {
  forAllViews((space, camera) => {
    const [x, y, z] = [X, Y, Z].map((axis) => seen(viewIn(space, camera), axis));
    const volume = vec3.dot(vec3.cross([], x, y), z);
    assert.is(Math.round(volume), space.handedness === "right" ? 1 : -1);
  });
});

test("a pan keeps the pivot's point under the pointer", () => {
  forAllViews((space, camera) => {
    const { pivot } = camera;
    pan(camera, 40, -25, WIDTH, HEIGHT, viewIn(space, camera).uprightFromFrame);
    assert.equal(pixelOf(viewIn(space, camera), pivot).map(Math.round), [
      WIDTH / 2 + 40,
      HEIGHT / 2 - 25,
    ]);
  });
});

test("a turn takes the near side along with the pointer", () => {
  forAllViews((space, camera) => {
    const worldFromView = mat4.invert([], viewIn(space, camera).viewFromWorld);
    const nearSide = vec3.transformMat4([], [0, 0, -camera.radius / 2], worldFromView);
    turn(camera, 10, 10);
    const [x, y] = pixelOf(viewIn(space, camera), nearSide);
    assert.ok(x > WIDTH / 2 && y > HEIGHT / 2);
  });
});

test("a flat view has x to the right and y up, and mirrors no model", () => {
  forAllViews((space, camera) => {
    const view = viewIn(space, camera, { flat: true });
    const z = space.handedness === "right" ? Z : [0, 0, -1];
    const axes = [X, Y, z].flatMap((axis) =>
      seen(view, axis).map((value) => Math.round(value) + 0),
    );
    assert.equal(axes, [X, Y, Z].flat());
    assert.equal(pixelOf(view, camera.pivot).map(Math.round), [WIDTH / 2, HEIGHT / 2]);
  });
});

test("a ring turns its point to where the pointer goes", () => {
  for (const space of SPACES) {
    const view = viewIn(space, lookingFrom(createViewCamera(), -55, 30));
    const local = new Space({ ...view, armLength: 80 }, mat4.create());
    for (const [axis, rotate] of [
      [X, vec3.rotateX],
      [Y, vec3.rotateY],
      [Z, vec3.rotateZ],
    ]) {
      const ring = new Ring(local, axis);
      const pointer = local.project(rotate([], ring.at(0), [0, 0, 0], 0.7));
      assertClose(ring.grab(local.project(ring.at(0))).turned(ring, pointer), 0.7);
    }
  }
});

test("the way into a camera's space ends with y up", () => {
  for (const space of SPACES) {
    assertClose(uprightBetween([], space, 0), uprightFromScene(space));
    assertClose(uprightBetween([], space, 1 - 1e-12), uprightFromPlane(space));
  }
});

const vertex = (numbers, index) => numbers.subarray(3 * index, 3 * index + 3);

/** Positive if the triangles are wound so that their cross products go with the normals. */
function outwardness({ positions, normals, indices }) {
  let sum = 0;
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => vertex(positions, indices[i + corner]));
    const cross = vec3.cross([], vec3.sub([], b, a), vec3.sub([], c, a));
    sum += vec3.dot(cross, vertex(normals, indices[i]));
  }
  return sum;
}

test("a model looks the same in every space, unless it is tied to the axes", () => {
  const camera = createViewCamera();
  const withImport = (space) => {
    const world = worldIn(space);
    world.assets.meshes.set("imported", shapesOf(createWorld(), "Teapot"));
    return world;
  };
  for (const name of [...BUILT_IN_MODELS, "imported"]) {
    const [usual] = shapesOf(withImport(SPACES[0]), name);
    for (const space of SPACES.slice(1)) {
      const world = withImport(space);
      const [shape] = shapesOf(world, name);
      assert.is(shapesOf(world, name)[0], shape);
      assert.ok(outwardness(shape) > 0, name);
      if (TIED_TO_AXES.test(name)) {
        assert.equal(shape.positions, usual.positions, name);
        continue;
      }
      for (const index of [0, 1, 2, 3]) {
        assertClose(
          pixelOf(viewIn(space, camera), vertex(shape.positions, index)),
          pixelOf(viewIn(SPACES[0], camera), vertex(usual.positions, index)),
          name,
        );
      }
    }
  }
});

test("each face of the cube keeps the picture that names its axis", () => {
  const picturesIn = (space) => {
    const [{ normals, uvs }] = shapesOf(worldIn(space), "Cube");
    const faces = [0, 4, 8, 12, 16, 20].map((first) => [
      Array.from(vertex(normals, first), Math.round).join(),
      [...uvs.subarray(2 * first, 2 * first + 8)],
    ]);
    return Object.fromEntries(faces);
  };
  for (const space of SPACES) assert.equal(picturesIn(space), picturesIn(SPACES[0]));
});

test("a preview looks the same in every space", () => {
  for (const name of ["Teapot", "Letter F"]) {
    const [usual, ...others] = SPACES.map((space) => {
      const view = { ...createView(), width: 1, height: 1 };
      const shapes = shapesOf(worldIn(space), name);
      frameModel(view, shapes, DEFAULT_PREFERENCES, space);
      return pixelOf(view, vertex(shapes[0].positions, 2));
    });
    for (const other of others) assertClose(other, usual, name);
  }
});

test.run();
