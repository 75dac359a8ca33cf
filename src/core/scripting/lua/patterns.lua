-- The time check cannot interrupt a search for a pattern. One that could take long is therefore
-- made from one starting place at a time, and refused only if even that could take long.

local error, select, type, tostring, tonumber = error, select, type, tostring, tonumber
local find, match, gmatch, gsub = string.find, string.match, string.gmatch, string.gsub
local sub, concat, unpack, max = string.sub, table.concat, table.unpack, math.max

local MOST_STEPS = 3e8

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
  for first, after in gmatch(text, "()" .. class .. "+()") do
    longest = max(longest, after - first)
  end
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
      if #text * 1.0 * #class > MOST_STEPS then return 1 / 0 end
      ways = ways * (repeats == "?" and 2 or longest_run(text, class) + 1)
      steps = steps + ways * #class
    end
    at = last + 1
  end
  return steps
end

-- Each of these does what its namesake does, but is given the pattern with "^" before it.
local stepwise = {}

local function start_of(text, init)
  init = tonumber(init or 1)
  return max(init < 0 and #text + init + 1 or init, 1)
end

-- A match may not end where the one before it did.
local function next_match(text, anchored, from, previous_end)
  for at = from, #text + 1 do
    local first, last = find(text, anchored, at)
    if first and last ~= previous_end then return first, last end
  end
end

for name, search in pairs { find = find, match = match } do
  stepwise[name] = function(text, anchored, init)
    local first = next_match(text, anchored, start_of(text, init))
    if not first then return nil end
    return search(text, anchored, first)
  end
end

function stepwise.gmatch(text, anchored, init)
  local from, previous_end = start_of(text, init), nil
  return function()
    local first, last = next_match(text, anchored, from, previous_end)
    if not first then return end
    from, previous_end = last + 1, last
    return match(text, anchored, first)
  end
end

local function replaced(whole, captures, replacement)
  if type(replacement) == "function" then return replacement(unpack(captures)) or whole end
  if type(replacement) == "table" then return replacement[captures[1]] or whole end
  return (gsub(replacement, "%%(.?)", function(sign)
    if sign == "%" then return sign end
    if sign == "0" then return whole end
    return captures[tonumber(sign)] or error("invalid use of '%' in replacement string")
  end))
end

function stepwise.gsub(text, anchored, replacement, most)
  local parts, count, from, previous_end = {}, 0, 1, nil
  while not most or count < most do
    local first, last = next_match(text, anchored, from, previous_end)
    if not first then break end
    parts[#parts + 1] = sub(text, from, first - 1)
    local captures = { match(text, anchored, first) }
    parts[#parts + 1] = replaced(sub(text, first, last), captures, replacement)
    count, from, previous_end = count + 1, last + 1, last
  end
  return concat(parts) .. sub(text, from), count
end

local function refuse() error("this pattern could take too long on a text of this size") end

for name, search in pairs { find = find, match = match, gmatch = gmatch, gsub = gsub } do
  string[name] = function(text, pattern, ...)
    if type(text) == "number" then text = tostring(text) end
    if type(pattern) == "number" then pattern = tostring(pattern) end
    if type(text) ~= "string" or type(pattern) ~= "string" then
      return search(text, pattern, ...)
    end
    local can_anchor = name ~= "gmatch"
    if name == "find" and select("#", ...) > 1 and select(2, ...) then
      if #text / 8 * #pattern > MOST_STEPS then refuse() end
    elseif match_steps(text, pattern, can_anchor) > MOST_STEPS then
      local is_anchored = can_anchor and sub(pattern, 1, 1) == "^"
      if is_anchored or match_steps(text, "^" .. pattern, true) > MOST_STEPS then refuse() end
      return stepwise[name](text, "^" .. pattern, ...)
    end
    return search(text, pattern, ...)
  end
end
