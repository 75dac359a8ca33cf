/** Which of the player's files a scene needs. */

import { query } from "bitecs";
import type { World } from "../../../components/world.ts";
import { isMaths, splitMaths } from "../../../systems/layout/maths.ts";
import { hasScriptNodes } from "../../../systems/nodes/script.ts";
import type { Language } from "../../base/language/languages.ts";
import { shownCards } from "../cards/pinning.ts";
import { knownFormat } from "../files/models/gather.ts";
import { storedModels } from "../files/models/store.ts";

/** Where a built site has its `PlayerList`. */
export const PLAYER_LIST = "app/player.json";

export interface PlayerList {
  /** The script that unpacks the others. */
  readonly loader: string;
  readonly styles: string;
  /** The modules of each part, with the player's entry first in `core`, and the other files. */
  readonly parts: Readonly<Record<string, { modules: string[]; assets: string[] }>>;
}

const DECODERS = { draco: "KHR_draco_mesh_compression", meshopt: "_meshopt_compression" };

/** Errs on the side of typesetting, since a script may make any of its strings a label. */
function hasMaths(world: World, sceneText: string): boolean {
  let found = false;
  JSON.parse(sceneText, (_, value) => {
    found ||= typeof value === "string" && value.includes("$") && splitMaths(value).some(isMaths);
  });
  // A label typesets a matrix that is wired into it.
  const showsMatrix = (node: number): boolean => {
    const settings = world.Node.settings[node];
    return "text" in settings && "valueType" in settings && settings.valueType === "matrix";
  };
  return found || Array.from(query(world, [world.Node])).some(showsMatrix);
}

function* partsOfModels(world: World): Iterable<string> {
  for (const { source } of storedModels(world)) {
    if (!source) continue;
    const format = knownFormat(source.main);
    yield* ["models", format];
    if (format !== "gltf") continue;
    const text = new TextDecoder().decode(source.files.get(source.main));
    for (const [part, extension] of Object.entries(DECODERS)) {
      if (text.includes(extension)) yield part;
    }
  }
}

/** Keys of `PlayerList.parts`. `sceneText` is the world as it is saved. */
export function partsFor(world: World, sceneText: string, language: Language): Set<string> {
  const parts = new Set(["core", ...partsOfModels(world)]);
  const { stops } = world.document;
  if (shownCards(world).length === 0 || stops.some((stop) => stop.workspace)) parts.add("panels");
  if (hasMaths(world, sceneText)) parts.add("maths");
  if (world.copies.poses.size > 0) parts.add("copies");
  if (hasScriptNodes(world)) parts.add("lua");
  if (language !== "en") parts.add(language);
  return parts;
}
