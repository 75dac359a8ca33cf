-- A camera faces two equal ducks, at depths NEAR_DUCK and FAR_DUCK. Their nodes are hidden.
local EYE = { 0, 0, 6 }
local NEAR_DUCK, FAR_DUCK = 6, 12
local NEAR, FAR = 1, 16
local WIDTH, HEIGHT = 240, 160
local PARAMETERS = 1
-- Half of a duck's height, and a little more than half of its width.
local DUCK_RADIUS = 0.7
local look, place, vector = tutor.look, tutor.place, tutor.vector

local function transform(keyword, parameters)
  local node = Transform.new(keyword)
  for name, value in pairs(parameters) do node:set_default_value(name, value) end
  node:set_lod(PARAMETERS)
  return node
end

local function add_duck(x, depth, row)
  local sequence, model = place(Sequence.new(), 0, row), place(Model.new(), 260, row)
  sequence:push(transform("Translation", { translation = Vec3.new(x, -DUCK_RADIUS, EYE[3] - depth) }))
  model:configure({ model = "Duck", showAxes = false })
  I3T.plug(sequence:get_id(), 0, model:get_id(), 0)
  sequence:set_render(false)
  model:set_render(false)
end

local function camera() return tutor.newest("Camera") end

local function fill(sequence, node)
  for _, old in ipairs(tutor.children(sequence)) do I3T.delete_node(old) end
  sequence:push(node)
end

local function eye() return tutor.newest("LookAt"):get_default_vec3("eye") end
local function set_eye(position) tutor.newest("LookAt"):set_default_value("eye", vector(position)) end

local function lens(name) return tutor.newest("Perspective"):get_default_float(name) end
local function set_lens(name, value) tutor.newest("Perspective"):set_default_value(name, value) end

local function shows(depth) return lens("near") < depth and depth < lens("far") end
local function hides(depth) return lens("near") >= depth + DUCK_RADIUS or lens("far") <= depth - DUCK_RADIUS end

local function is_tracked(progress)
  local tracking = tutor.tracking()
  return tracking and tracking.id == camera():get_id() and tracking.progress >= progress
end

stage, done, show = {}, {}, {}

function stage.stop_tracking() tutor.track() end

function stage.whole_frustum()
  tutor.track()
  look(-20, 20, 14, Vec3.new(0, 0, -2))
  if not tutor.newest("Perspective") then return end
  set_lens("near", NEAR)
  set_lens("far", FAR)
end

function stage.ortho()
  tutor.track()
  local half_height = 2
  local half_width = half_height * WIDTH / HEIGHT
  local box = { left = -half_width, right = half_width, bottom = -half_height, top = half_height, near = NEAR, far = FAR }
  place(transform("Ortho", box), 790, 0)
  tutor.fit()
end

function done.connect() return tutor.source(tutor.newest("Screen")) end
function show.connect() I3T.plug(camera():get_id(), 0, tutor.newest("Screen"):get_id(), 0) end

function done.raise() return eye().y >= 2.85 end
function show.raise() set_eye({ EYE[1], 3, EYE[3] }) end

function done.lower() return tutor.near({ eye().x, eye().y, eye().z }, EYE, 0.15) end
function show.lower() set_eye(EYE) end

-- The view is the first of four steps, or of six if the learner splits the projection more finely.
function done.view_space() return is_tracked(1 / 6 - 0.01) end
function show.view_space() tutor.track(camera(), 1 / 4) end

function done.zoom() return tutor.near(lens("fovy"), math.pi / 8, 0.06) end
function show.zoom() set_lens("fovy", math.pi / 8) end

function done.widen() return lens("aspect") >= 2.85 end
function show.widen() set_lens("aspect", 3) end

function done.fit() return tutor.near(lens("aspect"), tutor.output(tutor.newest("Screen"), 2), 0.1) end
function show.fit() set_lens("aspect", tutor.output(tutor.newest("Screen"), 2)) end

function done.clip_far() return shows(NEAR_DUCK) and hides(FAR_DUCK) end
function show.clip_far()
  set_lens("near", NEAR)
  set_lens("far", (NEAR_DUCK + FAR_DUCK) / 2)
end

function done.clip_near() return hides(NEAR_DUCK) and shows(FAR_DUCK) end
function show.clip_near()
  set_lens("far", FAR)
  set_lens("near", (NEAR_DUCK + FAR_DUCK) / 2)
end

function done.ndc() return is_tracked(0.97) end
function show.ndc() tutor.track(camera(), 1) end

function done.ortho()
  local factors = tutor.children(camera():get_projection())
  return #factors == 1 and factors[1]:get_keyword() == "Ortho"
end
function show.ortho()
  local ortho = tutor.newest("Ortho")
  for _, old in ipairs(tutor.children(camera():get_projection())) do
    if old:get_id() ~= ortho:get_id() then I3T.delete_node(old) end
  end
  camera():get_projection():push(ortho)
  tutor.fit()
end

function done.back_away() return eye().z >= 7.85 end
function show.back_away() set_eye({ EYE[1], EYE[2], 8 }) end

add_duck(-0.8, NEAR_DUCK, 300)
add_duck(1.8, FAR_DUCK, 460)
place(Screen.new(), 0, 0):set_screen_size(Vec2.new(WIDTH, HEIGHT))
place(Camera.new(), 390, 0)
fill(camera():get_view(), transform("LookAt", { eye = vector(EYE) }))
fill(camera():get_projection(), transform("Perspective", { fovy = math.pi / 4, aspect = WIDTH / HEIGHT, near = NEAR, far = FAR }))
look(-20, 20, 23, Vec3.new(0, 0, -3))
