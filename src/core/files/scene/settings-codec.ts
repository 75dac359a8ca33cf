/**
 * A node's declared settings in a file. `node` is the node's object as I3T knows it; `own` is its
 * entry under the `framewise` key.
 */

import { dequal } from "dequal/lite";
import type { Numbers, Opaque, Settings } from "../../../../components/settings.ts";
import { kindWith } from "../../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { SCREEN_SIZE } from "../../../../systems/nodes/screen.ts";
import type { Setting } from "../../../../systems/nodes/setting.ts";
import {
  assign,
  clampAll,
  type Draft,
  draftOf,
  numbersIn,
  settled,
  valueIn,
} from "../../../../systems/nodes/settings.ts";
import { VEC3 } from "../../../../systems/nodes/shapes.ts";
import { isNumeric, sizeOf } from "../../../../systems/nodes/value-types.ts";
import type { Fields } from "./fields.ts";
import { reals, typedValue, withReals } from "./json.ts";

export interface Written {
  readonly node: Opaque;
  readonly own?: Opaque;
}

/** Nested objects that a reader opened, so that their unknown keys are kept too. */
export type Opened = Record<string, Fields>;

/** What older versions of I3T wrote, by keyword. */
const OLD_FORMS: Readonly<Record<string, (draft: Draft, node: Fields, opened: Opened) => void>> = {
  Camera(draft, _, { frustum }) {
    const rgb = frustum.read("fillColor", VEC3);
    if (rgb && !frustum.has("fillColor4"))
      draft.fillColor = [...rgb, (draft.fillColor as Numbers)[3]];
  },
  Screen(draft, node) {
    const size = node.read("aspect", SCREEN_SIZE);
    if (size && !node.has("screenSize")) [draft.width, draft.height] = size;
  },
  Model(draft) {
    if (draft.model === "default_cube") draft.model = "Cube";
  },
};

export function readSettings(kind: NodeKind, node: Fields, own: Fields, opened: Opened): Settings {
  if (kind.settings.length === 0) return kind.initial;
  const readInto = (draft: Draft, settings: readonly Setting[]): Draft => {
    for (const setting of settings) {
      const [group, name] = splitName(setting);
      if (group && !Object.hasOwn(opened, group)) opened[group] = node.object(group);
      const owner = setting.isOwn ? own : group ? opened[group] : node;
      const value = readValue(owner, name, setting) ?? setting.whenAbsent;
      if (value !== undefined) assign(draft, setting, value);
    }
    return draft;
  };
  const draft = readInto(draftOf(kind.initial), kind.settings);
  OLD_FORMS[kind.keyword]?.(draft, node, opened);
  clampAll(draft, kind.settings);
  if (!kind.conform) return settled(draft);

  // Wires come later, so an input that takes the type of its wire keeps the one that was saved.
  const saved = kindWith(kind.keyword, settled(draft)).inputs.flatMap(({ name, type, adapts }) =>
    adapts && isNumeric(type) ? [[name, type] as const] : [],
  );
  const conformed = kind.conform(settled(draft), new Map(saved));
  const isOfVariant = ({ key }: Setting): boolean =>
    !kind.settings.some((known) => known.key === key);
  const further = kindWith(kind.keyword, conformed).settings.filter(isOfVariant);
  return settled(readInto(draftOf(conformed), further));
}

export function writeSettings(kind: NodeKind, settings: Settings): Written {
  const [node, own]: Draft[] = [{}, {}];
  for (const setting of kindWith(kind.keyword, settings).settings) {
    const value = valueIn(settings, setting);
    const { isOwn, initial, whenAbsent = initial } = setting;
    if (value === null || (isOwn && dequal(value, whenAbsent))) continue;
    const [group, name] = splitName(setting);
    if (group) node[group] ??= {};
    const owner = isOwn ? own : group ? (node[group] as Draft) : node;
    owner[name] = spell(settings, setting);
  }
  return { node, own };
}

function splitName({ name }: Setting): [group: string, name: string] {
  const dot = name.indexOf(".");
  return dot < 0 ? ["", name] : [name.slice(0, dot), name.slice(dot + 1)];
}

function readValue(owner: Fields, name: string, { type, shape, initial }: Setting): unknown {
  const isList = isNumeric(type) && typeof initial !== "number";
  return isList ? owner.value(name, sizeOf(type)) : owner.read(name, shape);
}

function spell(settings: Settings, setting: Setting): unknown {
  if (isNumeric(setting.type)) return typedValue(numbersIn(settings, setting));
  if (setting.apiType) return withReals(valueIn(settings, setting));
  return setting.members ? reals(numbersIn(settings, setting)) : valueIn(settings, setting);
}
