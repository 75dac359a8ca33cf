import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../src/core/api/scene.ts";
import { cardContent } from "../../src/core/cards/content.ts";
import { readCell } from "../../src/core/editing/cells.ts";
import { registerEditingCommands } from "../../src/core/editing/commands/register.ts";
import { Editor } from "../../src/core/editing/editor.ts";
import { readTable } from "../../src/core/editing/number-table.ts";
import { pasteIntoCell } from "../../src/core/editing/paste-numbers.ts";
import { newScene } from "../../src/core/editing/scenes.ts";
import { loadWorld } from "../../src/core/files/scene/world-codec.ts";
import { toScript } from "../../src/core/scripting/to-script.ts";
import { layOut } from "../../systems/layout/layout.ts";
import { IDENTITY } from "../../systems/math/matrix.ts";
import { writtenRows } from "../../systems/math/notation.ts";
import { assertOpensInI3T } from "../support/desktop-rules.js";

function sceneOfSize(size) {
  const loaded = newScene(false);
  const editor = new Editor();
  editor.open(loaded, "Plane");
  registerEditingCommands(editor);
  editor.commands.get(`view.matrixSize.${size}`).run();
  const { world } = editor;
  const scene = sceneOf(loaded, editor);
  function cellsOf(id) {
    scene.advance(0);
    layOut(world);
    const { items } = world.layout.boxes.get(world.nodeById.get(id)).blueprint;
    return items.filter(({ type }) => type === "cell");
  }
  function rowsOf(id) {
    const rows = [];
    for (const { row, column, source } of cellsOf(id)) {
      rows[row] ??= [];
      rows[row][column] = readCell(world, world.nodeById.get(id), source);
    }
    return rows
      .filter(Boolean)
      .map((row) => row.join(" "))
      .join("; ");
  }
  function paste(id, row, column, text) {
    const { source } = cellsOf(id).find((cell) => cell.row === row && cell.column === column);
    return pasteIntoCell(editor, world.nodeById.get(id), source, readTable(text));
  }
  return { editor, scene, cellsOf, rowsOf, paste };
}

test("a translation in the plane is a 3×3, and any other is shown in full", () => {
  const { scene, rowsOf } = sceneOfSize(3);
  const move = scene.add("Translation", { translation: [4, 5, 0] });
  assert.is(rowsOf(move), "1 0 4; 0 1 5; 0 0 1");
  scene.set(move, { translation: [4, 5, 6] });
  assert.is(rowsOf(move), "1 0 0 4; 0 1 0 5; 0 0 1 6; 0 0 0 1");
  scene.set(move, { translation: [4, 5, 0], LOD: "SetValues" });
  assert.is(rowsOf(move), "4; 5");
});

test("a 2×2 has no room for a translation, even one of nothing", () => {
  const { scene, cellsOf, rowsOf } = sceneOfSize(2);
  assert.is(rowsOf(scene.add("Scale", { scale: [2, 3, 1] })), "2 0; 0 3");
  assert.is(cellsOf(scene.add("Translation")).length, 16);
});

test("a linear map of space is a 3×3 in nodes and cards, and a translation is shown in full", () => {
  const { editor, scene, cellsOf, rowsOf, paste } = sceneOfSize("linear3");
  const cardOf = (id) => {
    const card = scene.pin(id);
    const pinned = editor.world.document.cards.find(({ id }) => id === card);
    return cardContent(editor.world, pinned).rows.map((row) => row.map(({ value }) => value));
  };
  const [free, move] = [scene.add("Free"), scene.add("Translation")];
  paste(free, 0, 0, "1 2 3; 4 5 6; 7 8 9");
  assert.is(rowsOf(free), "1 2 3; 4 5 6; 7 8 9");
  assert.is(cardOf(free).join("; "), "1,2,3; 4,5,6; 7,8,9");
  assert.equal([cellsOf(move).length, cardOf(move).flat().length], [16, 16]);
  scene.set(free, { value: IDENTITY.with(12, 1) });
  assert.is(cellsOf(free).length, 16);
  assert.is(rowsOf(scene.add("Vector3ToVector3", { value: [1, 2, 0] })), "1; 2; 0");
  assert.is(loadWorld(scene.save()).world.document.matrixSize, "linear3");
  assert.match(toScript(editor.world), 'matrixSize = "linear3"');
  assertOpensInI3T(scene.save());
});

test("a 2×2 that leaves the plane grows to a linear 3×3, and to a 4×4 only if it must", () => {
  const { scene, rowsOf } = sceneOfSize(2);
  const free = scene.add("Free");
  for (const [cell, written] of [
    [4, "1 5; 0 1"],
    [8, "1 0 5; 0 1 0; 0 0 1"],
    [12, "1 0 0 5; 0 1 0 0; 0 0 1 0; 0 0 0 1"],
  ]) {
    const value = IDENTITY.with(cell, 5);
    scene.set(free, { value });
    assert.is(rowsOf(free), written);
    assert.is(writtenRows("columns", value, 2).join("; ").replaceAll(",", " "), written);
  }
});

test("vectors lose z, but keep w", () => {
  const { scene, rowsOf } = sceneOfSize(2);
  assert.is(rowsOf(scene.add("Vector3ToVector3", { value: [1, 2, 0] })), "1; 2");
  assert.is(rowsOf(scene.add("Vector3ToVector3", { value: [1, 2, 3] })), "1; 2; 3");
  assert.is(rowsOf(scene.add("Vector4ToVector4", { value: [4, 5, 0, 1] })), "4; 5; 1");
});

test("whatever a node leaves out of a matrix is as in the identity", () => {
  const changes = fc.array(fc.tuple(fc.nat(15), fc.integer({ min: -3, max: 3 })), { maxLength: 3 });
  for (const [size, count] of [
    [2, 4],
    [3, 9],
    ["linear3", 9],
  ]) {
    const { scene, cellsOf } = sceneOfSize(size);
    const [matrix, sequence] = [scene.add("MatrixToMatrix"), scene.add("Sequence")];
    scene.connect([matrix, 0], [sequence, 1]);
    const holds = (changed) => {
      const value = changed.reduce((all, [cell, number]) => all.with(cell, number), IDENTITY);
      scene.set(matrix, { value });
      for (const id of [matrix, sequence]) {
        const shown = cellsOf(id).map(({ source }) => source.index);
        assert.ok([16, 9, count].includes(shown.length));
        assert.ok(value.every((number, cell) => shown.includes(cell) || number === IDENTITY[cell]));
      }
    };
    fc.assert(fc.property(changes, holds), { seed: 1 });
  }
});

test("a value that leaves the plane while it runs grows at once, and stays until an edit", () => {
  const { scene, cellsOf } = sceneOfSize(3);
  const cycle = scene.add("Cycle", { from: 0, to: 1, step: 1, mode: 2, autoplay: true });
  const turn = scene.add("MakeEulerX");
  scene.connect([cycle, 0], [turn, 0]);
  assert.is(cellsOf(turn).length, 9);
  scene.advance(0.5);
  assert.is(cellsOf(turn).length, 16);
  scene.advance(1.5);
  assert.is(scene.snapshot().outputs[cycle][0], 0);
  assert.is(cellsOf(turn).length, 16);
  scene.remove(cycle);
  assert.is(cellsOf(turn).length, 9);
});

test("pasted numbers go into the cells that are shown", () => {
  const { scene, rowsOf, paste } = sceneOfSize(3);
  const free = scene.add("Free");
  paste(free, 0, 0, "1 2 3; 4 5 6; 0 0 1");
  assert.is(rowsOf(free), "1 2 3; 4 5 6; 0 0 1");
  paste(free, 1, 0, "7, 8, 9");
  assert.is(rowsOf(free), "1 2 3; 7 8 9; 0 0 1");
  paste(free, 0, 0, "[[0, -1], [1, 0]]");
  assert.is(rowsOf(free), "0 -1 0; 1 0 0; 0 0 1");
  const point = scene.add("Vector4ToVector4");
  paste(point, 0, 0, "3, 4, 1");
  assert.equal(scene.get(point).value, [3, 4, 0, 1]);
  const vector = scene.add("Vector3ToVector3");
  paste(vector, 0, 0, "3, 4, 5");
  assert.is(rowsOf(vector), "3; 4; 5");

  const small = sceneOfSize(2);
  const linear = small.scene.add("Free");
  small.paste(linear, 0, 0, "mat2(1, 2, 3, 4)");
  assert.is(small.rowsOf(linear), "1 3; 2 4");
});

test("the size is an undo step, and is saved out of I3T's sight", () => {
  const { editor, scene, cellsOf } = sceneOfSize(3);
  const free = scene.add("Free");
  const file = JSON.parse(scene.save());
  assertOpensInI3T(scene.save());
  assert.is(loadWorld(scene.save()).world.document.matrixSize, 3);
  editor.commands.get("view.matrixSize.4").run();
  assert.is(cellsOf(free).length, 16);
  assert.equal(JSON.parse(scene.save()).workspace, file.workspace);
  editor.commands.get("edit.undo").run();
  assert.is(cellsOf(free).length, 9);

  file.framewise.matrixSize = 5;
  const { world, warnings } = loadWorld(JSON.stringify(file));
  assert.equal([world.document.matrixSize, warnings.length], [4, 1]);
});

test.run();
