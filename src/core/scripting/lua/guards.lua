-- Takes away what reaches outside, and bounds the work that the time check cannot interrupt.

local _, entries = ...
local error, pcall, select, type, rawget, rawset = error, pcall, select, type, rawget, rawset
local G, raw_load, raw_setmetatable, collect = _G, load, setmetatable, collectgarbage
local rep = string.rep
local move, insert, sort = table.move, table.insert, table.sort
local max = math.max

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

local MOST_MOVED = 1e7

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
  if place < 1 or place > size + 1 then
    error("bad argument #2 to 'insert' (position out of bounds)")
  end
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
