import type { Point } from "../../../components/layout.ts";
import type { Message } from "../../../components/message.ts";
import type { Settings } from "../../../components/settings.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { inputValue } from "../../../systems/evaluation/addresses.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { type PinRef, pinSpec, reachable, refusal, takes } from "../../../systems/graph/rules.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { flowsLeft, pinAnchor } from "../../../systems/layout/wires.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { VALUE_TYPES } from "../../../systems/nodes/value-types.ts";
import { moveClear } from "./arrange.ts";
import type { Edit } from "./edit.ts";
import { addNode } from "./structure.ts";

const otherSide = (side: Side): Side => (side === Side.Input ? Side.Output : Side.Input);

/** Joins two pins, given in either order. Returns the reason if the rules forbid it. */
export function joinPins(edit: Edit, a: PinRef, b: PinRef): Message | null {
  const reason = refusal(edit.world, a, b);
  if (reason) return reason;
  const [output, input] = a.side === Side.Output ? [a, b] : [b, a];
  const { id } = edit.world.Node;
  edit.connect({
    from: id[output.node],
    output: output.index,
    to: id[input.node],
    input: input.index,
  });
  return null;
}

/** Tells why a pin cannot be joined to `held`. All its answers share one search for loops. */
export function refusalsFor(world: World, held: PinRef): (other: PinRef) => Message | null {
  let related: Set<number> | undefined;
  const closesLoop = (source: number, target: number): boolean => {
    related ??= reachable(world, [held.node], otherSide(held.side));
    return related.has(held.side === Side.Output ? target : source);
  };
  return (other) => refusal(world, held, other, closesLoop);
}

/** The pins that a node shows, in the order of their indices. */
export function shownPins(world: World, node: number): PinRef[] {
  const items = world.layout.boxes.get(node)?.blueprint.items ?? [];
  const pins = items.flatMap((item) =>
    item.type === "pin" ? { node, side: item.side, index: item.index } : [],
  );
  return pins.sort((a, b) => a.index - b.index);
}

/** The first pin of a node that takes the wire without pushing another out. */
export function firstFreePin(
  world: World,
  node: number,
  fits: (pin: PinRef) => boolean,
): PinRef | undefined {
  const isFree = ({ side, index }: PinRef): boolean =>
    side === Side.Output || !isPlugged(world, node, side, index);
  return shownPins(world, node).find((pin) => isFree(pin) && fits(pin));
}

/** The first pin on a new node of this kind that `held` could be joined to; -1 if there is none. */
export function matchingPin(world: World, held: PinRef, kind: NodeKind): number {
  const type = pinSpec(world, held)?.type;
  if (held.side === Side.Input) return kind.outputs.findIndex((pin) => pin.type === type);
  return kind.inputs.findIndex((pin) => type && takes(pin, type));
}

/** Adds a node that is wired to `held`, with the joined pin at `at`. */
export function addWired(
  edit: Edit,
  held: PinRef,
  kind: NodeKind,
  at: Point,
  settings?: Settings,
): number {
  const { world } = edit;
  const node = addNode(edit, kind, at, settings);
  const pin = { node, side: otherSide(held.side), index: matchingPin(world, held, kind) };
  joinPins(edit, held, pin);
  layOut(world);
  const anchor = pinAnchor(world, pin) ?? at;
  edit.update(node, { x: Math.round(2 * at.x - anchor.x), y: Math.round(2 * at.y - anchor.y) });
  edit.select([node]);
  return node;
}

/** The obvious node for an unplugged input, or a Screen for a camera's picture. */
function partnerKind(world: World, pin: PinRef): NodeKind | undefined {
  const type = pinSpec(world, pin)?.type;
  if (!type || isPlugged(world, pin.node, pin.side, pin.index)) return undefined;
  if (pin.side === Side.Output) return type === "screen" ? kindNamed("Screen") : undefined;
  return kindNamed(VALUE_TYPES[type].source);
}

const PARTNER_DISTANCE = 40;

/** Adds that node beside the pin. A value node starts at the pin's default, so nothing jumps. */
export function addPartner(edit: Edit, pin: PinRef): number | undefined {
  const { world } = edit;
  const kind = partnerKind(world, pin);
  const anchor = pinAnchor(world, pin);
  if (!kind || !anchor) return undefined;
  const value = kind.family === "value" && inputValue(world, pin.node, pin.index);
  const settings = value ? ({ family: "value", value, stored: null } as const) : undefined;
  const toLeft = (pin.side === Side.Input) !== flowsLeft(world, pin);
  const at = { x: anchor.x + (toLeft ? -PARTNER_DISTANCE : PARTNER_DISTANCE), y: anchor.y };
  const node = addWired(edit, pin, kind, at, settings);
  moveClear(edit, node, { x: 0, y: 10 });
  return node;
}
