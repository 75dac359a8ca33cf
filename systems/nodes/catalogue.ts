import type { Settings } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { CYCLE, PULSE } from "./animation.ts";
import { FRAME, NOTE, PICTURE } from "./annotations.ts";
import { CAMERA } from "./camera.ts";
import { completeKind, type NodeKind } from "./kind.ts";
import { MODEL } from "./model.ts";
import { CONVERSION_OPERATORS } from "./operators/conversion.ts";
import { FLOAT_OPERATORS } from "./operators/float.ts";
import { MATRIX_OPERATORS } from "./operators/matrix.ts";
import { QUATERNION_OPERATORS } from "./operators/quaternion.ts";
import { TRANSFORMATION_OPERATORS } from "./operators/transformation.ts";
import { VEC3_OPERATORS, VEC4_OPERATORS } from "./operators/vector.ts";
import { UNKNOWN_NODE, UNKNOWN_TRANSFORM } from "./placeholders.ts";
import { SCREEN } from "./screen.ts";
import { SCRIPT, scriptPin } from "./script.ts";
import { SEQUENCE } from "./sequence.ts";
import { SLIDER } from "./slider.ts";
import { findTransformType, TRANSFORM_KINDS } from "./transforms/kinds.ts";
import type { TransformType } from "./transforms/types.ts";

/** Every kind of node, in the order of the Add menu. */
export const KINDS: readonly NodeKind[] = [
  MODEL,
  SEQUENCE,
  ...TRANSFORM_KINDS,
  CAMERA,
  SCREEN,
  PULSE,
  CYCLE,
  SLIDER,
  SCRIPT,
  ...TRANSFORMATION_OPERATORS,
  ...MATRIX_OPERATORS,
  ...VEC3_OPERATORS,
  ...VEC4_OPERATORS,
  ...QUATERNION_OPERATORS,
  ...FLOAT_OPERATORS,
  ...CONVERSION_OPERATORS,
  NOTE,
  FRAME,
  PICTURE,
  UNKNOWN_NODE,
  UNKNOWN_TRANSFORM,
].map(completeKind);

const BY_KEYWORD = new Map(KINDS.map((kind) => [kind.keyword, kind]));

/** Older files and scripts call the pulse node "Pulse". */
export function findKind(keyword: string): NodeKind | undefined {
  return BY_KEYWORD.get(keyword === "Pulse" ? PULSE.keyword : keyword);
}

export function kindNamed(keyword: string): NodeKind {
  const kind = findKind(keyword);
  if (!kind) throw new RangeError(`There is no kind of node called "${keyword}".`);
  return kind;
}

/** The catalogue, followed by a variant of the script node for each set of pins met so far. */
const BY_INDEX = [...KINDS];
const SCRIPT_VARIANTS = new Map<string, NodeKind>();
/** What `Node.kind` can hold. */
const MOST_KINDS = 2 ** 16;

/** The kind of a node with these settings. Only for a script node do they matter. */
export function kindWith(keyword: string, settings: Settings): NodeKind {
  if (settings.family !== "script" || !settings.pins) return kindNamed(keyword);
  const inputs = settings.pins.inputs.map(scriptPin);
  const outputs = settings.pins.outputs.map(scriptPin);
  const signature = JSON.stringify([inputs, outputs]);
  let variant = SCRIPT_VARIANTS.get(signature);
  if (!variant) {
    if (BY_INDEX.length >= MOST_KINDS) {
      throw new RangeError("Scripts have declared too many sets of pins.");
    }
    variant = completeKind({ ...SCRIPT, inputs, outputs }, BY_INDEX.length);
    BY_INDEX.push(variant);
    SCRIPT_VARIANTS.set(signature, variant);
  }
  return variant;
}

export function kindAt(index: number): NodeKind {
  return BY_INDEX[index];
}

export function kindOf(world: World, node: number): NodeKind {
  return kindAt(world.Node.kind[node]);
}

export function transformTypeOf(world: World, node: number): TransformType {
  const { keyword } = kindOf(world, node);
  const type = findTransformType(keyword);
  if (!type) throw new TypeError(`A ${keyword} node is not a transformation.`);
  return type;
}

/** What the node's header says. */
export function titleOf(world: World, node: number): string {
  return world.Node.label[node] ?? kindOf(world, node).title;
}
