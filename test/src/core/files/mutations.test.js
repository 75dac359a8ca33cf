import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { UserError } from "../../../../src/base/errors.ts";
import { readTheme } from "../../../../src/base/themes/theme-file.ts";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { readNumber } from "../../../../src/core/editing/expression.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { toScript } from "../../../../src/core/scripting/to-script.ts";
import { parseMarkup } from "../../../../src/features/tutorials/markup.ts";
import { parseTutorial } from "../../../../src/features/tutorials/parse.ts";
import { layOut } from "../../../../systems/layout/layout.ts";

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), "utf8");
const list = (path) => readdirSync(new URL(`../../../../${path}`, import.meta.url));

const SCENES = list("assets/examples")
  .filter((name) => name.endsWith(".scene"))
  .map((name) => read(`assets/examples/${name}`))
  .concat(read("test/fixtures/format-1.scene"));
const TUTORIALS = list("assets/tutorials")
  .filter((name) => !name.includes("."))
  .map((name) => read(`assets/tutorials/${name}/cs.tut`));

const oneOf = (samples) => fc.nat(samples.length - 1);
/** Without the bias towards small numbers, which would keep to the start of a file. */
const place = fc.noBias(fc.nat());

/** What `open` gives, or nothing if it refuses in words of ours rather than by a slip. */
function unlessRefused(open) {
  try {
    return open();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    assert.match(error.message, /^[A-Z][^\n]+$/);
  }
}

function assertUsableOrRefused(text) {
  const loaded = unlessRefused(() => loadWorld(text));
  if (!loaded) return;
  const scene = sceneOf(loaded);
  scene.advance(0.5);
  scene.snapshot();
  layOut(loaded.world);
  toScript(loaded.world);
  const saved = scene.save();
  if (!text.includes("null")) assert.not.match(saved, /[ [](null|NaN|-?Infinity)\b/);
  assert.not.match(JSON.stringify({ ...JSON.parse(saved), framewise: 0 }), /[:,[]null[,}\]]/);
  assert.is(loadWorld(saved).world.nodeById.size, loaded.world.nodeById.size);
}

function slotsIn(owner) {
  if (typeof owner !== "object" || owner === null) return [];
  return Object.keys(owner).flatMap((key) => [[owner, key], ...slotsIn(owner[key])]);
}

const ODD_VALUES = [
  ...[{ toString: 0, valueOf: null }, null, true],
  ...[0, -1, 1, 2, 0.5, 2 ** 31, 1e39, -1e308, 5e-324, "1e999"],
  ...["", "__proto__", "constructor", "Camera", "Free", [], [[]], [1e308, 1e308], {}, [{}]],
];
const change = fc.oneof(
  fc.constantFrom(...ODD_VALUES).map((odd) => (owner, key) => {
    owner[key] = structuredClone(odd);
  }),
  fc.constant((owner, key) => (Array.isArray(owner) ? owner.splice(key, 1) : delete owner[key])),
  place.map((from) => (owner, key, slots) => {
    const [other, otherKey] = slots[from % slots.length];
    owner[key] = structuredClone(other[otherKey]);
  }),
);

test("a scene with changed values is usable or refused", () => {
  const changes = fc.array(fc.tuple(place, change), { minLength: 1, maxLength: 30, size: "max" });
  const property = fc.property(oneOf(SCENES), changes, (sample, steps) => {
    const json = JSON.parse(SCENES[sample]);
    const slots = slotsIn(json);
    for (const [at, apply] of steps) apply(...slots[at % slots.length], slots);
    assertUsableOrRefused(JSON.stringify(json).replaceAll('"1e999"', "1e999"));
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
});

/** Texts in which a few stretches are replaced by one of `pieces`, or by the end. */
function garbled(samples, pieces) {
  const splice = fc.tuple(place, fc.nat(12), fc.constantFrom(...pieces, "", "\0", "\ud800", null));
  return fc
    .tuple(oneOf(samples), fc.array(splice, { minLength: 1, maxLength: 4 }))
    .map(([sample, splices]) =>
      splices.reduce((text, [at, length, piece]) => {
        const start = at % (text.length + 1);
        return text.slice(0, start) + (piece === null ? "" : piece + text.slice(start + length));
      }, samples[sample]),
    );
}

test("a scene with garbled text is usable or refused", () => {
  const texts = garbled(SCENES, [...'{}[]",:\\-09', "e999"]);
  fc.assert(fc.property(texts, assertUsableOrRefused), { seed: 2, numRuns: 80 });
});

test("a garbled tutorial has steps, or is refused with a line", () => {
  const lines = ["---", "--", "task:", "check:", "x:", "choice:", "point: a", "scriptFile:"];
  const pieces = [...lines.map((line) => `\n${line}\n`), ...":*&[{\"'", "\r", "\n\n"];
  const property = fc.property(garbled(TUTORIALS, pieces), (text) => {
    parseMarkup(text);
    try {
      return parseTutorial(text).steps.length > 0;
    } catch ({ message }) {
      return /^Line \d+: [^\n]+$/.test(message);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("a garbled theme is read or refused", () => {
  const texts = garbled([read("test/fixtures/themes/chalkboard.yml")], [...":*&[{\"'#-\n\t"]);
  const property = fc.property(texts, (text) => void unlessRefused(() => readTheme(text, "a")));
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("a garbled expression gives a finite number or a reason", () => {
  const samples = ["-sqrt(2)/2", "2pi/3 + 45°", "1,5e-3 * (4 - 1)^2", "atan(1/√3) rad"];
  const property = fc.property(garbled(samples, [..."()^-/0e.,°", "9e99"]), (text) => {
    const { value, error } = readNumber(text);
    return Number.isFinite(value) !== (typeof error?.text === "string");
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test("a number too large for JSON is not saved as null, even under an unknown key", () => {
  const saved = sceneOf(loadWorld('{"workspace": {}, "far": [-1e999]}')).save();
  assert.equal(JSON.parse(saved).far, [-Number.MAX_VALUE]);
});

test("a null is saved back only in unknown data under the framewise key, and all around it survives", () => {
  const unknown = { gone: null, kept: 1, list: [1, null, { gone: null }] };
  const workspace = { unknown, models: [{ id: 1, unknown }], operators: [{ id: 2, unknown }] };
  const own = { unknown, nodes: { 1: { unknown } }, annotations: [{ id: 3, unknown }] };
  const file = { workspace, viewport: { unknown }, tutorialData: unknown, framewise: own };
  const saved = JSON.parse(sceneOf(loadWorld(JSON.stringify({ ...file, gone: null }))).save());
  const { models, operators } = saved.workspace;
  const owners = [saved.workspace, models[0], operators[0], saved.viewport];
  for (const value of [saved.tutorialData, ...owners.map((owner) => owner.unknown)]) {
    assert.equal(value, { kept: 1, list: [1, false, {}] });
  }
  assert.not("gone" in saved);
  const { framewise } = saved;
  for (const owner of [framewise, framewise.nodes[1], framewise.annotations[0]]) {
    assert.equal(owner.unknown, unknown);
  }
});

test.run();
