import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { root } from "../../../../scripts/paths.mjs";
import { isProse } from "../../../../src/features/examples/translation.ts";
import { areaShowing } from "../../../../src/features/presenting/region.ts";
import { openGroup } from "../../../../systems/graph/membership.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { encloses, overlaps } from "../../../../systems/layout/rects.ts";
import { isBackdrop, nodesIn } from "../../../../systems/layout/search.ts";

import { EXAMPLES, open } from "./support.js";

function collisions(world) {
  layOut(world);
  const { boxes } = world.layout;
  const frames = (outer, inner) =>
    isBackdrop(world, outer) && encloses(boxes.get(outer), boxes.get(inner));
  const roots = world.layout.nodeIndex.all().map(({ entity }) => entity);
  const isRoot = new Set(roots);
  return roots.flatMap((a) =>
    nodesIn(world, boxes.get(a))
      .filter((b) => a < b && isRoot.has(b) && overlaps(boxes.get(a), boxes.get(b)))
      .filter((b) => !frames(a, b) && !frames(b, a))
      .map((b) => `${world.Node.id[a]} and ${world.Node.id[b]}`),
  );
}

/** The workspace beneath a Scene View, from a 4:3 projector to a wide laptop with a timeline. */
const WORKSPACES = [
  { clientWidth: 1024, clientHeight: 340 },
  { clientWidth: 1920, clientHeight: 480 },
  { clientWidth: 1366, clientHeight: 250 },
];

test("a stop shows each note whole or not at all", async () => {
  const cut = [];
  for (const { id } of EXAMPLES) {
    const { world, nodes } = await open(id);
    layOut(world);
    const notes = nodes
      .filter(({ settings }) => settings.family === "note")
      .map((note) => world.layout.boxes.get(world.nodeById.get(note.id)));
    for (const { name, region } of world.document.stops) {
      // A stop of a stage need not show the workspace.
      if (!region) continue;
      for (const size of WORKSPACES) {
        const { left, top, right, bottom } = areaShowing(region, size);
        const shown = { x: left, y: top, width: right - left, height: bottom - top };
        const isCut = notes.some((note) => overlaps(shown, note) && !encloses(shown, note));
        if (isCut) cut.push(`${id}: ${name}, ${size.clientWidth} pixels wide`);
      }
    }
  }
  assert.equal(cut, []);
});

const fileOf = (name) => join(root, "assets", "examples", name);
const KEYS = /\b(Ctrl|Shift|Alt|Esc|Enter|Tab|F\d|space ?bar|arrow keys?)\b/;
const MATHS = /\$[^$]*\$/g;

/** The texts that an audience or a student reads, as far as they hold words. */
function proseIn(text) {
  const prose = new Set();
  JSON.parse(text, function (key, value) {
    const isInScene = key !== "label" || "show" in this || /^Draw/.test(this.type);
    const hasWords = typeof value === "string" && /\p{Ll}{3}/u.test(value.replace(MATHS, ""));
    if (hasWords && isInScene && isProse(this, key)) prose.add(value);
    return value;
  });
  return [...prose];
}

for (const { id } of EXAMPLES) {
  test(`${id} opens cleanly, is tidy and annotated, and saves as it came`, async () => {
    const { text, scene, nodes, world } = await open(id);
    assert.equal(scene.warnings, []);
    assert.ok(scene.save() === text, "saving changed the text");
    for (const level of [...world.Group.members.keys(), 0]) {
      openGroup(world, level);
      assert.equal(collisions(world), []);
    }
    assert.ok(nodes.some(({ keyword }) => keyword === "Note"));
    assert.not.ok(
      nodes.some(({ hidden }) => hidden),
      "a node is hidden",
    );
    const before = scene.snapshot();
    scene.advance(0.7);
    assert.equal([before.problems, scene.snapshot().problems], [undefined, undefined]);
    const { size } = statSync(fileOf(`thumbnails/${id}.webp`));
    assert.ok(size > 1000 && size < 50_000, `the thumbnail has ${size} bytes`);
  });

  test(`${id} has a stage and three to six stops, in which something moves`, async () => {
    const { scene, world, goTo } = await open(id);
    const { stops, cards } = world.document;
    assert.ok(stops.length >= 3 && stops.length <= 6, `${stops.length} stops`);
    assert.ok(cards.length >= 1 && cards.length <= 5, `${cards.length} cards`);
    const seen = new Set();
    stops.forEach(({ name, caption }, index) => {
      assert.ok(name && caption, `stop ${index} says nothing`);
      assert.ok(caption.replace(MATHS, "x").length <= 160, `the caption of "${name}" is long`);
      assert.not.match(caption, KEYS);
      goTo(index);
      scene.advance(0.7);
      seen.add(JSON.stringify(scene.snapshot()));
    });
    assert.ok(seen.size > 1, "nothing moved");
  });

  test(`${id} is translated, with the same maths`, async () => {
    const { text } = await open(id);
    const texts = JSON.parse(readFileSync(fileOf(`${id}.json`), "utf8"));
    const mathsIn = (wording) =>
      (wording.replace(/\\text\{[^}]*\}/g, "").match(MATHS) ?? []).sort();
    assert.equal(
      proseIn(text).filter((english) => !texts[english]),
      [],
    );
    for (const [english, wordings] of Object.entries(texts)) {
      assert.ok(text.includes(JSON.stringify(english)), `"${english}" is not in the scene`);
      for (const language of ["cs", "ru", "uk"]) {
        assert.ok(wordings[language], `"${english}" lacks ${language}`);
        assert.equal(mathsIn(wordings[language]), mathsIn(english), `${language}: ${english}`);
      }
    }
  });
}

test.run();
