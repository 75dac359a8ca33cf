import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { open, origin, project } from "./support.js";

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

test.run();
