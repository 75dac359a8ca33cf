import fc from "fast-check";
import { glMatrix, mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createViewCamera } from "../../../../components/document.ts";
import { projectionMatrix, viewMatrix } from "../../../../src/views/scene-view/camera/matrices.ts";
import { pan, turn, zoom } from "../../../../src/views/scene-view/camera/moves.ts";
import { assertClose } from "../../../support/numbers.js";

const WIDTH = 800;
const HEIGHT = 500;

const between = (min, max) => fc.double({ min, max, noNaN: true });
const cameras = fc
  .record({
    azimuth: between(-360, 360),
    elevation: between(-360, 360),
    radius: between(1, 100),
    pivot: fc.tuple(between(-9, 9), between(-9, 9), between(-9, 9)),
  })
  .map((fields) => ({ ...createViewCamera(), ...fields }));

function forAllCameras(check) {
  fc.assert(fc.property(cameras, check), { seed: 1 });
}

function asTrackball(camera) {
  const trackball = mat4.fromXRotation([], glMatrix.toRadian(camera.elevation));
  mat4.rotateY(trackball, trackball, glMatrix.toRadian(-camera.azimuth));
  return { ...camera, mode: "trackball", trackball, azimuth: 0, elevation: 0 };
}

/** In pixels from the middle of the picture, y pointing down. */
function onScreen(camera, point) {
  const projection = projectionMatrix([], camera, WIDTH / HEIGHT);
  const clipFromWorld = mat4.multiply([], projection, viewMatrix([], camera));
  const [x, y] = vec3.transformMat4([], point, clipFromWorld);
  return [(x * WIDTH) / 2, (-y * HEIGHT) / 2];
}

test("an orbit camera looks at its pivot from its azimuth and elevation", () => {
  forAllCameras((camera) => {
    const { sin, cos } = Math;
    const [a, b] = [camera.azimuth, camera.elevation].map(glMatrix.toRadian);
    const outward = [cos(b) * cos(a), sin(b), -cos(b) * sin(a)];
    const eye = vec3.scaleAndAdd([], camera.pivot, outward, camera.radius);
    const up = [-sin(b) * cos(a), cos(b), sin(b) * sin(a)];
    assertClose(viewMatrix([], camera), mat4.lookAt([], eye, camera.pivot, up));
  });
});

test("a trackball with the same rotation has the same view", () => {
  forAllCameras((camera) => {
    assertClose(viewMatrix([], asTrackball(camera)), viewMatrix([], camera));
  });
});

test("the field of view is vertical in orbit, and spans a trackball's longer side", () => {
  const scales = (camera, aspect) => [0, 5].map((i) => projectionMatrix([], camera, aspect)[i]);
  const orbit = createViewCamera();
  assertClose(scales(orbit, 2), [0.5, 1]);
  assertClose(scales(asTrackball(orbit), 2), [1, 2]);
  assertClose(scales(asTrackball(orbit), 0.5), [2, 1]);
});

test("panning keeps the old pivot under the pointer", () => {
  forAllCameras((orbit) => {
    for (const camera of [asTrackball(orbit), orbit]) {
      const { pivot } = camera;
      pan(camera, 30, -70, WIDTH, HEIGHT);
      assertClose(onScreen(camera, pivot), [30, -70]);
    }
  });
});

test("turning moves the near side of the scene with the pointer, upside down too", () => {
  for (const elevation of [20, 160]) {
    const orbit = { ...createViewCamera(), elevation };
    for (const camera of [asTrackball(orbit), orbit]) {
      const nearSide = vec3.transformMat4([], [0, 0, -6], mat4.invert([], viewMatrix([], camera)));
      turn(camera, 10, 10);
      const [x, y] = onScreen(camera, nearSide);
      assert.ok(x > 5 && y > 5, `${camera.mode} at ${elevation}° moved it by ${x}, ${y}`);
    }
  }
});

test("a trackball stays a rotation however long it is turned", () => {
  const camera = asTrackball(createViewCamera());
  for (let i = 0; i < 10_000; i++) turn(camera, 7, (i % 11) - 3);
  const { trackball } = camera;
  assertClose(mat4.multiply([], trackball, mat4.transpose([], trackball)), mat4.identity([]));
});

test("zooming keeps the pivot between the near and far planes, and never jumps", () => {
  const camera = createViewCamera();
  zoom(camera, 2);
  assert.is(camera.radius, 6);
  zoom(camera, Number.POSITIVE_INFINITY);
  assert.ok(camera.radius > camera.near);
  zoom(camera, 0);
  assert.ok(camera.radius < camera.far);
  camera.radius = 1000;
  zoom(camera, 2);
  assert.is(camera.radius, 500);
});

test.run();
