import { test } from "uvu";
import * as assert from "uvu/assert";
import { contrast, contrastOf, PAIRS, weakPairs } from "../../../../src/base/themes/contrast.ts";
import { BUILT_IN_THEMES } from "../../../../src/base/themes/themes.ts";
import { tokenGroups } from "../../../../src/features/preferences/token-names.ts";

const COLOR_TOKENS = Object.keys(BUILT_IN_THEMES.dark.colors);

test("contrast is WCAG's ratio, and counts translucency", () => {
  assert.is(contrast("#000000", "#ffffff").toFixed(2), "21.00");
  assert.is(contrast("#ffffff", "#767676").toFixed(2), "4.54");
  assert.is(contrast("#00000000", "#ffffff"), 1);
});

for (const { name, colors } of Object.values(BUILT_IN_THEMES)) {
  test(`${name}: text has a contrast of 4.5:1, and pins and wires of 3:1`, () => {
    const report = (pair) => `${pair.ink} on ${pair.paper}: ${contrastOf(colors, pair).toFixed(2)}`;
    assert.equal(weakPairs(colors).map(report), []);
  });
}

test("the table leaves out only decoration, and holds all text to 4.5:1", () => {
  const checked = new Set(PAIRS.flatMap(({ ink, paper }) => [ink, paper]));
  assert.equal(
    COLOR_TOKENS.filter((token) => !checked.has(token)),
    ["border", "shadow", "workspaceGrid", "nodeBorder", "sceneGrid", "sceneLocalGrid"],
  );
  for (const { ink, least } of PAIRS) {
    assert.ok(least >= (/text|title|axis/i.test(ink) ? 4.5 : 3), ink);
  }
});

test("the Style Editor names every token once", () => {
  const named = tokenGroups().flatMap(({ names }) => Object.keys(names));
  assert.equal(named.sort(), COLOR_TOKENS.toSorted());
});

test.run();
