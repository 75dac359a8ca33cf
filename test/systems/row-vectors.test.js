import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { Side } from "../../components/wiring.ts";
import { sceneOf } from "../../src/core/api/scene.ts";
import { readCell, setCellValue } from "../../src/core/editing/cells.ts";
import { registerEditingCommands } from "../../src/core/editing/commands/register.ts";
import { Editor } from "../../src/core/editing/editor.ts";
import { readTable } from "../../src/core/editing/number-table.ts";
import { pasteIntoCell } from "../../src/core/editing/paste-numbers.ts";
import { newScene } from "../../src/core/editing/scenes.ts";
import { editEntries } from "../../src/features/logging/edits.ts";
import { trackingCommands } from "../../src/features/tracking/commands.ts";
import { cursorRect } from "../../src/views/workspace/drawing/tracking.ts";
import { layOut } from "../../systems/layout/layout.ts";
import { KINDS, kindNamed, titleOf } from "../../systems/nodes/catalogue.ts";
import { ROW_FORMS } from "../../systems/nodes/row-forms.ts";
import { assertClose } from "../support/numbers.js";

function sceneWith(vectors) {
  const loaded = newScene(false);
  const editor = new Editor();
  editor.open(loaded, "Rows");
  registerEditingCommands(editor);
  const { world } = editor;
  const scene = sceneOf(loaded, editor);
  scene.setConvention({ vectors });
  const node = (id) => world.nodeById.get(id);
  function boxOf(id) {
    scene.advance(0);
    layOut(world);
    return world.layout.boxes.get(node(id));
  }
  const itemsOf = (id, type) => boxOf(id).blueprint.items.filter((item) => item.type === type);
  /** The node's numbers by where they lie on screen. */
  function rowsOf(id) {
    const cells = itemsOf(id, "cell");
    return [...new Set(cells.map(({ y }) => y))].map((top) =>
      cells.filter(({ y }) => y === top).map(({ source }) => readCell(world, node(id), source)),
    );
  }
  const sourceAt = (id, row, column) =>
    itemsOf(id, "cell").find((cell) => cell.row === row && cell.column === column).source;
  const leftToRight = (ids) => ids.toSorted((a, b) => boxOf(a).x - boxOf(b).x);
  return { editor, world, scene, node, boxOf, itemsOf, rowsOf, sourceAt, leftToRight };
}

const times = (a, b) =>
  a.map((row) => b[0].map((_, c) => row.reduce((sum, x, k) => sum + x * b[k][c], 0)));
const numbers = (length) =>
  fc.array(fc.integer({ min: -9, max: 9 }), { minLength: length, maxLength: length });
const notations = fc.constantFrom("columns", "rows");

test("a sequence's matrices, as they stand on screen, multiply out to its shown product", () => {
  const check = (vectors, matrices) => {
    const { scene, rowsOf, leftToRight } = sceneWith(vectors);
    const children = matrices.map((value) => scene.add("Free", { value }));
    const product = scene.add("MatrixToMatrix");
    scene.connect([scene.add("Sequence", { children }), 1], [product, 0]);
    assertClose(leftToRight(children).map(rowsOf).reduce(times).flat(), rowsOf(product).flat());
  };
  const matrices = fc.array(numbers(16), { minLength: 2, maxLength: 4 });
  fc.assert(fc.property(notations, matrices, check), { seed: 1, numRuns: 25 });
});

test("an operator's inputs, from the top, multiply out as its title says", () => {
  const check = (vectors, keyword, values) => {
    const { scene, world, node, itemsOf, rowsOf } = sceneWith(vectors);
    const product = scene.add(keyword);
    const operands = kindNamed(keyword).inputs.map(({ type }, pin) => {
      const source =
        type === "matrix"
          ? scene.add("MatrixToMatrix", { value: values[pin] })
          : scene.add("Vector4ToVector4", { value: values[pin].slice(0, 4) });
      scene.connect([source, 0], [product, pin]);
      return rowsOf(source);
    });
    const [top, bottom] = itemsOf(product, "pin")
      .filter(({ side }) => side === Side.Input)
      .sort((a, b) => a.y - b.y)
      .map(({ index }) => operands[index]);
    const words = [top, bottom].map((rows) => (rows.flat().length === 16 ? "mat" : "vec4"));
    assert.is(titleOf(world, node(product)), words.join(" * "));
    const left = words[0] === "vec4" ? [top.flat()] : top;
    assertClose(rowsOf(product).flat(), times(left, bottom).flat());
    if (vectors === "rows") assert.is(rowsOf(product).length, left.length);
  };
  const keywords = fc.constantFrom("MatrixMulMatrix", "MatrixMulVector", "VectorMulMatrix");
  const values = fc.tuple(numbers(16), numbers(16));
  fc.assert(fc.property(notations, keywords, values, check), { seed: 2, numRuns: 40 });
});

test("switching changes no snapshot, no saved node and no box, in any size", () => {
  const keywords = KINDS.filter(({ menu, keyword }) => menu && !ROW_FORMS[keyword]?.givesRows).map(
    ({ keyword }) => keyword,
  );
  const check = (chosen, matrices, matrixSize) => {
    const { scene, boxOf, editor } = sceneWith("columns");
    scene.show({ matrixSize });
    const children = matrices.map((value) => scene.add("Free", { value }));
    const ids = [scene.add("Sequence", { children }), scene.add("Model")];
    scene.connect([ids[0], 0], [ids[1], 0]);
    ids.push(...chosen.map((keyword) => scene.add(keyword)));
    scene.track({ node: ids[0], from: "right", progress: 0.3 });
    const state = () => ({
      boxes: ids.map(boxOf).map(({ x, y, width, height }) => [x, y, width, height]),
      snapshot: scene.snapshot(),
      nodes: JSON.parse(scene.save()).workspace,
    });
    const before = state();
    scene.setConvention({ vectors: "rows" });
    assert.equal(state(), before);
    editor.commands.run("edit.undo");
    assert.is(scene.convention.vectors, "columns");
  };
  const matrices = fc.array(numbers(16), { minLength: 1, maxLength: 3 });
  const sizes = fc.constantFrom(4, 3, 2);
  fc.assert(fc.property(fc.subarray(keywords), matrices, sizes, check), { seed: 3, numRuns: 12 });
});

test("a translation lies in the last row, also of a 3×3, and is pasted as it is shown", () => {
  const { scene, editor, node, rowsOf, sourceAt } = sceneWith("rows");
  const move = scene.add("Translation", { translation: [4, 5, 0] });
  const shown = (id) =>
    rowsOf(id)
      .map((row) => row.join(" "))
      .join("; ");
  const paste = (id, row, column, text) =>
    pasteIntoCell(editor, node(id), sourceAt(id, row, column), readTable(text));
  assert.is(shown(move), "1 0 0 0; 0 1 0 0; 0 0 1 0; 4 5 0 1");
  const free = scene.add("Free");
  paste(free, 0, 0, "[1 2 3 4; 5 6 7 8; 9 10 11 12; 13 14 15 16]");
  paste(free, 1, 0, "0 0 0 0");
  paste(free, 0, 2, "7\n7\n7\n7");
  assert.is(shown(free), "1 2 7 4; 0 0 7 0; 9 10 7 12; 13 14 7 16");
  for (const text of [
    "[1 0 0; 0 1 0; 0 0 1; 4 5 0]",
    "mat4x4((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (4, 5, 0, 1))",
    "XMMatrixSet(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 5, 0, 1)",
  ]) {
    const target = scene.add("Free");
    paste(target, 0, 0, text);
    assert.is(shown(target), shown(move), text);
  }
  scene.show({ matrixSize: 3 });
  assert.is(shown(move), "1 0 0; 0 1 0; 4 5 1");
  paste(move, 2, 0, "[1 0 0; 0 1 0; 8 9 1]");
  assert.equal(scene.get(move).translation, [8, 9, 0]);
});

test("a problem and the log name a cell where it is shown", () => {
  const { scene, editor, world, node, sourceAt } = sceneWith("rows");
  const move = scene.add("Translation", { locked: false });
  const logged = [];
  editor.events.on("edited", ({ before, after }) =>
    logged.push(...editEntries(before, after, scene.convention)),
  );
  setCellValue(editor, node(move), sourceAt(move, 0, 2), 5);
  assert.match(logged[0][1], "cell 0,2 of");
  const problem = () => {
    scene.advance(0);
    return inEnglish(world.problems.get(node(move)).reason);
  };
  assert.match(problem(), "Row 1, column 3");
  scene.setConvention({ vectors: "columns" });
  assert.match(problem(), "Row 3, column 1");
});

test("a camera reads view, projection, and the keys move a transformation the way they point", () => {
  const { scene, editor, world, node, leftToRight } = sceneWith("rows");
  const parts = world.Node.children[node(scene.add("Camera"))].slice(0, 2);
  const [view, projection] = parts.map((part) => world.Node.id[part]);
  assert.equal(leftToRight([projection, view]), [view, projection]);

  const [a, b, c] = ["Scale", "EulerX", "Translation"].map((keyword) => scene.add(keyword));
  scene.add("Sequence", { children: [c, b, a] });
  editor.change("Select", (edit) => edit.select([node(b)]));
  const after = (...directions) => {
    for (const direction of directions) editor.commands.run(`transform.move${direction}`);
    return leftToRight([a, b, c]);
  };
  assert.equal(after(), [a, b, c]);
  assert.equal(after("Left", "Left"), [b, a, c]);
  assert.equal(after("Right", "Right", "Right"), [a, c, b]);
});

test("tracking starts at the end that its command names", () => {
  for (const vectors of ["columns", "rows"]) {
    const { scene, editor, world, boxOf, leftToRight } = sceneWith(vectors);
    const children = [scene.add("Translation"), scene.add("Scale")];
    const sequence = scene.add("Sequence", { children });
    const { label } = trackingCommands(editor).find(({ id }) => id === "tracking.fromRight");
    scene.track({ node: sequence, from: "right", progress: 0 });
    const [first, last] = leftToRight(children).map(boxOf);
    const end = inEnglish(label).endsWith("left") ? first.x : last.x + last.width;
    assert.is(cursorRect(world).x + 2, end);
  }
});

test("every help that speaks of columns or of an order has its words for rows", () => {
  for (const keyword of Object.keys(ROW_FORMS)) kindNamed(keyword);
  const telling = KINDS.filter(({ help }) => /column|rightmost|\b[RT][xyz]\S* ·/.test(help.text));
  const lacking = telling.filter(({ keyword }) => !ROW_FORMS[keyword]?.help);
  assert.equal(
    lacking.map(({ keyword }) => keyword),
    ["Transpose"],
  );
});

test.run();
