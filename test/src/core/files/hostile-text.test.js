import { test } from "uvu";
import * as assert from "uvu/assert";
import { t } from "../../../../src/base/language/translate.ts";
import { quoted } from "../../../../src/base/text.ts";
import { readTheme, writeTheme } from "../../../../src/base/themes/theme-file.ts";
import { customTheme } from "../../../../src/base/themes/themes.ts";
import { loadWorld, saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { toScript } from "../../../../src/core/scripting/to-script.ts";
import { embedCode } from "../../../../src/features/embed/code.ts";
import { exportProduct, FORMATS } from "../../../../src/features/explain/export/formats.ts";
import { productOf } from "../../../../src/features/explain/product.ts";
import { withEntry } from "../../../../src/features/kiosk/log.ts";
import { InteractionLog } from "../../../../src/features/logging/log.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import {
  CONTROLS,
  HAS_CONTROLS,
  INHERITED,
  MARKUP,
  sceneSaying,
} from "../../../support/hostile.js";
import { SceneBuilder } from "../../../support/scenes.js";
import { withLua } from "../../../support/scripting.js";

const TEXTS = [MARKUP, CONTROLS, ...INHERITED];
const worldSaying = (text) => loadWorld(JSON.stringify(sceneSaying(text))).world;
const labelsOf = ({ nodeById, Node }) =>
  new Set([...nodeById.values()].map((node) => Node.label[node]));

test("any text comes back whole from a save and from exported Lua", async () => {
  const { editor, run } = await withLua();
  for (const text of TEXTS) {
    const world = loadWorld(saveWorld(worldSaying(text))).world;
    const script = toScript(world);
    assert.not.match(script.replaceAll("\n", ""), HAS_CONTROLS);
    run(script);
    for (const copy of [world, editor.world]) {
      assert.ok(labelsOf(copy).has(text));
      assert.equal(labelsOf(copy), labelsOf(worldSaying(text)));
      assert.is(copy.Node.settings[copy.nodeById.get(20)].text, text);
    }
    assert.is(world.document.stops[0].caption, text);
  }
});

test("a name that every object inherits is like any other, as a key or as a value", () => {
  for (const name of INHERITED) {
    const plain = JSON.stringify(sceneSaying("text"));
    const asKeys = plain.replaceAll('{"', `{"${name}":{"polluted":1},"`);
    const asValues = plain.replace(/(?<=[:[])"[^"]*"(?!:)/g, `"${name}"`);
    const asIds = plain.replace(/"(id|type)":[^,}]+/g, `"$1":{"${name}":1}`);
    const [saved] = [asKeys, asValues, asIds].map((text) => {
      const { world } = loadWorld(text);
      layOut(world);
      toScript(world);
      return JSON.parse(saveWorld(world));
    });
    for (const owner of [saved, saved.workspace.models[0], saved.framewise]) {
      assert.is(Object.getOwnPropertyDescriptor(owner, name).value.polluted, 1);
    }
    assert.is({}.polluted, undefined);
  }
});

function exported(label, format) {
  const scene = new SceneBuilder();
  const model = scene.model(scene.sequence([scene.transform("Translation", {}, { label })]));
  const { world } = scene.load();
  return exportProduct(world, productOf(world, world.nodeById.get(model)).factors, format);
}

test("in exported code, a label changes its own line and ends no script", () => {
  for (const format of FORMATS) {
    const plain = exported("plain", format).split("\n");
    for (const text of TEXTS) {
      const changed = exported(text, format)
        .split("\n")
        .filter((line, index) => line !== plain[index]);
      assert.is(changed.length, 1, format);
      assert.match(changed[0], format === "LaTeX" ? /\\text\{.*\} \\\\$/ : /^(\/\/|#) ".*"$/);
      assert.not.match(changed[0], HAS_CONTROLS);
      assert.not.match(changed[0], /<\/script/);
    }
  }
  assert.match(exported("a--b?`^^5c", "LaTeX"), "a-{}-b?\\textasciigrave{}\\textasciicircum{}");
});

test("embed code stays one tag on one line", () => {
  for (const text of TEXTS) {
    const code = embedCode("https://example.org/", `?scene=${text}`, text);
    assert.match(code, /^<iframe src="[^"<>]*" title="[^"<>]*" width=[^<>]*><\/iframe>$/);
    assert.not.match(code, HAS_CONTROLS);
  }
});

test("logs and quotations hold no control characters", () => {
  const log = new InteractionLog();
  log.toggle("logic");
  log.write("logic", CONTROLS);
  for (const line of [log.lines[1], withEntry([], CONTROLS, "")[0].text, quoted(CONTROLS)]) {
    assert.match(line, "[2J");
    assert.not.match(line, HAS_CONTROLS);
  }
  assert.is(JSON.parse(quoted(CONTROLS)), CONTROLS);
});

test("a value is not searched for placeholders, and a theme's name adds no keys", () => {
  assert.is(t("{file}: {name}", { file: MARKUP, name: "b" }), `${MARKUP}: b`);
  assert.is(t("{constructor}"), "{constructor}");
  for (const name of [...INHERITED, "a\nbase: light", "<b>"]) {
    const theme = customTheme(name, "dark");
    assert.equal(readTheme(writeTheme(theme), "file").theme, theme);
  }
});

test.run();
