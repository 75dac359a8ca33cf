-- A shot is judged by where points of the models land, so any view and projection may achieve it.
-- Each limit is a little looser than the text says, to allow for judging by eye.
local WIDTH, HEIGHT = 270, 180
local ASPECT = WIDTH / HEIGHT
local PARAMETERS = 1
local SCREEN_ASPECT = 2 -- The index of that output.

-- Points on the outside of each shape, in model space.
local OUTLINES = {
  Duck = {
    { 0.88, 1.1, 0 }, { -0.76, 0.9, 0 }, { 0.24, 1.54, 0 }, { 0, 0.4, 0.55 }, { 0, 0.4, -0.58 },
    { 0.4, 0, 0 }, { -0.35, 0, 0 }, { 0, 0, 0.28 }, { 0, 0, -0.28 },
  },
  Cube = {
    { -1, -1, -1 }, { 1, -1, -1 }, { -1, 1, -1 }, { 1, 1, -1 },
    { -1, -1, 1 }, { 1, -1, 1 }, { -1, 1, 1 }, { 1, 1, 1 },
  },
}

-- Building

local function place(node, label, x, y) return tutor.place(node, x, y, label) end

local function wire(from, to) I3T.plug(from:get_id(), 0, to:get_id(), 0) end

-- Leaves one transformation in the sequence.
local function put(sequence, keyword, parameters)
  for _, old in ipairs(sequence:get_transforms()) do I3T.delete_node(old) end
  local transform = Transform.new(keyword)
  for name, value in pairs(parameters) do transform:set_default_value(name, value) end
  transform:set_lod(PARAMETERS)
  transform:set_number_of_decimals(keyword == "Perspective" and 2 or 1)
  sequence:push(transform)
end

local function camera() return tutor.source("screen") end
local function vec3(list) return Vec3.new(table.unpack(list)) end

local function aim(eye, center, up)
  put(camera():get_view(), "LookAt", { eye = vec3(eye), center = vec3(center), up = vec3(up or { 0, 1, 0 }) })
end

local function perspective(degrees, near, far)
  put(camera():get_projection(), "Perspective", { fovy = math.rad(degrees), aspect = ASPECT, near = near, far = far })
end

local function ortho(right, top)
  put(camera():get_projection(), "Ortho", { left = -right, right = right, bottom = -top, top = top, near = 1, far = 16 })
end

-- Each actor is { label, shape, position }. Their nodes are hidden: only the camera is to be edited.
local function stage(actors, pivot, distance)
  I3T.workspace.clear()
  for index, actor in ipairs(actors) do
    local label, shape, position = table.unpack(actor)
    local sequence = place(Sequence.new(), label .. " pose", 0, 200 + 200 * index)
    local model = place(Model.new(), label, 300, 200 + 200 * index)
    put(sequence, "Translation", { translation = vec3(position) })
    model:configure({ model = shape, showAxes = false })
    wire(sequence, model)
    sequence:set_render(false)
    model:set_render(false)
  end
  local screen, own = place(Screen.new(), "screen", 0, 0), place(Camera.new(), "camera", 400, 0)
  screen:set_screen_size(Vec2.new(WIDTH, HEIGHT))
  own:configure({ fillFrustum = false })
  wire(own, screen)
  I3T.viewport.set_settings({
    orbit_camera_rotation_x = -35,
    orbit_camera_rotation_y = 28,
    orbit_camera_radius = distance,
    orbit_camera_pivot = vec3(pivot),
    fov = 45,
  })
end

-- Judging

local function world_to_clip() return camera():get_projection():get_mat4(2) * camera():get_view():get_mat4(2) end

local function clip(label, point)
  return world_to_clip() * (tutor.find(label):get_mat4() * Vec4.new(point[1], point[2], point[3], 1))
end

-- Where a point of a model lands, in picture heights from the centre of the picture.
local function spot(label, point)
  local p = clip(label, point)
  return tutor.output("screen", SCREEN_ASPECT) * p.x / p.w / 2, p.y / p.w / 2
end

local function span(label, from, to)
  local x1, y1 = spot(label, from)
  local x2, y2 = spot(label, to)
  return math.sqrt((x2 - x1) ^ 2 + (y2 - y1) ^ 2), x2 - x1, y2 - y1
end

local function every_point(label, test)
  for _, point in ipairs(OUTLINES[tutor.find(label):get_model()]) do
    if not test(clip(label, point)) then return false end
  end
  return true
end

local function is_whole(label)
  return every_point(label, function(p) return math.max(math.abs(p.x), math.abs(p.y), math.abs(p.z)) < 1.001 * p.w end)
end

local function duck_height(label) return (span(label, { 0.24, 0, 0 }, { 0.24, 1.54, 0 })) end

-- Whether depth grows along this unit vector, to within about 20°.
local function looks_along(x, y, z)
  local m = world_to_clip()
  local dx, dy, dz = m:x().z, m:y().z, m:z().z
  return dx * x + dy * y + dz * z > 0.93 * math.sqrt(dx ^ 2 + dy ^ 2 + dz ^ 2)
end

-- The rounds

setup, done, show = {}, {}, {}

local function lone_duck(position, eye, center)
  stage({ { "duck", "Duck", position } }, { 1, 1, 2 }, 13)
  aim(eye, center)
  perspective(45, 1, 14)
  tutor.fit()
end

function setup.find() lone_duck({ 4, 0, -2 }, { 0, 2, 6 }, { -2, 1, 0 }) end
function done.find()
  local x, y = spot("duck", { 0, 0.75, 0 })
  return is_whole("duck") and math.abs(x) < 0.15 and math.abs(y) < 0.15
end
function show.find() aim({ 0, 2, 6 }, { 4, 0.8, -2 }) end

function setup.portrait() lone_duck({ 0, 0, 0 }, { 0, 2, 7 }, { 0, 0.8, 0 }) end
function done.face() return is_whole("duck") and looks_along(-1, 0, 0) end
function show.face() aim({ 7, 1, 0 }, { 0, 0.8, 0 }) end
function done.fill() return done.face() and duck_height("duck") > 0.6 end
function show.fill()
  aim({ 2.8, 1, 0 }, { 0, 0.8, 0 })
  perspective(45, 1, 14)
end

function setup.roll() lone_duck({ 0, 0, 0 }, { 0, 0.8, 5 }, { 0, 0.8, 0 }) end
function done.roll()
  local length, _, rise = span("duck", { -0.75, 0.8, 0 }, { 0.75, 0.8, 0 })
  return is_whole("duck") and (looks_along(0, 0, -1) or looks_along(0, 0, 1)) and rise > 0.96 * length
end
function show.roll() aim({ 0, 0.8, 5 }, { 0, 0.8, 0 }, { 1, 0, 0 }) end

function setup.slice()
  stage({ { "front", "Cube", { 0, 1, 4 } }, { "duck", "Duck", { 0, 0, 0 } }, { "back", "Cube", { 1, 1, -4 } } }, { 0, 1, 2 }, 13)
  aim({ 0, 1, 8 }, { 0, 1, 0 })
  perspective(45, 1, 14)
  tutor.fit()
end
local function is_in_line(label)
  local p = clip(label, { 0, 0, 0 })
  return math.abs(p.x) < p.w and math.abs(p.y) < p.w
end
function done.near()
  return is_whole("duck") and is_in_line("front") and every_point("front", function(p) return p.z < -p.w end)
end
function show.near()
  aim({ 0, 1, 8 }, { 0, 1, 0 })
  perspective(45, 6, 14)
end
function done.far() return done.near() and every_point("back", function(p) return p.z > p.w end) end
function show.far()
  show.near()
  perspective(45, 6, 10)
end

local CUBES = { { "left", "Cube", { -3, 1, 2 } }, { "middle", "Cube", { 0, 1, -1 } }, { "right", "Cube", { 3, 1, -4 } } }
function setup.plan()
  stage(CUBES, { 0, 1, 2 }, 15)
  aim({ 0, 1, 9 }, { 0, 1, 0 })
  perspective(50, 1, 16)
  tutor.fit()
end
function done.flat()
  for _, cube in ipairs(CUBES) do
    local label = cube[1]
    local depth, side = span(label, { 1, 1, 1 }, { 1, 1, -1 }), span(label, { 1, 1, 1 }, { 1, -1, 1 })
    if not is_whole(label) or depth > 0.03 * side then return false end
  end
  return true
end
function show.flat()
  aim({ 0, 1, 9 }, { 0, 1, 0 })
  ortho(5, 5)
end
function done.square()
  local width, height = span("middle", { 1, 1, 1 }, { -1, 1, 1 }), span("middle", { 1, 1, 1 }, { 1, -1, 1 })
  return done.flat() and tutor.near(width / height, 1, 0.06)
end
function show.square()
  show.flat()
  ortho(4.5, 3)
end

local function dolly(distance, degrees)
  aim({ 0, 0.8, distance }, { 0, 0.8, 0 })
  perspective(degrees, 1, 40)
end
function setup.dolly()
  stage({ { "near duck", "Duck", { -0.8, 0, 0 } }, { "far duck", "Duck", { 1.5, 0, -6 } } }, { 0, 1, 1 }, 14)
  dolly(8, 25)
  tutor.fit()
end
local function has_both_ducks()
  return is_whole("near duck") and is_whole("far duck") and looks_along(0, 0, -1) and duck_height("near duck") > 0.3
end
local function size_ratio() return duck_height("far duck") / duck_height("near duck") end
function done.deep() return has_both_ducks() and size_ratio() < 0.35 end
function show.deep() dolly(2.5, 70) end
function done.shallow() return has_both_ducks() and size_ratio() > 0.73 end
function show.shallow() dolly(20, 10) end
