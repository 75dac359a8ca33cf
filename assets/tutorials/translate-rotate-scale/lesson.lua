-- One duck under T · R · S. The ghost's nodes are hidden, and its kinds differ from the learner's.
local GOAL = { offset = { -3, 0, 1 }, angle = -math.pi / 2, size = 1.5 }
local FULL, PARAMETERS = 0, 1
local DRAGGED = 0.15
local look, place, vector = tutor.look, tutor.place, tutor.vector

local function translation() return tutor.newest("Translation") end
local function rotation() return tutor.newest("EulerY") end
local function scale() return tutor.newest("Scale") end

local function move(offset) translation():set_default_value("translation", vector(offset)) end
local function turn(angle) rotation():set_default_value("angle", angle) end
local function resize(factors) scale():set_default_value("scale", vector(factors)) end

local function is_at(offset) return tutor.near(tutor.position("duck"), offset, DRAGGED) end

-- Compares the image of the x axis, so that whole turns make no difference.
local function is_turned(angle)
  local m = tutor.matrix(rotation())
  return tutor.near({ m[1], m[3] }, { math.cos(angle), -math.sin(angle) }, 0.1)
end

local function is_scaled(factors)
  local m = tutor.matrix(scale())
  return tutor.near({ m[1], m[6], m[11] }, factors, DRAGGED)
end

local function add_duck(label, transforms, y)
  local sequence, model = place(Sequence.new(), 0, y), place(Model.new(), 580, y)
  for _, transform in ipairs(transforms) do sequence:push(transform) end
  model:set_model("Duck")
  model:set_label(label)
  I3T.plug(sequence:get_id(), 0, model:get_id(), 0)
  return model, sequence
end

local function build_ghost()
  local pose = Transform.new("Free")
  local cos, sin = GOAL.size * math.cos(GOAL.angle), GOAL.size * math.sin(GOAL.angle)
  local x, y, z = table.unpack(GOAL.offset)
  pose:set_value(Mat4.new(
    Vec4.new(cos, 0, -sin, 0), Vec4.new(0, GOAL.size, 0, 0), Vec4.new(sin, 0, cos, 0), Vec4.new(x, y, z, 1)))
  local model, sequence = add_duck("ghost", { pose }, 200)
  model:configure({ visible = false, showAxes = false, opaque = false, opacity = 0.35 })
  model:set_render(false)
  sequence:set_render(false)
end

local function identities()
  local angle = Transform.new("EulerY")
  angle:set_lod(PARAMETERS)
  return { Transform.new("Translation"), angle, Transform.new("Scale") }
end

stage, done, show = {}, {}, {}

function stage.ghost()
  local sequence = tutor.source("duck")
  if not sequence then return end
  for _, transform in ipairs(tutor.children(sequence)) do I3T.delete_node(transform) end
  for _, transform in ipairs(identities()) do sequence:push(transform) end
  tutor.find("ghost"):set_visible(true)
end

function done.select() return tutor.is_selected(translation()) or not is_at({ 0, 0, 0 }) end
function show.select() tutor.select(translation()) end

function done.move() return is_at({ 2, 1, 0 }) end
function show.move() move({ 2, 1, 0 }) end

function done.home() return is_at({ 0, 0, 0 }) end
function show.home()
  move({ 0, 0, 0 })
  tutor.select()
end

function done.turn() return is_turned(math.pi / 2) end
function show.turn() turn(math.pi / 2) end

function done.reveal() return rotation():get_lod() == FULL end
function show.reveal() rotation():set_lod(FULL) end

function done.turn_back() return tutor.matrix(rotation())[1] >= 0.98 end
function show.turn_back() turn(0) end

function done.grow() return is_scaled({ 2, 2, 2 }) end
function show.grow() resize({ 2, 2, 2 }) end

function done.untie() return not scale():has_synergies() end
function show.untie() scale():disable_synergies() end

function done.stretch() return is_scaled({ 1, 2, 1 }) end
function show.stretch() resize({ 1, 2, 1 }) end

function done.mirror() return is_scaled({ -1, 1, 1 }) end
function show.mirror() resize({ -1, 1, 1 }) end

function done.size() return is_scaled({ GOAL.size, GOAL.size, GOAL.size }) end
function show.size() resize({ GOAL.size, GOAL.size, GOAL.size }) end

function done.face() return is_turned(GOAL.angle) end
function show.face() turn(GOAL.angle) end

function done.goal() return is_at(GOAL.offset) and done.size() and done.face() end
function show.goal()
  show.size()
  show.face()
  move(GOAL.offset)
end

build_ghost()
add_duck("duck", identities(), 0)
look(-65, 25, 8, Vec3.new(0, 0.4, 0))
