/** The pins of a script node: from its `Operation`, and into the scene. */

import * as v from "valibot";
import { NO_ENTITY } from "../../../components/columns.ts";
import { type Message, msg, plural } from "../../../components/message.ts";
import type { ScriptPins, ScriptSettings } from "../../../components/settings.ts";
import { Side, type WireEnds } from "../../../components/wiring.ts";
import { linksOf, sourceOf, wireRecord } from "../../../systems/graph/pins.ts";
import { linkType } from "../../../systems/graph/rules.ts";
import {
  LONGEST_PIN_NAME,
  MOST_SCRIPT_PINS,
  NO_PINS,
  SCRIPT_PINS,
} from "../../../systems/nodes/script.ts";
import type { Edit } from "../editing/edit.ts";
import { joinPins } from "../editing/wiring.ts";
import { describeWire, hasUnknownPins } from "../files/scene/build.ts";
import type { Plain } from "./plain.ts";

export const BAD_PINS = msg(
  "self.operation must come from Operation.new, with {pins} a side. Each needs a ValueType and a name of {characters}.",
  {
    pins: plural(MOST_SCRIPT_PINS, "at most {count} pin", "at most {count} pins"),
    characters: plural(LONGEST_PIN_NAME, "at most {count} character", "at most {count} characters"),
  },
);

const LIST = v.array(v.unknown());
const OPERATION = v.object({
  inputNames: LIST,
  inputTypes: LIST,
  outputNames: LIST,
  outputTypes: LIST,
});

/** Null if it is not a valid `Operation`. */
export function pinsOf(operation: Plain): ScriptPins | null {
  if (!v.is(OPERATION, operation)) return null;
  const paired = (names: unknown[], types: unknown[]) =>
    names.map((name, i) => ({ name, type: types[i] }));
  const pins = {
    inputs: paired(operation.inputNames, operation.inputTypes),
    outputs: paired(operation.outputNames, operation.outputTypes),
  };
  return v.is(SCRIPT_PINS.schema, pins) ? pins : null;
}

/** A wire stays if the pin with its index still has its type. */
export function reconfigure(edit: Edit, node: number, settings: ScriptSettings): void {
  const { world } = edit;
  const { inputs, outputs } = settings.pins ?? NO_PINS;
  for (const side of [Side.Input, Side.Output]) {
    for (const link of linksOf(world, node, side)) {
      const { input, output } = wireRecord(world, link);
      const pin = side === Side.Input ? inputs[input] : outputs[output];
      if (pin?.type !== linkType(world, link)) edit.disconnect(link);
    }
  }
  edit.configure(node, settings);
}

/** Connects the wires of a file that waited for pins. Returns the reasons why some do not fit. */
export function wakeWires(edit: Edit): Message[] {
  const { world } = edit;
  const hasPins = (node?: number): node is number =>
    node !== undefined && !hasUnknownPins(world, node);
  const reasons: Message[] = [];
  const stillDormant: WireEnds[] = [];
  for (const wire of world.document.dormantWires) {
    const [source, target] = [world.nodeById.get(wire.from), world.nodeById.get(wire.to)];
    if (!hasPins(source) || !hasPins(target)) {
      stillDormant.push(wire);
      continue;
    }
    if (sourceOf(world, target, wire.input) !== NO_ENTITY) continue;
    const reason = joinPins(
      edit,
      { node: source, side: Side.Output, index: wire.output },
      { node: target, side: Side.Input, index: wire.input },
    );
    if (reason) {
      reasons.push(msg("{wire} was left out. {reason}", { wire: describeWire(wire), reason }));
    }
  }
  world.document.dormantWires = stillDormant;
  return reasons;
}
