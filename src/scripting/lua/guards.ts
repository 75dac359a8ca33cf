/** Takes away what reaches outside, and bounds the work that the time check cannot interrupt. */
export const GUARDS = /* lua */ `
local _, entries = ...
local error, pcall, select, type, rawget, rawset = error, pcall, select, type, rawget, rawset
local G, raw_load, raw_setmetatable, collect = _G, load, setmetatable, collectgarbage
local find, gmatch, sub, rep = string.find, string.gmatch, string.sub, string.rep
local move, insert, sort = table.move, table.insert, table.sort
local tostring, max = tostring, math.max

io, debug, package, require, dofile, loadfile, warn, string.dump = nil
os = { time = os.time, clock = os.clock, date = os.date, difftime = os.difftime }

function entries.collect() collect() end

function collectgarbage(option)
  if option == nil or option == "collect" or option == "count" then return collect(option) end
end

function load(chunk, name, _, ...)
  if select("#", ...) == 0 then return raw_load(chunk, name, "t", G) end
  return raw_load(chunk, name, "t", ...)
end

-- Lua suspends the time check in finalisers, in the message handler of a stopped script, and while
-- it closes the variables of a stopped coroutine. No script gets to run in those places.

function setmetatable(object, meta)
  if type(meta) == "table" and rawget(meta, "__gc") ~= nil then rawset(meta, "__gc", nil) end
  return raw_setmetatable(object, meta)
end

local function handled(handler, ok, ...)
  if ok then return true, ... end
  return false, (select(2, pcall(handler, ...)))
end

function xpcall(body, handler, ...) return handled(handler, pcall(body, ...)) end

local function rethrown(ok, ...)
  if ok then return ... end
  error((...), 0)
end

for _, name in ipairs { "create", "wrap" } do
  local make = coroutine[name]
  coroutine[name] = function(body)
    return make(function(...) return rethrown(pcall(body, ...)) end)
  end
end

-- Library functions that can loop for long without calling or allocating anything.

local MOST_MOVED, MOST_MATCH_STEPS = 1e7, 3e8

function string.rep(text, count, separator)
  if text == "" and (separator or "") == "" then return "" end
  return rep(text, count, separator)
end

local function bounded_move(from, first, last, ...)
  if last + 0.0 - first > MOST_MOVED then error("too many elements to move") end
  return move(from, first, last, ...)
end
table.move = bounded_move

function table.insert(list, ...)
  if select("#", ...) ~= 2 then return insert(list, ...) end
  local size, place, value = #list, ...
  if place < 1 or place > size + 1 then error("bad argument #2 to 'insert' (position out of bounds)") end
  bounded_move(list, place, size, place + 1)
  list[place] = value
end

function table.remove(list, place)
  local size = #list
  place = place or size
  if place ~= size and (place < 1 or place > size + 1) then
    error("bad argument #2 to 'remove' (position out of bounds)")
  end
  local value = list[place]
  bounded_move(list, place + 1, size, place)
  list[max(place, size)] = nil
  return value
end

local function ascending(a, b) return a < b end
function table.sort(list, before) return sort(list, before or ascending) end

local function class_end(pattern, at)
  local first = sub(pattern, at, at)
  if first == "%" then return at + 1 end
  if first ~= "[" then return at end
  at = at + (sub(pattern, at + 1, at + 1) == "^" and 2 or 1)
  repeat
    at = at + (sub(pattern, at, at) == "%" and 2 or 1)
  until at > #pattern or sub(pattern, at, at) == "]"
  return at
end

local function longest_run(text, class)
  if class == "." or find(class, "^[%^$*+?-]$") then return #text end
  local longest = 0
  for first, after in gmatch(text, "()" .. class .. "+()") do longest = max(longest, after - first) end
  return longest
end

-- An upper bound: every repetition multiplies the ways to try by the lengths that it can take.
local function match_steps(text, pattern, can_anchor)
  local anchored = can_anchor and sub(pattern, 1, 1) == "^"
  local ways, steps, at = anchored and 1.0 or #text + 1.0, 0, anchored and 2 or 1
  while at <= #pattern do
    local last = class_end(pattern, at)
    local class, repeats = sub(pattern, at, last), sub(pattern, last + 1, last + 1)
    steps = steps + ways * #class
    if class == "%b" or find(class, "^%%%d") then
      steps, last = steps + ways * #text, class == "%b" and last + 2 or last
    elseif class == "%f" then
      last = class_end(pattern, last + 1)
      steps = steps + ways * (last - at)
    elseif class ~= "(" and class ~= ")" and find(repeats, "[*+?-]") then
      last = last + 1
      -- Nothing after the last item can fail, so it is never tried again.
      if find(pattern, "^%)*$", last + 1) then return steps + #text * 1.0 * #class end
      if #text * 1.0 * #class > MOST_MATCH_STEPS then return 1 / 0 end
      ways = ways * (repeats == "?" and 2 or longest_run(text, class) + 1)
      steps = steps + ways * #class
    end
    at = last + 1
  end
  return steps
end

for _, name in ipairs { "find", "match", "gmatch", "gsub" } do
  local search = string[name]
  string[name] = function(text, pattern, ...)
    if type(text) == "number" then text = tostring(text) end
    if type(pattern) == "number" then pattern = tostring(pattern) end
    if type(text) == "string" and type(pattern) == "string" then
      local is_plain = name == "find" and select("#", ...) > 1 and select(2, ...)
      local steps = is_plain and #text / 8 * #pattern or match_steps(text, pattern, name ~= "gmatch")
      if steps > MOST_MATCH_STEPS then error("this pattern could take too long on a text of this size") end
    end
    return search(text, pattern, ...)
  end
end
`;
