-- The classes of nodes. An object holds only its node's id, so it outlives undo and redo.

local host, _, shared = ...
local pack, unpack = shared.pack, shared.unpack
local GETTERS = { float = "float", vec3 = "vec3", vec4 = "vec4", quat = "quat", mat4 = "matrix" }

local function id_of(node)
  if type(node) ~= "table" or not node.id then
    error("A node is needed. Methods are called with a colon, as in node:get_id().")
  end
  return node.id
end

local function same_node(a, b) return a.id == b.id end
local function node_name(node) return node.__name .. " " .. node.id end

local function class(name, parent)
  local made = { __name = name, __eq = same_node, __tostring = node_name }
  setmetatable(made, { __index = parent })
  made.__index = made
  _G[name] = made
  return made
end

local Node = class("Node")
local Operator = class("Operator", Node)
local Transform = class("Transform", Node)
local Sequence = class("Sequence", Operator)
local Camera = class("Camera", Operator)
local Screen = class("Screen", Operator)
local Model = class("Model", Operator)
local Cycle = class("Cycle", Operator)
local Script = class("ScriptingNode", Operator)
local Group = class("Group", Operator)
local CLASSES = {
  operator = Operator, value = Operator, transform = Transform, sequence = Sequence,
  camera = Camera, screen = Screen, model = Model, cycle = Cycle, script = Script,
  group = Group, boundary = Operator,
}

local function wrap(id)
  local family = id and host("family", id)
  return family and setmetatable({ id = id }, CLASSES[family] or Node)
end

local function wrap_all(ids)
  for i, id in ipairs(ids) do ids[i] = wrap(id) end
  return ids
end

shared.id_of, shared.wrap, shared.wrap_all = id_of, wrap, wrap_all

local function record(node) return host("record", id_of(node)) end
local function configure(node, changes) return host("configure", id_of(node), changes) end

local function numbers(value_type, value)
  local packed = pack(value)
  if packed.type ~= value_type then
    error("A " .. value_type .. " is needed, but this is a " .. packed.type .. ".")
  end
  return packed.numbers
end
shared.numbers = numbers

-- Constructors

-- As in I3T, a constructor may be called with a colon, and ignores what it has no use for.
local function constructor(of, group, keyword)
  of.new = function(...)
    local arguments = { ... }
    if arguments[1] == of then table.remove(arguments, 1) end
    local name = keyword or table.remove(arguments, 1)
    local ids = {}
    while type(arguments[#ids + 1]) == "number" do ids[#ids + 1] = arguments[#ids + 1] end
    return wrap(host("add", group, name, table.unpack(ids)))
  end
end

for _, keyword in ipairs { "Sequence", "Camera", "Screen", "Model", "Cycle", "Script", "Group" } do
  constructor(CLASSES[keyword:lower()], "any", keyword)
end
constructor(Operator, "operator")
constructor(Transform, "transform")
constructor(Node, "any")

-- Every node

Node.get_id, Node.configure = id_of, configure
function Node:get_settings() return host("settings", id_of(self)) end
function Node:get_position() return unpack("vec2", host("position", id_of(self))) end
function Node:set_position(at) host("set_position", id_of(self), numbers("vec2", at)) end
function Node:get_keyword() return record(self).keyword end
function Node:get_group() return wrap(record(self).group) end
function Node:get_parent() return wrap(record(self).parent) end

for _, name in ipairs { "label", "render", "number_of_decimals", "lod" } do
  Node["get_" .. name] = function(node) return record(node)[name] end
  Node["set_" .. name] = function(node, value) host("set_" .. name, id_of(node), value) end
end

local CASTS = { "transform", "sequence", "camera", "cycle", "screen", "model", "script", "group" }
for _, family in ipairs(CASTS) do
  Node["as_" .. family] = function(node)
    return getmetatable(node) == CLASSES[family] and node or nil
  end
end
function Node:as_operator() return self.is_input_plugged and self or nil end

-- Nodes with pins

function Operator:is_input_plugged(pin) return host("source", id_of(self), pin or 1) ~= nil end
function Operator:is_output_plugged(pin) return host("is_output_plugged", id_of(self), pin or 1) end

function Operator:set_value(value, pin)
  return host("set_value", id_of(self), pack(value), pin or 1) or false
end

function Node:get_source(pin)
  local source = host("source", id_of(self), pin or 1)
  if source then return wrap(source.id), source.output end
  return nil
end

for name, value_type in pairs(GETTERS) do
  Operator["get_" .. name] = function(node, pin)
    return unpack(value_type, host("output", id_of(node), pin or 1, value_type))
  end
  Operator["get_input_" .. name] = function(node, pin)
    return unpack(value_type, host("input", id_of(node), pin or 1, value_type))
  end
  Transform["get_default_" .. name] = function(node, parameter)
    return unpack(value_type, host("parameter", id_of(node), parameter, value_type))
  end
end

-- Transformations

function Transform:get_mat4() return unpack("matrix", host("matrix", id_of(self))) end

function Transform:set_default_value(name, value)
  return host("set_parameter", id_of(self), name, pack(value)) or false
end

function Transform:is_valid() return host("is_valid", id_of(self)) end
function Transform:is_in_sequence() return record(self).parent ~= nil end
function Transform:is_locked() return self:get_settings().locked end
function Transform:has_synergies() return self:get_settings().synergies end
function Transform:lock() configure(self, { locked = true }) end
function Transform:unlock() configure(self, { locked = false }) end
function Transform:enable_synergies() configure(self, { synergies = true }) end
function Transform:disable_synergies() configure(self, { synergies = false }) end

function Transform:set_value(value, cell)
  if not cell then return host("set_matrix", id_of(self), numbers("matrix", value)) end
  return host("set_cell", id_of(self), value, table.unpack(numbers("vec2", cell))) or false
end

-- Sequences and cameras

function Sequence:get_transforms() return wrap_all(record(self).children) end

function Sequence:push(transform, index)
  return host("push", id_of(self), id_of(transform), index) or false
end

function Sequence:pop(index) return wrap(host("pop", id_of(self), index)) end

for place, name in ipairs { "view", "projection", "viewport" } do
  Camera["get_" .. name] = function(camera) return wrap(record(camera).children[place]) end
end

-- Models, cycles and screens

-- Gives a class get_NAME and set_NAME for each of these keys of its settings.
local function accessors(of, keys)
  for name, key in pairs(keys) do
    of["get_" .. name] = function(node) return node:get_settings()[key] end
    of["set_" .. name] = function(node, value)
      if value == nil then error("set_" .. name .. " needs a value.") end
      configure(node, { [key] = value })
    end
  end
end

accessors(Model, {
  model = "model", visible = "visible", axes = "showAxes", opaque = "opaque", opacity = "opacity",
  tint_strength = "tintStrength",
})
Model.show_axes = Model.set_axes
function Model:get_tint() return unpack("vec3", self:get_settings().tint) end
function Model:set_tint(tint) configure(self, { tint = numbers("vec3", tint) }) end
function Model:get_mat4() return self:get_input_mat4(1) end

accessors(Cycle, {
  from = "from", to = "to", step = "step", manual_step = "manualStep",
  step_duration = "stepDuration", smooth = "smooth", mode = "mode",
})
function Cycle:get_value() return self:get_float(1) end
function Cycle:is_running() return host("is_running", id_of(self)) end
for _, action in ipairs { "play", "pause", "stop" } do
  Cycle[action] = function(cycle) host(action, id_of(cycle)) end
end

function Screen:set_screen_size(size)
  local width, height = table.unpack(numbers("vec2", size))
  configure(self, { width = width, height = height })
end
Screen.set_aspect = Screen.set_screen_size

-- Groups

accessors(Group, { copies = "copies", chained = "chained" })
function Group:set_chained(is_on) host("set_chained", id_of(self), is_on) end
function Group:get_chosen_copy() return host("chosen_copy", id_of(self)) end
function Group:choose_copy(index) host("choose_copy", id_of(self), index) end

function Group:add(keyword, ...) return wrap(host("add_member", id_of(self), keyword, ...)) end
function Group:get_members() return wrap_all(host("members", id_of(self))) end
function Group:ungroup() return wrap_all(host("ungroup", id_of(self))) end

function Group:link_to(original) host("link", id_of(self), id_of(original)) end
function Group:get_linked() return wrap_all(host("linked", id_of(self))) end
function Group:make_unique() host("make_unique", id_of(self)) end

function Group:get_inputs() return wrap(host("boundary", id_of(self), "inputs")) end
function Group:get_outputs() return wrap(host("boundary", id_of(self), "outputs")) end
function Group:get_pins(side) return host("pins", id_of(self), side) end
function Group:set_pins(side, pins) host("set_pins", id_of(self), side, pins) end

function Group:add_pin(side, name, pin_type)
  local pins = self:get_pins(side)
  pins[#pins + 1] = { name = name, type = pin_type }
  self:set_pins(side, pins)
  return #pins - 1
end

-- Script nodes

function Script:set_value(value, pin)
  return host("set_output", id_of(self), pack(value), pin or 1) or false
end

function Script:get_script() return self:get_settings().source end

function Script:set_script(source)
  return host("set_script", id_of(self), source) and self or nil
end
