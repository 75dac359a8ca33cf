import type { Settings } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { vectorsOf } from "../math/notation.ts";
import { CYCLE, PULSE } from "./animation.ts";
import { FRAME, NOTE, PICTURE } from "./annotations.ts";
import { CAMERA } from "./camera.ts";
import { FIGURES } from "./figures/kinds.ts";
import { FORMULA } from "./formula.ts";
import { COPY, GROUP, GROUP_INPUTS, GROUP_OUTPUTS } from "./group.ts";
import { KEYFRAMES } from "./keyframes.ts";
import { completeKind, type KindDeclaration, type NodeKind } from "./kind.ts";
import { MODEL } from "./model.ts";
import { CONVERSION_OPERATORS } from "./operators/conversion.ts";
import { FLOAT_OPERATORS } from "./operators/float.ts";
import { MATRIX_OPERATORS } from "./operators/matrix.ts";
import { QUATERNION_OPERATORS } from "./operators/quaternion.ts";
import { TRANSFORMATION_OPERATORS } from "./operators/transformation.ts";
import { VEC3_OPERATORS, VEC4_OPERATORS } from "./operators/vector.ts";
import { UNKNOWN_NODE, UNKNOWN_TRANSFORM } from "./placeholders.ts";
import { PLOT } from "./plot.ts";
import { writtenTitle } from "./row-forms.ts";
import { SCREEN } from "./screen.ts";
import { SCRIPT } from "./script.ts";
import { SEQUENCE } from "./sequence.ts";
import { SKIN } from "./skin.ts";
import { SLIDER } from "./slider.ts";
import { findTransformType, TRANSFORM_KINDS } from "./transforms/kinds.ts";
import type { TransformType } from "./transforms/types.ts";

const DECLARATIONS: readonly KindDeclaration[] = [
  MODEL,
  SEQUENCE,
  ...TRANSFORM_KINDS,
  CAMERA,
  SCREEN,
  ...FIGURES,
  PULSE,
  CYCLE,
  SLIDER,
  KEYFRAMES,
  PLOT,
  SKIN,
  FORMULA,
  SCRIPT,
  GROUP,
  COPY,
  GROUP_INPUTS,
  GROUP_OUTPUTS,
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
];

/** Every kind of node, in the order of the Add menu. */
export const KINDS: readonly NodeKind[] = DECLARATIONS.map(completeKind);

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

/** The catalogue, followed by a variant for each set of pins that settings have called for so far. */
const BY_INDEX = [...KINDS];
const VARIANTS = new Map<string, NodeKind>();
/** What `Node.kind` can hold. */
const MOST_KINDS = 2 ** 16;

/** The kind of a node with these settings. They matter only where the pins follow from them. */
export function kindWith(keyword: string, settings: Settings): NodeKind {
  const base = kindNamed(keyword);
  const variant = base.variant?.(settings);
  if (!variant) return base;
  const signature = JSON.stringify([keyword, variant.inputs, variant.outputs]);
  let kind = VARIANTS.get(signature);
  if (!kind) {
    if (BY_INDEX.length >= MOST_KINDS) throw new RangeError("Nodes have too many sets of pins.");
    const declared = DECLARATIONS[base.index];
    const settings = { ...declared.settings, ...variant.settings };
    kind = completeKind({ ...declared, ...variant, settings }, BY_INDEX.length);
    BY_INDEX.push(kind);
    VARIANTS.set(signature, kind);
  }
  return kind;
}

export function kindAt(index: number): NodeKind {
  return BY_INDEX[index];
}

export function kindOf(world: World, node: number): NodeKind {
  return kindAt(world.Node.kind[node]);
}

export function transformTypeOf(world: World, node: number): TransformType {
  const { keyword } = kindOf(world, node);
  const type = findTransformType(keyword, world.document.convention);
  if (!type) throw new TypeError(`A ${keyword} node is not a transformation.`);
  return type;
}

/** What the node's header says. */
export function titleOf(world: World, node: number): string {
  return world.Node.label[node] ?? writtenTitle(vectorsOf(world), kindOf(world, node));
}
