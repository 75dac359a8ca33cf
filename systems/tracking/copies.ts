/** The moving copies of tracked models and figures. */

import { addComponent, hasComponent, query, removeEntity } from "bitecs";
import { allocate, release } from "../../components/arena.ts";
import type { Numbers } from "../../components/settings.ts";
import { createEntity, type World } from "../../components/world.ts";
import { localMatrix } from "../evaluation/addresses.ts";
import { parentOf } from "../graph/groups.ts";
import { IDENTITY, multiply } from "../math/matrix.ts";
import { isCarried } from "./chain.ts";
import { product } from "./motion.ts";

/** A copy's matrix, then the fixed part below the start. */
const BLOCK_SIZE = 32;
const MISSING: Numbers = IDENTITY.map(() => Number.NaN);

/** Those of models. A figure draws its own. */
export function modelCopies(world: World): number[] {
  const isOfModel = (copy: number): boolean =>
    hasComponent(world, world.Tracked.model[copy], world.Model);
  return Array.from(query(world, [world.Tracked])).filter(isOfModel);
}

export function removeCopies(world: World): void {
  for (const copy of Array.from(query(world, [world.Tracked]))) {
    release(world.arena, world.Tracked.address[copy], BLOCK_SIZE);
    removeEntity(world, copy);
  }
}

/** One copy for each model and figure among `below`, in place of those that there were. */
export function makeCopies(world: World, below: readonly number[]): void {
  removeCopies(world);
  for (const model of below) {
    if (!isCarried(world, model)) continue;
    const copy = createEntity(world);
    addComponent(world, copy, world.Tracked);
    world.Tracked.model[copy] = model;
    world.Tracked.address[copy] = allocate(world.arena, BLOCK_SIZE);
  }
}

/** Multiplies the sequences between the start and each model, so no inverse is ever needed. */
export function measureLowerParts(world: World, below: readonly number[]): void {
  const lower = new Map<number, Numbers>();
  for (const node of below) {
    const above = lower.get(parentOf(world, node)) ?? IDENTITY;
    lower.set(
      node,
      isCarried(world, node) ? above : product(above, localMatrix(world, node) ?? MISSING),
    );
  }
  const { model, address } = world.Tracked;
  for (const copy of query(world, [world.Tracked])) {
    world.arena.values.set(lower.get(model[copy]) ?? MISSING, address[copy] + 16);
  }
}

export function poseCopies(world: World, applied: Numbers): void {
  const v = world.arena.values;
  for (const copy of query(world, [world.Tracked])) {
    const at = world.Tracked.address[copy];
    v.set(applied, at);
    if (!multiply(v, at, at, at + 16)) v.fill(Number.NaN, at, at + 16);
  }
}
