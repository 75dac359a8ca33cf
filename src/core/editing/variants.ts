/** Keeps wires sound where a node's pins follow from its settings. */

import type { Settings } from "../../../components/settings.ts";
import { Side, type WireEnds } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { linksOf, linkTarget, wireRecord } from "../../../systems/graph/pins.ts";
import { takes } from "../../../systems/graph/rules.ts";
import { nodeWithId } from "../../../systems/graph/tree.ts";
import { kindOf, kindWith } from "../../../systems/nodes/catalogue.ts";
import { isNumeric, type NumericType, type PinType } from "../../../systems/nodes/value-types.ts";
import type { Primitives } from "./primitives.ts";

function givenType(world: World, { from, output }: WireEnds): PinType {
  return kindOf(world, nodeWithId(world, from)).outputs[output].type;
}

/** Whether the wire has just gone into an input that is yet to take its type. */
export function needsAdapting(world: World, wire: WireEnds): boolean {
  const input = kindOf(world, nodeWithId(world, wire.to)).inputs[wire.input];
  return input?.adapts === true && input.type !== givenType(world, wire);
}

/**
 * Gives a node settings that may change its pins. Wires follow their inputs by name. One that no
 * longer fits goes, unless its input adapts, which passes the change on.
 */
export function configureVariant(edit: Primitives, node: number, settings: Settings): void {
  const pending = new Set(configureOne(edit, node, settings));
  for (const next of pending) {
    pending.delete(next);
    for (const further of configureOne(edit, next, edit.world.Node.settings[next]))
      pending.add(further);
  }
}

/** Returns the nodes that must adapt in turn. */
function configureOne(edit: Primitives, node: number, given: Settings): number[] {
  const { world } = edit;
  const before = kindOf(world, node);
  const incoming = linksOf(world, node, Side.Input).map((link) => {
    const wire = wireRecord(world, link);
    return { link, wire, name: before.inputs[wire.input].name, type: givenType(world, wire) };
  });
  const wired = new Map<string, NumericType>();
  for (const { name, type } of incoming) if (isNumeric(type)) wired.set(name, type);
  const settings = before.conform?.(given, wired) ?? given;
  const after = kindWith(before.keyword, settings);

  const moved = incoming.flatMap(({ link, wire, name, type }) => {
    const same = after.inputs[wire.input];
    if (same?.name === name && same.type === type) return [];
    edit.disconnect(link);
    const input = after.inputs.findIndex((spec) => spec.name === name && spec.type === type);
    return input < 0 ? [] : { ...wire, input };
  });
  const adapting = linksOf(world, node, Side.Output).flatMap((link) => {
    const { output, input } = wireRecord(world, link);
    const target = linkTarget(world, link);
    const [type, reader] = [after.outputs[output]?.type, kindOf(world, target).inputs[input]];
    if (type && takes(reader, type)) return type === reader.type ? [] : target;
    edit.disconnect(link);
    return [];
  });
  edit.configure(node, settings);
  for (const wire of moved) edit.connect(wire);
  return adapting;
}
