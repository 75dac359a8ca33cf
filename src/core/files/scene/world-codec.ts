/** Between a scene file and a world. */

import { query } from "bitecs";
import type { Message } from "../../../../components/message.ts";
import { msg } from "../../../../components/message.ts";
import type { World } from "../../../../components/world.ts";
import { nodeRecord } from "../../../../systems/graph/nodes.ts";
import { wireRecord } from "../../../../systems/graph/pins.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { finish, portion, type Work } from "../../../../systems/work.ts";
import { UserError } from "../../../base/errors.ts";
import { decodeText, type FileContent } from "../../../base/text.ts";
import { describeFile } from "../file-types.ts";
import { building } from "./build.ts";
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
  const isBytes = typeof content !== "string";
  const type =
    isBytes && describeFile(content instanceof Uint8Array ? content : new Uint8Array(content));
  if (type) throw new UserError(msg("This is not a .scene file, but {type}.", { type }));
  const { text, warning } = decodeText(content);
  const warnings = warning ? [warning] : [];
  const warn: Warn = (message) => {
    if (warnings.length < MOST_WARNINGS) warnings.push(message);
    else warnings[MOST_WARNINGS] = msg("There are more warnings than can be listed.");
  };
  const scene = yield* portion(0, 0.4, readScene(text, warn));
  return { world: yield* portion(0.4, 1, building(scene, warn)), warnings };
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
  return writeScene(sceneData(world), world);
}
