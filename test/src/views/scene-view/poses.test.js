import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createViewCamera } from "../../../../components/document.ts";
import { DEFAULT_LAYERS } from "../../../../components/view.ts";
import { shownBodies } from "../../../../src/views/scene-view/appearances/all.ts";
import { sphereAround } from "../../../../src/views/scene-view/bodies.ts";
import { projectionMatrix, viewMatrix } from "../../../../src/views/scene-view/camera/matrices.ts";
import {
  between,
  framing,
  inMode,
  lookingFrom,
  PRESETS,
} from "../../../../src/views/scene-view/camera/poses.ts";
import { pick } from "../../../../src/views/scene-view/picking.ts";
import { assertClose } from "../../../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../../../support/scenes.js";

const clipFromWorld = (camera, aspect) =>
  mat4.multiply([], projectionMatrix([], camera, aspect), viewMatrix([], camera));

test("each preset looks along its axis, in both modes", () => {
  const eyes = {
    front: [0, 0, 12],
    back: [0, 0, -12],
    right: [12, 0, 0],
    left: [-12, 0, 0],
    top: [0, 12, 0],
    bottom: [0, -12, 0],
  };
  for (const mode of ["orbit", "trackball"]) {
    for (const [name, eye] of Object.entries(eyes)) {
      const camera = lookingFrom({ ...createViewCamera(), mode }, ...PRESETS[name]);
      assertClose(mat4.invert([], viewMatrix([], camera)).slice(12, 15), eye, name);
    }
  }
});

test("switching the mode there and back keeps the picture", () => {
  const check = (azimuth, elevation) => {
    const orbit = { ...createViewCamera(), azimuth, elevation, fov: 50 };
    const trackball = inMode(orbit, "trackball", 2);
    assertClose(clipFromWorld(trackball, 2), clipFromWorld(orbit, 2));
    assertClose(clipFromWorld(inMode(trackball, "orbit", 2), 2), clipFromWorld(orbit, 2));
  };
  fc.assert(
    fc.property(fc.integer({ min: -400, max: 400 }), fc.integer({ min: -90, max: 90 }), check),
    { seed: 7 },
  );
});

test("a flight turns the short way round", () => {
  const camera = createViewCamera();
  assertClose(between(lookingFrom(camera, 350, 0), lookingFrom(camera, 10, 0), 0.5).azimuth, 0);
});

function bodiesOf(...matrices) {
  const scene = new SceneBuilder();
  const ids = matrices.map((matrix) => scene.model(scene.sequence([scene.free(matrix)])));
  const { world } = scene.load();
  return {
    bodies: shownBodies(world, DEFAULT_LAYERS),
    nodes: ids.map((id) => world.nodeById.get(id)),
  };
}

test("framing shows every corner of every model, however far away", () => {
  const { bodies } = bodiesOf(IDENTITY, IDENTITY.with(12, 900));
  const { centre, radius } = sphereAround(bodies, IDENTITY);
  const matrix = clipFromWorld(framing(createViewCamera(), centre, radius, 0.5), 0.5);
  for (const corner of [
    [-1, -1, -1],
    [901, 1, 1],
  ]) {
    assert.ok(vec3.transformMat4([], corner, matrix).every((value) => Math.abs(value) < 1));
  }
  assert.is(sphereAround([], IDENTITY), null);
});

test("picking finds the nearest model and the point on it, whatever its matrix", () => {
  const matrix = clipFromWorld(lookingFrom(createViewCamera(), ...PRESETS.front), 1);
  const odd = [
    IDENTITY.with(10, 0),
    IDENTITY.with(0, -1),
    IDENTITY.with(4, 1),
    IDENTITY.with(3, 0.3),
    IDENTITY.map((cell) => -cell),
  ];
  for (const model of odd) {
    const { bodies, nodes } = bodiesOf(IDENTITY.with(14, -5), model);
    const [x, y] = vec3.transformMat4([], [0.5, 0.25, 1], mat4.multiply([], matrix, model));
    const picked = pick(bodies, matrix, x, y);
    assert.is(picked.node, nodes[1]);
    assertClose(picked.point.slice(0, 2), [0.5, 0.25], "point", 1e-6);
    assert.is(pick(bodies, matrix, 0.9, 0.9), null);
  }
});

test.run();
