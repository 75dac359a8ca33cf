import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PRESETS } from "../../../../../components/convention.ts";
import {
  manipulatorOf,
  settingsAfter,
} from "../../../../../src/views/scene-view/manipulators/kinds.ts";
import { Space } from "../../../../../src/views/scene-view/manipulators/space.ts";
import { findTransformType } from "../../../../../systems/nodes/transforms/kinds.ts";
import { initialState, matrixOf } from "../../../../../systems/nodes/transforms/state.ts";
import { assertClose } from "../../../../support/numbers.js";
import { IDENTITY } from "../../../../support/scenes.js";

const SPACE = new Space(
  {
    viewFromWorld: mat4.lookAt([], [20, 15, 25], [0, 0, 0], [0, 1, 0]),
    clipFromView: mat4.perspective([], 1, 800 / 600, 0.2, 270),
    width: 800,
    height: 600,
    armLength: 90,
  },
  IDENTITY,
);

function targetOf(keyword, space, options) {
  const type = findTransformType(keyword, space);
  return {
    type,
    settings: { ...initialState(type), synergies: false, ...options },
    movesCamera: true,
  };
}

/** The point of view space that a point of the cube comes from. */
const unprojected = (type, settings, ndc) =>
  vec3.transformMat4([], ndc, mat4.invert([], matrixOf(type, settings)));

for (const keyword of ["Ortho", "Frustum", "Perspective", "Intrinsics"]) {
  test(`${keyword}: the knobs sit on the planes, and drag them, in either handedness`, () => {
    for (const space of [PRESETS.opengl, PRESETS.unity]) {
      const target = targetOf(keyword, space);
      const { type, settings } = target;
      const { handles } = manipulatorOf(target, SPACE);
      const { x, y } = SPACE.project(unprojected(type, settings, [0, 0, 1]));
      assertClose([handles[5].grip.x, handles[5].grip.y], [x, y]);

      for (const [plane, { grip, grab }] of handles.slice(0, 4).entries()) {
        const [axis, side] = [plane >> 1, plane % 2 === 0 ? -1 : 1];
        const onPlane = (z) => unprojected(type, settings, [0, 0, z].with(axis, side));
        const [near, far] = [onPlane(-1), onPlane(1)];
        const pulled = vec3.lerp([], near, far, 0.5);
        pulled[axis] *= 1.2;
        const after = settingsAfter(target, grab(grip)(SPACE, SPACE.project(pulled), false));
        assertClose([vec3.transformMat4([], pulled, matrixOf(type, after))[axis]], [side]);
      }
    }
  });
}

test("an infinite projection has no far knob, and its near plane may pass the unused far", () => {
  const target = targetOf("Perspective", PRESETS.opengl, {
    infinite: true,
    parameters: [1, 1, 9.8, 10],
  });
  const { handles } = manipulatorOf(target, SPACE);
  assert.is(handles[5].figure, null);
  assert.equal(handles[4].nudge(1, 0, true), { index: 2, values: [10.3] });
});

test.run();
