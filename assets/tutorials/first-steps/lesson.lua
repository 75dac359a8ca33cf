-- A ghost duck waits at GOAL. Its nodes are hidden, so the workspace starts empty.
local GOAL = { 3, 1, -2 }
local START = { turn = -60, tilt = 25, distance = 10 }
local X, Y, Z = 1, 2, 3
local place = tutor.place

local function own(keyword)
  local node = tutor.newest(keyword)
  return node and node:get_label() ~= "ghost" and node or nil
end

local function set_offset(translation, axis, value)
  translation:set_value(value, Vec2.new(3, axis - 1))
end

local function look(changes)
  local view = I3T.viewport.get_settings()
  for name, value in pairs(changes) do view[name] = value end
  I3T.viewport.set_settings(view)
end

local function build_ghost()
  local translation, sequence, model = Transform.new("Translation"), Sequence.new(), Model.new()
  for axis, value in ipairs(GOAL) do set_offset(translation, axis, value) end
  sequence:push(translation)
  model:set_model("Duck")
  model:show_axes(false)
  model:set_opaque(false)
  model:set_opacity(0.35)
  I3T.plug(sequence:get_id(), 0, model:get_id(), 0)
  for _, node in ipairs({ translation, sequence, model }) do node:set_label("ghost") end
  place(sequence, 40, 400):set_render(false)
  place(model, 480, 400):set_render(false)
end

-- The learner may have added several models. The wired one counts.
local function duck()
  for _, model in ipairs(tutor.all("Model")) do
    if model:get_label() ~= "ghost" and tutor.source(model) then return model end
  end
end

local function translation()
  for _, child in ipairs(tutor.children(tutor.source(duck()))) do
    if child:get_keyword() == "Translation" then return child end
  end
end

local function offset(axis) return tutor.position(translation())[axis] end

done, show = {}, {}

function done.orbit()
  local view = I3T.viewport.get_settings()
  return math.abs(view.orbit_camera_rotation_x - START.turn) + math.abs(view.orbit_camera_rotation_y - START.tilt) > 10
end
function show.orbit() look({ orbit_camera_rotation_x = START.turn - 20 }) end

function done.zoom() return not tutor.near(I3T.viewport.get_settings().orbit_camera_radius, START.distance, 0.3) end
function show.zoom() look({ orbit_camera_radius = START.distance - 1 }) end

function done.model() return own("Model") end
function show.model()
  place(Model.new(), 480, 30):set_model("Duck")
  tutor.fit()
end

function done.sequence() return own("Sequence") end
function show.sequence()
  local model = own("Model"):get_position()
  place(Sequence.new(), model.x - 440, model.y)
  tutor.fit()
end

function done.wire() return duck() end
function show.wire() I3T.plug(own("Sequence"):get_id(), 0, own("Model"):get_id(), 0) end

function done.translation() return own("Translation") end
function show.translation()
  local sequence = own("Sequence"):get_position()
  place(Transform.new("Translation"), sequence.x - 220, sequence.y)
  tutor.fit()
end

function done.nest() return translation() end
function show.nest()
  tutor.source(duck()):push(own("Translation"))
  tutor.fit()
end

function done.drag() return offset(X) >= 1 end
function show.drag() set_offset(translation(), X, 1.5) end

function done.type() return tutor.near(offset(Z), GOAL[Z]) end
function show.type() set_offset(translation(), Z, GOAL[Z]) end

function done.lose() return offset(Y) >= 50 end
function show.lose() set_offset(translation(), Y, 100) end

function done.undo() return offset(Y) < 50 end
function show.undo() set_offset(translation(), Y, 0) end

function done.goal() return tutor.near(tutor.position(duck()), GOAL, 0.15) end
function show.goal()
  for axis, value in ipairs(GOAL) do set_offset(translation(), axis, value) end
end

build_ghost()
look({
  orbit_camera_rotation_x = START.turn,
  orbit_camera_rotation_y = START.tilt,
  orbit_camera_radius = START.distance,
  orbit_camera_pivot = Vec3.new(1.5, 1, -1),
  fov = 40,
})
