-- One duck under a translation and a quarter turn. The post's nodes are hidden.
local POST = { 2, 0, 0 }
local PARAMETERS = 1
local DRAGGED = 0.15
local look, place, vector = tutor.look, tutor.place, tutor.vector

local function translation(offset)
  local node = Transform.new("Translation")
  node:set_default_value("translation", vector(offset))
  return node
end

local function rotation(angle)
  local node = Transform.new("EulerY")
  node:set_default_value("angle", angle)
  node:set_lod(PARAMETERS)
  return node
end

local function add_model(label, shape, transforms, y)
  local sequence, model = place(Sequence.new(), 0, y), place(Model.new(), 560, y)
  for _, transform in ipairs(transforms) do sequence:push(transform) end
  model:set_model(shape)
  model:set_label(label)
  I3T.plug(sequence:get_id(), 0, model:get_id(), 0)
  return sequence, model
end

local function build_post()
  local pose = Transform.new("Free")
  pose:set_value(Mat4.new(
    Vec4.new(0.1, 0, 0, 0), Vec4.new(0, 1.5, 0, 0), Vec4.new(0, 0, 0.1, 0), Vec4.new(POST[1], POST[2], POST[3], 1)))
  local sequence, model = add_model("post", "Wooden Box", { pose }, 200)
  model:configure({ visible = false, showAxes = false })
  model:set_render(false)
  sequence:set_render(false)
end

local function sequence() return tutor.source("duck") end
local function factor(index) return tutor.children(sequence())[index] end

local function has_order(left, right)
  return factor(1):get_keyword() == left and factor(2):get_keyword() == right
end

local function put_first(keyword)
  if factor(1):get_keyword() ~= keyword then sequence():push(sequence():pop(1), 0) end
end

local function is_tracked(from, progress)
  local tracking = tutor.tracking()
  return tracking and tracking.from == from and tracking.progress >= progress
end

local function has_offset(node, offset) return tutor.near(tutor.position(node), offset, DRAGGED) end

stage, done, show = {}, {}, {}

function stage.stop_tracking() tutor.track() end

function stage.post()
  tutor.track()
  if not sequence() then return end
  for _, transform in ipairs(tutor.children(sequence())) do I3T.delete_node(transform) end
  for _, transform in ipairs({ translation({ 0, 0, 0 }), rotation(0), translation({ 0, 0, 0 }) }) do
    sequence():push(transform)
  end
  tutor.find("post"):set_visible(true)
  tutor.fit()
end

function done.track() return is_tracked("right", 0) end
function show.track() tutor.track(sequence(), 0) end

function done.halfway() return is_tracked("right", 0.47) end
function show.halfway() tutor.track(sequence(), 0.5) end

function done.finish() return is_tracked("right", 0.97) end
function show.finish() tutor.track(sequence(), 1) end

function done.swap() return has_order("EulerY", "Translation") end
function show.swap() put_first("EulerY") end

function done.track_left() return is_tracked("left", 0) end
function show.track_left() tutor.track(sequence(), 0, "left") end

function done.finish_left() return is_tracked("left", 0.97) end
function show.finish_left() tutor.track(sequence(), 1, "left") end

function done.lift() return has_offset(tutor.newest("Translation"), { 0, 2, 0 }) end
function show.lift() tutor.newest("Translation"):set_default_value("translation", Vec3.new(0, 2, 0)) end

function done.swap_back() return has_order("Translation", "EulerY") end
function show.swap_back() put_first("Translation") end

local TO_ORIGIN = { -POST[1], -POST[2], -POST[3] }

function done.to_origin() return has_offset(factor(3), TO_ORIGIN) end
function show.to_origin() factor(3):set_default_value("translation", vector(TO_ORIGIN)) end

function done.from_origin() return has_offset(factor(1), POST) end
function show.from_origin() factor(1):set_default_value("translation", vector(POST)) end

function done.circle() return math.abs(factor(2):get_default_float("angle")) >= 1.45 end
function show.circle() factor(2):set_default_value("angle", math.pi / 2) end

build_post()
add_model("duck", "Duck", { translation({ 3, 0, 0 }), rotation(math.pi / 2) }, 0):set_label("sequence")
look(-55, 30, 9, Vec3.new(1.2, 0.3, -0.5))
