/**
 * An oracle draws cases, `{ inputs, outputs }`, with one value for each pin. It works them out
 * without the product's maths. `fc.oneof` joins several oracles into one.
 */

import fc from "fast-check";
import * as assert from "uvu/assert";

/** Takes one arbitrary for each value, or a single one that draws values which belong together. */
const drawn = (values) => (Array.isArray(values) ? fc.tuple(...values) : values);

/** For a node with several outputs: `answer` lists them all. */
export function givesEach(inputs, answer) {
  return drawn(inputs).map((inputs) => ({ inputs, outputs: answer(...inputs) }));
}

/** For a node with one output. */
export function gives(inputs, answer) {
  return givesEach(inputs, (...values) => [answer(...values)]);
}

/** For a node that takes its input apart: `assemble` builds that input from the outputs. */
export function undoes(outputs, assemble) {
  return drawn(outputs).map((outputs) => ({ inputs: [assemble(...outputs)], outputs }));
}

/** One case that chance would not draw. */
export function example(inputs, ...outputs) {
  return fc.constant({ inputs, outputs });
}

/** Runs `check` on the same cases every time. */
export function forCases(oracle, check) {
  fc.assert(fc.property(oracle, check), { seed: 1, numRuns: 100, includeErrorInReport: true });
}

/** Fails, naming the keywords, unless `oracles` has exactly one entry for each of `kinds`. */
export function assertCovers(oracles, kinds, file) {
  const keywords = kinds.map(({ keyword }) => keyword);
  const missing = keywords.filter((keyword) => !Object.hasOwn(oracles, keyword));
  const stale = Object.keys(oracles).filter((keyword) => !keywords.includes(keyword));
  const complaints = [
    ...missing.map((keyword) => `${keyword} needs an entry in ${file}.`),
    ...stale.map((keyword) => `${keyword} is in ${file}, but not in the catalogue.`),
  ];
  assert.ok(complaints.length === 0, complaints.join("\n"));
}
