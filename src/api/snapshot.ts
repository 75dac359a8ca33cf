import { query } from "bitecs";
import type { World } from "../../components/world.ts";
import { inputValue, outputValue } from "../../systems/evaluation/addresses.ts";
import { evaluate } from "../../systems/evaluation/evaluate.ts";
import { kindOf } from "../../systems/nodes/catalogue.ts";
import type { PinValue, Snapshot } from "./types.ts";

export function takeSnapshot(world: World): Snapshot {
  evaluate(world);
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
  for (const [node, { reason }] of world.problems) {
    snapshot.problems ??= {};
    snapshot.problems[id[node]] = reason;
  }
  return snapshot;
}
