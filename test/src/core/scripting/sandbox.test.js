import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish, verbatim } from "../../../../components/message.ts";
import { withLua } from "../../../support/scripting.js";

test("nothing that reaches outside exists", async () => {
  const { value, scripting } = await withLua();
  const names =
    "io debug package require dofile loadfile string.dump os.execute os.getenv os.remove os.exit host";
  for (const name of names.split(" ")) assert.is(value(`${name} == nil`), true, name);
  assert.match(value('select(2, load("\\27Lua", "x", "b"))'), "binary chunk");
  assert.match(value('I3T.load_script_from("a.lua").message'), "cannot read files");
  scripting.define("object", () => ({ a: 1, f: () => 1 }));
  assert.equal(value("{ type(object()), object().constructor == nil, object().f == nil }"), [
    "table",
    true,
    true,
  ]);
});

const LOOP = "while true do end";
const CLOSING = `local x <close> = setmetatable({}, { __close = function() ${LOOP} end })`;
const ENDLESS = {
  "a loop": LOOP,
  pcall: `while true do pcall(function() ${LOOP} end) end`,
  "a message handler": `xpcall(function() ${LOOP} end, function() ${LOOP} end)`,
  "a coroutine": `while true do coroutine.resume(coroutine.create(function() ${LOOP} end)) end`,
  "a coroutine's closing variable": `coroutine.wrap(function() ${CLOSING} ${LOOP} end)()`,
  "a metamethod": `print(setmetatable({}, { __tostring = function() ${LOOP} end }))`,
  "a reader of load": `while true do load(function() ${LOOP} end) end`,
  load_script: `while true do I3T.load_script("${LOOP}") end`,
  "a slow pattern": 'string.rep("a", 1e6):gsub(".-b", "")',
  "tail calls": "local function f() return f() end f()",
};

test("an endless script is stopped wherever it hides, and its edit is taken back", async () => {
  const { editor, scripting, value } = await withLua();
  scripting.limits.foreground = 0.1;
  for (const [place, source] of Object.entries(ENDLESS)) {
    assert.match(inEnglish(scripting.run(`Model.new()\n${source}`).message), "ran too long", place);
    assert.is(editor.world.nodeById.size, 0, place);
    assert.is(editor.history.last, undefined);
    assert.is(value("1 + 1"), 2);
  }
});

test("work that cannot be interrupted is never begun", async () => {
  const { scripting, run } = await withLua();
  run(`setmetatable({}, { __gc = function() ${LOOP} end }) collectgarbage()`);
  run('assert(string.rep("", 1e18) == "")');
  const refused = {
    'string.rep("a", 200):find(string.rep("a*", 20) .. "b")': "pattern",
    'string.rep("a", 50):match(string.rep("a?", 50) .. string.rep("a", 50))': "pattern",
    'string.rep("a", 1e5):gsub(".-a.-b", "")': "pattern",
    "table.move({}, 1, 1e15, 2)": "too many",
    "table.insert(setmetatable({}, { __len = function() return 1e15 // 1 | 0 end }), 1, 0)":
      "too many",
    'string.rep("x", 1e9)': "memory",
    'local s = ("x"):rep(1e3):rep(1e4) while true do Model.new():set_label(s) end': "too much text",
    "local function f() return 1 + f() end f()": /stack overflow|memory/,
    'local function f() string.gsub("a", "a", f) end f()': "stack overflow",
    "local t = {} t.t = t Model.new():configure(t)": "holds itself",
  };
  scripting.limits.foreground = 60;
  for (const [source, reason] of Object.entries(refused)) {
    assert.match(inEnglish(scripting.run(source).message), reason, source);
  }
});

test("the guarded library functions still do their jobs", async () => {
  const { value, run } = await withLua();
  assert.is(value('("  a b  "):match("^%s*(.-)%s*$")'), "a b");
  assert.is(
    value('{ ("2024-05-06 07:08:09"):match("(%d+)-(%d+)-(%d+) (%d+):(%d+):(%d+)") }').length,
    6,
  );
  assert.is(value('select(2, ("word "):rep(5000):gsub("[%w_]+", ""))'), 5000);
  assert.is(value('("f(a(b))"):match("%f[%w]%w%b()")'), "f(a(b))");
  assert.is(value('("a.b"):find(".", 1, true)'), 2);
  run(
    "t = { 3, 1 } table.insert(t, 1, 2) table.insert(t, 0) table.sort(t) gone = table.remove(t, 2) table.remove(t)",
  );
  assert.equal(value("{ t, gone, table.remove({}) }"), [[0, 2], 1]);
  assert.equal(value('{ xpcall(error, function(e) return e .. "!" end, "a") }'), [false, "a!"]);
  assert.is(
    value("coroutine.wrap(function(a) coroutine.yield(a + #I3T.get_all_nodes()) end)(4)"),
    4,
  );
});

test("runaway memory is stopped and freed, even when globals hold it", async () => {
  const { scripting, value, editor } = await withLua();
  scripting.limits.foreground = 60;
  scripting.define("twice", (x) => 2 * x);
  const greedy = 'Model.new() t = {} local s = ("x"):rep(1e5) for i = 1, 1e9 do t[i] = s .. i end';
  assert.match(inEnglish(scripting.run(greedy).message), "64 MB");
  assert.is(editor.world.nodeById.size, 0);
  assert.equal(value("{ twice(2), t == nil }"), [4, true]);
});

test("an error names its line, also when the API raises it", async () => {
  const { scripting, lastLine } = await withLua();
  assert.equal(scripting.run("\n\nerror('no')", "a.lua"), { line: 3, message: verbatim("no") });
  assert.is(lastLine(), "a.lua: Line 3: no");
  assert.is(scripting.run("\nx = = 1").line, 2);
  assert.is(scripting.run("local m = Model.new()\nm:set_opacity(0/0)").line, 2);
  assert.match(inEnglish(scripting.run("error({})").message), "not text");
});

test.run();
