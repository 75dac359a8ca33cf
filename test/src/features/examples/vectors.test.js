import { test } from "uvu";
import { assertClose } from "../../../support/numbers.js";
import { atStops } from "./stops.js";

test("the dot product is the shadow times the length, and has the sign of the cosine", async () => {
  const read = (output) => ["shadow", "length", "product"].map((label) => output(label));
  const [, acute, right, obtuse, rule] = await atStops("dot-product", read);
  assertClose(acute, [2.2, 5, 11]);
  assertClose(right, [0, 5, 0]);
  assertClose(obtuse, [-1.25, 5, -6.25]);
  assertClose(rule[2], Math.sqrt(10) * Math.sqrt(20) * Math.cos(Math.PI / 4));
});

test("the cross product is as long as the area, and turns round with the order", async () => {
  const read = (output) => [...output("product"), ...output("swapped"), output("length")];
  const [, square, order, tilted] = await atStops("cross-product", read);
  assertClose(square[6], 1.5 * 1.5);
  assertClose(order, [0, 1.5, 0, 0, -1.5, 0, 1.5]);
  assertClose(tilted, [-1, 2, 0, 1, -2, 0, Math.sqrt(5)]);
});

test("the vector stays, while its coordinates follow the basis", async () => {
  const stops = await atStops("two-bases", (output) => output("$\\vec v$"));
  for (const vector of stops) assertClose(vector, [5, 2, 0]);
  const [square, skew, doubled] = await atStops("two-bases", (output) => output("coordinates"));
  assertClose(square, [5, 2, 0]);
  assertClose(skew, [2, 3, 0]);
  assertClose(doubled, [1, 1.5, 0]);
});

test.run();
