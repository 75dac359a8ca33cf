-- Only the duck's final matrix is checked, so any product that gives the ghost's pose is right.
local PARAMETERS = 1
local OFFSET_TOLERANCE = 0.16
local AXIS_TOLERANCE = 0.13 -- As a fraction of the axis's length: about 7°.

local function move(x, y, z) return { "Translation", "translation", Vec3.new(x, y, z) } end
local function turn(axis, degrees) return { "Euler" .. axis, "angle", math.rad(degrees) } end
local function scale(x, y, z) return { "Scale", "scale", Vec3.new(x, y or x, z or x) } end

-- `pose` places the ghost, and is the answer unless the round has a `parent` to work against.
local ROUNDS = {
  move = { pose = { move(-2, 1, 2) } },
  turn = { pose = { move(3, 0, -1), turn("Y", -90), scale(2) } },
  tumble = { pose = { move(2, 2, 0), turn("Y", 90), turn("Z", 90) } },
  swing = { pose = { move(2, 0, 0), turn("Y", -120), move(-2, 0, 0) }, post = { move(2, 1, 0), scale(0.06, 1, 0.06) } },
  mirror = { pose = { move(2, 2, 0), scale(1, -1, 1) } },
  skew = { pose = { move(3, 1, 0), scale(2, 1, 1), turn("Z", 45) } },
  parent = {
    pose = { move(3, 0, 1) },
    parent = { turn("Y", 90), scale(2) },
    answer = { scale(0.5), turn("Y", -90), move(3, 0, 1) },
  },
}

local function place(node, label, x, y) return tutor.place(node, x, y, label) end

local function wire(from, to) I3T.plug(from:get_id(), 0, to:get_id(), 0) end

local function fill(sequence, factors)
  for _, factor in ipairs(factors) do
    local keyword, parameter, value = table.unpack(factor)
    local transform = Transform.new(keyword)
    transform:set_default_value(parameter, value)
    transform:set_lod(PARAMETERS)
    transform:set_number_of_decimals(2)
    sequence:push(transform)
  end
  return sequence
end

local function add_prop(label, factors, settings, y)
  local sequence = fill(place(Sequence.new(), label .. " pose", 0, y), factors)
  local model = place(Model.new(), label, 700, y)
  model:configure(settings)
  wire(sequence, model)
  sequence:set_render(false)
  model:set_render(false)
end

local function build(round)
  I3T.workspace.clear()
  add_prop("ghost", round.pose, { model = "Duck", opaque = false, opacity = 0.35 }, 400)
  if round.post then add_prop("post", round.post, { model = "Wooden Box", showAxes = false }, 600) end
  local sequence, duck = place(Sequence.new(), "pose", 0, 0), place(Model.new(), "duck", 640, 0)
  duck:set_model("Duck")
  wire(sequence, duck)
  if round.parent then wire(fill(place(Sequence.new(), "parent", -320, 0), round.parent), sequence) end
  return sequence
end

local function column(matrix, index) return table.move(matrix, 4 * index - 3, 4 * index, 1, {}) end

local function is_same_pose(matrix, goal)
  if not matrix then return false end
  for index = 1, 3 do
    local axis = column(goal, index)
    local length = math.sqrt(axis[1] ^ 2 + axis[2] ^ 2 + axis[3] ^ 2)
    if not tutor.near(column(matrix, index), axis, AXIS_TOLERANCE * length) then return false end
  end
  return tutor.near(column(matrix, 4), column(goal, 4), OFFSET_TOLERANCE)
end

local PARENT_MATRIX = { 0, 0, -2, 0, 0, 2, 0, 0, 2, 0, 0, 0, 0, 0, 0, 1 }

local function hangs_below_parent(model)
  local above = tutor.source(model)
  while above and above:get_label() ~= "parent" do above = tutor.source(above) end
  return above ~= nil and tutor.near(tutor.output(above, 2), PARENT_MATRIX)
end

function setup(name)
  build(ROUNDS[name])
  I3T.viewport.set_settings({
    orbit_camera_rotation_x = -68,
    orbit_camera_rotation_y = 25,
    orbit_camera_radius = 9,
    orbit_camera_pivot = Vec3.new(1, 1, 0),
    fov = 45,
  })
  tutor.fit()
end

function done(name)
  for _, model in ipairs(tutor.all("Model")) do
    local is_allowed = model:get_label() ~= "ghost" and (not ROUNDS[name].parent or hangs_below_parent(model))
    if is_allowed and is_same_pose(tutor.matrix(model), tutor.matrix("ghost")) then return true end
  end
  return false
end

function show(name)
  local round = ROUNDS[name]
  fill(build(round), round.answer or round.pose)
  tutor.fit()
end
