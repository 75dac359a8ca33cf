-- Vectors, quaternions and matrices, and how they are packed for the host.

local _, _, shared = ...
local AXES = { "x", "y", "z", "w" }
local classes, type_of_class = {}, {}

ValueType = { Float = "float", Vec3 = "vec3", Vec4 = "vec4", Matrix = "matrix", Quat = "quat" }

local function float(value)
  if type(value) ~= "number" then
    error("A number is needed, but this is a " .. type(value) .. ".")
  end
  return value + 0.0
end

local function class(name, value_type, size)
  local made = { __name = name, size = size }
  made.__index = made
  classes[value_type], type_of_class[made], _G[name] = made, value_type, made
  return made
end

-- Anything that is no value of ours is packed as its Lua type, for the host to complain of.
local function pack(value)
  if type(value) == "number" then return { type = "float", numbers = { value } } end
  local of = getmetatable(value)
  if not type_of_class[of] then return { type = type(value), numbers = {} } end
  local numbers = {}
  for i = 1, of.size do numbers[i] = value[of == classes.matrix and i or AXES[i]] end
  return { type = type_of_class[of], numbers = numbers }
end

local function unpack(value_type, numbers)
  if not numbers then return nil end
  if value_type == "float" then return float(numbers[1]) end
  local value, of = {}, classes[value_type]
  for i = 1, of.size do value[value_type == "matrix" and i or AXES[i]] = float(numbers[i]) end
  return setmetatable(value, of)
end

shared.pack, shared.unpack = pack, unpack

-- `Vec3:new(…)` is `Vec3.new(…)`, as in I3T.
local function constructor(of, make)
  of.new = function(first, ...)
    if first == of then return make(...) end
    return make(first, ...)
  end
end

for size = 2, 4 do
  local value_type = "vec" .. size
  constructor(class("Vec" .. size, value_type, size), function(x, y, z, w)
    if y == nil then x = x or 0; y, z, w = x, x, x end
    return unpack(value_type, { x, y, z, w })
  end)
end

constructor(class("Quat", "quat", 4), function(w, x, y, z)
  return unpack("quat", w and { x, y, z, w } or { 0, 0, 0, 1 })
end)

local Mat4 = class("Mat4", "matrix", 16)

constructor(Mat4, function(...)
  local columns, numbers = { ... }, {}
  for column = 1, 4 do
    for row = 1, 4 do
      local diagonal = row == column and (columns[1] or 1) or 0
      numbers[4 * column - 4 + row] = #columns > 1 and float(columns[column][AXES[row]]) or diagonal
    end
  end
  return unpack("matrix", numbers)
end)

for column, name in ipairs(AXES) do
  Mat4[name] = function(m)
    return unpack("vec4", { table.unpack(m, 4 * column - 3, 4 * column) })
  end
end

function Mat4.__mul(a, b)
  local right, product = pack(b), {}
  if getmetatable(a) ~= Mat4 or (right.type ~= "matrix" and right.type ~= "vec4") then
    error("A Mat4 multiplies a Mat4 or a Vec4 on its right.")
  end
  for i = 0, #right.numbers - 1 do
    local row, sum = i % 4, 0
    for k = 0, 3 do sum = sum + a[4 * k + row + 1] * right.numbers[i - row + k + 1] end
    product[i + 1] = sum
  end
  return unpack(right.type, product)
end

Math = {}

function Math.equals(a, b, tolerance)
  a, b = pack(a), pack(b)
  if a.type ~= b.type or #a.numbers == 0 then return false end
  for i, number in ipairs(a.numbers) do
    if not (math.abs(number - b.numbers[i]) <= (tolerance or 1e-4)) then return false end
  end
  return true
end

local function listed(value) return "(" .. table.concat(pack(value).numbers, ", ") .. ")" end

for _, of in pairs(classes) do
  of.__eq = function(a, b) return Math.equals(a, b, 0) end
  of.__tostring = function(value) return of.__name .. listed(value) end
end

function Mat4.__tostring(m)
  return ("Mat4(%s, %s, %s, %s)"):format(listed(m:x()), listed(m:y()), listed(m:z()), listed(m:w()))
end

function classes.quat.__tostring(q) return ("Quat(%s, %s, %s, %s)"):format(q.w, q.x, q.y, q.z) end
