-- In every scene an operator feeds the matrix input of the sequence "pose", which turns a duck.
local MATRIX_INPUT = 1
local LIGHT_CYCLE = 3
local PING_PONG = 2
local FULL_TURN = 2 * math.pi
local ANGLE_TOLERANCE = 0.06
local place = tutor.place

local function node_of(node) return type(node) == "string" and tutor.find(node) or node end

local function operator(keyword, x, y, label, value)
  local node = place(Operator.new(keyword), x, y, label)
  node:set_number_of_decimals(2)
  if value then node:set_value(value) end
  return node
end

local function wire(from, to, input) I3T.plug(node_of(from):get_id(), 0, node_of(to):get_id(), input or 0) end

-- Whether any node of this kind has just these sources, in the order of its inputs.
local function is_fed(keyword, ...)
  for _, node in ipairs(tutor.all(keyword)) do
    local matches = true
    for input, label in ipairs({ ... }) do
      local source = tutor.source(node, input - 1)
      matches = matches and source ~= nil and source:get_label() == label
    end
    if matches then return node end
  end
end

local function feed(node, ...)
  for input, label in ipairs({ ... }) do wire(label, node, input - 1) end
end

-- The learner's node of this kind, or a new one.
local function own(keyword, x, y) return tutor.newest(keyword) or operator(keyword, x, y) end

local function rotation(degrees, x, y, z)
  local half = math.rad(degrees) / 2
  return Quat.new(math.cos(half), x * math.sin(half), y * math.sin(half), z * math.sin(half))
end

local function stage(x)
  I3T.workspace.clear()
  place(Sequence.new(), x, 0, "pose")
  place(Model.new(), x + 220, 0, "duck"):set_model("Duck")
  wire("pose", "duck")
end

local function quaternion_stage(x)
  stage(x + 240)
  wire(operator("QuatToMatrix", x, 0), "pose", MATRIX_INPUT)
end

local function converter() return tutor.newest("QuatToMatrix") end

local function add_clock(x, y, settings)
  local clock = place(Cycle.new(), x, y, "clock")
  clock:configure(settings)
  clock:set_lod(LIGHT_CYCLE)
  clock:set_number_of_decimals(2)
end

local function add_ghost(quaternion)
  local turn, sequence, model = Transform.new("Quat"), Sequence.new(), Model.new()
  turn:set_default_value("quat", quaternion)
  sequence:push(turn)
  model:configure({ model = "Duck", opaque = false, opacity = 0.3, showAxes = false })
  wire(sequence, model)
  place(sequence, 0, 400, "ghost pose"):set_render(false)
  place(model, 300, 400, "ghost"):set_render(false)
end

setup, done, show = {}, {}, {}

function setup.operators()
  stage(440)
  operator("FloatToFloat", 0, 0, "angle")
  operator("MakeEulerY", 160, 0)
  tutor.fit()
end

function setup.vector()
  operator("Vector4ToVector4", 160, 150, "forward", Vec4.new(1, 0, 0, 0))
  tutor.fit()
end

function setup.cycle()
  add_clock(-100, 110, { to = 10, step = 1 })
  tutor.fit()
end

function setup.quaternion()
  quaternion_stage(440)
  operator("FloatToFloat", 0, 0, "angle")
  operator("Vector3ToVector3", 0, 80, "axis", Vec3.new(0, 1, 0))
  operator("AngleAxisToQuat", 140, 0)
  wire("angle", tutor.newest("AngleAxisToQuat"), 0)
  wire("axis", tutor.newest("AngleAxisToQuat"), 2)
  tutor.fit()
end

function setup.product()
  quaternion_stage(490)
  operator("QuatToQuat", 0, 0, "qx", rotation(90, 1, 0, 0))
  operator("QuatToQuat", 0, 100, "qy", rotation(90, 0, 1, 0))
  add_ghost(Quat.new(0.5, 0.5, 0.5, -0.5))
  tutor.fit()
end

function setup.slerp()
  quaternion_stage(510)
  operator("QuatToQuat", 0, 0, "start", rotation(0, 0, 1, 0))
  operator("QuatToQuat", 0, 85, "end", rotation(120, 0, 1, 0))
  add_clock(0, 170, { to = 1, step = 0.2, mode = PING_PONG })
  add_ghost(rotation(120, 0, 1, 0))
  tutor.fit()
end

local function turn() return tutor.newest("MakeEulerY") end
local function has_angle(radians) return tutor.near(tutor.output("angle"), radians, ANGLE_TOLERANCE) end

function done.wire_angle() return is_fed("MakeEulerY", "angle") end
function show.wire_angle() wire("angle", turn()) end

function done.wire_matrix() return tutor.source("pose", MATRIX_INPUT):get_keyword() == "MakeEulerY" end
function show.wire_matrix() wire(turn(), "pose", MATRIX_INPUT) end

function done.quarter() return has_angle(math.pi / 2) end
function show.quarter() tutor.find("angle"):set_value(math.pi / 2) end

function done.add_product() return tutor.newest("MatrixMulVector") end
function show.add_product() operator("MatrixMulVector", 440, 150) end

function done.apply()
  local m = tutor.matrix("duck")
  for _, node in ipairs(tutor.all("MatrixMulVector")) do
    if tutor.source(node, 0) and tutor.near(tutor.output(node), { m[1], m[2], m[3], 0 }) then return true end
  end
end
function show.apply()
  local product = own("MatrixMulVector", 440, 150)
  wire(turn(), product, 0)
  wire("forward", product, 1)
end

function done.wire_clock() return is_fed("MakeEulerY", "clock") end
function show.wire_clock() wire("clock", turn()) end

function done.play() return tutor.is_playing("clock") end
function show.play() tutor.find("clock"):play() end

function done.seamless()
  local clock = tutor.find("clock")
  local turns = math.abs(clock:get_to() - clock:get_from()) / FULL_TURN
  return turns > 0.5 and tutor.near(turns, math.floor(turns + 0.5), 0.015)
end
function show.seamless() tutor.find("clock"):set_to(FULL_TURN) end

function done.convert() return tutor.source(converter()):get_keyword() == "AngleAxisToQuat" end
function show.convert() wire(tutor.newest("AngleAxisToQuat"), converter()) end

function done.third() return has_angle(FULL_TURN / 3) end
function show.third() tutor.find("angle"):set_value(FULL_TURN / 3) end

function done.diagonal() return tutor.near(tutor.output(tutor.source(converter())), { 0.5, 0.5, 0.5, 0.5 }, 0.06) end
function show.diagonal() tutor.find("axis"):set_value(Vec3.new(1, 1, 1)) end

local function real_part() return tutor.output(tutor.source(converter()))[4] end

function done.full_turn() return real_part() < -0.99 end
function show.full_turn() tutor.find("angle"):set_value(FULL_TURN) end

function done.two_turns() return real_part() > 0.99 and math.abs(tutor.output("angle")) > FULL_TURN end
function show.two_turns() tutor.find("angle"):set_value(2 * FULL_TURN) end

function done.add_multiply() return tutor.newest("QuatMulQuat") end
function show.add_multiply() operator("QuatMulQuat", 235, 40) end

function done.compose() return tutor.near(tutor.matrix("duck"), tutor.matrix("ghost"), 0.06) end
function show.compose()
  local product = own("QuatMulQuat", 235, 40)
  feed(product, "qy", "qx")
  wire(product, converter())
end

local function blends(keyword)
  local blend = is_fed(keyword, "start", "end", "clock")
  return blend ~= nil and tutor.source(converter()) == blend
end

local function blend_with(keyword, y)
  local blend = own(keyword, 250, y)
  feed(blend, "start", "end", "clock")
  wire(blend, converter())
end

function done.slerp() return blends("QuatSlerp") end
function show.slerp() blend_with("QuatSlerp", 0) end

function done.long_way() return blends("QuatLongWaySlerp") end
function show.long_way() blend_with("QuatLongWaySlerp", 150) end

I3T.viewport.set_settings({
  orbit_camera_rotation_x = -25,
  orbit_camera_rotation_y = 22,
  orbit_camera_radius = 5.5,
  orbit_camera_pivot = Vec3.new(0, 0.5, 0),
  fov = 45,
})
