-- A duck, a duckling and later a bunny, each with a sequence of its own for the learner to link.
local SIDESTEP = { -2, 0, 1 }
local PARAMETERS, LABEL = 1, 2
local DRAGGED = 0.15
local look, place, vector = tutor.look, tutor.place, tutor.vector

local function transform(keyword, label, lod)
  local node = Transform.new(keyword)
  node:set_label(label)
  if lod then node:set_lod(lod) end
  return node
end

local function move(label, offset) tutor.find(label):set_default_value("translation", vector(offset)) end
local function turn(angle) tutor.find("turn"):set_default_value("angle", angle) end
local function link(parent, child) I3T.plug(tutor.find(parent):get_id(), 0, tutor.find(child):get_id(), 0) end

local function is_linked(parent, child) return tutor.source(child):get_label() == parent end
local function is_at(label, position) return tutor.near(tutor.position(label), position, DRAGGED) end

local function add_sequence(label, x, y, transforms)
  local sequence = place(Sequence.new(), x, y)
  sequence:set_label(label)
  for _, each in ipairs(transforms) do sequence:push(each) end
end

local function add_model(label, shape, x, y, parent)
  local model = place(Model.new(), x, y)
  model:set_model(shape)
  model:set_label(label)
  link(parent, label)
end

stage, done, show = {}, {}, {}

function stage.bunny()
  tutor.track()
  if tutor.find("follower") then return end
  add_sequence("follower", 690, 0, { transform("Translation", "behind") })
  move("behind", { -4, 0, 0 })
  add_model("bunny", "Bunny", 910, 0, "follower")
  tutor.fit()
end

function done.swim() return is_at("duck", { 3, 0, 0 }) end
function show.swim() move("swim", { 3, 0, 0 }) end

function done.link() return is_linked("mother", "child") end
function show.link() link("mother", "child") end

function done.turn()
  local m = tutor.matrix("turn")
  return tutor.near({ m[1], m[3] }, { 0, -1 }, 0.1)
end
function show.turn() turn(math.pi / 2) end

function done.sidestep() return is_at("offset", SIDESTEP) end
function show.sidestep() move("offset", SIDESTEP) end

function done.track()
  local tracking = tutor.tracking()
  return tracking and tracking.id == tutor.find("child"):get_id() and tracking.progress >= 0.97
end
function show.track() tutor.track("child", 1, "left") end

function done.adopt() return is_linked("child", "follower") end
function show.adopt() link("child", "follower") end

function done.branch() return is_linked("mother", "follower") end
function show.branch() link("mother", "follower") end

-- The duckling's place adds up the errors of several dragged numbers.
function done.goal() return done.sidestep() and tutor.near(tutor.position("duckling"), { 0, 0, 0 }, 2 * DRAGGED) end
function show.goal()
  show.sidestep()
  show.turn()
  move("swim", { -1, 0, -2 })
end

add_sequence("mother", 0, 0, { transform("Translation", "swim"), transform("EulerY", "turn", PARAMETERS) })
add_model("duck", "Duck", 360, -65, "mother")
add_sequence("child", 360, 115, { transform("Translation", "offset"), transform("Scale", "half", LABEL) })
move("offset", { -2, 0, 0 })
tutor.find("half"):set_default_value("scale", Vec3.new(0.5, 0.5, 0.5))
add_model("duckling", "Duck", 690, 155, "child")
look(-45, 28, 10, Vec3.new(1, 0, 1))
