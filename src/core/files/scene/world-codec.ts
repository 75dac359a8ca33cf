/** Between a scene file and a world. */

import { query } from "bitecs";
import { NO_ENTITY } from "../../../../components/columns.ts";
import { type Message, msg } from "../../../../components/message.ts";
import { Side, type WireEnds, type WireRecord } from "../../../../components/wiring.ts";
import { createWorld, type World } from "../../../../components/world.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { addLink } from "../../../../systems/graph/links.ts";
import { nodeRecord, puttingNodes } from "../../../../systems/graph/nodes.ts";
import { sourceOf, wireRecord } from "../../../../systems/graph/pins.ts";
import { refusal } from "../../../../systems/graph/rules.ts";
import { selectedNodes, setSelection } from "../../../../systems/graph/selection.ts";
import { nodeWithId } from "../../../../systems/graph/tree.ts";
import { finish, portion, visitAll, type Work } from "../../../../systems/work.ts";
import { decodeText, type FileContent } from "../../../base/text.ts";
import type { SceneData, Warn } from "./data.ts";
import { readScene } from "./read.ts";
import { writeScene } from "./write.ts";

const MOST_WARNINGS = 1000;

export interface LoadedScene {
  readonly world: World;
  /** What was repaired or left out. */
  readonly warnings: Message[];
}

/** Reads a scene file into a new, evaluated world. */
export function loadWorld(content: FileContent): LoadedScene {
  return finish(loading(content));
}

export function* loading(content: FileContent): Work<LoadedScene> {
  const { text, warning } = decodeText(content);
  const warnings = warning ? [warning] : [];
  const warn: Warn = (message) => {
    if (warnings.length < MOST_WARNINGS) warnings.push(message);
    else warnings[MOST_WARNINGS] = msg("There are more warnings than can be listed.");
  };
  const scene = yield* portion(0, 0.4, readScene(text, warn));
  return { world: yield* portion(0.4, 1, building(scene, warn)), warnings };
}

export function buildWorld(scene: SceneData, warn: Warn): World {
  return finish(building(scene, warn));
}

function* building(scene: SceneData, warn: Warn): Work<World> {
  const world = createWorld();
  world.document = scene.document;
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
  const reason = refusal(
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

export function sceneData(world: World): SceneData {
  return {
    nodes: Array.from(query(world, [world.Node]), (node) => nodeRecord(world, node)),
    wires: Array.from(query(world, [world.Link]), (link) => wireRecord(world, link)),
    selected: new Set(selectedNodes(world).map((node) => world.Node.id[node])),
    document: world.document,
  };
}

export function saveWorld(world: World): string {
  return writeScene(sceneData(world));
}
