// What must hold for every kind in the catalogue, so that a new one is tested by being declared.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Side } from "../../../components/wiring.ts";
import { sceneOf } from "../../../src/core/api/scene.ts";
import { isAddable } from "../../../src/core/editing/building.ts";
import { Editor } from "../../../src/core/editing/editor.ts";
import { fragmentOf, insertFragment } from "../../../src/core/editing/fragments.ts";
import { namedSettings } from "../../../src/core/editing/settings.ts";
import { loadWorld, sceneData } from "../../../src/core/files/scene/world-codec.ts";
import { writeScene } from "../../../src/core/files/scene/write.ts";
import { toScript } from "../../../src/core/scripting/to-script.ts";
import { openScene } from "../../../src/index.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { KINDS, kindNamed, kindOf } from "../../../systems/nodes/catalogue.ts";
import { I3T_KEYWORDS } from "../../../systems/nodes/i3t-keywords.ts";
import { VALUE_TYPES } from "../../../systems/nodes/value-types.ts";
import { corpus, corpusTest } from "../../support/corpus.js";
import { assertOpensInI3T } from "../../support/desktop-rules.js";
import { withLua } from "../../support/scripting.js";

const ADDABLE = KINDS.filter(isAddable);

/** Another valid value for a setting, or undefined where only its kind could know one. */
function varied({ type, initial, menu = [], limits }) {
  const choice = menu[0]?.choices?.find(({ value }) => value !== initial);
  if (type === "flag") return !initial;
  if (typeof initial === "number" && type === "float")
    return initial + Math.max(0.25, limits?.({}).step ?? 0);
  if (initial?.[0]?.time !== undefined) return [{ time: 0.5, value: 3 }];
  if (Array.isArray(initial)) return initial.map((number, i) => number + (i + 1) / 32);
  return choice?.value;
}

/** One node of the kind, with its settings changed, each input fed and each output read. */
function sceneWith(kind) {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const id = scene.add(kind.keyword, { label: "subject" });
  const hasParameters = kind.initial.parameters?.length > 0;
  for (const setting of namedSettings(kind)) {
    if (!(hasParameters && setting.name === "value"))
      scene.set(id, { [setting.name]: varied(setting) });
  }
  kind.inputs.forEach(({ type }, input) => {
    scene.connect([scene.add(VALUE_TYPES[type].source), 0], [id, input]);
  });
  kind.outputs.forEach(({ type }, output) => {
    const reader = { mul: "Model", screen: "Screen" }[type] ?? VALUE_TYPES[type].source;
    scene.connect([id, output], [scene.add(reader), 0]);
  });
  if (kind.fitsSequence) scene.add("Sequence", { children: [id] });
  return { editor, scene, id };
}

const outputsOf = (scene, id) => scene.snapshot().outputs[id];

function settingsIn(scene, id) {
  const { position: _, ...settings } = scene.get(id);
  return settings;
}

function forEveryKind(name, check) {
  test(`every kind ${name}`, async () => {
    for (const kind of ADDABLE) {
      try {
        await check(kind, sceneWith(kind));
      } catch (error) {
        throw Object.assign(error, { message: `${kind.keyword}: ${error.message}` });
      }
    }
  });
}

forEveryKind(
  "is laid out with its pins, and with a cell for each captioned setting",
  (_, { editor, id }) => {
    const kind = kindOf(editor.world, editor.world.nodeById.get(id));
    layOut(editor.world);
    const { width, height, blueprint } = editor.world.layout.boxes.get(
      editor.world.nodeById.get(id),
    );
    const pins = (side) =>
      blueprint.items.filter((item) => item.type === "pin" && item.side === side);
    // quat(angle, axis) shows one of its two angles.
    const hidden = kind.keyword === "AngleAxisToQuat" ? 1 : 0;
    assert.ok(width > 0 && height > 0);
    assert.is(pins(Side.Input).length, kind.inputs.length - hidden);
    assert.is(pins(Side.Output).length, kind.outputs.length);
    for (const { key } of kind.settings.filter(({ caption }) => caption)) {
      assert.ok(
        blueprint.items.some((item) => (item.source ?? item).key === key),
        key,
      );
    }
  },
);

forEveryKind("is saved so that I3T opens it, and reopens as it was", async (_, { scene, id }) => {
  const text = scene.save();
  assertOpensInI3T(text);
  const reopened = await openScene(text);
  assert.equal(reopened.warnings, []);
  assert.equal(reopened.get(id), scene.get(id));
  assert.equal(reopened.snapshot().outputs, scene.snapshot().outputs);
  assert.equal(JSON.parse(reopened.save()), JSON.parse(text));
});

forEveryKind("is copied, pasted, undone and redone", (_, { editor, scene, id }) => {
  const { world } = editor;
  const before = scene.save();
  const clipboard = loadWorld(writeScene(fragmentOf(world, world.nodeById.values())));
  const count = world.nodeById.size;
  const copies = editor.change("Paste", (edit) =>
    insertFragment(edit, sceneData(clipboard.world), { x: 0, y: 900 }),
  );
  const copy = world.Node.id[copies.get(id)];
  assert.is(world.nodeById.size, 2 * count);
  assert.equal(world.Node.settings[copies.get(id)], world.Node.settings[world.nodeById.get(id)]);
  assert.equal(outputsOf(scene, copy), outputsOf(scene, id));

  const after = scene.save();
  editor.undo();
  assert.is(scene.save(), before);
  editor.redo();
  assert.is(scene.save(), after);
  while (editor.history.last) editor.undo();
  assert.is(world.nodeById.size, 0);
});

const lua = await withLua();

forEveryKind("is rebuilt by its export to Lua", (_, { editor, scene, id }) => {
  lua.run(toScript(editor.world));
  assert.equal(settingsIn(lua.scene, id), settingsIn(scene, id));
  assert.equal(lua.scene.snapshot().outputs, scene.snapshot().outputs);
});

test("every keyword that I3T has is a kind", () => {
  for (const keyword of I3T_KEYWORDS) assert.not.ok(kindNamed(keyword).isOwn);
});

corpusTest(test, "only keywords of I3T's own list count as I3T's", () => {
  const reference = readFileSync(join(dirname(corpus), "reference", "nodes.md"), "utf8");
  const words = new Set(reference.match(/\w+/g));
  assert.equal(
    [...I3T_KEYWORDS].filter((keyword) => !words.has(keyword)),
    [],
  );
});

test.run();
