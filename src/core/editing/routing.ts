/** Wires between nodes in different groups, led through the pins of the groups between them. */

import { NO_ENTITY } from "../../../components/columns.ts";
import type { Message } from "../../../components/message.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { inputValue } from "../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { boundaryOf, groupsAround } from "../../../systems/graph/groups.ts";
import { linkInto, linkSource } from "../../../systems/graph/pins.ts";
import type { PinRef } from "../../../systems/graph/rules.ts";
import { pinSpec } from "../../../systems/graph/rules.ts";
import { plainText } from "../../../systems/layout/plain-maths.ts";
import { MOST_GROUP_PINS } from "../../../systems/nodes/group.ts";
import type { PinSpec } from "../../../systems/nodes/kind.ts";
import { isNumeric } from "../../../systems/nodes/value-types.ts";
import type { Edit } from "./edit.ts";
import { addGroupPin, groupPins, holdInput } from "./group-pins.ts";
import { joinPins } from "./wiring.ts";

function nameFor(world: World, pin: PinRef): string {
  const { name, type } = pinSpec(world, pin) as PinSpec;
  if (type === "mul") return pin.side === Side.Input ? "parent" : "children";
  return name || type;
}

function carries(world: World, link: number, { node, index }: PinRef): boolean {
  return (
    link !== NO_ENTITY &&
    linkSource(world, link) === node &&
    world.Pin.index[world.Link.from[link]] === index
  );
}

/** The pin of `group` on `side` that `output` is wired to, made now if there is none. */
function pinCarrying(
  edit: Edit,
  output: PinRef,
  group: number,
  side: Side,
  name: string,
): number | Message {
  const { world } = edit;
  const node = side === Side.Input ? group : boundaryOf(world, group, Side.Output);
  const existing = groupPins(world, group, side).findIndex((_, pin) =>
    carries(world, linkInto(world, node, pin), output),
  );
  if (existing >= 0) return existing;
  const index = addGroupPin(edit, group, side, name, (pinSpec(world, output) as PinSpec).type);
  return joinPins(edit, output, { node, side: Side.Input, index }) ?? index;
}

/** As `joinPins`, at any depths. After a refusal the edit must be taken back. */
export function joinAcrossGroups(edit: Edit, output: PinRef, input: PinRef): Message | null {
  const { world } = edit;
  if (!pinSpec(world, output) || !pinSpec(world, input)) return joinPins(edit, output, input);
  const inward = groupsAround(world, input.node).reverse();
  const isLink = pinSpec(world, output)?.type === "mul";
  const label = world.Node.label[output.node];
  const given = isLink || !label ? null : plainText(label);
  let source = output;

  for (const outer of groupsAround(world, output.node)) {
    if (inward.includes(outer)) break;
    const index = pinCarrying(edit, source, outer, Side.Output, given ?? nameFor(world, output));
    if (typeof index !== "number") return index;
    source = { node: outer, side: Side.Output, index };
  }
  for (const inner of inward.slice(inward.indexOf(world.Node.group[source.node]) + 1)) {
    const index = pinCarrying(edit, source, inner, Side.Input, given ?? nameFor(world, input));
    if (typeof index !== "number") return index;
    source = { node: boundaryOf(world, inner, Side.Input), side: Side.Output, index };
  }
  return joinPins(edit, source, input);
}

/** Whether a wire from `held` could get a new pin on this node: one for the pins of a group. */
export function takesNewPin(world: World, node: number, held: PinRef): boolean {
  const [group, { side }] = [world.Node.group[held.node], held];
  return (
    group !== NO_ENTITY &&
    node === boundaryOf(world, group, side) &&
    groupPins(world, group, side).length < MOST_GROUP_PINS
  );
}

/** Adds a pin to the group around `held`, and wires the two. An input gives an input of the group. */
export function exposePin(edit: Edit, held: PinRef): void {
  const { world } = edit;
  const [group, { side }] = [world.Node.group[held.node], held];
  const { type } = pinSpec(world, held) as PinSpec;
  evaluate(world);
  const value = side === Side.Input && isNumeric(type) && inputValue(world, held.node, held.index);
  const index = addGroupPin(edit, group, side, nameFor(world, held), type);
  const facing = side === Side.Input ? Side.Output : Side.Input;
  if (value) holdInput(edit, group, index, value);
  joinPins(edit, held, { node: boundaryOf(world, group, side), side: facing, index });
}
