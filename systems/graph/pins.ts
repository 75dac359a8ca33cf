/** Reading the wiring. */

import { NO_ENTITY } from "../../components/columns.ts";
import { Side, type WireRecord } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";

/** The pin's row, which exists only while it holds a wire. */
export function findPin(world: World, node: number, side: Side, index: number): number {
  const { Pin } = world;
  let pin = world.Node.firstPin[node];
  while (pin !== NO_ENTITY && (Pin.side[pin] !== side || Pin.index[pin] !== index)) {
    pin = Pin.next[pin];
  }
  return pin;
}

export function isPlugged(world: World, node: number, side: Side, index: number): boolean {
  return findPin(world, node, side, index) !== NO_ENTITY;
}

export function linkInto(world: World, node: number, input: number): number {
  const pin = findPin(world, node, Side.Input, input);
  return pin === NO_ENTITY ? NO_ENTITY : world.Pin.firstLink[pin];
}

/** The node wired into an input, if any. */
export function sourceOf(world: World, node: number, input: number): number {
  const link = linkInto(world, node, input);
  return link === NO_ENTITY ? NO_ENTITY : linkSource(world, link);
}

export function linkSource(world: World, link: number): number {
  return world.Pin.node[world.Link.from[link]];
}

export function linkTarget(world: World, link: number): number {
  return world.Pin.node[world.Link.to[link]];
}

function collectLinks({ Pin, Link }: World, pin: number, links: number[]): void {
  if (Pin.side[pin] === Side.Input) {
    links.push(Pin.firstLink[pin]);
    return;
  }
  for (let link = Pin.firstLink[pin]; link !== NO_ENTITY; link = Link.next[link]) links.push(link);
}

export function linksAt(world: World, node: number, side: Side, index: number): number[] {
  const links: number[] = [];
  const pin = findPin(world, node, side, index);
  if (pin !== NO_ENTITY) collectLinks(world, pin, links);
  return links;
}

/** The links on one side of a node, or on both. One from the node to itself then comes twice. */
export function linksOf(world: World, node: number, side?: Side): number[] {
  const links: number[] = [];
  for (let pin = world.Node.firstPin[node]; pin !== NO_ENTITY; pin = world.Pin.next[pin]) {
    if (side === undefined || world.Pin.side[pin] === side) collectLinks(world, pin, links);
  }
  return links;
}

export function wireRecord(world: World, link: number): WireRecord {
  const { Node, Pin, Link } = world;
  return {
    from: Node.id[linkSource(world, link)],
    output: Pin.index[Link.from[link]],
    to: Node.id[linkTarget(world, link)],
    input: Pin.index[Link.to[link]],
    order: Link.order[link],
  };
}
