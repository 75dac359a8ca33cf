import { test } from "uvu";
import * as assert from "uvu/assert";
import { setMotionReduced } from "../../../../src/base/motion.ts";
import { DEFAULT_PREFERENCES } from "../../../../src/base/preferences.ts";
import { USUAL_SIZES } from "../../../../src/base/themes/sizes.ts";
import { BUILT_IN_THEMES } from "../../../../src/base/themes/themes.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { keepPreferences } from "../../../../src/shell/preferences/store.ts";
import { ThemeLibrary } from "../../../../src/shell/preferences/theme-library.ts";
import { validPreferences, validThemes } from "../../../../src/shell/preferences/validation.ts";
import { CameraMotion } from "../../../../src/views/scene-view/camera/motion.ts";
import { Viewport } from "../../../../src/views/workspace/viewport.ts";

function createMemory() {
  const stored = new Map();
  return {
    recall: (key) => JSON.parse(stored.get(key) ?? "null"),
    remember: (key, value) => stored.set(key, JSON.stringify(value)),
  };
}

function visit(memory, forThisVisit) {
  const editor = new Editor();
  keepPreferences(editor, memory, forThisVisit);
  return new ThemeLibrary(editor, memory, () => "light");
}

test("stored preferences are checked one by one", () => {
  assert.equal(validPreferences(DEFAULT_PREFERENCES), DEFAULT_PREFERENCES);
  const stored = {
    uiScale: 40,
    grid: "hexagons",
    minimap: "no",
    selectedColor: "red",
    toString: true,
    language: "cs",
  };
  assert.equal(validPreferences(stored), { language: "cs" });
  for (const junk of [null, 7, "text", [true]]) assert.equal(validPreferences(junk), {});
});

test("a damaged theme keeps what is sound", () => {
  const [theme, ...rest] = validThemes([
    null,
    { name: "A", base: "light", lineWeight: 99, colors: { text: "#111111", node: 3 } },
  ]);
  assert.equal(
    [theme.colors.text, theme.colors.node, theme.lineWeight, rest],
    ["#111111", "#ffffff", 1, []],
  );
});

test("a stored theme keeps its valid sizes, and one without any has the usual", () => {
  const theme = { name: "A", base: "dark", colors: {} };
  const stored = [theme, { ...theme, sizes: { wire: 5, pin: -1, other: 2 } }];
  assert.equal(
    validThemes(stored).map(({ sizes }) => sizes),
    [USUAL_SIZES, { ...USUAL_SIZES, wire: 5 }],
  );
});

test("the UI scale enlarges nodes, and stays out of the scene's own zoom", () => {
  const editor = new Editor();
  const viewport = new Viewport({ clientWidth: 800, clientHeight: 400 }, editor);
  editor.setPreferences({ uiScale: 2 });
  viewport.centreOn({ x: 0, y: 0 }, viewport.usualZoom);
  viewport.advance(Infinity);
  assert.equal(viewport.area, { x: -200, y: -100, width: 400, height: 200 });
  assert.is(editor.world.document.workArea.zoom, 1);
});

test("tabs keep each other's changes, and an override is not stored", () => {
  const memory = createMemory();
  const [first, second] = [visit(memory, { theme: "projector" }), visit(memory)];
  first.editor.setPreferences({ uiScale: 2 });
  second.editor.setPreferences({ grid: "none" });
  assert.equal(visit(memory).editor.preferences, {
    ...DEFAULT_PREFERENCES,
    uiScale: 2,
    grid: "none",
  });
  first.editor.setPreferences(DEFAULT_PREFERENCES);
  assert.is(visit(memory).editor.preferences.uiScale, 1);
});

test("changing a built-in theme makes a copy, which can be renamed and removed", () => {
  const memory = createMemory();
  const [themes, otherTab] = [visit(memory), visit(memory)];
  themes.change({ colors: { text: "#123456" } });
  themes.change({ lineWeight: 2 });
  otherTab.change({ lineWeight: 3 });
  const kept = () => visit(memory).custom.map(({ name, lineWeight }) => [name, lineWeight]);
  assert.equal(kept(), [
    ["My Light", 2],
    ["My Light 2", 3],
  ]);
  themes.rename("Hall");
  assert.is(visit(memory).chosen.colors.text, "#123456");
  themes.removeChosen();
  assert.is(themes.chosen, BUILT_IN_THEMES.light);
  assert.equal(kept(), [["My Light 2", 3]]);
});

test("with reduced motion, glides and flights are jumps", () => {
  const viewport = new Viewport({ clientWidth: 200, clientHeight: 100 }, new Editor());
  const view = { camera: { radius: 1 } };
  setMotionReduced(true);
  try {
    viewport.centreOn({ x: 5000, y: 700 }, 1);
    new CameraMotion(() => view).flyTo({ radius: 9 });
  } finally {
    setMotionReduced(false);
  }
  assert.equal([viewport.centre, view.camera], [{ x: 5000, y: 700 }, { radius: 9 }]);
});

test.run();
