/** From the records of a scene to an evaluated world. */

import { reserveValues } from "../../../../components/arena.ts";
import { NO_ENTITY } from "../../../../components/columns.ts";
import { type Message, msg } from "../../../../components/message.ts";
import { Side, type WireEnds, type WireRecord } from "../../../../components/wiring.ts";
import { createWorld, reserveEntities, type World } from "../../../../components/world.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { addLink } from "../../../../systems/graph/links.ts";
import { puttingNodes } from "../../../../systems/graph/nodes.ts";
import { sourceOf } from "../../../../systems/graph/pins.ts";
import { mismatch, type PinRef, pinSpec, refusal } from "../../../../systems/graph/rules.ts";
import { setSelection } from "../../../../systems/graph/selection.ts";
import { nodeWithId } from "../../../../systems/graph/tree.ts";
import { kindNamed } from "../../../../systems/nodes/catalogue.ts";
import { finish, portion, visitAll, type Work } from "../../../../systems/work.ts";
import type { SceneData, Warn } from "./data.ts";

/** So that the first edits do not have to copy every column. */
const ROOM_TO_GROW = 1.125;

export function buildWorld(scene: SceneData, warn: Warn): World {
  return finish(building(scene, warn));
}

export function* building(scene: SceneData, warn: Warn): Work<World> {
  const world = createWorld();
  world.document = scene.document;
  makeRoom(world, scene);
  const wiring = visitAll(scene.wires, (wire) => connect(world, wire, warn));
  yield* portion(0, 0.5, puttingNodes(world, scene.nodes));
  yield* portion(0.5, 1, wiring);
  setSelection(
    world,
    Array.from(scene.selected, (id) => nodeWithId(world, id)),
  );
  evaluate(world);
  return world;
}

function makeRoom(world: World, { nodes, wires }: SceneData): void {
  const values = nodes.reduce((sum, { keyword }) => sum + kindNamed(keyword).blockSize, 0);
  reserveValues(world.arena, Math.ceil(ROOM_TO_GROW * values));
  reserveEntities(world, Math.ceil(ROOM_TO_GROW * (nodes.length + wires.length)));
}

export function describeWire({ from, output, to, input }: WireEnds): Message {
  return msg("The wire from node {from}, output {output} to node {to}, input {input}", {
    from,
    output,
    to,
    input,
  });
}

/** True of a placeholder, and of a script node until its source has run. */
export function hasUnknownPins(world: World, node: number): boolean {
  const settings = world.Node.settings[node];
  return settings.family === "placeholder" || (settings.family === "script" && !settings.pins);
}

/** A file says the type of every pin, so none adapts to its wire. */
function refusalOnLoading(world: World, output: PinRef, input: PinRef): Message | null {
  const [given, wanted] = [pinSpec(world, output)?.type, pinSpec(world, input)?.type];
  const reason = refusal(world, output, input);
  return reason ?? (given && wanted && given !== wanted ? mismatch(given, wanted) : null);
}

function connect(world: World, wire: WireRecord, warn: Warn): void {
  const source = world.nodeById.get(wire.from);
  const target = world.nodeById.get(wire.to);
  if (source === undefined || target === undefined) {
    const missing = source === undefined ? wire.from : wire.to;
    warn(
      msg("{wire} was left out. There is no node {missing}.", {
        wire: describeWire(wire),
        missing,
      }),
    );
    return;
  }
  if (hasUnknownPins(world, source) || hasUnknownPins(world, target)) {
    world.document.dormantWires.push(wire);
    return;
  }
  const reason = refusalOnLoading(
    world,
    { node: source, side: Side.Output, index: wire.output },
    { node: target, side: Side.Input, index: wire.input },
  );
  if (reason) {
    warn(msg("{wire} was left out. {reason}", { wire: describeWire(wire), reason }));
    return;
  }
  const earlier = sourceOf(world, target, wire.input);
  if (earlier !== NO_ENTITY) {
    warn(
      msg("{wire} replaces an earlier one from node {earlier}.", {
        wire: describeWire(wire),
        earlier: world.Node.id[earlier],
      }),
    );
  }
  addLink(world, wire);
}
