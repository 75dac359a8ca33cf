import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { column, distance, open, origin, project } from "./support.js";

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

test("the planet's axis points one way all year, and its moon stays with it", async () => {
  const { model, sample } = await open("orrery");
  const axis = column(model("planet"), 1);
  sample(6, 3.3, () => {
    assertClose(column(model("planet"), 1), axis);
    assertClose(distance(origin(model("planet")), origin(model("moon"))), 1.2);
  });
});

test.run();
