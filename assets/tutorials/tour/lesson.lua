-- One scene grows through the tour: a duck, then a duckling below it, then a camera.
local CHAIN = 0 -- The scene-graph pin of a sequence, on either side.
local X, Y = 1, 2

local function place(node, label, x, y) return tutor.place(node, x, y, label) end

local function transform(keyword, parameters)
  local node = Transform.new(keyword)
  for name, value in pairs(parameters) do node:set_default_value(name, value) end
  return node
end

local function wire(from, to) I3T.plug(tutor.find(from):get_id(), CHAIN, tutor.find(to):get_id(), CHAIN) end

local function add_duck(label, sequence, x, y)
  place(Model.new(), label, x, y):set_model("Duck")
  wire(sequence, label)
end

local function offset(axis) return tutor.position("move")[axis] end
local function set_offset(axis, value) tutor.find("move"):set_value(value, Vec2.new(3, axis - 1)) end

local function index_in_body(label)
  for index, child in ipairs(tutor.children("body")) do
    if child:get_label() == label then return index end
  end
end

setup, done, show = {}, {}, {}

function setup.duck()
  local body = place(Sequence.new(), "body", 0, 0)
  local turn = place(Transform.new("EulerY"), "turn", 0, 0)
  turn:set_lod(1)
  turn:set_number_of_decimals(2)
  body:push(place(Transform.new("Translation"), "move", 0, 0))
  body:push(turn)
  add_duck("duck", "body", 440, 0)
  I3T.viewport.set_settings({
    orbit_camera_rotation_x = -30,
    orbit_camera_rotation_y = 22,
    orbit_camera_radius = 8,
    orbit_camera_pivot = Vec3.new(1, 1, 0),
    fov = 45,
  })
end

function setup.duckling()
  local follow = place(Sequence.new(), "follow", 440, 170)
  local shrink = transform("Scale", { scale = Vec3.new(0.5, 0.5, 0.5) })
  shrink:set_lod(2)
  follow:push(transform("Translation", { translation = Vec3.new(-2, 0, 0) }))
  follow:push(shrink)
  add_duck("duckling", "follow", 780, 170)
  tutor.fit()
end

function setup.camera()
  tutor.track()
  local camera = place(Camera.new(), "camera", 340, 360)
  local lens = transform("Perspective", { fovy = math.rad(45), aspect = 1.5, far = 8 })
  lens:set_lod(1)
  camera:configure({ fillFrustum = false })
  camera:get_projection():push(lens)
  camera:get_view():push(transform("LookAt", { eye = Vec3.new(4, 2, -2.5), center = Vec3.new(2, 1.5, 0.7) }))
  place(Screen.new(), "screen", 0, 360):set_screen_size(Vec2.new(210, 140))
  tutor.fit()
end

function done.pick() return tutor.is_selected("duck") end
function show.pick() tutor.select("duck") end

function done.drag() return tutor.near(offset(X), 2, 0.25) end
function show.drag() set_offset(X, 2) end

function done.type() return tutor.near(tutor.matrix("turn"), { 0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1 }, 0.06) end
function show.type() tutor.find("turn"):set_default_value("angle", math.pi / 2) end

function done.handles() return tutor.is_selected("move") end
function show.handles() tutor.select("move") end

function done.lift() return tutor.near(offset(Y), 1, 0.25) end
function show.lift() set_offset(Y, 1) end

function done.swap() return index_in_body("turn") < index_in_body("move") end
function show.swap() tutor.find("body"):push(tutor.find("turn"), 0) end

function done.swap_back() return index_in_body("move") < index_in_body("turn") end
function show.swap_back() tutor.find("body"):push(tutor.find("move"), 0) end

function done.parent() return tutor.source("follow", CHAIN) == tutor.find("body") end
function show.parent() wire("body", "follow") end

function done.track() return tutor.tracking() ~= nil end
function show.track() tutor.track("follow", 0) end

function done.play() return tutor.tracking().progress > 0.95 end
function show.play() tutor.track("follow", 1) end

function done.stop() return tutor.tracking() == nil end
function show.stop() tutor.track() end

function done.explain() return tutor.is_window_open("explain") and tutor.is_selected("duckling") end
function show.explain()
  tutor.select("duckling")
  tutor.open_window("explain")
end

function done.screen() return tutor.source("screen") ~= nil end
function show.screen() I3T.plug(tutor.find("camera"):get_id(), 0, tutor.find("screen"):get_id(), 0) end

function done.palette() return tutor.is_window_open("console") end
function show.palette() tutor.open_window("console") end

setup.duck()
