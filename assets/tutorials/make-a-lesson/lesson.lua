-- The learner builds everything, so nodes are found by kind: a slider, a formula and an arrow.
local VECTOR = 1
local FORMULA = "vec3(cos(pi*t), sin(pi*t), 0)"
local HALFWAY, TOLERANCE = 0.5, 0.03

local function slider() return tutor.newest("Slider") end
local function formula() return tutor.newest("Formula") end
local function arrow() return tutor.newest("DrawVector") end

local function add(keyword, x) return tutor.place(Node.new(keyword), x, 0) end
local function wire(from, to, input) I3T.plug(from:get_id(), 0, to:get_id(), input) end
local function is_wired(from, to, input) return tutor.source(to, input):get_id() == from:get_id() end

-- The place of the first stop after `start` that holds the slider at this value.
local function stop_at(value, start)
  for place = start + 1, #tutor.stops() do
    local held = tutor.at_stop(slider(), place)
    if held and tutor.near(held.value, value, TOLERANCE) then return place end
  end
end

local function question() return stop_at(0, 0) end
local function answer() return stop_at(HALFWAY, question()) end
local function has_caption(place) return tutor.stops()[place].caption:find("%S") end

local function add_stop(value, caption)
  slider():configure({ value = value })
  I3T.add_stop({ caption = caption })
  tutor.open_window("stops")
end

-- A script cannot edit a stop, so it captures the stop again.
local function give_caption(place, value, caption)
  I3T.remove_stop(place)
  add_stop(value, caption)
end

setup, done, show = {}, {}, {}

function setup.plane()
  I3T.show({ flat = true })
  local view = I3T.viewport.get_settings()
  view.orbit_camera_radius, view.orbit_camera_pivot, view.fov = 2.4, Vec3.new(0, 0.4, 0), 45
  I3T.viewport.set_settings(view)
end

done.add_slider = slider
function show.add_slider()
  add("Slider", 0)
  tutor.fit()
end

-- Spaces and the signs of products are a matter of taste.
local function bare(text) return (text:gsub("[%s*]", "")) end

function done.add_formula() return bare(formula():get_settings().text) == bare(FORMULA) end
function show.add_formula()
  local node = formula() or add("Formula", 220)
  node:configure({ text = FORMULA })
  tutor.fit()
end

done.add_arrow = arrow
function show.add_arrow()
  add("DrawVector", 540)
  tutor.fit()
end

function done.wire_slider() return is_wired(slider(), formula(), 0) end
function show.wire_slider() wire(slider(), formula(), 0) end

function done.wire_arrow() return is_wired(formula(), arrow(), VECTOR) end
function show.wire_arrow() wire(formula(), arrow(), VECTOR) end

function done.pin()
  for _, card in ipairs(tutor.cards()) do
    local slides_value = card.show == "slider" and (card.setting or "value") == "value"
    if slides_value and card.node == slider():get_id() then return true end
  end
end
function show.pin() I3T.pin(slider(), { label = "$t$" }) end

done.first_stop = question
function show.first_stop() add_stop(0) end

function done.first_caption() return has_caption(question()) end
function show.first_caption() give_caption(question(), 0, [[$t = 0.5 \Rightarrow \vec v = {?}$]]) end

function done.turn() return tutor.near(tutor.output(slider()), HALFWAY, TOLERANCE) end
function show.turn() slider():configure({ value = HALFWAY }) end

done.second_stop = answer
function show.second_stop() add_stop(HALFWAY) end

function done.second_caption() return has_caption(answer()) end
function show.second_caption() give_caption(answer(), HALFWAY, [[$\vec v = (0, 1, 0)$]]) end
