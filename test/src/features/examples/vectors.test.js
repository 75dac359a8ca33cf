import { test } from "uvu";
import { assertClose } from "../../../support/numbers.js";
import { atStops, overTime } from "./stops.js";

test("the dot product is the shadow times the length, and has the sign of the cosine", async () => {
  const read = (output) => ["shadow", "length", "product"].map((label) => output(label));
  const [, acute, right, , rule] = await atStops("dot-product", read);
  assertClose(acute, [2.2, 5, 11]);
  assertClose(right, [0, 5, 0]);
  // In 2.5 s the arrow of length 2.5 turns 40° past the right angle.
  const [obtuse] = await overTime("dot-product", 3, 1, 2.5, read);
  const shadow = 2.5 * Math.cos((130 * Math.PI) / 180);
  assertClose(obtuse, [shadow, 5, 5 * shadow]);
  assertClose(rule[2], Math.sqrt(10) * Math.sqrt(20) * Math.cos(Math.PI / 4));
});

test("the cross product is as long as the area, and turns round with the order", async () => {
  const read = (output) => [...output("product"), ...output("swapped"), output("length")];
  const [, , order, tilted] = await atStops("cross-product", read);
  const lengths = await overTime("cross-product", 1, 7, 1, (output) => output("length"));
  const areas = [120, 100, 80, 60, 40, 20, 0].map((angle) => 2 * Math.sin((angle * Math.PI) / 180));
  assertClose(lengths, areas);
  assertClose(order, [0, 1.5, 0, 0, -1.5, 0, 1.5]);
  assertClose(tilted, [-1, 2, 0, 1, -2, 0, Math.sqrt(5)]);
});

test("the vector stays, while its coordinates follow the basis", async () => {
  const stops = await atStops("two-bases", (output) => output("$\\vec v$"));
  for (const vector of stops) assertClose(vector, [5, 2, 0]);
  const [square, skew, , doubled] = await atStops("two-bases", (output) => output("coordinates"));
  assertClose(square, [5, 2, 0]);
  assertClose(skew, [2, 3, 0]);
  assertClose(doubled, [1, 1.5, 0]);
  // The second basis vector ends up as (0, √2).
  const [upright] = await overTime("two-bases", 2, 1, 6, (output) => output("coordinates"));
  assertClose(upright, [5, 4.5 / Math.SQRT2, 0]);
});

test.run();
