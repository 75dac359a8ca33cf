/** Changes to the materials of imported models, under the `framewise` key. */

import type { ImportedModel } from "../../../../components/document.ts";
import { FINISH_RANGES, type Finish, type MaterialEdit } from "../../../../components/materials.ts";
import { msg } from "../../../../components/message.ts";
import type { Opaque } from "../../../../components/settings.ts";
import { between, COLOR, FLAG, type Shape, TEXT } from "../../../../systems/nodes/shapes.ts";
import { quoted } from "../../../base/text.ts";
import type { Fields } from "./fields.ts";
import { withExtra } from "./json.ts";

const SHAPES: { readonly [Key in keyof Finish]: Shape<Finish[Key]> } = {
  color: COLOR,
  opacity: between(FINISH_RANGES.opacity),
  specular: between(FINISH_RANGES.specular),
  shininess: between(FINISH_RANGES.shininess),
  texture: FLAG,
  normalMap: FLAG,
  doubleSided: FLAG,
};

/** Gives each model its edits. Its materials are unknown until it loads, so any name is taken. */
export function readMaterials(own: Fields, imports: readonly ImportedModel[]): ImportedModel[] {
  const editsByModel = new Map(imports.map(({ name }) => [name, new Map<string, MaterialEdit>()]));
  for (const entry of own.objects("materials")) {
    const model = entry.read("model", TEXT);
    const name = entry.read("name", TEXT);
    if (model === undefined || name === undefined) {
      entry.warn(
        msg("{place} lacks a model or a name, so it was left out.", { place: entry.place }),
      );
      continue;
    }
    entry.place = msg("The material {name} of {model}", {
      name: quoted(name),
      model: quoted(model),
    });
    const edits = editsByModel.get(model);
    if (!edits) {
      entry.warn(
        msg("{place} was left out. There is no such imported model.", { place: entry.place }),
      );
    } else if (edits.has(name)) {
      entry.warn(msg("{place} is listed twice. The first one counts.", { place: entry.place }));
    } else {
      edits.set(name, { name, changes: readChanges(entry), extra: entry.rest() });
    }
  }
  return imports.map((model) => {
    const materials = [...(editsByModel.get(model.name)?.values() ?? [])].filter(holdsAnything);
    return materials.length > 0 ? { ...model, materials } : model;
  });
}

function readChanges(entry: Fields): Partial<Finish> {
  const values = Object.entries(SHAPES).map(([key, shape]) => [
    key,
    entry.read<unknown>(key, shape),
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

export function holdsAnything({ changes, extra }: MaterialEdit): boolean {
  return Object.keys(changes).length > 0 || extra !== null;
}

export function writeMaterials(imports: readonly ImportedModel[]): Opaque[] | undefined {
  const entries = imports.flatMap(({ name: model, materials = [] }) =>
    materials.map(({ name, changes, extra }) => withExtra({ model, name, ...changes }, extra)),
  );
  return entries.length > 0 ? entries : undefined;
}
