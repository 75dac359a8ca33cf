/** I3T's Tutorial objects. Lua holds numbered handles, and the objects themselves stay here. */

import {
  type Element,
  emptyStep,
  type Header,
  newElement,
  type Step,
  type Tutorial,
} from "./tutorial.ts";

/** What Lua may ask of the player. */
export interface Stage {
  readonly tutorial: Tutorial;
  readonly index: number;
  requestStep(index: number): void;
  replaceTutorial(tutorial: Tutorial): void;
  announce(): void;
}

type Held = Tutorial | Header | Step | Element;
type Fields = Record<string, unknown>;

/** They live outside Lua's memory, so its limit does not count them. */
const MOST_OBJECTS = 20_000;
const LONGEST_TEXT = 20_000;
const MOST_ITEMS = 1000;
const ELEMENTS = [
  "explanation",
  "headline",
  "task",
  "hint",
  "choice",
  "multichoice",
  "input",
] as const;

const textOf = (value: unknown): string => String(value).slice(0, LONGEST_TEXT);
const listOf = (value: unknown): unknown[] => Object.values(Object(value)).slice(0, MOST_ITEMS);

function kindOf(held: Held): string {
  if ("type" in held) return held.type;
  return "steps" in held ? "tutorial" : "scripts" in held ? "step" : "header";
}

export function objectFunctions(stage: Stage) {
  const objects: Held[] = [];
  const handles = new Map<unknown, number>();

  function handleOf(held: Held): number {
    if (handles.has(held)) return handles.get(held) as number;
    if (objects.length >= MOST_OBJECTS) throw new RangeError("The tutorial has too many objects.");
    handles.set(held, objects.push(held));
    return objects.length;
  }

  function objectAt(handle: unknown, kinds?: readonly string[]): Held {
    const held = objects[Number(handle) - 1];
    if (held && (kinds?.includes(kindOf(held)) ?? true)) return held;
    throw new TypeError("This is not the kind of tutorial object that belongs here.");
  }

  /** A value from Lua as the field holds it. */
  function converted(held: Held, field: string, value: unknown): unknown {
    if (field === "steps") return listOf(value).map((each) => objectAt(each, ["step"]));
    if (field === "header") return objectAt(value, ["header"]);
    if (field === "content" && "scripts" in held) {
      return listOf(value).map((each) => objectAt(each, ELEMENTS));
    }
    if (["content", "title", "description"].includes(field)) return textOf(value);
    if (["completed", "expanded"].includes(field)) return value === true;
    if (["choices", "answers"].includes(field)) return listOf(value).map(textOf);
    if (field === "correct") return listOf(value).map(Number);
    throw new TypeError(`The field ${field} cannot be set.`);
  }

  return {
    open: () => handleOf(stage.tutorial),
    step: () => handleOf(stage.tutorial.steps[stage.index]),
    kind: (handle: number) => kindOf(objectAt(handle)),
    create(kind: string): number {
      const type = ELEMENTS.find((name) => name === kind);
      if (type) return handleOf(newElement(type, ""));
      const header = { title: "", description: "" };
      if (kind === "step") return handleOf(emptyStep());
      return handleOf(kind === "header" ? header : { header, steps: [] });
    },
    get(handle: number, field: string): unknown {
      const held = objectAt(handle);
      if (!Object.hasOwn(held, field)) return undefined;
      if ("steps" in held) {
        return field === "steps" ? held.steps.map(handleOf) : handleOf(held.header);
      }
      if ("scripts" in held && field === "content") return held.content.map(handleOf);
      return (held as unknown as Fields)[field];
    },
    set(handle: number, field: string, value: unknown): void {
      const held = objectAt(handle);
      if (!Object.hasOwn(held, field)) throw new TypeError(`The field ${field} cannot be set.`);
      const next = converted(held, field, value);
      if (held === stage.tutorial && field === "steps") {
        stage.replaceTutorial({ header: held.header, steps: next as Step[] });
      } else Object.assign(held, { [field]: next });
      stage.announce();
    },
    set_step: (number: number) => stage.requestStep(number - 1),
    set_tutorial: (handle: number) =>
      stage.replaceTutorial(objectAt(handle, ["tutorial"]) as Tutorial),
  };
}

/** Expects the functions above behind `__tutorial(name, …)`. */
export const OBJECTS_LUA = `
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
`;
