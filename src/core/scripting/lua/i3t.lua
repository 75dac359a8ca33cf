-- The `I3T` table, and the entry points through which the host runs scripts.

local host, entries, shared = ...
local id_of, wrap, wrap_all, numbers = shared.id_of, shared.wrap, shared.wrap_all, shared.numbers
local G, load, error, type, setmetatable = _G, load, error, type, setmetatable
local sub, LONGEST_LINE = string.sub, 100000

function print(...)
  local parts = table.pack(...)
  for i = 1, parts.n do parts[i] = tostring(parts[i]) end
  host("print", sub(table.concat(parts, "\t"), 1, LONGEST_LINE))
end
_AppendToBuffer = print

local function compile(source, name, environment)
  local chunk, message = load(source, "=" .. name, "t", environment or G)
  return chunk or error(message, 0)
end

function entries.run(source, name) compile(source, name)() end
function entries.evaluate(expression) return (compile("return " .. expression, "expression")()) end
function entries.define(name) G[name] = function(...) return host("defined", name, ...) end end

local function show(...) if select("#", ...) > 0 then print(...) end end

function entries.enter(line)
  local chunk = load("return " .. line, "=console") or compile(line, "console")
  show(chunk())
end

ScriptError = {}
function ScriptError:__tostring() return "Line " .. self.line .. ": " .. self.message end

I3T = { workspace = { __scripts = {} }, viewport = {} }
local I3T = I3T

function I3T.load_script(source)
  local failure = host("run", source)
  return failure and setmetatable(failure, ScriptError)
end

function I3T.load_script_from(path)
  local message = "Scripts cannot read files, such as " .. tostring(path) .. "."
  return setmetatable({ line = 0, message = message }, ScriptError)
end

function help()
  local names = {}
  for name, member in pairs(I3T) do
    if type(member) == "function" then names[#names + 1] = "I3T." .. name end
  end
  table.sort(names)
  print("Nodes: Operator.new(keyword), Transform.new(keyword), Sequence.new(), Model.new(), " ..
    "Camera.new(), Screen.new(), Cycle.new(), Group.new(), ScriptingNode.new()")
  print("Values: Vec2, Vec3, Vec4, Quat, Mat4")
  print("Functions: " .. table.concat(names, ", "))
  print("The Scripting page of the manual describes them all.")
end

-- Timers

local callbacks = {}

local function timer(repeats)
  return function(seconds, callback)
    if type(callback) ~= "function" then error("A timer needs a function to call.") end
    local handle = host("set_timer", seconds, repeats)
    callbacks[handle] = callback
    return handle
  end
end

I3T.set_timer, I3T.set_timeout = timer(true), timer(false)
function I3T.clear_timer(handle) host("clear_timer", handle) end
I3T.clear_timeout = I3T.clear_timer
function entries.fire(handle) callbacks[handle]() end
function entries.forget_timer(handle) callbacks[handle] = nil end

-- The graph

I3T.get_node = wrap
function I3T.get_all_nodes() return wrap_all(host("roots")) end
function I3T.find(label) return wrap(host("find", label)) end
function I3T.delete_node(node) host("delete", id_of(node)) end
function I3T.get_selection() return wrap_all(host("selection")) end
function I3T.get_tutorial() return nil end

function I3T.find_node_in(nodes, first, last, predicate)
  if last > #nodes then return nil end
  -- As in I3T, a start below 1 counts as 1.
  for i = math.max(first, 1), last do
    if predicate(nodes[i]) then return nodes[i] end
  end
  return nil
end
function I3T.find_node(...) return I3T.find_node_in(I3T.get_all_nodes(), ...) end

local function ids_of(...)
  local ids = {}
  for i, node in ipairs { ... } do ids[i] = id_of(node) end
  return ids
end

function I3T.select(...) host("select", ids_of(...)) end
function I3T.group(...) return wrap(host("group", ids_of(...))) end

for _, name in ipairs { "plug", "unplug_input", "unplug_output" } do
  I3T[name] = function(...) return host(name, ...) or false end
end

function I3T.to_script() return host("to_script") end
function I3T.print_operator_types() print(table.concat(host("keywords", "operator"), "\n")) end
function I3T.print_transform_types() print(table.concat(host("keywords", "transform"), "\n")) end

function I3T.print_workspace()
  for _, node in ipairs(I3T.get_all_nodes()) do
    print(node.id, node:get_keyword(), node:get_label())
  end
end

function I3T.track(node, from, progress)
  return host("track", node and id_of(node), from, progress)
end

function I3T.get_tracking()
  local tracking = host("tracking")
  if tracking then return wrap(tracking.node), tracking.from, tracking.progress + 0.0 end
  return nil
end

-- The views

function I3T.show(options) host("show", options) end
function I3T.pin(node, options)
  return host("pin", type(node) == "number" and node or id_of(node), options)
end
function I3T.unpin(card) host("unpin", card) end
function I3T.add_stop(options) return host("add_stop", options) end
function I3T.remove_stop(place) host("remove_stop", place) end
function I3T.get_convention() return host("convention") end
function I3T.set_convention(convention) host("set_convention", convention) end
function I3T.workspace.clear() host("clear") end
function I3T.workspace.set_zoom(zoom) host("set_zoom", zoom) end

function I3T.workspace.set_work_area(min, max)
  host("set_work_area", numbers("vec2", min), numbers("vec2", max))
end

-- The table that get_settings hands out, and that update_settings applies.
local live

function I3T.viewport.get_settings()
  live = live or {}
  for key, value in pairs(host("view")) do
    live[key] = type(value) == "table" and shared.unpack("vec3", value) or value + 0.0
  end
  return live
end

function I3T.viewport.set_settings(settings)
  local plain = {}
  for key, value in pairs(settings) do
    plain[key] = type(value) == "table" and numbers("vec3", value) or value
  end
  host("set_view", plain)
end

function I3T.viewport.update_settings() I3T.viewport.set_settings(live or {}) end
CameraSettings = { new = function() return {} end }

-- Script nodes

local selves = {}
Operation = {}

function Operation.new(inputs, outputs)
  local operation = {}
  for side, types in pairs { input = inputs or {}, output = outputs or {} } do
    local names, ordered = {}, {}
    for name in pairs(types) do names[#names + 1] = name end
    table.sort(names)
    for i, name in ipairs(names) do ordered[i] = types[name] end
    operation[side .. "Names"], operation[side .. "Types"] = names, ordered
  end
  return operation
end

function entries.declare(instance, source)
  local self = {}
  selves[instance] = self
  compile(source, "script", setmetatable({ self = self }, { __index = G, __newindex = G }))()
  return self.operation or Operation.new()
end

function entries.initialise(instance, id)
  local self = selves[instance]
  self.node = wrap(id)
  if self.on_init then self.on_init() end
end

function entries.update(instance)
  local self = selves[instance]
  if self.on_update_values then self.on_update_values() end
end

function entries.forget_node(instance) selves[instance] = nil end
