/** Making and breaking wires. The rules are checked before, by `refusal`. */

import { addComponent, removeEntity } from "bitecs";
import { NO_ENTITY } from "../../components/columns.ts";
import { allocatePin, releasePin, Side, type WireRecord } from "../../components/wiring.ts";
import { createEntity, type World } from "../../components/world.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { isFamily } from "../nodes/settings.ts";
import { noteLayoutChange, noteStepChange, noteWiringChange } from "./changes.ts";
import { findPin, linkInto, linkSource, linkTarget } from "./pins.ts";
import { nodeWithId } from "./tree.ts";

function ensurePin(world: World, node: number, side: Side, index: number): number {
  const existing = findPin(world, node, side, index);
  if (existing !== NO_ENTITY) return existing;
  const { Node, Pin } = world;
  const pin = allocatePin(Pin);
  Pin.node[pin] = node;
  Pin.side[pin] = side;
  Pin.index[pin] = index;
  Pin.firstLink[pin] = NO_ENTITY;
  Pin.next[pin] = Node.firstPin[node];
  Node.firstPin[node] = pin;
  return pin;
}

function removePin(world: World, pin: number): void {
  const { Node, Pin } = world;
  const node = Pin.node[pin];
  let before = Node.firstPin[node];
  if (before === pin) {
    Node.firstPin[node] = Pin.next[pin];
  } else {
    while (Pin.next[before] !== pin) before = Pin.next[before];
    Pin.next[before] = Pin.next[pin];
  }
  releasePin(Pin, pin);
}

/** Adds a wire, in place of the one that its input held. */
export function addLink(world: World, wire: WireRecord): number {
  const source = nodeWithId(world, wire.from);
  const target = nodeWithId(world, wire.to);
  const replaced = linkInto(world, target, wire.input);
  if (replaced !== NO_ENTITY) removeLink(world, replaced);

  const from = ensurePin(world, source, Side.Output, wire.output);
  const to = ensurePin(world, target, Side.Input, wire.input);
  const link = createEntity(world);
  const { Pin, Link } = world;
  addComponent(world, link, Link);
  Link.from[link] = from;
  Link.to[link] = to;
  Link.order[link] = wire.order;
  Link.previous[link] = NO_ENTITY;
  Link.next[link] = Pin.firstLink[from];
  if (Link.next[link] !== NO_ENTITY) Link.previous[Link.next[link]] = link;
  Pin.firstLink[from] = Pin.firstLink[to] = link;

  world.lastOrder = Math.max(world.lastOrder, wire.order);
  noteLinkChange(world, link);
  return link;
}

function noteLinkChange(world: World, link: number): void {
  noteWiringChange(world, linkTarget(world, link));
  noteLayoutChange(world, link);
  // The plan lists the cycles that have a pulse wire, whichever end of it they hold.
  const source = linkSource(world, link);
  const output = world.Pin.index[world.Link.from[link]];
  if (isFamily(world, source, "cycle") && kindOf(world, source).outputs[output].type === "pulse") {
    noteStepChange(world, source);
  }
}

export function removeLink(world: World, link: number): void {
  const { Pin, Link } = world;
  const from = Link.from[link];
  const to = Link.to[link];
  const next = Link.next[link];
  const previous = Link.previous[link];
  if (next !== NO_ENTITY) Link.previous[next] = previous;
  if (previous !== NO_ENTITY) Link.next[previous] = next;
  else Pin.firstLink[from] = next;

  noteLinkChange(world, link);
  removeEntity(world, link);
  removePin(world, to);
  if (Pin.firstLink[from] === NO_ENTITY) removePin(world, from);
}
