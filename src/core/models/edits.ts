/** What people do with a scene's imported models. */

import { query } from "bitecs";
import { dequal } from "dequal/lite";
import type { Finish, MaterialEdit } from "../../../components/materials.ts";
import type { World } from "../../../components/world.ts";
import { shownArea } from "../../../systems/graph/levels.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { moveClear } from "../editing/arrange.ts";
import type { Edit } from "../editing/edit.ts";
import { addNode } from "../editing/structure.ts";
import { type StoredModel, storedModels } from "../files/models/store.ts";
import { holdsAnything } from "../files/scene/materials-codec.ts";
import { materialsOf } from "./materials.ts";
import { sized } from "./normalise.ts";

/** From the corner of the workspace to a new node, in pixels. */
const INSET = 60;

export function nodesShowing(world: World, name: string): number[] {
  return Array.from(query(world, [world.Model])).filter(
    (node) => settingsOf(world, node, "model").model === name,
  );
}

function show(edit: Edit, node: number, model: string): void {
  edit.configure(node, { ...settingsOf(edit.world, node, "model"), model });
}

/** Adds a Model node in the first free place across the visible workspace, and selects it. */
export function addModelNode(edit: Edit, name: string): number {
  const { left, top, zoom } = shownArea(edit.world);
  const place = { x: left + INSET / zoom, y: top + INSET / zoom };
  const node = addNode(edit, kindNamed("Model"), place);
  show(edit, node, name);
  moveClear(edit, node, { x: 40, y: 0 });
  edit.select([node]);
  return node;
}

function replaceModel(edit: Edit, name: string, make: (model: StoredModel) => StoredModel): void {
  const models = storedModels(edit.world);
  edit.setModels(models.map((model) => (model.entry.name === name ? make(model) : model)));
}

export function setNormalised(edit: Edit, name: string, normalize: boolean): void {
  replaceModel(edit, name, ({ entry, source, parts }) => ({
    entry: { ...entry, normalize },
    source,
    parts: parts && sized(parts, normalize),
  }));
}

/** A value that equals the one in the model's files is no change, and is forgotten. */
export function changeMaterial(
  edit: Edit,
  modelName: string,
  name: string,
  values: Partial<Finish>,
): void {
  const model = storedModels(edit.world).find(({ entry }) => entry.name === modelName);
  const material = model && materialsOf(model).find((material) => material.name === name);
  if (!material) throw new RangeError(`The model "${modelName}" has no material "${name}".`);
  const differing = Object.entries({ ...material.changes, ...values }).filter(
    ([key, value]) => value !== material.original[key as keyof Finish],
  );
  const changes = Object.fromEntries(differing);
  if (dequal(changes, material.changes)) return;
  const edits = new Map(model.entry.materials?.map((earlier) => [earlier.name, earlier]));
  edits.set(name, { name, changes, extra: edits.get(name)?.extra ?? null });
  setMaterials(edit, modelName, [...edits.values()].filter(holdsAnything));
}

/** Replaces all the edits of a model's materials. */
export function setMaterials(edit: Edit, name: string, materials: readonly MaterialEdit[]): void {
  replaceModel(edit, name, (model) => {
    const { materials: _earlier, ...entry } = model.entry;
    return { ...model, entry: materials.length > 0 ? { ...entry, materials } : entry };
  });
}

/** The nodes that showed the model stay, as cubes. */
export function removeModel(edit: Edit, name: string): void {
  for (const node of nodesShowing(edit.world, name)) show(edit, node, "Cube");
  edit.setModels(storedModels(edit.world).filter(({ entry }) => entry.name !== name));
}
