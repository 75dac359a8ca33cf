/** The numbers of a node that a card can show, by the names that the API gives them. */

import type { CellSource } from "../../../components/layout.ts";
import type { Card } from "../../../components/stage.ts";
import type { World } from "../../../components/world.ts";
import { originOf, readersOf } from "../../../systems/graph/groups.ts";
import { outputSource } from "../../../systems/layout/parts.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { findTransformType } from "../../../systems/nodes/transforms/kinds.ts";
import { parameterOffsets, parameterType } from "../../../systems/nodes/transforms/state.ts";
import { isNumeric, type NumericType, sizeOf } from "../../../systems/nodes/value-types.ts";

/** A number, a vector or a matrix. */
export interface NodeValue {
  readonly name: string;
  readonly type: NumericType;
  readonly isAngle: boolean;
  /** One for each of its numbers. */
  readonly cells: readonly CellSource[];
}

export const COMPONENTS = ["x", "y", "z", "w"] as const;

function nodeValue(
  name: string,
  type: NumericType,
  isAngle: boolean | undefined,
  cellAt: (index: number) => CellSource,
): NodeValue {
  const cells = Array.from({ length: sizeOf(type) }, (_, index) => cellAt(index));
  return { name, type, isAngle: isAngle ?? false, cells };
}

/** What people set on a node. Those with a track come first, since the rest only bound them. */
function givenValues(kind: NodeKind): NodeValue[] {
  const transform = findTransformType(kind.keyword);
  if (transform) {
    const offsets = parameterOffsets(transform);
    return transform.parameters.map(({ name, initial, angle }, i) =>
      nodeValue(name, parameterType(initial), angle, (index) => ({
        of: "parameter",
        index: offsets[i] + index,
      })),
    );
  }
  const pinKeys = new Set([...kind.inputs, ...kind.outputs].map(({ setting }) => setting));
  return kind.settings
    .filter(({ key, caption, hasTrack }) => caption || hasTrack || pinKeys.has(key))
    .sort((a, b) => Number(b.hasTrack ?? false) - Number(a.hasTrack ?? false))
    .flatMap(({ key, name, type, angle }) => {
      if (type === "flag" || type === "text" || type === "data") return [];
      const numeric = type === "integer" ? "float" : type;
      return nodeValue(name, numeric, angle, (index) => ({ of: "setting", key, index }));
    });
}

/** What a node computes. An output without a name goes by "result". */
function computedValues(kind: NodeKind): NodeValue[] {
  if (kind.fitsSequence) {
    return [nodeValue("matrix", "matrix", false, (index) => ({ of: "matrix", index }))];
  }
  return kind.outputs.flatMap(({ name, type, angle, setting }, pin) =>
    isNumeric(type)
      ? nodeValue(name || setting || "result", type, angle, (i) => outputSource(kind, pin, i))
      : [],
  );
}

/** Cards ask on every frame of an animation. */
function byKind(list: (kind: NodeKind) => NodeValue[]) {
  const known = new WeakMap<NodeKind, readonly NodeValue[]>();
  return (world: World, node: number): readonly NodeValue[] => {
    const kind = kindOf(world, node);
    const values = known.get(kind) ?? list(kind);
    known.set(kind, values);
    return values;
  };
}

/** What can be shown as large numbers. Where a result and a setting share a name, the result counts. */
export const valuesOf = byKind((kind) => {
  const all = [...computedValues(kind), ...givenValues(kind)];
  return all.filter(({ name }, i) => all.findIndex((other) => other.name === name) === i);
});

/** What a slider can move: each number, and each component of a vector. */
export const parametersOf = byKind((kind) =>
  givenValues(kind).flatMap((value) => {
    if (value.type === "float") return value;
    if (value.type === "matrix") return [];
    return value.cells.map((cell, i) =>
      nodeValue(`${value.name}.${COMPONENTS[i]}`, "float", value.isAngle, () => cell),
    );
  }),
);

/** The value that a slider's card or a card of numbers shows. The card must be live. */
export function valueShownBy(
  world: World,
  node: number,
  { show, setting }: Pick<Card, "show" | "setting">,
): NodeValue {
  const values = (show === "slider" ? parametersOf : valuesOf)(world, node);
  return values.find(({ name }) => name === setting) ?? values[0];
}

/** Whether a node's first output is a number that is wired into an angle. */
export function feedsAngle(world: World, node: number): boolean {
  if (kindOf(world, node).outputs[0]?.type !== "float") return false;
  return readersOf(world, node, 0).some((reader) =>
    kindOf(world, reader).inputs.some(
      ({ angle }, input) => angle && originOf(world, reader, input) === node,
    ),
  );
}
