import { query } from "bitecs";
import { inEnglish } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { inputValue, outputValue } from "../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { read } from "../../../systems/math/vector.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { track } from "../../../systems/tracking/track.ts";
import type { Matrix, PinValue, Snapshot } from "./types.ts";

export function takeSnapshot(world: World): Snapshot {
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
