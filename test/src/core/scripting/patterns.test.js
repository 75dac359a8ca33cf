import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import PATTERNS from "../../../../src/core/scripting/lua/patterns.lua";
import { withLua } from "../../../support/scripting.js";

test("long texts are split as scripts usually split them", async () => {
  const { run, value } = await withLua();
  run('text = ("key = some value\\r\\n"):rep(3000)');
  run('lines = 0 for line in text:gmatch("(.-)\\n") do lines = lines + 1 end');
  assert.is(value("lines"), 3000);
  assert.equal(value('{ text:gsub("(.-)\\r?\\n", "") }'), ["", 3000]);
  assert.equal(value('{ text:find("= (.-)\\r", -18) }'), [53_987, 53_999, "some value"]);
});

/** Loads the guard again with its stepwise searches laid open, and lists where they differ. */
const COMPARISON = `
local stepwise = load([==[${PATTERNS} return stepwise]==], "patterns", "t",
  setmetatable({ string = setmetatable({}, { __index = string }) }, { __index = _G }))()
local function shown(...)
  local parts = table.pack(...)
  if type(parts[1]) == "function" then
    local all = {}
    for a, b in parts[1] do all[#all + 1] = shown(a, b) end
    return table.concat(all, ";")
  end
  for i = 1, parts.n do parts[i] = tostring(parts[i]) end
  return table.concat(parts, ",")
end
function difference(text, pattern, number)
  local calls = {
    { "find", number }, { "match", number }, { "gmatch", number }, { "gsub", "<%0%1%%>" },
    { "gsub", { a = "x", b = false }, number }, { "gsub", shown },
  }
  for _, call in ipairs(calls) do
    local ours = shown(stepwise[call[1]](text, "^" .. pattern, table.unpack(call, 2)))
    local luas = shown(string[call[1]](text, pattern, table.unpack(call, 2)))
    if ours ~= luas then return call[1] .. " gives " .. ours .. " for " .. luas end
  end
  return "none"
end`;

test("a search from one place at a time gives what Lua's own gives", async () => {
  const { run, value } = await withLua();
  run(COMPARISON);
  const joined = (pieces, maxLength) =>
    fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(""));
  const items = ["a", "b*", "(.-)", "()", "(%a+)", " ?", "%f[%w]", "%b()", "[^a]", "$"];
  const property = fc.property(
    joined([..."ab ()"], 10),
    joined(items, 3),
    fc.integer({ min: -12, max: 12 }),
    (text, pattern, number) =>
      assert.is(value(`difference("${text}", "${pattern}", ${number})`), "none"),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.run();
