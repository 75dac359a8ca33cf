import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { matrixIn, readTable } from "../../../../src/core/editing/number-table.ts";
import { pasteAsFree, pasteIntoCell } from "../../../../src/core/editing/paste-numbers.ts";
import { assertClose } from "../../../support/numbers.js";
import { IDENTITY } from "../../../support/scenes.js";

const COLUMNS = [
  [1, 0, 0, 0],
  [-0.5, 1, 0, 0],
  [0, 0, 2, 0],
  [5, -6, 7.25, 1],
];
const MATRIX = COLUMNS.flat();
const ROWS = [0, 1, 2, 3].map((row) => COLUMNS.map((column) => column[row]));

const spelled = (groups, between, after, each = String) =>
  groups.map((group) => group.map(each).join(between)).join(after);
const withComma = (number) => String(number).replace(".", ",");

const NOTATIONS = {
  GLM: [`mat4x4((${spelled(COLUMNS, ", ", "), (", (n) => n.toFixed(6))}))`, "columns"],
  GLSL: [
    `mat4 m = mat4(\n  ${spelled(COLUMNS, ", ", ",\n  ", (n) => `${n.toFixed(2)}f`)}\n);`,
    "columns",
  ],
  "gl-matrix": [`mat4.fromValues(${MATRIX.join(", ")})`, "columns"],
  "a console's array": [`Float32Array(16) [${MATRIX.join(", ")}]`, "columns"],
  "three.js": [JSON.stringify({ elements: MATRIX }), "columns"],
  "three.js's set": [`new THREE.Matrix4().set(${ROWS.flat().join(", ")});`, "rows"],
  "a flat list": [JSON.stringify(MATRIX), "columns"],
  "NumPy's print": [`[[ ${spelled(ROWS, "   ", "]\n [ ")}]]`, "rows"],
  "NumPy's repr": [`array([[${spelled(ROWS, ", ", "],\n       [")}]], dtype=float32)`, "rows"],
  "nested lists": [JSON.stringify(ROWS), "rows"],
  "C's braces": [`float m[4][4] = {{${spelled(ROWS, ", ", "}, {")}}};`, "rows"],
  MATLAB: [`M = [${spelled(ROWS, " ", "; ")}]`, "rows"],
  "MATLAB on lines": [`[${spelled(ROWS, ", ", ";\n ")}];`, "rows"],
  "MATLAB's answer": [`ans =\n\n    ${spelled(ROWS, "    ", "\n    ")}\n`, "rows"],
  LaTeX: [`$M = \\begin{pmatrix} ${spelled(ROWS, " & ", " \\\\\n")} \\end{pmatrix}$`, "rows"],
  "a spreadsheet": [`${spelled(ROWS, "\t", "\r\n")}\r\n`, "rows"],
  "a Czech spreadsheet": [spelled(ROWS, "\t", "\n", withComma), "rows"],
  CSV: [spelled(ROWS, ",", "\n"), "rows"],
  "a Czech CSV": [spelled(ROWS, ";", "\r\n", withComma), "rows"],
  "three rows": [spelled(ROWS.slice(0, 3), " ", "\n"), "rows"],
};

for (const [name, [text, order]] of Object.entries(NOTATIONS)) {
  test(`a matrix is read as ${name} prints it`, () => {
    assert.equal(matrixIn(readTable(text)), { cells: MATRIX, order });
  });
}

test("entries may be expressions, and a 3x3 fills the upper left", () => {
  const turn = mat4.fromZRotation([], Math.PI / 6);
  const texts = [
    "[cos(pi/6), -sin(pi / 6), 0; sin(pi/6), cos(pi/6), 0; 0, 0, 1]",
    "\\frac{\\sqrt{3}}{2} & -\\sin 30^\\circ & 0 \\\\ \\frac{1}{2} & \\cos 30^{\\circ} & 0 \\\\ 0&0&1",
  ];
  for (const text of texts) assertClose(matrixIn(readTable(text)).cells, turn, text);
});

test("one number, prose, a ragged table and a scene are no table", () => {
  const texts = [
    "0,5",
    "1.5,",
    "2 - 1",
    "sqrt(2)/2",
    "(1+2)*(3+4)",
    "(1+2)(3+4)",
    "45 deg",
    "Turn by 1 2 3",
    "1 2 3\n4 5",
    "{}",
  ];
  for (const text of texts) assert.is(readTable(text), null, text);
});

function withNode(keyword) {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const id = scene.add(keyword);
  const notices = [];
  editor.events.on("notice", (notice) => notices.push(notice));
  const paste = (source, text) =>
    pasteIntoCell(editor, editor.world.nodeById.get(id), source, readTable(text));
  return { editor, scene, notices, paste, get: () => scene.get(id) };
}

test("a pasted row fills a vector from any of its cells, as one undo step", () => {
  for (const text of ["2\t-1\t-3", "2 -1 -3", "vec3(2, -1, -3)", "2\n-1\n-3", "[2;-1;-3]"]) {
    const { editor, paste, get } = withNode("Vector3ToVector3");
    assert.is(paste({ of: "setting", key: "value", index: 1 }, text), undefined);
    assert.equal(get().value, [2, -1, -3], text);
    editor.undo();
    assert.equal(get().value, [0, 0, 0]);
  }
});

test("a row goes into the cells that a locked transformation offers", () => {
  const [move, scale, eye] = ["Translation", "Scale", "LookAt"].map(withNode);
  move.paste({ of: "matrix", index: 12 }, "2\t-1\t-3");
  scale.paste({ of: "matrix", index: 0 }, "1, 2, 3");
  eye.paste({ of: "parameter", index: 4 }, "7, 8, 9");
  assert.equal(
    [move.get().translation, scale.get().scale, eye.get().center],
    [
      [2, -1, -3],
      [1, 2, 3],
      [7, 8, 9],
    ],
  );
});

test("numbers that do not fit are refused, and change nothing", () => {
  const { paste, get } = withNode("FloatToFloat");
  const reason = paste({ of: "setting", key: "value", index: 0 }, "2\t-1\t-3");
  assert.equal([inEnglish(reason), get().value], ["3 numbers do not fit here.", 0]);
});

test("a pasted matrix fills a matrix, says its order, and can be transposed", () => {
  const targets = [
    ["MatrixToMatrix", { of: "setting", key: "value", index: 5 }],
    ["Free", { of: "matrix", index: 3 }],
    ["Translation", { of: "parameter", index: 0 }],
  ];
  for (const [keyword, source] of targets) {
    const { paste, get, notices } = withNode(keyword);
    paste(source, NOTATIONS.MATLAB[0]);
    assert.equal(get().value, MATRIX, keyword);
    assert.match(inEnglish(notices[0].text), "row by row");
    notices[0].action.run();
    assert.equal(get().value, ROWS.flat(), keyword);
  }
});

test("in the workspace a matrix makes a Free node, and a vector does not", () => {
  const { editor, scene } = withNode("Note");
  assert.not.ok(pasteAsFree(editor, readTable("1 2 3"), { x: 0, y: 0 }));
  assert.ok(pasteAsFree(editor, readTable(JSON.stringify(IDENTITY.with(12, 4))), { x: 0, y: 0 }));
  const { keyword, value } = scene.get(editor.world.lastId);
  assert.equal([keyword, value], ["Free", IDENTITY.with(12, 4)]);
});

test.run();
