/** A tube that bones bend. In the bind pose they lie end to end along the x axis, from the origin. */

import { msg, verbatim } from "../../components/message.ts";
import type { Numbers } from "../../components/settings.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { parentOf } from "../graph/groups.ts";
import { isPlugged } from "../graph/pins.ts";
import { isAffine } from "../math/matrix.ts";
import { caution, fault, type Outcome, OVERFLOW } from "../math/problems.ts";
import { isRigid } from "../math/skinning.ts";
import { isFiniteValue } from "../math/vector.ts";
import { oneOf, option } from "./figures/declare.ts";
import type { KindDeclaration } from "./kind.ts";
import { float, mul } from "./pins.ts";
import { real } from "./setting.ts";
import { membersOf } from "./settings.ts";

export interface SkinSettings {
  readonly method: "linear" | "dualQuaternion";
  readonly shape: "tube" | "limb";
  readonly visible: boolean;
  readonly showBones: boolean;
  readonly showWeights: boolean;
  readonly showBindPose: boolean;
  readonly wireframe: boolean;
  readonly chequer: boolean;
}

export const MOST_BONES = 4;
const FEWEST_BONES = 2;
const BONES = Array.from({ length: MOST_BONES }, (_, bone) => bone);
const Input = { Length: 4, Radius: 5, Blend: 6 } as const;

/** What a Skin's inputs come to. */
export class Skeleton {
  count = FEWEST_BONES;
  length = 0;
  radius = 0;
  blend = 0;
  /** For each bone, its world matrix times its inverse bind matrix. */
  readonly matrices = new Float64Array(16 * MOST_BONES);
}

/** It ends with the last bone that is wired. */
export function boneCount(world: World, node: number): number {
  let count = MOST_BONES;
  while (count > FEWEST_BONES && !isPlugged(world, node, Side.Input, count - 1)) count--;
  return count;
}

/**
 * False if an input is missing. The world's plan must be up to date. `instead` may give another
 * matrix for the node that a bone is wired to.
 */
export function readSkeleton(
  out: Skeleton,
  world: World,
  node: number,
  instead?: (world: World, source: number) => Numbers | null,
): boolean {
  const { operands, firstOperand, stepOfNode } = world.plan;
  const { values } = world.arena;
  const { matrices } = out;
  const first = firstOperand[stepOfNode[node]];
  for (let input = 0; input <= Input.Blend; input++) {
    if (Number.isNaN(values[operands[first + input]])) return false;
  }
  out.count = boneCount(world, node);
  out.length = values[operands[first + Input.Length]];
  out.radius = values[operands[first + Input.Radius]];
  out.blend = values[operands[first + Input.Blend]];
  for (let bone = 0; bone < MOST_BONES; bone++) {
    const to = 16 * bone;
    if (bone > 0 && !isPlugged(world, node, Side.Input, bone)) {
      // It goes along with the bone before it.
      matrices.copyWithin(to, to - 16, to);
      continue;
    }
    const other = instead?.(world, parentOf(world, node, bone));
    const from = operands[first + bone];
    for (let i = 0; i < 16; i++) matrices[to + i] = other ? other[i] : values[from + i];
    // The inverse bind matrix moves the bone's joint back to the origin.
    for (let row = to; row < to + 4; row++) matrices[row + 12] -= bone * out.length * matrices[row];
  }
  return true;
}

const NO_SIZE = fault(msg("The length and the radius must be greater than 0."));
const NEGATIVE_BLEND = fault(msg("The width of the blend cannot be negative."));
const PROJECTIVE = BONES.map((bone) =>
  fault(msg("Bone {number} is projective, so it cannot carry a skin.", { number: bone + 1 })),
);
const NOT_RIGID = BONES.map((bone) =>
  caution(
    msg("Bone {number} scales, shears or mirrors. A dual quaternion can only turn and move.", {
      number: bone + 1,
    }),
  ),
);

const skeleton = new Skeleton();

function check(world: World, node: number): Outcome {
  if (!readSkeleton(skeleton, world, node)) return;
  const { count, length, radius, blend, matrices } = skeleton;
  if (length <= 0 || radius <= 0) return NO_SIZE;
  if (blend < 0) return NEGATIVE_BLEND;
  if (!isFiniteValue(matrices, 0, 16 * count)) return OVERFLOW;
  for (let bone = 0; bone < count; bone++) {
    if (!isAffine(matrices, 16 * bone)) return PROJECTIVE[bone];
  }
  if (membersOf<SkinSettings>(world.Node.settings[node]).method === "linear") return;
  for (let bone = 0; bone < count; bone++) {
    if (!isRigid(matrices, 16 * bone)) return NOT_RIGID[bone];
  }
}

export const SKIN: KindDeclaration = {
  keyword: "Skin",
  title: "skin",
  label: msg("Skin"),
  aliases: ["skinning", "bones", "limb", "dual quaternion"],
  menu: [msg("Animate")],
  help: msg(
    "A tube that up to four bones bend. At rest, each bone lies one length along x from the one before.",
  ),
  inputs: [
    ...BONES.map((bone) => ({ ...mul(`bone ${bone + 1}`), hidesDefault: bone > 0 })),
    float("length", [2]),
    float("radius", [0.5]),
    { ...float("blend", [1.5]), setting: "blend" },
  ],
  settings: {
    blend: real(1.5, { caption: verbatim("blend"), inStops: true, limits: () => ({ min: 0 }) }),
    method: oneOf(msg("Method"), {
      linear: msg("Linear blending"),
      dualQuaternion: msg("Dual quaternions"),
    }),
    shape: oneOf(msg("Shape"), { tube: msg("Tube"), limb: msg("Limb") }),
    visible: option(true, msg("Show in the scene")),
    showBones: option(true, msg("Bones")),
    showWeights: option(false, msg("Weights as colours")),
    showBindPose: option(false, msg("Bind pose")),
    wireframe: option(false, msg("Wireframe")),
    chequer: option(true, msg("Chequer")),
  },
  decimals: 2,
  hasMenuButton: true,
  appearance: "skin",
  evaluate(world, node) {
    world.revisions.poses++;
    return check(world, node);
  },
};
