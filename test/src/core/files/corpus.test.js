import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { openScene } from "../../../../src/index.ts";
import { corpusJson, corpusPath, corpusScenes, corpusTest } from "../../../support/corpus.js";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { assertAgrees } from "../../../support/numbers.js";

const bytesOf = (name) => readFileSync(corpusPath("scenes", `${name}.scene`));

async function assertStates(source, name) {
  for (const { time, models, outputs } of corpusJson("scenes", `${name}.expected.json`).states) {
    const scene = await openScene(source);
    assert.equal(scene.warnings, [], name);
    scene.advance(time);
    const ours = scene.snapshot();
    for (const [id, matrix] of Object.entries(models)) {
      assertAgrees(ours.models[id], matrix, `${name}, model ${id} at ${time} s`);
    }
    for (const [id, pins] of Object.entries(outputs)) {
      pins.forEach((value, pin) => {
        assertAgrees(ours.outputs[id][pin], value, `${name}, node ${id}, output ${pin}`);
      });
    }
  }
}

corpusTest(
  test,
  "every state of every scene agrees with I3T, before and after a save",
  async () => {
    assert.ok(corpusScenes().length >= 32);
    for (const name of corpusScenes()) {
      await assertStates(bytesOf(name), name);
      await assertStates((await openScene(bytesOf(name))).save(), name);
    }
  },
);

corpusTest(test, "a save follows I3T's rules, and saving it again changes nothing", async () => {
  for (const name of corpusScenes()) {
    const text = (await openScene(bytesOf(name))).save();
    assertOpensInI3T(text);
    assert.is((await openScene(text)).save(), text, name);
  }
});

corpusTest(test, "a save keeps every id, position, label and wire", async () => {
  const nodesOf = (owner) =>
    Object.entries(owner)
      .filter(([key, list]) => Array.isArray(list) && key !== "edges")
      .flatMap(([, list]) => list.filter((entry) => entry?.id !== undefined))
      .flatMap((node) => [node, ...nodesOf(node)]);
  for (const name of corpusScenes()) {
    const before = JSON.parse(bytesOf(name)).workspace;
    const after = JSON.parse((await openScene(bytesOf(name))).save()).workspace;
    const savedNodes = new Map(nodesOf(after).map((node) => [node.id, node]));
    for (const { id, position, label, render, numberOfDecimals } of nodesOf(before)) {
      const saved = savedNodes.get(id);
      assert.equal(
        [saved.position, saved.render, saved.numberOfDecimals],
        [position, render, numberOfDecimals],
      );
      if (label !== undefined) assert.is(saved.label, label);
    }
    // Wires are written in the order that desktop I3T needs, which may not be the file's.
    assert.equal(after.edges.map(String).sort(), before.edges.map(String).sort(), name);
  }
});

test.run();
