/** Pieces of a scene, for the clipboard and for duplicating. As text, a piece is a scene file. */

import { dequal } from "dequal";
import { NO_ENTITY } from "../../../components/columns.ts";
import { createDocument } from "../../../components/document.ts";
import type { Point } from "../../../components/layout.ts";
import type { NodeRecord } from "../../../components/node.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { withContents } from "../../../systems/graph/groups.ts";
import { nodeRecord } from "../../../systems/graph/nodes.ts";
import { linkSource, linksOf, wireRecord } from "../../../systems/graph/pins.ts";
import { nodeWithId, outermost } from "../../../systems/graph/tree.ts";
import { layOut } from "../../../systems/layout/layout.ts";
import { BUILT_IN_MODELS } from "../../../systems/nodes/model.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { unusedName } from "../../base/paths.ts";
import { type StoredModel, storedModels } from "../files/models/store.ts";
import type { SceneData } from "../files/scene/data.ts";
import type { Edit } from "./edit.ts";
import { linkPasted } from "./linked-groups.ts";
import { placeIn } from "./structure.ts";

/** The nodes with all that they hold, and the wires that have both ends among them. */
export function fragmentOf(world: World, nodes: Iterable<number>): SceneData {
  layOut(world);
  const chosen = outermost(world, nodes).filter((node) => !isFamily(world, node, "boundary"));
  const members = withContents(world, chosen);
  const records = [...members].map((node) => {
    // Out of its sequence, a transformation lies where it was seen.
    const box = world.layout.boxes.get(node);
    const isInside = members.has(world.Node.group[node]);
    const place = isInside
      ? null
      : { ...placeIn(world, NO_ENTITY), ...(box && { x: box.x, y: box.y }) };
    return { ...nodeRecord(world, node), ...place };
  });
  const wires = [...members]
    .flatMap((node) => linksOf(world, node, Side.Input))
    .filter((link) => members.has(linkSource(world, link)))
    .map((link) => wireRecord(world, link));
  const shown = new Set(
    records.map(({ settings }) => settings.family === "model" && settings.model),
  );
  const imports = world.document.imports.filter(({ name }) => shown.has(name));
  const document = { ...createDocument(), imports, convention: world.document.convention };
  return { nodes: records, wires, selected: new Set(), document };
}

/**
 * Brings a model into the scene, and returns its name there: with a suffix if its own is taken.
 * It takes the place of a namesake whose file was missing or did not load.
 */
export function adoptModel(edit: Edit, model: StoredModel): string {
  const models = storedModels(edit.world);
  const { entry, source, parts } = model;
  const broken = models.findIndex((other) => other.entry.name === entry.name && !other.parts);
  if (broken >= 0 && parts) {
    edit.setModels(models.with(broken, model));
    return entry.name;
  }
  const name = unusedName(entry.name, [...BUILT_IN_MODELS, ...models.map((m) => m.entry.name)]);
  edit.setModels([...models, { entry: { ...entry, name }, source, parts }]);
  return name;
}

/** Adopts the fragment's models that the scene lacks, and gives its nodes their names there. */
export function withModels(
  edit: Edit,
  fragment: SceneData,
  models: readonly StoredModel[],
): SceneData {
  const names = new Map<string, string>();
  for (const model of models) {
    const twin = storedModels(edit.world).find(({ entry, source }) =>
      model.source
        ? entry.normalize === model.entry.normalize &&
          dequal(entry.materials, model.entry.materials) &&
          entry.name.startsWith(model.entry.name) &&
          dequal(source, model.source)
        : entry.name === model.entry.name,
    );
    names.set(model.entry.name, twin?.entry.name ?? adoptModel(edit, model));
  }
  const nodes = fragment.nodes.map((record) => {
    const { settings } = record;
    if (settings.family !== "model") return record;
    return {
      ...record,
      settings: { ...settings, model: names.get(settings.model) ?? settings.model },
    };
  });
  return { ...fragment, nodes };
}

/** Adds the records under new ids, on top and in the order given. Returns each old id's new one. */
export function putCopies(
  edit: Edit,
  records: readonly NodeRecord[],
  offset: Point,
): Map<number, number> {
  const ids = new Map(records.map(({ id }) => [id, edit.newId()]));
  const renamed = (id: number): number => ids.get(id) as number;
  edit.put(
    records.map((record) => ({
      ...record,
      id: renamed(record.id),
      order: edit.newOrder(),
      ...(record.group !== undefined && ids.has(record.group)
        ? { group: renamed(record.group) }
        : { ...placeIn(edit.world, edit.group), x: record.x + offset.x, y: record.y + offset.y }),
      children: record.children.map(renamed),
    })),
  );
  return ids;
}

/** Adds a copy under new ids, and selects it. Returns the new node for each id of the fragment. */
export function insertFragment(
  edit: Edit,
  { nodes, wires }: SceneData,
  offset: Point,
): Map<number, number> {
  const inOrder = nodes.toSorted((a, b) => a.order - b.order);
  const ids = putCopies(edit, inOrder, offset);
  const renamed = (id: number): number => ids.get(id) as number;
  for (const wire of wires.toSorted((a, b) => a.order - b.order)) {
    edit.connect({ ...wire, from: renamed(wire.from), to: renamed(wire.to) });
  }
  const copies = new Map([...ids].map(([old, id]) => [old, nodeWithId(edit.world, id)]));
  const { world } = edit;
  const outer = [...copies.values()].filter((node) => world.Node.group[node] === edit.group);
  linkPasted(
    edit,
    [...withContents(world, outer)].filter((node) => isFamily(world, node, "group")),
  );
  edit.select(outermost(world, outer));
  return copies;
}

export const COPY_OFFSET: Point = { x: 10, y: 10 };

export function duplicate(
  edit: Edit,
  nodes: Iterable<number>,
  offset = COPY_OFFSET,
): Map<number, number> {
  return insertFragment(edit, fragmentOf(edit.world, nodes), offset);
}
