-- The table `tutor`, over the host functions of lua-tutor.ts.
-- Expects the functions above behind `__tutor(name, …)`.

local host = __tutor
local CASTS = {
  "as_sequence", "as_transform", "as_camera", "as_cycle", "as_screen", "as_model", "as_operator",
}

local function node_of(id)
  local node = id and I3T.get_node(id)
  if not node then return nil end
  for _, cast in ipairs(CASTS) do
    local typed = node[cast](node)
    if typed then return typed end
  end
  return node
end

local function nodes_of(ids)
  local nodes = {}
  for i, id in ipairs(ids or {}) do nodes[i] = node_of(id) end
  return nodes
end

local function id_of(node)
  if type(node) == "string" then return host("find", node) or -1 end
  return node and node:get_id() or -1
end

tutor = {}
function tutor.find(label) return node_of(host("find", label)) end
function tutor.all(keyword) return nodes_of(host("all", keyword)) end
function tutor.newest(keyword)
  local ids = host("all", keyword)
  return node_of(ids[#ids])
end
function tutor.children(node) return nodes_of(host("children", id_of(node))) end
function tutor.source(node, input) return node_of(host("source", id_of(node), input or 0)) end
function tutor.matrix(node) return host("matrix", id_of(node)) end
function tutor.position(node)
  local m = tutor.matrix(node)
  return m and { m[13], m[14], m[15] }
end
function tutor.output(node, index) return host("output", id_of(node), index or 0) end
function tutor.near(a, b, tolerance)
  if type(a) == "number" and type(b) == "number" then
    return math.abs(a - b) <= (tolerance or 0.01)
  end
  if type(a) ~= "table" or type(b) ~= "table" or #a ~= #b then return false end
  for i = 1, #a do
    if not tutor.near(a[i], b[i], tolerance) then return false end
  end
  return true
end
function tutor.select(...)
  local nodes = {}
  for _, node in ipairs({ ... }) do nodes[#nodes + 1] = node_of(id_of(node)) end
  I3T.select(table.unpack(nodes))
end
function tutor.is_selected(node) return host("is_selected", id_of(node)) == true end
function tutor.is_playing(node) return host("is_playing", id_of(node)) == true end
function tutor.track(node, progress, from)
  if not node then return I3T.track() end
  local start = assert(node_of(id_of(node)), "There is no such node to track.")
  return I3T.track(start, from or "right", progress or 0)
end
function tutor.tracking()
  local node, from, progress = I3T.get_tracking()
  return node and { id = node:get_id(), progress = progress, from = from }
end
function tutor.cards() return host("cards") end
function tutor.stops() return host("stops") end
function tutor.at_stop(node, place) return host("at_stop", id_of(node), place) end
function tutor.has_presented() return host("has_reached", "presented") end
function tutor.has_exported() return host("has_reached", "exported") end
function tutor.open_window(id) host("open_window", id) end
function tutor.is_window_open(id) return host("is_window_open", id) end
function tutor.vector(list) return Vec3.new(table.unpack(list)) end
function tutor.place(node, x, y, label)
  node:set_position(Vec2.new(x, y))
  if label then node:set_label(label) end
  return node
end
function tutor.look(turn, tilt, distance, pivot)
  local view = I3T.viewport.get_settings()
  view.orbit_camera_rotation_x, view.orbit_camera_rotation_y = turn, tilt
  view.orbit_camera_radius, view.orbit_camera_pivot, view.fov = distance, pivot, 45
  I3T.viewport.set_settings(view)
end
function tutor.fit() host("fit") end
