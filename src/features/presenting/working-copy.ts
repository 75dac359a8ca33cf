import { query } from "bitecs";
import { msg } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { CYCLE_STATE } from "../../../systems/copies/cycles.ts";
import { nodeWithId } from "../../../systems/graph/tree.ts";
import { tick } from "../../../systems/tick.ts";
import { UserError } from "../../base/errors.ts";
import { storedModels, storeModels } from "../../core/files/models/store.ts";
import { buildWorld } from "../../core/files/scene/build.ts";
import { sceneData } from "../../core/files/scene/world-codec.ts";

/** A copy of a world as it stands, with nothing selected, that shares nothing mutable with it. */
export function workingCopyOf(world: World): World {
  const { views, dormantWires } = world.document;
  const document = {
    ...world.document,
    views: views.map((view) => ({ ...view, camera: { ...view.camera } })),
    dormantWires: [...dormantWires],
  };
  const copy = buildWorld({ ...sceneData(world), document, selected: new Set() }, (warning) => {
    throw new UserError(msg("The scene could not be copied. {warning}", { warning }));
  });
  storeModels(copy, storedModels(world));
  copy.lastId = world.lastId;
  for (const cycle of query(world, [world.Cycle])) {
    const twin = nodeWithId(copy, world.Node.id[cycle]);
    for (const column of CYCLE_STATE) copy.Cycle[column][twin] = world.Cycle[column][cycle];
    const lanes = world.copies.cycles.get(cycle);
    // The copy's next evaluation takes their state over into arrays of its own.
    if (lanes) copy.copies.cycles.set(twin, lanes);
    copy.plan.edited.add(twin);
  }
  copy.tracking.request = world.tracking.request;
  Object.assign(copy.tracking.playback, world.tracking.playback);
  tick(copy, 0);
  return copy;
}
