-- I3T's Tutorial classes, over the host functions of lua-objects.ts.
-- Expects the functions above behind `__tutorial(name, …)`.

local host = __tutorial
local FIELDS = { correct_choices = "correct", correct_answers = "answers" }
local proxies, handles, methods, meta = {}, {}, {}, {}

local function wrap(handle)
  if not proxies[handle] then
    proxies[handle] = setmetatable({}, meta)
    handles[proxies[handle]] = handle
  end
  return proxies[handle]
end

local function unwrap(value)
  if type(value) ~= "table" then return value end
  if handles[value] then return handles[value] end
  local list = {}
  for i, item in ipairs(value) do list[i] = handles[item] or item end
  return list
end

-- A view of a list that writes every change back to its owner.
local function live_list(owner, field, holds_objects)
  local function read()
    local items = {}
    for i, item in ipairs(host("get", handles[owner], field)) do
      items[i] = holds_objects and wrap(item) or item
    end
    return items
  end
  local function change(how, ...)
    local items = read()
    local result = how(items, ...)
    owner[field] = items
    return result
  end
  local list_methods = {
    add = function(_, item) change(table.insert, item) end,
    insert = function(_, i, item) change(table.insert, i, item) end,
    erase = function(_, i) return change(table.remove, i) end,
    clear = function() owner[field] = {} end,
    size = function() return #read() end,
  }
  return setmetatable({}, {
    __index = function(_, key) return list_methods[key] or read()[key] end,
    __newindex = function(_, i, item) change(function(items) items[i] = item end) end,
    __len = list_methods.size,
    __pairs = function() return ipairs(read()) end,
  })
end

function meta.__index(self, key)
  if methods[key] then return methods[key] end
  if key == "correct_choice" then return self.correct[1] end
  local field = FIELDS[key] or key
  local value = host("get", handles[self], field)
  if field == "header" then return value and wrap(value) end
  if type(value) ~= "table" then return value end
  return live_list(self, field, field == "steps" or field == "content")
end

function meta.__newindex(self, key, value)
  if key == "correct_choice" then key, value = "correct", { value } end
  host("set", handles[self], FIELDS[key] or key, unwrap(value))
end

function methods.get_current_step() return wrap(host("step")) end
function methods.set_step(_, number) host("set_step", number) end
function methods.push_element(self, element)
  self:get_current_step().content:add(element)
  return element
end
function methods.push_element_at(self, element, i)
  self:get_current_step().content:insert(i, element)
  return element
end
function methods.pop_element(self, i) return self:get_current_step().content:erase(i) end

-- The constructor's arguments fill the named fields.
local function class(kind, cast, ...)
  local fields = { ... }
  if cast then
    methods[cast] = function(self) return host("kind", handles[self]) == kind and self or nil end
  end
  return {
    new = function(...)
      local object = wrap(host("create", kind))
      for i, value in ipairs({ ... }) do object[fields[i]] = value end
      return object
    end,
  }
end

Tutorial = class("tutorial", nil, "header", "steps")
TutorialHeader = class("header", nil, "title", "description")
TutorialStep = class("step", nil, "content")
Explanation = class("explanation", "as_explanation", "content")
Headline = class("headline", "as_headline", "content")
Task = class("task", "as_task", "content")
Hint = class("hint", "as_hint", "content")
ChoiceTask = class("choice", "as_choice_task", "content", "choices", "correct_choice")
MultiChoiceTask =
  class("multichoice", "as_multi_choice_task", "content", "choices", "correct_choices")
InputTask = class("input", "as_input_task", "content", "correct_answers")

function I3T.get_tutorial()
  local handle = host("open")
  return handle and wrap(handle)
end
function I3T.set_tutorial(tutorial) host("set_tutorial", handles[tutorial]) end
