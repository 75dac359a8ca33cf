import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { layOutStage } from "../../../../src/features/stage/layout.ts";
import { encloses } from "../../../../systems/layout/rects.ts";

const side = (min) => fc.integer({ min, max: 3840 });
const SIZES = fc
  .tuple(side(360), side(640), fc.boolean())
  .map(([a, b, isWide]) => (isWide ? { width: b, height: a } : { width: a, height: b }));
/** Cards by their heights in ems, and a caption by its letters. */
const CONTENTS = fc.record({
  beside: fc.array(fc.integer({ min: 3, max: 15 }), { maxLength: 8 }),
  over: fc.array(fc.integer({ min: 3, max: 15 }), { maxLength: 3 }),
  letters: fc.nat(600),
  screens: fc.array(fc.constantFrom(0.5, 4 / 3, 3), { maxLength: 2 }),
  hasBar: fc.boolean(),
  hasWorkspace: fc.boolean(),
});

/** In ems. */
const screenHeight = ({ width, font, columns, pictureHeight }, aspect) =>
  Math.min(pictureHeight, (width / columns / font - 2.5) / aspect);

function layOut(size, { beside = [], over = [], letters = 0, screens = [], ...flags }) {
  const sets = { beside, over, all: [...beside, ...over] };
  return layOutStage(size, {
    ...flags,
    beside: beside.length + screens.length,
    screenAspect: (set) => (set === "over" ? 0 : Math.max(0, ...screens)),
    over: over.length,
    captionHeight: ({ width, font }) => 1.3 * font * Math.ceil((letters * font) / 2 / width),
    cardsHeight(set, flow) {
      const pictures =
        set === "over" ? [] : screens.map((aspect) => 3 + screenHeight(flow, aspect));
      const inARow = flow.columns * (flow.pairs === "small" ? 2 : 1);
      return (flow.font * [...sets[set], ...pictures].reduce((a, b) => a + b, 0)) / inARow;
    },
  });
}

const area = ({ width, height }) => width * height;
const shared = (a, b) =>
  Math.max(Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x), 0) *
  Math.max(Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y), 0);

test("at any shape the parts tile the stage, the scene has most of it, and text is legible", () => {
  const property = fc.property(SIZES, CONTENTS, (size, content) => {
    const { scene, bar, caption, cards, workspace, over, font } = layOut(size, content);
    const parts = [scene, bar, caption, cards, workspace].filter((part) => area(part) !== 0);
    for (const part of parts) {
      assert.ok(part.width > 0 && encloses({ x: 0, y: 0, ...size }, part), "clipped");
      for (const other of parts) assert.ok(other === part || shared(part, other) === 0, "overlap");
    }
    assert.ok(area(scene) >= 0.55 * area(size) - 1e-6, "small scene");
    assert.ok(Math.min(font, caption.font, cards.font, over?.font ?? 14) >= 14);
    assert.ok(content.hasBar ? bar.height >= 44 : bar.height === 0);
    assert.is(area(workspace) > 0, content.hasWorkspace);
    assert.is(area(caption) > 0, content.letters > 0);
    if (content.beside.length > 0) assert.ok(cards.width >= 200 && cards.height >= 42, "no room");
    if (over) assert.ok(encloses(scene, over) && over.width < scene.width / 2);
  });
  fc.assert(property, { seed: 19, numRuns: 3000 });
});

test("text grows with the display", () => {
  const fontAt = (width, height) => layOut({ width, height }, { beside: [4] }).cards.font;
  assert.equal([fontAt(360, 640), fontAt(1920, 1080), fontAt(3840, 2160)], [14, 25, 50]);
});

test("in a hall, cards shrink to fit before they scroll", () => {
  const { cards, font } = layOut({ width: 1920, height: 1080 }, { beside: [12, 12, 12, 12] });
  assert.ok(cards.font < font && 48 * cards.font <= cards.height);
});

test("on a phone, cards pair up and then the caption shrinks, before the cards scroll", () => {
  const withCards = (...beside) => {
    const { cards, caption } = layOut({ width: 390, height: 844 }, { beside, letters: 120 });
    return [cards.pairs, caption.font, cards.fits];
  };
  assert.equal(withCards(10, 10), ["none", 17, true]);
  assert.equal(withCards(15, 15), ["small", 17, true]);
  assert.equal(withCards(23, 23), ["small", 14, true]);
  assert.equal(withCards(30, 30), ["small", 14, false]);
});

test("the column widens for a Screen as far as the scene allows, and no further than helps", () => {
  const size = { width: 1920, height: 1080 };
  const content = { beside: [5], letters: 60, hasBar: true };
  const usual = layOut(size, content);
  const one = layOut(size, { ...content, screens: [4 / 3] });
  assert.ok(area(one.scene) < 0.56 * area(size) && screenHeight(one.cards, 4 / 3) > 19);
  assert.equal([one.caption.font, one.cards.font], [usual.caption.font, usual.cards.font]);
  assert.is(layOut(size, { ...content, screens: [0.5] }).cards.width, usual.cards.width);
});

test("cards lie over a wide scene, and join the others on a phone", () => {
  assert.ok(layOut({ width: 1920, height: 1080 }, { over: [4] }).over);
  const phone = layOut({ width: 390, height: 844 }, { over: [4] });
  assert.equal([phone.over, phone.cards.height], [null, 56]);
});

test.run();
