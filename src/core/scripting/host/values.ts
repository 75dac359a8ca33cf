/** Host functions for the numbers of nodes: pins, parameters, cells and settings. */

import { msg, verbatim } from "../../../../components/message.ts";
import type { Numbers, TransformSettings } from "../../../../components/settings.ts";
import type { CycleAction } from "../../../../systems/cycles/actions.ts";
import { pressCycle } from "../../../../systems/cycles/pulses.ts";
import { inputValue, localMatrix, outputValue } from "../../../../systems/evaluation/addresses.ts";
import { kindOf, transformTypeOf } from "../../../../systems/nodes/catalogue.ts";
import type { PinSpec } from "../../../../systems/nodes/kind.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { setCell, setParameters } from "../../../../systems/nodes/transforms/edit.ts";
import {
  assess,
  isCellEditable,
  parameterOffsets,
  parameterType,
} from "../../../../systems/nodes/transforms/state.ts";
import type { TransformType } from "../../../../systems/nodes/transforms/types.ts";
import { sizeOf } from "../../../../systems/nodes/value-types.ts";
import { Refusal } from "../../editing/building.ts";
import {
  applySettings,
  type Changes,
  inTurn,
  namedSettings,
  readChanges,
  withChanges,
} from "../../editing/settings.ts";
import type { Plain } from "../plain.ts";
import type { Access } from "./access.ts";
import {
  type HostFunctions,
  named,
  number,
  numbers,
  packed,
  table,
  text,
  whole,
} from "./arguments.ts";

/** These settings of a group must stay in step with its members. */
const STRUCTURE_OF_GROUP = ["definition", "inputPins", "outputPins"];

interface TransformNode {
  readonly node: number;
  readonly type: TransformType;
  readonly settings: TransformSettings;
}

/** The index of a pin that is counted from 1, and must carry this type. */
function pinOf(pins: readonly PinSpec[], pin: Plain, wanted: Plain): number {
  const type = pins[whole(pin) - 1]?.type;
  if (!type) {
    throw new Refusal(verbatim(`The node has no pin ${pin}. Pins are counted from 1 here.`));
  }
  if ((type === "mul" ? "matrix" : type) !== wanted) {
    throw new Refusal(verbatim(`Pin ${pin} carries a ${type}, not a ${wanted}.`));
  }
  return whole(pin) - 1;
}

function parameterOf(type: TransformType, name: Plain): { offset: number; initial: Numbers } {
  const index = type.parameters.findIndex((parameter) => parameter.name === text(name));
  if (index >= 0) {
    return { offset: parameterOffsets(type)[index], initial: type.parameters[index].initial };
  }
  const names = type.parameters.map((parameter) => parameter.name).join(", ") || "none";
  throw new Refusal(verbatim(`${type.keyword} has no parameter ${named(name)}. It has: ${names}.`));
}

export function valueFunctions(access: Access): HostFunctions {
  function transform(id: Plain): TransformNode {
    const node = access.node(id);
    return {
      node,
      type: transformTypeOf(access.world, node),
      settings: settingsOf(access.world, node, "transform"),
    };
  }

  function configure(node: number, changes: Changes): void {
    for (const part of inTurn(kindOf(access.world, node), changes)) {
      const kind = kindOf(access.world, node);
      const current = access.world.Node.settings[node];
      // get_settings gives every member, so a script may set every one.
      const values = readChanges(kind, current, part, [...namedSettings(kind), ...kind.settings]);
      applySettings(
        access.edit,
        node,
        withChanges(kind, current, values, access.world.document.convention),
      );
    }
  }

  const press = (action: CycleAction) => (id: Plain) => {
    const cycle = access.node(id);
    access.structuralEdit.configure(cycle, {
      ...settingsOf(access.world, cycle, "cycle"),
      autoplay: action === "play",
    });
    pressCycle(access.world, cycle, action);
  };

  return {
    input(id, pin, type) {
      const node = access.node(id);
      const { inputs } = kindOf(access.world, node);
      return inputValue(access.evaluated, node, pinOf(inputs, pin, type));
    },
    output(id, pin, type) {
      const node = access.node(id);
      const { outputs } = kindOf(access.world, node);
      return outputValue(access.evaluated, node, pinOf(outputs, pin, type));
    },
    set_value(id, value, pin) {
      const node = access.node(id);
      const { type, setting } = kindOf(access.world, node).outputs[Number(pin) - 1] ?? {};
      if (!type || !setting) {
        throw new Refusal(
          msg("Output {pin} of node {id} cannot be set.", { pin: whole(pin), id: whole(id) }),
        );
      }
      const numbers = packed(value, type, sizeOf(type));
      configure(node, { [setting]: type === "float" ? numbers[0] : numbers });
      return true;
    },

    settings: (id) => ({ ...access.world.Node.settings[access.node(id)] }) as Plain,
    configure(id, changes) {
      const node = access.node(id);
      const { family } = kindOf(access.world, node);
      // A script's source is set with set_script, which runs it.
      if (family === "script" || family === "placeholder" || family === "boundary") {
        throw new TypeError("This node has no settings to change.");
      }
      if (family === "group" && STRUCTURE_OF_GROUP.some((key) => key in table(changes))) {
        throw new TypeError(
          "Change a group's pins with set_pins, and its definition with link_to.",
        );
      }
      configure(node, table(changes));
    },

    matrix: (id) => localMatrix(access.evaluated, transform(id).node),
    is_valid(id) {
      const { type, settings } = transform(id);
      return assess(type, settings).problem === null;
    },
    parameter(id, name, wanted) {
      const { type, settings } = transform(id);
      const { offset, initial } = parameterOf(type, name);
      if (parameterType(initial) !== wanted) {
        throw new Refusal(verbatim(`"${name}" is a ${parameterType(initial)}, not a ${wanted}.`));
      }
      return settings.parameters.slice(offset, offset + initial.length);
    },
    set_parameter(id, name, value) {
      const { node, type, settings } = transform(id);
      const { offset, initial } = parameterOf(type, name);
      const values = packed(value, parameterType(initial), initial.length);
      access.edit.configure(node, withParameter(type, settings, offset, values));
      return true;
    },
    set_cell(id, value, column, row) {
      const { node, type, settings } = transform(id);
      const cell = 4 * whole(column, 0, 3) + whole(row, 0, 3);
      if (!isCellEditable(type, settings, cell)) {
        throw new Refusal(verbatim("This cell is locked. Call unlock() first."));
      }
      access.edit.configure(node, setCell(type, settings, cell, number(value)));
      return true;
    },
    set_matrix(id, matrix) {
      const { node, type, settings } = transform(id);
      const cells = numbers(matrix, 16);
      const filled = cells.reduce((state, value, i) => setCell(type, state, i, value), settings);
      access.edit.configure(node, filled);
      return true;
    },

    is_running(id) {
      const cycle = access.node(id);
      // It throws for a node of another family.
      settingsOf(access.world, cycle, "cycle");
      return access.world.Cycle.running[cycle] === 1;
    },
    play: press("play"),
    pause: press("pause"),
    stop: press("stop"),
  };
}

/** A whole vector means what it says: a synergy that would tie its parts together lets go. */
export function withParameter(
  type: TransformType,
  settings: TransformSettings,
  offset: number,
  values: Numbers,
): TransformSettings {
  const isUntied = values.length === 3 && type.synergy?.holds?.(values) === false;
  const start = isUntied ? { ...settings, synergies: false } : settings;
  return setParameters(type, start, offset, values);
}
