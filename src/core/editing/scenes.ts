/** Making one scene out of others. */

import type { Message } from "../../../components/message.ts";
import { nextCardId } from "../../../components/stage.ts";
import { createWorld, type World } from "../../../components/world.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { extentOf } from "../../../systems/layout/search.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { storedModels, storeModels } from "../files/models/store.ts";
import { buildWorld } from "../files/scene/build.ts";
import { cardsToSave } from "../files/scene/cards-codec.ts";
import { expandGroups } from "../files/scene/expand.ts";
import { type LoadedScene, sceneData } from "../files/scene/world-codec.ts";
import { Edit } from "./edit.ts";
import { insertFragment, withModels } from "./fragments.ts";
import { addNode } from "./structure.ts";

/** Between a scene and what is appended to it, in workspace units. */
const GAP = 60;

/** Near enough for a cube to fill a good part of a small view, and turned to show three faces. */
const FIRST_VIEW = { azimuth: -58, elevation: 24, radius: 7.5, fov: 45 };

export function newScene(hasCube: boolean): LoadedScene {
  const world = createWorld();
  Object.assign(world.document.views[0].camera, FIRST_VIEW);
  if (hasCube) {
    const edit = new Edit(world, "New");
    const sequence = addNode(edit, kindNamed("Sequence"), { x: 80, y: 60 });
    const cube = addNode(edit, kindNamed("Model"), { x: 480, y: 60 });
    edit.connect({ from: world.Node.id[sequence], output: 0, to: world.Node.id[cube], input: 0 });
  }
  return copyOfScene(world);
}

/** An evaluated world with the same content, which no view has seen. It takes over the document. */
export function copyOfScene(original: World): LoadedScene {
  const warnings: Message[] = [];
  const world = buildWorld(sceneData(original), (warning) => warnings.push(warning));
  storeModels(world, storedModels(original));
  return { world, warnings };
}

/** Adds all of `other` with its models and cards, below what the scene holds, and selects it. */
export function appendScene(edit: Edit, other: World): void {
  layOut(edit.world);
  layOut(other);
  const [here, there] = [extentOf(edit.world), extentOf(other)];
  const offset =
    here && there
      ? { x: Math.round(here.x - there.x), y: Math.round(here.y + here.height + GAP - there.y) }
      : { x: 0, y: 0 };
  const fragment = withModels(edit, sceneData(other), storedModels(other));
  const copies = insertFragment(edit, fragment, offset);
  const renamed = (id: number): number => edit.world.Node.id[copies.get(id) as number];
  const { cards } = edit.world.document;
  const added = cardsToSave(other.document.cards, fragment.nodes).map((card, index) => ({
    ...card,
    id: nextCardId(cards) + index,
    node: renamed(card.node),
    others: card.others?.map(renamed),
  }));
  edit.setProperty("cards", [...cards, ...added]);
}

/** A world with every copy of every group as plain nodes. Throws if that makes too many. */
export function expandedScene(original: World): World {
  const world = buildWorld(expandGroups(original), () => {});
  storeModels(world, storedModels(original));
  return world;
}
