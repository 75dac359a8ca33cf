import { query } from "bitecs";
import { inEnglish } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { inputAddress, inputValue, outputValue } from "../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { chooseCopy } from "../../../systems/graph/groups.ts";
import { read } from "../../../systems/math/vector.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { ModelInput } from "../../../systems/nodes/model.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { track } from "../../../systems/tracking/track.ts";
import type { Matrix, PinValue, Snapshot } from "./types.ts";

/** Of the first copy of every group, whichever the workspace shows. */
export function takeSnapshot(world: World): Snapshot {
  const chosen = [...world.Group.chosen];
  for (const [group] of chosen) chooseCopy(world, group, 0);
  const snapshot = snapshotOfChosen(world);
  for (const [group, copy] of chosen) chooseCopy(world, group, copy);
  evaluate(world);
  return snapshot;
}

export function posesOf(world: World, model: number): Float32Array {
  if (!isFamily(world, model, "model"))
    throw new TypeError(`Node ${world.Node.id[model]} is not a model.`);
  const { roots, poses, watched } = world.copies;
  evaluate(world);
  if (roots.has(model) && !poses.has(model)) {
    // The copies of a hidden model are not computed until somebody asks.
    watched.add(model);
    world.plan.edited.add(model);
    evaluate(world);
  }
  const address = inputAddress(world, model, ModelInput.Matrix);
  return poses.get(model)?.matrices ?? Float32Array.from(read(world.arena.values, address, 16));
}

function snapshotOfChosen(world: World): Snapshot {
  evaluate(world);
  track(world);
  const { id } = world.Node;
  const snapshot: Snapshot = { models: {}, outputs: {} };
  for (const model of query(world, [world.Model])) {
    snapshot.models[id[model]] = inputValue(world, model, 0);
  }
  for (const node of query(world, [world.Node])) {
    const { outputs } = kindOf(world, node);
    if (outputs.length === 0) continue;
    snapshot.outputs[id[node]] = outputs.map(({ type }, output): PinValue => {
      const value = outputValue(world, node, output);
      return value && type === "float" ? value[0] : value;
    });
  }
  addTracking(world, snapshot);
  for (const [node, { reason }] of world.problems) {
    snapshot.problems ??= {};
    snapshot.problems[id[node]] = inEnglish(reason);
  }
  return snapshot;
}

function addTracking(world: World, snapshot: Snapshot): void {
  const { result } = world.tracking;
  if (!result) return;
  const { model, address } = world.Tracked;
  const unlessMissing = (matrix: Matrix): Matrix | null =>
    matrix.every(Number.isFinite) ? matrix : null;
  snapshot.tracked = {};
  for (const copy of query(world, [world.Tracked])) {
    const matrix = read(world.arena.values, address[copy], 16);
    snapshot.tracked[world.Node.id[model[copy]]] = unlessMissing(matrix);
  }
  if (result.space) snapshot.trackedSpace = unlessMissing(result.space.map((cell) => cell + 0));
}
