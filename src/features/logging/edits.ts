import type { Convention } from "../../../components/convention.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { Numbers } from "../../../components/settings.ts";
import { inWrittenOrder, writtenPlace } from "../../../systems/math/notation.ts";
import { kindNamed, kindWith } from "../../../systems/nodes/catalogue.ts";
import { numbersIn } from "../../../systems/nodes/settings.ts";
import { findTransformType } from "../../../systems/nodes/transforms/kinds.ts";
import { matrixOf } from "../../../systems/nodes/transforms/state.ts";
import { isNumeric } from "../../../systems/nodes/value-types.ts";
import { quoted } from "../../base/text.ts";
import type { SceneState } from "../../core/editing/difference.ts";
import type { Category } from "./log.ts";

type Entry = readonly [Category, string];

const nameOf = ({ id, keyword, label }: NodeRecord): string =>
  `${quoted(label ?? kindNamed(keyword).title)} #${id}`;

const modelOf = (record: NodeRecord | null): string | undefined =>
  record?.settings.family === "model" ? record.settings.model : undefined;

/** The numbers that people edit on a node, by the name of their field. */
function fieldsOf({ keyword, settings }: NodeRecord, convention: Convention): Map<string, number> {
  const cells = (values: Numbers): [string, number][] =>
    values.map((value, i) => {
      const { row, column } = writtenPlace(convention.vectors, i);
      return [values.length === 16 ? `cell ${row},${column}` : `component ${i}`, value];
    });
  const type = findTransformType(keyword, convention);
  if (settings.family === "transform" && type) {
    return new Map(cells(matrixOf(type, settings) ?? []));
  }
  if (settings.family === "value") return new Map(cells(settings.value));
  const shown = kindWith(keyword, settings).settings.filter(
    ({ type, caption, hasTrack }) => isNumeric(type) && (caption || hasTrack),
  );
  return new Map(
    shown.flatMap((setting): [string, number][] => {
      const values = numbersIn(settings, setting);
      if (values.length === 1) return [[setting.key, values[0]]];
      return cells(values).map(([part, value]) => [`${setting.key} ${part}`, value]);
    }),
  );
}

function* nodeEntries(
  old: NodeRecord | null,
  now: NodeRecord | null,
  convention: Convention,
): Generator<Entry> {
  if (!now) {
    if (old) yield ["logic", `removed ${nameOf(old)}`];
    return;
  }
  if (!old) yield ["logic", `added ${nameOf(now)}`];
  const model = modelOf(now);
  if (model !== undefined && model !== modelOf(old)) {
    yield ["logic", `chose model ${quoted(model)} for ${nameOf(now)}`];
  }
  if (now.group !== old?.group) {
    const place =
      now.group === undefined ? `out of group #${old?.group}` : `into group #${now.group}`;
    yield ["logic", `moved ${nameOf(now)} ${place}`];
  }
  if (!old) return;
  yield* nestingEntries(old, now, convention);
  yield* valueEntries(old, now, convention);
}

function* nestingEntries(
  old: NodeRecord,
  now: NodeRecord,
  convention: Convention,
): Generator<Entry> {
  for (const id of old.children) {
    if (!now.children.includes(id)) yield ["logic", `took #${id} out of ${nameOf(now)}`];
  }
  const stayers = inWrittenOrder(convention.vectors, old.children).filter((id) =>
    now.children.includes(id),
  );
  for (const [index, id] of inWrittenOrder(convention.vectors, now.children).entries()) {
    const isNew = !stayers.includes(id);
    const hasMoved = stayers.length === now.children.length && stayers[index] !== id;
    if (isNew || hasMoved) yield ["logic", `put #${id} into ${nameOf(now)} at ${index}`];
  }
}

function* valueEntries(old: NodeRecord, now: NodeRecord, convention: Convention): Generator<Entry> {
  if (now.settings === old.settings) return;
  const before = fieldsOf(old, convention);
  for (const [field, value] of fieldsOf(now, convention)) {
    if (before.get(field) !== value) {
      yield ["values", `${field} of ${nameOf(now)} is ${Number(value.toPrecision(7))}`];
    }
  }
}

function* wireEntries(verb: string, { wires }: SceneState): Generator<Entry> {
  for (const { wire } of wires) {
    if (!wire) continue;
    const { from, output, to, input } = wire;
    yield ["logic", `${verb} output ${output} of #${from} and input ${input} of #${to}`];
  }
}

/** What a finished edit did, read from the difference that history keeps anyway. Places are as shown. */
export function* editEntries(
  before: SceneState,
  after: SceneState,
  convention: Convention,
): Generator<Entry> {
  for (const [id, now] of after.nodes)
    yield* nodeEntries(before.nodes.get(id) ?? null, now, convention);
  yield* wireEntries("disconnected", before);
  yield* wireEntries("connected", after);
}
