/** The models that tracking moves, and how large a frame suits them. */

import { vec3 } from "gl-matrix";
import type { Numbers } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { read } from "../../../../systems/math/vector.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { modelCopies } from "../../../../systems/tracking/copies.ts";
import { cornersOf } from "../bodies.ts";
import { shapesOf } from "../shapes/lookup.ts";
import type { Shape } from "../shapes/shape.ts";

/** More trails than this could not be told apart. */
const MOST_TRAVELLERS = 32;
/** For each unit that the models reach. It leaves the arrowheads well outside them. */
const FRAME_SCALE = 0.7;

export interface Traveller {
  readonly shapes: readonly Shape[];
  readonly showAxes: boolean;
  /** The sequences between the start of tracking and the model. */
  readonly lower: Numbers;
}

/** The visible tracked models or, without any, the bare origin. */
export function travellersOf(world: World): Traveller[] {
  const travellers: Traveller[] = [];
  for (const copy of modelCopies(world)) {
    const { visible, model, showAxes } = settingsOf(world, world.Tracked.model[copy], "model");
    if (!visible) continue;
    const lower = read(world.arena.values, world.Tracked.address[copy] + 16, 16);
    const shapes = shapesOf(world, model);
    if (travellers.push({ shapes, showAxes, lower }) === MOST_TRAVELLERS) break;
  }
  return travellers.length > 0 ? travellers : [{ shapes: [], showAxes: false, lower: IDENTITY }];
}

/**
 * How much of its full size the moving frame has, so that it does not dwarf small models. Its floor
 * goes by halves, which keeps the cells a plain fraction of a unit.
 */
export function frameScales(travellers: readonly Traveller[]): { arrows: number; floor: number } {
  let reach = 0;
  for (const { shapes, lower } of travellers) {
    for (const corner of shapes.flatMap(cornersOf)) {
      const point = vec3.transformMat4([0, 0, 0], [...corner], [...lower]);
      reach = Math.max(reach, ...Array.from(point, Math.abs));
    }
  }
  // A model's own axes would cover shorter arrows.
  const isFull = travellers.some(({ showAxes }) => showAxes) || !(reach > 0);
  const arrows = isFull ? 1 : Math.min(FRAME_SCALE * reach, 1);
  return { arrows, floor: 2 ** Math.floor(Math.log2(arrows)) };
}
