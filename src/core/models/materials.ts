/** An imported model's materials: as its files have them, and with the scene's edits on top. */

import type { MeshPart } from "../../../components/assets.ts";
import {
  DEFAULT_HIGHLIGHT,
  type Finish,
  type MaterialEdit,
} from "../../../components/materials.ts";
import { hexOf } from "../../base/themes/contrast.ts";
import { channels } from "../../base/themes/theme.ts";
import type { StoredModel } from "../files/models/store.ts";

type Parts = readonly MeshPart[];
type Edits = readonly MaterialEdit[];

export interface Material {
  /** Empty for the faces that have no material. */
  readonly name: string;
  /** Its `texture` and `normalMap` tell whether it has one. */
  readonly original: Finish;
  readonly changes: Partial<Finish>;
}

/** In the order of their first use. None for a model that is not loaded. */
export function materialsOf({ entry, parts = [] }: StoredModel): Material[] {
  const changes = changesByName(entry.materials ?? []);
  const partByName = new Map(parts.map((part) => [part.material ?? "", part]));
  return Array.from(partByName, ([name, part]) => ({
    name,
    original: finishOf(part),
    changes: changes.get(name) ?? {},
  }));
}

function changesByName(edits: Edits): Map<string, Partial<Finish>> {
  return new Map(edits.map(({ name, changes }) => [name, changes]));
}

function finishOf({ color = [1, 1, 1], opacity = 1, ...part }: MeshPart): Finish {
  const clamped = (value: number): number => Math.min(Math.max(value, 0), 1);
  return {
    ...DEFAULT_HIGHLIGHT,
    color: hexOf(color.map(clamped)),
    opacity: clamped(opacity),
    texture: part.image !== undefined,
    normalMap: part.normalImage !== undefined,
    doubleSided: part.doubleSided === true,
  };
}

const editedParts = new WeakMap<Parts, WeakMap<Edits, Parts>>();

/** The same arguments give the same array. It shares all vertices and pictures with `parts`. */
export function withEdits(parts: Parts, edits: Edits): Parts {
  const byEdits = editedParts.get(parts) ?? new WeakMap<Edits, Parts>();
  const known = byEdits.get(edits);
  if (known) return known;
  const changesOf = changesByName(edits);
  const edited = parts.map((part) => {
    const changes = changesOf.get(part.material ?? "");
    return changes ? changed(part, changes) : part;
  });
  editedParts.set(parts, byEdits.set(edits, edited));
  return edited;
}

function changed(part: MeshPart, changes: Partial<Finish>): MeshPart {
  const { color, texture = true, normalMap = true, ...asInParts } = changes;
  return {
    ...part,
    ...asInParts,
    color: color ? channels(color).slice(0, 3) : part.color,
    blendsByImage: texture && part.blendsByImage,
    hidesImage: !texture,
    hidesNormalImage: !normalMap,
  };
}
