/** Where pin values lie in the arena, and reading them from there. */

import { constantAddress } from "../../components/arena.ts";
import { NO_ENTITY } from "../../components/columns.ts";
import type { Numbers } from "../../components/settings.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { isPlugged, linkInto } from "../graph/pins.ts";
import { read } from "../math/vector.ts";
import { kindOf } from "../nodes/catalogue.ts";
import type { Fallback } from "../nodes/kind.ts";
import { sizeOf } from "../nodes/value-types.ts";

export function outputAddress(world: World, node: number, output: number): number {
  return world.Node.address[node] + kindOf(world, node).outputOffsets[output];
}

export function resolveFallback(world: World, node: number, fallback: Fallback): Numbers {
  if (typeof fallback !== "function") return fallback;
  return fallback((input) => isPlugged(world, node, Side.Input, input), world.document.convention);
}

/** Stays valid until the wiring changes. The arena's array may be replaced, so read that after. */
export function inputAddress(world: World, node: number, input: number): number {
  const link = linkInto(world, node, input);
  return link === NO_ENTITY ? fallbackAddress(world, node, input) : linkAddress(world, link);
}

/** Of the value that a wire carries. */
export function linkAddress(world: World, link: number): number {
  const pin = world.Link.from[link];
  return outputAddress(world, world.Pin.node[pin], world.Pin.index[pin]);
}

/** Of what an input takes while it is unplugged. */
export function fallbackAddress(world: World, node: number, input: number): number {
  const kind = kindOf(world, node);
  const { fallback, setting } = kind.inputs[input];
  if (setting) return world.Node.address[node] + kind.fieldOffsets[input];
  return constantAddress(world.arena, resolveFallback(world, node, fallback));
}

function valueAt(world: World, address: number, size: number): number[] | null {
  const { values } = world.arena;
  return size === 0 || Number.isNaN(values[address]) ? null : read(values, address, size);
}

/** Null for a pulse, a picture, or a value that is missing because of a fault. */
export function outputValue(world: World, node: number, output: number): number[] | null {
  const { type } = kindOf(world, node).outputs[output];
  return valueAt(world, outputAddress(world, node, output), sizeOf(type));
}

export function inputValue(world: World, node: number, input: number): number[] | null {
  const { type } = kindOf(world, node).inputs[input];
  return valueAt(world, inputAddress(world, node, input), sizeOf(type));
}

/** The matrix of a transformation, or the local matrix of a sequence. */
export function localMatrix(world: World, node: number): number[] | null {
  return valueAt(world, world.Node.address[node], 16);
}
