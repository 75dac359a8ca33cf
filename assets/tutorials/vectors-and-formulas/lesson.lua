-- Two arrows, "a" and "b", feed one formula after another.
local VECTOR, ORIGIN, POSITION = 1, 2, 1
local place = tutor.place

local function add(keyword, x, y, label, settings)
  local node = place(Node.new(keyword), x, y, label)
  if settings then node:configure(settings) end
  return node
end

local function wire(from, to, input) I3T.plug(from:get_id(), 0, to:get_id(), input) end

local function feed(node, first)
  wire(tutor.find("a"), node, first)
  wire(tutor.find("b"), node, first + 1)
end

local function comes_from(node, input, label)
  local source = tutor.source(node, input)
  return source ~= nil and source:get_label() == label
end

local function takes_arrows(node)
  return comes_from(node, 0, "a") and comes_from(node, 1, "b")
    or comes_from(node, 0, "b") and comes_from(node, 1, "a")
end

local function first(keyword, test)
  for _, node in ipairs(tutor.all(keyword)) do
    if test(node) then return node end
  end
end

local function text_of(formula) return (formula:get_settings().text:gsub("%s", "")) end

-- p·a + q·b
local function combination(p, q)
  local a, b = tutor.output("a"), tutor.output("b")
  return { p * a[1] + q * b[1], p * a[2] + q * b[2], p * a[3] + q * b[3] }
end

local function dot(u, v) return u[1] * v[1] + u[2] * v[2] + u[3] * v[3] end

local function two_arrows(b)
  I3T.workspace.clear()
  add("DrawVector", 0, 0, "a", { vector = { 3, 1, 0 }, color = "orange" })
  add("DrawVector", 230, 110, "b", { vector = b, color = "blue" })
end

setup, done, show = {}, {}, {}

function setup.plane()
  I3T.show({ flat = true })
  local view = I3T.viewport.get_settings()
  view.orbit_camera_radius, view.orbit_camera_pivot, view.fov = 6, Vec3.new(1, 1.5, 0), 45
  I3T.viewport.set_settings(view)
end

function setup.second()
  two_arrows({ -1, 2, 0 })
  -- With room on the right for the learner's formula.
  I3T.workspace.set_work_area(Vec2.new(-20, -20), Vec2.new(900, 260))
  I3T.workspace.set_zoom(1)
end

function setup.sum()
  if tutor.newest("Formula") then place(tutor.newest("Formula"), 470, 0) end
  add("DrawVector", 730, 0, "a + b", { vector = { 0, 0, 0 }, color = "green" })
  tutor.fit()
end

function setup.product()
  two_arrows({ 1, 2, 0 })
  feed(add("Formula", 470, 0, "product", { text = "a*b" }), 0)
  feed(add("DrawAngle", 730, 110), 1)
  tutor.fit()
end

function setup.blend()
  two_arrows({ -1, 2, 0 })
  add("Slider", 470, 170, "t")
  local blend = add("Formula", 700, 0, "blend", { text = "a + b" })
  feed(blend, 0)
  wire(blend, add("DrawPoint", 930, 0, "$P$", { color = "pink" }), POSITION)
  tutor.fit()
end

local function aimed()
  return first("DrawVector", function(arrow) return tutor.near(tutor.output(arrow), { 3, 1, 0 }, 0.1) end)
end

function done.add_arrow() return tutor.newest("DrawVector") end
function show.add_arrow() add("DrawVector", 0, 0) end

done.aim = aimed
function show.aim() tutor.newest("DrawVector"):configure({ vector = { 3, 1, 0 } }) end

function done.name() return tutor.find("a"):get_keyword() == "DrawVector" end
function show.name() aimed():set_label("a") end

local function sum()
  return first("Formula", function(formula) return text_of(formula) == "a+b" or text_of(formula) == "b+a" end)
end

done.add_formula = sum
function show.add_formula()
  local formula = tutor.newest("Formula") or add("Formula", 470, 0)
  formula:configure({ text = "a + b" })
end

function done.feed_formula() return takes_arrows(sum()) end
function show.feed_formula() feed(sum(), 0) end

function done.draw_sum()
  return tutor.source("a + b", VECTOR) and tutor.near(tutor.output("a + b"), combination(1, 1))
end
function show.draw_sum() wire(sum(), tutor.find("a + b"), VECTOR) end

function done.tip_to_tail() return comes_from("b", ORIGIN, "a") end
function show.tip_to_tail() wire(tutor.find("a"), tutor.find("b"), ORIGIN) end

function done.dot()
  return takes_arrows("product") and tutor.near(tutor.output("product"), dot(tutor.output("a"), tutor.output("b")))
end
function show.dot() tutor.find("product"):configure({ text = "dot(a, b)" }) end

function done.perpendicular()
  local a, b = tutor.output("a"), tutor.output("b")
  local lengths = math.sqrt(dot(a, a) * dot(b, b))
  return lengths > 0.5 and math.abs(dot(a, b)) < 0.02 * lengths
end
function show.perpendicular() tutor.find("b"):configure({ vector = { -1, 3, 0 } }) end

function done.mix()
  local t = tutor.output("t")
  local takes_t = comes_from("blend", 1, "t") or comes_from("blend", 2, "t") or comes_from("blend", 0, "t")
  return takes_t and tutor.near(tutor.output("blend"), combination(1 - t, t))
end
function show.mix()
  local blend = tutor.find("blend")
  blend:configure({ text = "mix(a, b, t)" })
  wire(tutor.find("t"), blend, 2)
end

function done.halfway() return tutor.near(tutor.output("$P$"), combination(0.5, 0.5), 0.1) end
function show.halfway() tutor.find("t"):configure({ value = 0.5 }) end
