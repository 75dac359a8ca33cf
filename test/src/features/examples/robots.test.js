import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { distance, open, origin, spread } from "./support.js";

test("the arm's limbs keep their lengths while its reach changes", async () => {
  const { model, sample } = await open("robot-arm");
  const between = (a, b) => distance(origin(model(`${a} ball`)), origin(model(`${b} ball`)));
  const reaches = sample(4, 0.6, () => {
    assertClose([between("shoulder", "elbow"), between("elbow", "wrist")], [2.4, 2]);
    return between("shoulder", "wrist");
  });
  assert.ok(spread(reaches) > 0.3);
});

test.run();
