-- Inputs, then outputs. Pins are ordered by name and counted from 1.
self.operation = Operation.new(
  { angle = ValueType.Float },
  { point = ValueType.Vec3 }
)

-- Runs once, when the script starts.
self.on_init = function()
end

-- Runs whenever an input changes.
self.on_update_values = function()
  local node = self.node:as_operator()
  local angle = node:get_input_float(1)
  node:set_value(Vec3.new(math.cos(angle), 0, math.sin(angle)))
end
